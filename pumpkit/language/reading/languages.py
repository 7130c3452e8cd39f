"""Reading a whole language: its definitions, its expression and its alphabet."""

import re
from collections.abc import Callable, Iterable

from pumpkit.base.errors import LimitError, PumpkitError
from pumpkit.base.limits import MAX_INPUT_CHARACTERS, MAX_NESTING
from pumpkit.base.tree import Node, depth, rewrite, walk
from pumpkit.base.words import Alphabet, printable, show_alphabet, show_symbol
from pumpkit.language import syntax as s
from pumpkit.language.reading.cursor import Cursor
from pumpkit.language.reading.expressions import Context, Quoted
from pumpkit.language.reading.sets import find_bar, read_braces, read_builder, read_closed
from pumpkit.language.reading.spelling import QUOTED, respell
from pumpkit.regular import expression as e
from pumpkit.regular.printer import Dialect

DEFAULT_ALPHABET = ("a", "b")
NO_SYMBOLS_NOTE = "no symbol is mentioned, so the alphabet is {a, b}; add “over {0, 1}” to change it"
_NAME = r"(?:[A-Z][A-Za-z0-9]*(?:_\{?\w+\}?)?(?:\([A-Z]\w*\))?|Σ|[a-z]{3,})"
_SEPARATOR = rf"[;\n,]\s*(?:and )?(?={_NAME} *=)|;|\b(?:where|over(?: the alphabet)?)\b(?= *(?:{_NAME}[\0 ]*=|\0))"


def parse_language(
    text: str,
    alphabet: str | Iterable[str] | None = None,
    plus: str | None = None,
    load: Callable[[str], e.Expr] | None = None,
) -> s.Language:
    """`load` gives the language of a file name or of `@scenario`."""
    if plus not in (None, "union", "repeat"):
        raise PumpkitError("plus must be “union” or “repeat”")
    cursor, context = Cursor(respell(text)), Context(read_braces, plus, load)
    if cursor.at_end:
        raise cursor.error("nothing was typed; try {0^n 1^n | n ≥ 0}")
    expr = _statements(cursor, context)
    check_size(expr)
    expr = unquoted(expr)
    mentioned = e.mentioned_symbols(expr)
    symbols = parse_alphabet(alphabet) if alphabet is not None else context.alphabet
    if symbols is None:
        symbols = tuple(sorted(mentioned))
        if not symbols and any(isinstance(node, e.AnySymbol | s.Variable | e.Complement) for node in walk(expr)):
            symbols = DEFAULT_ALPHABET
            context.notes.append(NO_SYMBOLS_NOTE)
    require_within(mentioned, symbols)
    context.notes += _doubts(expr, mentioned)
    dialect = Dialect(context.union_sign or "∪", context.epsilon_sign or "ε")
    return s.Language(_with_brackets(expr, symbols), symbols, dialect, tuple(context.notes))


def _statements(cursor: Cursor, context: Context) -> e.Expr:
    """The main expression, after the definitions that stand before it or behind a "where"."""
    outer = cursor.masked(0, cursor.end)
    marks = list(re.finditer(_SEPARATOR, outer))
    # A definition may also end at the end of its line.
    marks += [mark for mark in re.finditer(rf"\n(?!\s*(?:{_NAME} *=|where|[∪∩+|-]|$))", outer) if _defines(outer, mark)]
    marks.sort(key=lambda mark: mark.start())
    bounds = list(zip([0, *(mark.end() for mark in marks)], [*(mark.start() for mark in marks), cursor.end]))
    signs = ["", *(mark[0] for mark in marks)]
    behind = next((index for index, sign in enumerate(signs) if sign.startswith(("where", "over"))), len(signs))
    order = [*range(behind, len(signs)), *range(behind)]
    main: e.Expr | None = None
    unnamed = False
    for index in order:
        with cursor.within(bounds[index][0], bounds[index][1], "an operator such as ∪, or the end"):
            if cursor.at_end:
                continue
            start = cursor.here
            name = cursor.take(rf"(?:[Ll]et )?({_NAME}) *=")
            bar = find_bar(cursor, bare=True)
            expr = read_builder(cursor, context, bar) if bar else read_closed(cursor, context)
            check_size(expr)
            if (name and name[1] == "Σ") or signs[index].startswith("over"):
                context.alphabet = tuple(e.mentioned_symbols(expr))
                continue
            if unnamed and not name:
                raise cursor.error("this is a second language; join the two with ∪, or name the first with =", start)
            if name:
                context.definitions[name[1]] = expr
            main, unnamed = main if unnamed else expr, unnamed or not name
    if main is None:
        raise cursor.error("there is no language here; try {0^n 1^n | n ≥ 0}", 0)
    return main


