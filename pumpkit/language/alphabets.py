"""Moving a language to a larger alphabet without changing its words."""

from dataclasses import replace

from pumpkit.base.tree import walk
from pumpkit.base.words import Alphabet
from pumpkit.language import syntax as s
from pumpkit.regular import expression as e


def over(language: s.Language, alphabet: Alphabet) -> s.Language:
    """Σ, complements and word variables would otherwise take in the new symbols."""
    expr = language.expr
    open_ended = any(isinstance(node, e.AnySymbol | e.Complement | s.Variable | s.Predicate) for node in walk(expr))
    if open_ended and set(alphabet) != set(language.alphabet):
        expr = e.Intersection(expr, e.Star(e.union(map(e.Symbol, language.alphabet))))
    return replace(language, expr=expr, alphabet=alphabet)
