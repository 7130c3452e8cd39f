"""From a set-builder as it was read to one with a definite meaning."""

import math
from itertools import count
from typing import Any

from pumpkit.base.tree import Node, map_children, rewrite, walk
from pumpkit.language import syntax as s
from pumpkit.language.arithmetic import COMPARISONS
from pumpkit.language.matching import fixed_length
from pumpkit.language.pieces import UnsupportedPattern, pieces
from pumpkit.language.reading.cursor import Names
from pumpkit.language.reading.expressions import Quoted
from pumpkit.regular import expression as e


class Unsettled(Exception):
    """A fault of the set-builder as a whole."""


def settle(pattern: e.Expr, condition: s.Condition, names: Names) -> e.Expr:
    languages = [node.language for node in walk(condition, (s.SetBuilder,)) if isinstance(node, s.Member)]
    symbols = {symbol for language in languages for symbol in e.mentioned_symbols(language)}
    words = names.words | (names.likely_words - symbols)
    if clash := sorted(words & names.numbers):
        raise Unsettled(f"{clash[0]} is used both as a word and as a number; rename one of them")
    pattern, condition = _inline_definitions(_with_variables(pattern, words), _with_variables(condition, words))
    if stray := [name for name in s.word_names(condition) if name not in s.word_names(pattern)]:
        raise Unsettled(
            f"the word {stray[0]} is not in the pattern; put it there, as in {{{stray[0]}{stray[0]} | …}}. "
            "For the words that are not of some form, write complement({…})"
        )
    condition = rewrite(condition, _without_language_powers)
    pattern, condition = _without_division(pattern, condition)
    try:
        pieces(pattern)
    except UnsupportedPattern:
        raise Unsettled(
            "a variable cannot stand under a union or a star in a pattern; "
            "write {…} ∪ {…} or {…}*, or give the repetition an exponent"
        ) from None
    for node in walk(condition, (s.SetBuilder,)):
        if isinstance(node, s.Repeat) and could_be_negative(node.exponent):
            condition = s.all_of([s.Test("≥", (node.exponent, s.Number(0))), condition])
    return s.SetBuilder(pattern, s.all_of([*definedness(pattern, condition), condition]))


def _with_variables(root: Node, words: set[str]) -> Any:
    def rule(node: Node) -> Node | None:
        match node:
            case s.SetBuilder() | Quoted():
                return node
            case e.Symbol(name) if name in words:
                return s.Variable(name)
            case s.Count(factor, word):
                return s.Count(factor, rewrite(word, rule))
            case s.Member(word, language):
                return s.Member(rewrite(word, rule), language)
        return None

    return rewrite(root, rule)


def _inline_definitions(pattern: e.Expr, condition: s.Condition) -> tuple[e.Expr, s.Condition]:
    """Turn {w | w = aⁿbⁿ} into {aⁿbⁿ}, so that every word variable is in the pattern."""
    parts = s.conjuncts(condition)
    for part in parts:
        if isinstance(part, s.Compare) and part.relation == "=" and isinstance(part.left, s.Variable):
            new = set(s.free_names(part.right)) - set(s.free_names(pattern))
            if new and part.left.name not in s.word_names(part.right):
                values = {part.left.name: part.right}
                rest = s.all_of(other for other in parts if other is not part)
                return _inline_definitions(s.substitute(pattern, values), s.substitute(rest, values))
    return pattern, condition


def _without_language_powers(node: Node) -> Node | None:
    match node:
        case s.SetBuilder():
            return node
        case s.Member(word, s.Repeat(body, exponent)) if not s.free_names(body) and (width := fixed_length(body)):
            length = exponent if width == 1 else s.apply("*", s.Number(width), exponent)
            return s.And((s.Member(word, e.Star(body)), s.Test("=", (s.Length(word), length))))
        case s.Member(_, language) if s.free_names(language):
            raise Unsettled("the language after ∈ cannot use the variables of the pattern; write w = a^n b^n instead")
    return None


def _without_division(pattern: e.Expr, condition: s.Condition) -> tuple[e.Expr, s.Condition]:
    """Multiply fractions out. A fractional exponent becomes a new variable, which makes it whole."""
    taken = set(s.free_names(pattern, condition))
    fresh = (s.Name(name) for name in (f"h_{index}" for index in count(1)) if name not in taken)
    ties: list[s.Condition] = []

    def in_pattern(node: Node) -> Node | None:
        if isinstance(node, s.Repeat) and has_division(node.exponent):
            name = next(fresh)
            ties.append(s.Test("=", (name, node.exponent)))
            return s.Repeat(rewrite(node.body, in_pattern), name)
        return node if isinstance(node, s.SetBuilder) else None

    def in_condition(node: Node) -> Node | None:
        if isinstance(node, s.Test) and node.relation in COMPARISONS and has_division(node):
            scale = math.lcm(*map(_denominator, node.arguments))
            return map_children(node, lambda side: _scaled(side, scale))
        return node if isinstance(node, s.SetBuilder) else None

    pattern = rewrite(pattern, in_pattern)
    condition = rewrite(s.all_of([condition, *ties]), in_condition)
    if has_division(condition):
        raise Unsettled("only a comparison can divide, and only by a constant; multiply out, or write “m divides n”")
    return pattern, condition


def has_division(root: Node) -> bool:
    return any(isinstance(node, s.Apply) and node.function == "/" for node in walk(root))


def _denominator(term: s.Term) -> int:
    match term:
        case s.Apply("/", (top, s.Number(bottom))) if bottom > 0:
            return _denominator(top) * bottom
        case s.Apply("+" | "-", arguments):
            return math.lcm(*map(_denominator, arguments))
        case s.Apply("*", arguments):
            return math.prod(map(_denominator, arguments))
    return 1


def _scaled(term: s.Term, scale: int) -> s.Term:
    match term:
        case s.Number(value):
            return s.Number(value * scale)
        case s.Apply("/", (top, s.Number(bottom))) if bottom > 0:
            return _scaled(top, scale // bottom)
        case s.Apply("+" | "-" as sign, (left, right)):
            return s.apply(sign, _scaled(left, scale), _scaled(right, scale))
        case s.Apply("*", (left, right)):
            return s.apply("*", _scaled(left, scale // _denominator(right)), _scaled(right, _denominator(right)))
    return term if scale == 1 else s.apply("*", s.Number(scale), term)


def could_be_negative(term: s.Term) -> bool:
    match term:
        case s.Apply("abs" | "!" | "gcd" | "nextprime", _):
            return False
        case s.Apply("^", (base, exponent)):
            return could_be_negative(base) and not (isinstance(exponent, s.Number) and exponent.value % 2 == 0)
        case s.Apply(function, arguments):
            return function == "-" or any(map(could_be_negative, arguments))
    return False


def definedness(*roots: Node) -> list[s.Condition]:
    """The conditions under which every factorial and power has a natural number as its value."""
    nodes = (node for root in roots for node in walk(root, (s.SetBuilder,)))
    risky = (node.arguments[-1] for node in nodes if isinstance(node, s.Apply) and node.function in ("!", "^"))
    return [s.Test("≥", (term, s.Number(0))) for term in risky if could_be_negative(term)]
