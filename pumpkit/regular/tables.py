"""Transition tables."""

from collections.abc import Iterable

from pumpkit.base.document import Table, math
from pumpkit.base.words import show_symbol
from pumpkit.regular.nfa import NFA


def marked(name: str, is_start: bool, is_accepting: bool) -> str:
    marks = "→" * is_start + "*" * is_accepting
    return f"{marks} {name}" if marks else name


def transition_table(nfa: NFA, changed: Iterable[tuple[int, str]] = ()) -> Table:
    """→ marks the start and * acceptance. `changed` lists the cells to highlight, by state and symbol."""
    symbols = [*nfa.alphabet, *[""] * nfa.has_epsilon]
    deterministic = nfa.is_deterministic

    def cell(targets: list[int]) -> str:
        return "-" if not targets else nfa.name(targets[0]) if deterministic else nfa.name_set(set(targets))

    rows = tuple(
        (marked(nfa.name(state), state == nfa.start, state in nfa.accepting), *(cell(row.get(s, [])) for s in symbols))
        for state, row in enumerate(nfa.successors)
    )
    header = ("state", *(math(show_symbol(symbol) if symbol else "ε") for symbol in symbols))
    return Table(header, rows, frozenset((state, 1 + symbols.index(symbol)) for state, symbol in changed))
