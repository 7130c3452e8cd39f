import pytest

from pumpkit.base.scripts import plain
from pumpkit.language.reading.languages import parse_language
from pumpkit.tutor.drafting import Draft, resume, submit


@pytest.mark.parametrize(
    ("language", "witness", "i", "mistake"),
    [
        ("{0^n 1^n}", "0^p 1", None, "not-in-language"),
        ("{0^n 1^n}", "0^(floor(p/3)) 1^(floor(p/3))", None, "too-short"),
        ("{0^n 1^n}", "000111", None, "one-p"),
        ("{w ∈ {0,1}* | #0(w) = #1(w)}", "(01)^p", None, "harmless-y"),
        ("{ww | w ∈ {0,1}*}", "0^(2p)", None, "harmless-y"),
        ("{0^i 1^j | i > j}", "0^(p+1) 1^p", "2", "wrong-direction"),
        ("{0^i 1^j | i < j}", "0^p 1^(p+1)", "0", "wrong-direction"),
        ("{0^n 1^n}", "0^p 1^p", "1", "i-is-one"),
        ("{0^m 1^n | m ≠ n}", "0^p 1^(p+1)", None, "own-split"),
        ("{0^m 1^n | m ≠ n}", "0^p 1^(p+p!)", "1 + p!", "own-split"),
    ],
)
def test_the_misconception_is_named(cli, language, witness, i, mistake):
    assert cli("check", language, witness, *(["--i", i] if i else []), "--json").json["mistake"] == mistake


def test_a_pumpable_witness_is_never_taken_for_regularity(cli):
    assert "does not show that the language is regular" in cli("check", "@pumpable-yet-nonregular", "a b^p c^p").out


def test_hints_are_computed_for_a_typed_language(cli):
    hints = cli("hint", "{c^(2n) d^n | n > 0}", "--level", "9", "--json").json["hints"]
    expected = ["What must a machine remember", "c^? d^?", "s = c²ᵖ dᵖ", "i = 2", "∎"]
    assert [part in hint for part, hint in zip(expected, hints, strict=True)] == [True] * 5
    assert "2 states" in cli("hint", "{c^n c^n}", "--level", "2").out


@pytest.mark.parametrize(
    ("language", "steps"),
    [
        ("{(ab)^n c^n}", ["pumping", "(ab)^p c^p", "(ab)^k or (ba)^k or (ab)^k a or (ba)^k b", "2"]),
        ("{0^n 1^n}", ["fooling", "0^i", "1^i"]),
        (
            "{0^m 1^n | m ≠ n}",
            ["closure", "complement", "intersect 0*1* = {0^n 1^n}", "0^p 1^p", "y = 0^k, 1 ≤ k ≤ p", "0"],
        ),
    ],
)
def test_a_proof_is_built_step_by_step(language, steps):
    draft = resume(parse_language(language), steps)
    assert draft.result.verdict == "proved"
    assert submit(draft.undone(), steps[-1]).result.verdict == "proved"


def test_a_shape_that_misses_a_split_is_refused():
    draft = resume(parse_language("{(ab)^n c^n}"), ["pumping", "(ab)^p c^p"])
    assert isinstance(draft, Draft)
    assert "may take y = a." in plain(submit(draft, "(ab)^k").text)
