"""Marking one answer to a scenario's question. The engine judges it, never the scenario's stated answer."""

from pumpkit.base.document import counted, math
from pumpkit.base.errors import PumpkitError
from pumpkit.base.words import show_word
from pumpkit.language import syntax as s
from pumpkit.proofs import verdicts as v
from pumpkit.proofs.as_regular import as_regular
from pumpkit.proofs.checking import check_witness
from pumpkit.proofs.comparison import counterexample
from pumpkit.proofs.deciding import known_verdict
from pumpkit.regular import expression as e
from pumpkit.regular.compile import to_dfa
from pumpkit.regular.pumping_length import least_pumping_length
from pumpkit.tutor.feedback import on_witness
from pumpkit.tutor.flaws import witness_in
from pumpkit.tutor.library import read_language
from pumpkit.tutor.mistakes import MISCONCEPTIONS, Feedback, named
from pumpkit.tutor.scenario import Scenario


def mark_answer(scenario: Scenario, language: s.Language, answer: str) -> Feedback:
    if scenario.task == "decide":
        return _regular_or_not(language, answer)
    if scenario.task == "pumping-length":
        return _pumping_length(language, answer)
    if scenario.task == "construct":
        return mark_construction(language, read_language(answer, language.alphabet, folder=None))
    actual = actual_flaw(scenario, language)
    if answer == scenario.flaw:
        return Feedback(True, actual.text)
    if answer not in MISCONCEPTIONS:
        raise PumpkitError("choose one of the listed flaws")
    return Feedback(
        False, "That is not the first thing to go wrong here. Try the argument on a small p.", scenario.flaw
    )


def actual_flaw(scenario: Scenario, language: s.Language) -> Feedback:
    witness = witness_in(scenario, language)
    verdict = check_witness(witness, explain=False)
    if scenario.flaw == "pumpable-is-regular" and isinstance(verdict, v.Pumpable):
        truth = known_verdict(language)
        return named(scenario.flaw, f"The lemma only says what regular languages must do. {truth.summary}")
    return on_witness(witness, verdict)


def _regular_or_not(language: s.Language, answer: str) -> Feedback:
    if answer not in ("regular", "nonregular"):
        raise PumpkitError("answer “regular” or “nonregular”")
    truth = known_verdict(language)
    if isinstance(truth, v.Unknown):
        return Feedback(None, truth.summary)
    if answer == truth.verdict:
        return Feedback(True, truth.summary)
    if isinstance(truth, v.Nonregular) and truth.method != "pumping":
        return named("pumpable-is-regular", f"Finding no witness to pump shows nothing. {truth.summary}")
    return Feedback(False, truth.summary)


def _pumping_length(language: s.Language, answer: str) -> Feedback:
    if not (answer.strip().isascii() and answer.strip().isdigit() and len(answer) < 10 and int(answer) > 0):
        raise PumpkitError("a pumping length is a whole number, 1 or more")
    dfa = to_dfa(as_regular(language).expr, language.alphabet)
    least, given = least_pumping_length(dfa), int(answer)
    word = math(show_word(least.witness or ()))
    if given < least.length:
        return Feedback(False, f"Too small: {word} is in L, and no split with {math(f'|xy| ≤ {given}')} pumps it.")
    if given > least.length:
        states = " It is the number of states, which is only an upper bound." * (given == dfa.size)
        return Feedback(False, f"{given} is a pumping length, but not the least.{states}")
    fails = f" One less fails on {word}." * (least.length > 1)
    return Feedback(True, f"The least pumping length is {given}, with {counted(dfa.size, 'state')} in the DFA.{fails}")


def mark_construction(wanted: s.Language, offered: s.Language) -> Feedback:
    if not (e.is_plain_regex(offered.expr) or isinstance(offered.expr, e.Machine)):
        raise PumpkitError("answer with a regular expression or an automaton, without set-builders or complements")
    if (found := counterexample(offered, wanted)) is None:
        return Feedback(True, "It describes exactly the language.")
    return Feedback(False, f"{found.sentence('your answer', 'the language')}.")
