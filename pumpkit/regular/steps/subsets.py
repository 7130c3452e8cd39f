"""ε-closures, ε-removal and the subset construction."""

from dataclasses import replace
from functools import partial
from string import ascii_uppercase

from pumpkit.base.document import Step, Table, math
from pumpkit.base.errors import LimitError
from pumpkit.base.limits import MAX_STATES, checkpoint
from pumpkit.base.words import show_symbol
from pumpkit.regular.determinise import determinise
from pumpkit.regular.dfa import crawl
from pumpkit.regular.nfa import NFA
from pumpkit.regular.steps.recording import Recorder
from pumpkit.regular.tables import marked, transition_table

# Beyond this nobody reads the subsets, and the tuned construction takes over.
MAX_NAMED_SUBSETS = 2_000


def closures_step(nfa: NFA) -> Step:
    rows = tuple((nfa.name(state), nfa.name_set(nfa.closure([state]))) for state in range(nfa.size))
    return Step(
        "The ε-closure of a state is all that it reaches by ε-moves alone.", Table(("state", "ε-closure"), rows)
    )


def remove_epsilon(nfa: NFA, log: Recorder) -> NFA:
    log.allow(nfa.size)
    log.add(lambda: closures_step(nfa))
    accepting = frozenset(state for state in range(nfa.size) if nfa.closure([state]) & nfa.accepting)
    result = replace(nfa, accepting=accepting, arcs=())

    def step(state: int, so_far: NFA) -> Step:
        name, closure = nfa.name(state), nfa.name_set(nfa.closure([state]))
        text = f"From {name}, take its closure {closure}, read one symbol, and close again."
        text += f" The closure holds an accepting state, so {name} accepts." * (state in accepting)
        table = transition_table(so_far, [(state, symbol) for symbol in nfa.alphabet])
        return Step(text, replace(table, rows=table.rows[: state + 1]), cumulative=True)

    arcs = []
    for state in range(nfa.size):
        checkpoint()
        closure = nfa.closure([state])
        arcs += [(state, symbol, to) for symbol in nfa.alphabet for to in sorted(nfa.step(closure, symbol))]
        if len(arcs) > 4 * MAX_STATES:
            raise LimitError(f"the automaton would have more than {4 * MAX_STATES:,} arcs")
        if log.enabled:
            log.add(partial(step, state, replace(result, arcs=tuple(arcs))))
    return replace(result, arcs=tuple(arcs))


def letter_name(index: int) -> str:
    """A, B, …, Z, AA, AB, …"""
    rounds, letter = divmod(index, 26)
    return (letter_name(rounds - 1) if rounds else "") + ascii_uppercase[letter]


def subset_construction(nfa: NFA, complete: bool, log: Recorder) -> NFA:
    """A deterministic automaton with the reachable subsets as states. One that already is keeps its names."""
    log.allow(nfa.size)
    try:
        dfa, subsets = crawl(
            nfa.alphabet, nfa.closure([nfa.start]), lambda each: bool(each & nfa.accepting), nfa.step, MAX_NAMED_SUBSETS
        )
    except LimitError:
        log.allow(MAX_NAMED_SUBSETS)
        return determinise(nfa).as_nfa(partial=not complete)
    log.allow(dfa.size)
    kept = [index for index, subset in enumerate(subsets) if subset or complete]
    number = {index: position for position, index in enumerate(kept)}
    if nfa.is_deterministic:
        names = [nfa.name(min(subsets[index])) if subsets[index] else "dead" for index in kept]
    else:
        names = [letter_name(position) for position in range(len(kept))]
    arcs = tuple((number[q], s, number[to[q]]) for q in kept for s, to in dfa.moves.items() if to[q] in number)
    accepting = frozenset(number[index] for index in kept if dfa.final[index])
    result = NFA(nfa.alphabet, len(kept), 0, accepting, arcs, tuple(names))
    if log.enabled:
        _record(nfa, result, [subsets[index] for index in kept], log)
    return result


def _record(nfa: NFA, dfa: NFA, subsets: list[frozenset[int]], log: Recorder) -> None:
    if nfa.has_epsilon:
        log.add(lambda: closures_step(nfa))
    header = ("state", "subset", *(math(show_symbol(symbol)) for symbol in nfa.alphabet))
    rows = [[marked(dfa.name(0), True, 0 in dfa.accepting), nfa.name_set(subsets[0]), *[""] * len(nfa.alphabet)]]

    def step(text: str, changed: set[tuple[int, int]]) -> Step:
        return Step(text, Table(header, tuple(map(tuple, rows)), frozenset(changed)), cumulative=True)

    start = f"the ε-closure of {nfa.name(nfa.start)}" if nfa.has_epsilon else "the start state alone"
    log.add(partial(step, f"Start with {start}: {dfa.name(0)} = {nfa.name_set(subsets[0])}.", {(0, 1)}))
    for state, subset in enumerate(subsets):
        for column, symbol in enumerate(nfa.alphabet, 2):
            moved = nfa.move(subset, symbol)
            text = f"On {math(show_symbol(symbol))}, {dfa.name(state)} goes to {nfa.name_set(moved)}"
            text += f", with closure {nfa.name_set(nfa.closure(moved))}" * (nfa.closure(moved) != moved)
            changed = {(state, column)}
            if not (targets := dfa.successors[state].get(symbol)):
                rows[state][column], text = "-", f"{text}: no move."
            elif (target := targets[0]) < len(rows):
                rows[state][column], text = dfa.name(target), f"{text}: that is {dfa.name(target)}."
            else:
                name = marked(dfa.name(target), False, target in dfa.accepting)
                rows.append([name, nfa.name_set(subsets[target]), *[""] * len(nfa.alphabet)])
                rows[state][column], text = dfa.name(target), f"{text}: a new state, {dfa.name(target)}."
                changed.add((target, 1))
            log.add(partial(step, text, changed))
