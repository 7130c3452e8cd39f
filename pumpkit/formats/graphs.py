"""What every picture of an automaton needs: distinct names, merged edges and places for the states."""

from pumpkit.base.words import printable
from pumpkit.regular.nfa import NFA


def distinct_names(nfa: NFA) -> list[str]:
    if not nfa.names:
        return [f"q{state}" for state in range(nfa.size)]
    taken: dict[str, None] = {}
    for name in nfa.names:
        name = printable(name).replace("\n", " ")
        while name in taken:
            name += "′"
        taken[name] = None
    return list(taken)


def edges(nfa: NFA) -> dict[tuple[int, int], list[str]]:
    """The symbols on each pair of states, with "" for ε."""
    merged: dict[tuple[int, int], list[str]] = {}
    for source, symbol, target in dict.fromkeys(nfa.arcs):
        merged.setdefault((source, target), []).append(symbol)
    return merged


def edge_label(symbols: list[str]) -> str:
    return ",".join("','" if symbol == "," else "' '" if symbol == " " else symbol or "ε" for symbol in symbols)


def places(nfa: NFA) -> dict[int, tuple[int, int]]:
    """A column and a row for each state, in reading order: columns by distance from the start."""
    column, queue = {nfa.start: 0}, [nfa.start]
    for state in queue:
        for target in (target for targets in nfa.successors[state].values() for target in targets):
            if target not in column:
                column[target] = column[state] + 1
                queue.append(target)
    unreachable = column[queue[-1]] + 1
    filled: dict[int, int] = {}
    result = {}
    for state in [*queue, *(state for state in range(nfa.size) if state not in column)]:
        at = column.get(state, unreachable)
        result[state] = (at, filled.get(at, 0))
        filled[at] = filled.get(at, 0) + 1
    return result
