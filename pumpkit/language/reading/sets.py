"""Reading what stands between braces: a finite set or a set-builder."""

import re

from pumpkit.base.tree import walk
from pumpkit.language import syntax as s
from pumpkit.language.reading.conditions import ConditionReader
from pumpkit.language.reading.cursor import LETTER, Cursor, Names
from pumpkit.language.reading.expressions import Context, ExpressionReader, Quoted, symbol_range
from pumpkit.language.reading.settling import Unsettled, settle
from pumpkit.language.reading.superscripts import restore_superscripts
from pumpkit.regular import expression as e

USUAL_NUMBER_LETTERS = "ijklmnpq"
_RELATION = r"[=≠<>≤≥∈∉≡]|\b(?:is|in|divides)\b"
_WORDED_BAR = r"\b(?:such that|where|for|with)\b|\bs\.t\."
_DECLARED = r"\s*(?:[a-z](?:_\S+)?)\s*(?:∈|in\b)"


def read_braces(outer: ExpressionReader) -> e.Expr:
    cursor = outer.cursor
    with cursor.bracketed("the closing }"):
        if cursor.at_end:
            return e.EMPTY
        if cursor.take(r"\( *, *\)(?= *$)"):
            return e.Listing((e.Symbol("("), e.Symbol(")")))
        if bar := find_bar(cursor, bare=False):
            return read_builder(cursor, outer.context, bar)
        return _finite_set(cursor, outer.context)


def find_bar(cursor: Cursor, bare: bool) -> tuple[int, int] | None:
    """Where the pattern ends and the condition starts. Without braces, a bar may just be a union."""
    start = cursor.position
    outer = re.sub(r"(?<=\^)\|\w+\|", lambda found: "\0" * len(found[0]), cursor.masked(start, cursor.end))
    has_condition = re.search(_RELATION, outer)
    if bare and not has_condition:
        return None
    bar = re.search(rf"[|:]|{_WORDED_BAR}", outer)
    comma = re.search(rf"[,;/](?: *(?:{_WORDED_BAR}))?", outer) if has_condition else None
    # In {ww, |w| > 2} the first bar belongs to a length.
    if comma and (not bar or (comma.start() < bar.start() and bar[0] != ":" and outer.count("|") % 2 == 0)):
        bar = comma
    if bar:
        return start + bar.start(), start + (bar.start() if bar[0] == "for" else bar.end())
    return (cursor.end, cursor.end) if re.match(_DECLARED, outer) else None


def read_builder(cursor: Cursor, context: Context, bar: tuple[int, int]) -> e.Expr:
    start, end = cursor.here, cursor.end
    names = Names(likely_numbers=_likely_numbers(cursor.text[start : bar[0]], cursor.text[bar[1] : end]))
    declared: list[s.Condition] = []
    with cursor.within(start, bar[0], "the bar |", bar[1]):
        if cursor.peek(_DECLARED):
            pattern = ExpressionReader(cursor, context, names, in_condition=True).word()
            cursor.position = start
            names.pattern_letters = _letters(pattern)
            declared.append(ConditionReader(cursor, context, names).condition())
        else:
            pattern = _pattern(cursor, context, names, cursor.text[bar[1] : end])
    names.pattern_letters, names.pattern_numbers = _letters(pattern), set(names.numbers)
    if bar[0] < end:
        declared.append(ConditionReader(cursor, context, names).condition())
    return settled(cursor, pattern, s.all_of(declared), names, start)


def settled(cursor: Cursor, pattern: e.Expr, condition: s.Condition, names: Names, start: int) -> e.Expr:
    try:
        return settle(pattern, condition, names)
    except Unsettled as error:
        raise cursor.error(str(error), start) from None


def _pattern(cursor: Cursor, context: Context, names: Names, condition: str) -> e.Expr:
    """A pattern; one copied from a PDF has its superscripts put back."""
    start, text = cursor.here, cursor.text[cursor.here : cursor.end].strip()
    numbers = "".join(sorted(names.likely_numbers & set(text)))
    lost_reversal = re.search(r"[u-z)] ?R", text) and "R" not in condition
    if "^" in text or not (numbers or lost_reversal) or re.search(rf"[{numbers or 'n'}] *∈ *[{{Σ]", condition):
        return ExpressionReader(cursor, context, names).union()
    restored = restore_superscripts(cursor, start, text, numbers)
    context.notes.append(f"“{text}” seems to have lost its superscripts; check that they were put back rightly")
    cursor.position = cursor.end
    with restored.within(0, restored.end, "the bar |"):
        return ExpressionReader(restored, context, names).union()


def _letters(pattern: e.Expr) -> set[str]:
    nodes = walk(pattern, (s.Term, s.SetBuilder))
    return {node.name for node in nodes if isinstance(node, e.Symbol | s.Variable) and not isinstance(node, Quoted)}


def _likely_numbers(pattern: str, condition: str) -> set[str]:
    """Letters that are surely numbers, known before the pattern is read so that `(ab)^2n` binds its n."""
    in_exponents = " ".join(re.findall(r"\^\s*(?:\([^()]*\)|\{[^{}]*\}|[a-z])", pattern))
    outside_sets = re.sub(r"\{[^{}]*\}|[nN]_?\w?\(", "", condition)
    alone = set(re.findall(rf"(?<!{LETTER})[a-z](?!{LETTER})", outside_sets)) if condition.strip() else {"n"}
    return (set(re.findall("[a-z]", in_exponents)) | alone) & set(USUAL_NUMBER_LETTERS)


def read_closed(cursor: Cursor, context: Context) -> e.Expr:
    """An expression with no condition. If it has variables, as `a^n b^n` does, they take any values."""
    start = cursor.here
    names = Names(likely_numbers=_likely_numbers(cursor.text[start : cursor.end], ""))
    expr = ExpressionReader(cursor, context, names).union()
    return settled(cursor, expr, s.TRUE, names, start) if names.numbers or names.words else expr


def _finite_set(cursor: Cursor, context: Context) -> e.Expr:
    start = cursor.position
    commas = [position for position, character in cursor.outermost(start, cursor.end) if character == ","]
    items: list[e.Expr] = []
    gap = None
    for before, after in zip([start - 1, *commas], [*commas, cursor.end]):
        with cursor.within(before + 1, after, "a comma or the closing }"):
            if dots := cursor.take("…"):
                gap = dots.start()
                continue
            punctuation = cursor.take(r"[-+*/=<>!?](?= *$)")
            item = e.Symbol(punctuation[0]) if punctuation else read_closed(cursor, context)
        if gap is not None:
            items += _between(cursor, items, item, gap)
            gap = None
        items.append(item)
    if gap is not None:
        raise cursor.error("pumpkit does not guess how a list goes on; give its rule, as in {a^n | n ≥ 1}", gap)
    return items[0] if len(items) == 1 and isinstance(items[0], s.SetBuilder) else e.Listing(tuple(items))


def _between(cursor: Cursor, earlier: list[e.Expr], last: e.Expr, at: int) -> list[e.Expr]:
    ends = [item.name for item in [*earlier[-2:], last] if isinstance(item, e.Symbol) and len(item.name) == 1]
    if not earlier or len(ends) != len(earlier[-2:]) + 1:
        raise cursor.error("… may stand only between two symbols, as in {0,…,9}", at)
    if len(ends) == 3 and ord(ends[1]) - ord(ends[0]) == 2:
        raise cursor.error("… fills in every symbol, not every other one; list them", at)
    return [e.Symbol(symbol) for symbol in symbol_range(cursor, ends[-2], ends[-1], at)[1:-1]]
