"""Automata and expressions for tests and benchmarks."""

from automata.fa.nfa import NFA as PeerNFA

from pumpkit.regular.nfa import NFA


def random_nfa(chance, size, density=1.2, epsilon=0.0):
    labels = ["a", "b"] * int(size * density) + [""] * int(size * epsilon)
    arcs = tuple((chance.randrange(size), label, chance.randrange(size)) for label in labels)
    arcs += ((0, "a", chance.randrange(size)),)
    return NFA(("a", "b"), size, 0, frozenset(state for state in range(size) if chance.random() < 0.3), arcs)


def random_regex(chance, depth=4):
    """In the syntax that pumpkit, automata-lib and Python's re share."""
    if depth == 0 or chance.random() < 0.15:
        return chance.choice("ab")
    left, right = random_regex(chance, depth - 1), random_regex(chance, depth - 1)
    return chance.choice([f"{left}{right}", f"{left}{right}", f"({left}|{right})", f"({left})*", f"({left})?"])


def multiples_of(modulus):
    arcs = tuple((state, bit, (2 * state + int(bit)) % modulus) for state in range(modulus) for bit in "01")
    return NFA(("0", "1"), modulus, 0, frozenset({0}), arcs)


def as_peer(nfa):
    moves = {state: {symbol: set(to) for symbol, to in row.items()} for state, row in enumerate(nfa.successors)}
    return PeerNFA(
        states=set(range(nfa.size)),
        input_symbols=set(nfa.alphabet),
        transitions=moves,
        initial_state=nfa.start,
        final_states=set(nfa.accepting),
    )
