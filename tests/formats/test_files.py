import random
from contextlib import suppress
from pathlib import Path

import pytest

from pumpkit import Language, PumpkitError, equivalent
from pumpkit.formats.export import automaton_as
from pumpkit.formats.jflap import read_jflap
from pumpkit.formats.loading import load_file
from pumpkit.formats.table_text import read_table
from pumpkit.regular.compile import to_dfa
from pumpkit.regular.expression import Machine
from tests.regular.machines import random_nfa

TABLE = "δ    a        b\n→q0  {q0,q1}  q0\n*q1  -        -\n"


def jff(states, arcs, extra=""):
    body = "".join(f'<state id="{id}" name="{name}"><x>1</x><y>1</y>{marks}</state>' for id, name, marks in states)
    body += "".join(f"<transition><from>{a}</from><to>{b}</to><read>{read}</read></transition>" for a, read, b in arcs)
    return f'<?xml version="1.0"?><structure><type>fa</type><automaton>{body}{extra}</automaton></structure>'


def jff_regex(expression):
    return f"<structure><type>re</type><expression>{expression}</expression></structure>"


TWO = [(0, "q0", "<initial/>"), (1, "q1", "<final/>")]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (
            jff(
                [(0, "s", "<initial/>"), (4, "m", "<label>x</label>"), (9, "f", "<final/>")],
                [(0, "a", 0), (0, "", 4), (4, "b", 9)],
                "<note/>",
            ),
            "a*b",
        ),
        (jff([(0, "q", "<initial/>"), (1, "q", ""), (2, "q", "<final/>")], [(0, "a", 1), (1, "b", 2)]), "ab"),
        (jff(TWO, [(0, "ab", 0), (0, "abb", 1)]), "(ab)*abb"),
        (jff(TWO, [(0, "[0-2]", 1)]), "0+1+2"),
        (jff(TWO, [(0, "0,1", 1)]), "0','1"),
        (jff_regex("a*(!+cc*)"), "a*c*"),
        (jff_regex("a+b|c"), "a ∪ b'|'c"),
    ],
    ids=range(7),
)
def test_jflap_files(content, expected):
    Path("my machine.jff").write_text(content, encoding="utf-8")
    assert equivalent("my machine.jff", expected)


def test_doubtful_labels_get_a_warning(cli):
    Path("m.jff").write_text(jff(TWO, [(0, "0,1", 1), (1, "0 ", 1)]))
    warnings = cli("convert", "m.jff", "--json").json["warnings"]
    assert ["--split-commas" in warnings[0], "space" in warnings[1]] == [True, True]
    assert cli("member", "m.jff", "0", "1", "--split-commas").status == 0


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (jff([(0, "q", "")], []), "no state is marked initial"),
        (jff(TWO, [(0, "a", 7)]), "state id “7”"),
        ("<structure><type>pda</type></structure>", "a pushdown automaton"),
        ("<structure><type>fa", "not well-formed"),
        ('<!DOCTYPE x [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><structure>&b;</structure>', "entities"),
        (jff_regex("a+"), "column 2: .*nothing follows this \\+"),
        (jff_regex("a(b+c*"), "column 2: .*never closed"),
    ],
    ids=range(7),
)
def test_bad_jflap_files(content, reason):
    with pytest.raises(PumpkitError, match=reason):
        read_jflap(content, "m.jff")


@pytest.mark.parametrize(
    "content",
    [
        TABLE.encode(),
        TABLE.encode("utf-8-sig"),
        TABLE.replace("\n", "\r\n").encode("utf-16"),
        TABLE.encode("utf-16-le"),
        b"Exercise 3 (NFA)\n\n\ta\tb\n->q0\tq0,q1\tq0\n*q1\t\x96\t\x96\n",
        "| | a | b | ε |\n|---|---|---|---|\n| → q0 | {q0, q1} | {q0} | ∅ |\n| * q1 | {} | - | - |".encode(),
        b'state,a,b\n>q0,"{q0,q1}",q0\nq1*,-,-\n',
        b"state;a;b\n->q0;q0,q1;q0\n*q1;;\n",
        b'state,a,b\n->q0,"q0,q1",q0\n*q1,,\n',
        b'"state","a","b"\n"->q0","q0,q1","q0"\n"*q1","-","-"\n',
        f"```text\n{TABLE}```\n".encode(),
    ],
    ids=range(11),
)
def test_tables_as_people_save_them(content):
    Path("t.txt").write_bytes(content)
    assert equivalent("t.txt", "(a|b)*a")


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        ("a b\n->p p q\n", "line 2: the state q has no row"),
        ("a b\np p p\n", "marked as the start"),
        ("a b\n->p p q\n*q q\n", "line 3: .* write -"),
    ],
)
def test_bad_tables(content, reason):
    with pytest.raises(PumpkitError, match=reason):
        read_table(content, "t.txt")


@pytest.mark.parametrize(("name", "ending"), [("jff", "jff"), ("table", "txt"), ("json", "json")])
def test_written_automata_read_back(name, ending):
    for seed in range(20):
        nfa = random_nfa(random.Random(seed), 4, epsilon=0.4)
        (path := Path(f"out.{ending}")).write_text(automaton_as(name, nfa), encoding="utf-8")
        assert to_dfa(load_file(path).expr, nfa.alphabet) == to_dfa(Machine(nfa), nfa.alphabet)


@pytest.mark.parametrize("ending", ["jff", "txt", "json"])
@pytest.mark.parametrize("form", ["regex", "dfa"])
def test_awkward_symbols_survive_a_file(cli, form, ending):
    language = "('<' ∪ ','⁺)'#'?'-'*"
    assert cli("convert", language, "--to", form, "--output", f"out.{ending}").status == 0
    assert equivalent(f"out.{ending}", language)


def test_fuzzed_files_give_a_language_or_an_error():
    chance, read = random.Random(0), 0
    samples = {"txt": TABLE, "jff": jff(TWO, [(0, "a", 1)]), "json": automaton_as("json", random_nfa(chance, 2))}
    samples["toml"] = 'language = "a*"\nstates = 1\nsteps = ["reverse"]\n'
    for _ in range(1500):
        ending, text = chance.choice(list(samples.items()))
        at = chance.randrange(len(text))
        noise = chance.choice(["", *'{}[]",*→\n 0-', "[]", "null", "true"])
        Path(f"f.{ending}").write_text(text[:at] + noise + text[at + chance.randint(0, 4) :], encoding="utf-8")
        with suppress(PumpkitError):
            read += bool(str(Language(f"f.{ending}")))
    assert read > 100
