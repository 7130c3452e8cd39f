"""Operations on automata, with the product table where there is one."""

import operator
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from pumpkit.base.document import Step, math
from pumpkit.base.words import Word, show_symbol, show_word
from pumpkit.regular import operations
from pumpkit.regular.dfa import crawl
from pumpkit.regular.nfa import NFA
from pumpkit.regular.steps.recording import SILENT, Recorder
from pumpkit.regular.steps.subsets import subset_construction
from pumpkit.regular.tables import transition_table

_PRODUCTS = {
    "union": (operator.or_, "either state accepts"),
    "intersection": (operator.and_, "both states accept"),
    "difference": (operator.gt, "the first accepts and the second does not"),
}
BINARY = (*_PRODUCTS, "concatenation")
UNARY = ("complement", "star", "reverse", "homomorphism")


def combine(operation: str, operands: list[NFA], mapping: Mapping[str, Word], log: Recorder) -> NFA:
    if operation in (*_PRODUCTS, "complement"):
        operands = [subset_construction(nfa, complete=True, log=SILENT) for nfa in operands]
    for label, nfa in zip("AB", operands):
        log.allow(nfa.size)
        log.add(partial(_shown, f"An automaton for {math(label)}.", nfa))
    first = operands[0]
    if operation in _PRODUCTS:
        return _product(operation, first, operands[1], log)
    if operation == "complement":
        text = "In a complete DFA, swap the accepting states with the others."
        result = replace(first, accepting=frozenset(range(first.size)) - first.accepting)
    elif operation == "concatenation":
        text = (
            f"Lead each accepting state of {math('A')} by ε to the start of {math('B')}, whose states are renumbered."
        )
        result = operations.concatenation(first, operands[1])
    elif operation == "star":
        text = "Add an accepting start, and lead it and each accepting state by ε to the old start."
        result = operations.star(first)
    elif operation == "reverse":
        text = "Turn every arc round. A new start leads by ε to the old accepting states, and the old start accepts."
        result = first.reverse()
    else:
        rules = ", ".join(math(f"{show_symbol(symbol)} → {show_word(word)}") for symbol, word in mapping.items())
        text = f"Replace each arc by a path that spells the image of its symbol: {rules}."
        result = operations.homomorphic_image(first, mapping)
    log.add(partial(_shown, text, result))
    return result


def _shown(text: str, nfa: NFA) -> Step:
    return Step(text, transition_table(nfa))


def _product(operation: str, a: NFA, b: NFA, log: Recorder) -> NFA:
    accepts, wording = _PRODUCTS[operation]
    dfa, pairs = crawl(
        a.alphabet,
        (a.start, b.start),
        lambda pair: accepts(pair[0] in a.accepting, pair[1] in b.accepting),
        lambda pair, symbol: (a.successors[pair[0]][symbol][0], b.successors[pair[1]][symbol][0]),
    )
    result = replace(dfa.as_nfa(), names=tuple(f"({a.name(p)},{b.name(q)})" for p, q in pairs))
    log.allow(result.size)

    def step(state: int) -> Step:
        table = transition_table(result, [(state, symbol) for symbol in a.alphabet])
        opening = f"Run both at once, on pairs of states. A pair accepts when {wording}. " * (state == 0)
        text = f"{opening}From {result.name(state)}, each side makes its own move."
        return Step(text, replace(table, rows=table.rows[: state + 1]), cumulative=True)

    for state in range(result.size):
        log.add(partial(step, state))
    return result
