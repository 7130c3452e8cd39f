"""Minimisation as it is taught: by filling a table of pairs, or by refining a partition."""

from collections.abc import Sequence
from functools import partial
from itertools import combinations

from pumpkit.base.document import Step, Table, counted, math
from pumpkit.base.limits import checkpoint
from pumpkit.base.words import Word, show_symbol, show_word
from pumpkit.regular.nfa import NFA
from pumpkit.regular.steps.recording import Recorder

METHODS = ("table", "partition")
MAX_STATES_IN_A_TABLE = 40
Pair = tuple[int, int]


def minimise_by(method: str, dfa: NFA, log: Recorder) -> NFA:
    """`dfa` is complete and deterministic, and all its states are reachable."""
    classes = (_fill_table if method == "table" else _refine)(dfa, log)
    block = {state: index for index, members in enumerate(classes) for state in members}
    arcs = tuple(
        (index, symbol, block[dfa.successors[members[0]][symbol][0]])
        for index, members in enumerate(classes)
        for symbol in dfa.alphabet
    )
    accepting = frozenset(block[state] for state in dfa.accepting)
    rows = tuple((f"q{index}", dfa.name_set(members)) for index, members in enumerate(classes))
    text = f"States that nothing tells apart are merged, which leaves {counted(len(classes), 'state')}."
    log.add(lambda: Step(text, Table(("new state", "old states"), rows)))
    return NFA(dfa.alphabet, len(classes), block[dfa.start], accepting, arcs)


def _fill_table(dfa: NFA, log: Recorder) -> list[list[int]]:
    log.allow(dfa.size, MAX_STATES_IN_A_TABLE)
    pairs = list(combinations(range(dfa.size), 2))
    words: dict[Pair, Word] = {(a, b): () for a, b in pairs if (a in dfa.accepting) != (b in dfa.accepting)}

    def step(text: str, changed: Sequence[Pair]) -> Step:
        def cell(a: int, b: int) -> str:
            return "" if a >= b else math(show_word(words[a, b])) if (a, b) in words else "·"

        rows = tuple((dfa.name(b), *(cell(a, b) for a in range(dfa.size - 1))) for b in range(1, dfa.size))
        table = Table(("", *map(dfa.name, range(dfa.size - 1))), rows, frozenset((b - 1, a + 1) for a, b in changed))
        return Step(text, table if rows else None, cumulative=True)

    opening = "Each cell will hold a word that tells two states apart. The empty word does so where just one accepts."
    log.add(partial(step, opening, list(words)))
    while True:
        checkpoint()
        # Looking only at earlier rounds makes each word a shortest one.
        earlier = dict(words)
        for a, b in pairs:
            for symbol in dfa.alphabet if (a, b) not in earlier else ():
                low, high = sorted(dfa.successors[state][symbol][0] for state in (a, b))
                if (low, high) in earlier:
                    words[a, b] = (symbol, *earlier[low, high])
                    text = (
                        f"On {math(show_symbol(symbol))}, {dfa.name_set((a, b))} go to {dfa.name_set((low, high))}, "
                        f"which {math(show_word(earlier[low, high]))} tells apart. "
                        f"So {math(show_word(words[a, b]))} tells {dfa.name(a)} from {dfa.name(b)}."
                    )
                    log.add(partial(step, text, [(a, b)]))
                    break
        if len(words) == len(earlier):
            break
    log.add(partial(step, "Another round marks nothing. The pairs left as · are equivalent.", []))
    classes: dict[int, list[int]] = {}
    for state in range(dfa.size):
        classes.setdefault(next(first for first in range(state + 1) if (first, state) not in words), []).append(state)
    return list(classes.values())


def _refine(dfa: NFA, log: Recorder) -> list[list[int]]:
    log.allow(dfa.size)
    signature: list[object] = [state in dfa.accepting for state in range(dfa.size)]
    rows: list[tuple[str, str]] = []
    count = 0
    while True:
        checkpoint()
        groups: dict[object, list[int]] = {}
        for state, key in enumerate(signature):
            groups.setdefault(key, []).append(state)
        classes = list(groups.values())
        if len(classes) == count:
            return classes
        text = "Split each class by the classes that its states move to." if rows else "Split by acceptance."
        rows.append((str(len(rows)), "  ".join(map(dfa.name_set, classes)) if log.enabled else ""))
        table = Table(("round", "classes"), tuple(rows), frozenset({(len(rows) - 1, 1)}))
        log.add(partial(Step, text, table, cumulative=True))
        block = {state: index for index, members in enumerate(classes) for state in members}
        signature = [(block[q], *(block[row[s][0]] for s in dfa.alphabet)) for q, row in enumerate(dfa.successors)]
        count = len(classes)