def _defines(outer: str, line_end: re.Match[str]) -> bool:
    line = outer[: line_end.start()].rpartition("\n")[2]
    return bool(re.fullmatch(rf"\s*{_NAME} *=.*[^\s∪∩+|-]\s*", line))


def check_size(root: Node) -> None:
    if depth(root) > MAX_NESTING:
        raise LimitError(f"the expression is nested more than {MAX_NESTING} deep")
    if any(index > 4 * MAX_INPUT_CHARACTERS for index, _ in enumerate(walk(root))):
        raise LimitError("the expression is too large once its definitions are written out")


def unquoted(expr: e.Expr) -> e.Expr:
    plain: e.Expr = rewrite(expr, lambda node: e.Symbol(node.name) if isinstance(node, Quoted) else None)
    return plain


def parse_alphabet(alphabet: str | Iterable[str]) -> Alphabet:
    """`01`, `a,b,RESET` or `{a, b}`."""
    if not isinstance(alphabet, str):
        symbols = list(alphabet)
    else:
        text = alphabet.strip()
        text = text[1:-1] if len(text) > 2 and text[0] + text[-1] == "{}" else text
        items = re.findall(rf"{QUOTED}|[^,\s]+" if re.search(r"[^,],|\S\s+\S", text) else rf"{QUOTED}|\S", text)
        symbols = [item[1:-1] if re.fullmatch(QUOTED, item) else item for item in items]
    if not symbols:
        raise PumpkitError("the alphabet is empty; write its symbols, as in 01 or a,b,RESET")
    for symbol in symbols:
        if not isinstance(symbol, str) or symbol in ("", "ε", "λ") or printable(symbol) != symbol:
            raise PumpkitError(f"{symbol!r} cannot be a symbol of the alphabet")
    return tuple(dict.fromkeys(symbols))


def require_within(symbols: Iterable[str], alphabet: Alphabet) -> None:
    if strangers := [symbol for symbol in symbols if symbol not in alphabet]:
        raise PumpkitError(f"the symbol {show_symbol(strangers[0])} is not in the alphabet {show_alphabet(alphabet)}")


def _with_brackets(expr: e.Expr, alphabet: Alphabet) -> e.Expr:
    """Tell each "is balanced" which symbol opens: the first that is listed for its word."""

    def rule(node: Node) -> Node | None:
        if not isinstance(node, s.SetBuilder):
            return None
        members = [part for part in s.conjuncts(node.condition) if isinstance(part, s.Member)]

        def inner(part: Node) -> Node | None:
            if not isinstance(part, s.Balanced):
                return rule(part)
            own = [member for member in members if set(s.word_names(member.word)) & set(s.word_names(part.word))]
            pair = e.mentioned_symbols(own[0].language) if own else []
            pair = pair if len(pair) == 2 else list(alphabet)
            if len(pair) != 2:
                raise PumpkitError("“is balanced” needs two symbols, the opening one first: w ∈ {'(', ')'}*")
            return s.Balanced(part.word, *pair)

        return s.SetBuilder(rewrite(node.pattern, rule), rewrite(node.condition, inner))

    settled: e.Expr = rewrite(expr, rule)
    return settled


def _doubts(expr: e.Expr, mentioned: list[str]) -> list[str]:
    """Readings that follow the rules but may surprise."""
    notes = []
    if (letters := sorted(set(mentioned) & set("uvwxyz"))) and (s.builders(expr) or mentioned == ["w"]):
        notes.append(f"{letters[0]} is read as a symbol; for a word, add a condition such as {letters[0]} ∈ {{a,b}}*")
    for builder in s.builders(expr):
        hidden = set(s.number_names(builder.condition)) - set(s.number_names(builder.pattern))
        denials = [node for node in walk(builder.condition, (s.SetBuilder,)) if isinstance(node, s.Not)]
        if doubtful := sorted(hidden.intersection(s.number_names(*denials))):
            notes.append(
                f"one value of {doubtful[0]} that fits is enough; for “no {doubtful[0]}”, use complement({{…}})"
            )
    return notes
