"""Operations on automata that the book draws by adding ε-moves."""

from collections.abc import Mapping

from pumpkit.base.words import Word
from pumpkit.regular.nfa import NFA, Arc


def _beside(first: NFA, second: NFA) -> tuple[list[Arc], frozenset[int]]:
    """The arcs of both, and the second's accepting states, with the second's states numbered after the first's."""
    shifted = [(source + first.size, symbol, target + first.size) for source, symbol, target in second.arcs]
    return [*first.arcs, *shifted], frozenset(state + first.size for state in second.accepting)


def concatenation(first: NFA, second: NFA) -> NFA:
    arcs, accepting = _beside(first, second)
    arcs += [(state, "", second.start + first.size) for state in sorted(first.accepting)]
    return NFA(first.alphabet, first.size + second.size, first.start, accepting, tuple(arcs))


def star(nfa: NFA) -> NFA:
    arcs = [*nfa.arcs, *((state, "", nfa.start) for state in [*sorted(nfa.accepting), nfa.size])]
    return NFA(nfa.alphabet, nfa.size + 1, nfa.size, nfa.accepting | {nfa.size}, tuple(arcs))


def homomorphic_image(nfa: NFA, mapping: Mapping[str, Word]) -> NFA:
    size = nfa.size
    arcs: list[Arc] = []
    for source, symbol, target in nfa.arcs:
        word = (mapping[symbol] if symbol else ()) or ("",)
        stops = [source, *range(size, size + len(word) - 1), target]
        size += len(word) - 1
        arcs += zip(stops, word, stops[1:])
    alphabet = tuple(sorted({symbol for word in mapping.values() for symbol in word}))
    return NFA(alphabet, size, nfa.start, nfa.accepting, tuple(arcs))
