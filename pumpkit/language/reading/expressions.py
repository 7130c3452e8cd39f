"""Reading regular expressions, patterns and combinations of languages."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from pumpkit.base.tree import walk
from pumpkit.base.words import is_bare
from pumpkit.language import syntax as s
from pumpkit.language import values
from pumpkit.language.reading.cursor import INDEX, KEYWORD, LETTER, Cursor, Names
from pumpkit.language.reading.spelling import QUOTED
from pumpkit.language.reading.terms import TermReader
from pumpkit.regular import expression as e

FILE_NAME = r"[\w./\\~:-]+\.(?i:jff|txt|tsv|csv|toml|json)\b"
_OPERAND = rf"""[^\W_]|[({{\['"⟨∅#$%&@]|{FILE_NAME}"""
_ENGLISH = r"(?:and|or|not|the|of|with|that|where|in|is|strings?|words?)(?= )"
MAX_RANGE = 256


@dataclass
class Context:
    """What holds for one whole input."""

    read_braces: Callable[["ExpressionReader"], e.Expr]
    plus: str | None = None
    load: Callable[[str], e.Expr] | None = None
    definitions: dict[str, e.Expr] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    alphabet: tuple[str, ...] | None = None
    union_sign: str | None = None
    epsilon_sign: str | None = None


class ExpressionReader:
    def __init__(self, cursor: Cursor, context: Context, names: Names, in_condition: bool = False) -> None:
        self.cursor, self.context, self.names, self.in_condition = cursor, context, names, in_condition
        self.terms = TermReader(cursor, names, self.word)
        if context.plus:
            self.plus_repeats = context.plus == "repeat"
        else:
            text = cursor.masked(cursor.position, cursor.end, "{")
            if in_condition:
                text = re.split(rf",|{KEYWORD}", text)[0]
            self.plus_repeats = bool(re.search(r"[|∪]", re.sub(r"\^\(?\|\w+\|", "", text)))

    def word(self) -> e.Expr:
        """One word, with variables: the subject of a condition."""
        start = self.cursor.here
        outer, self.in_condition = self.in_condition, True
        word = self.concatenation()
        self.in_condition = outer
        if not s.is_word(word):
            raise self.cursor.error("expected one word here, not a language; for membership write ∈", start)
        return word

    def union(self) -> e.Expr:
        parts = [self.intersection()]
        while sign := self.cursor.take(r"[∪|+-]"):
            if sign[0] == "-":
                parts = [e.Difference(self.united(parts), self.intersection())]
            else:
                self.context.union_sign = self.context.union_sign or sign[0]
                parts.append(self.intersection())
        return self.united(parts)

    @staticmethod
    def united(parts: list[e.Expr]) -> e.Expr:
        return parts[0] if len(parts) == 1 else e.Union(tuple(parts))

    def intersection(self) -> e.Expr:
        expr = self.concatenation()
        while self.cursor.take("∩"):
            expr = e.Intersection(expr, self.concatenation())
        return expr

    def operand_follows(self) -> bool:
        return bool(self.cursor.peek(_OPERAND)) and not (self.in_condition and self.cursor.peek(KEYWORD))

    def concatenation(self) -> e.Expr:
        parts = [self.postfix()]
        while self.cursor.take("·") or self.operand_follows() or self.cursor.peek(r"\."):
            if self.cursor.after_space and (word := self.cursor.peek(_ENGLISH)):
                raise self.cursor.error(
                    f"“{word[0]}” cannot stand in an expression; write ∪ or ∩, or a set such as {{w | w contains 01}}"
                )
            parts.append(self.postfix())
        return parts[0] if len(parts) == 1 else e.Concat(tuple(parts))

    def postfix(self) -> e.Expr:
        cursor = self.cursor
        expr = self.atom()
        while True:
            if cursor.take(r"\*|\^ ?(?:\*|\{ *\* *\}|\(\*\))"):
                expr = e.Star(expr)
            elif cursor.take(r"\^ ?(?:\+|\{ *\+ *\}|\(\+\))") or self.take_repeating_plus():
                expr = e.Plus(expr)
            elif cursor.take(r"\?"):
                expr = e.Option(expr)
            elif cursor.take(r"\^ ?(?:rev\b|R|\{ *(?:R|rev) *\}|\(R\))"):
                if isinstance(expr, e.Symbol) and expr.name.isalpha():
                    self.names.words.add(expr.name)
                expr = e.Reverse(expr)
            elif isinstance(expr, s.SetBuilder) and cursor.take(r"\^(?:c\b|\{c\})"):
                expr = e.Complement(expr)
            elif cursor.take(r"\^"):
                expr = self.raised(expr)
            else:
                return expr

    def take_repeating_plus(self) -> bool:
        start = self.cursor.position
        if self.cursor.take(r"\+") and (self.plus_repeats or not self.operand_follows()):
            return True
        self.cursor.position = start
        return False

    def raised(self, base: e.Expr) -> e.Expr:
        start = self.cursor.here
        exponent = self.exponent()
        if s.free_names(exponent) or any(isinstance(node, s.Length | s.Count) for node in walk(exponent)):
            return s.Repeat(base, exponent)
        if any(isinstance(node, s.Apply) and node.function == "/" for node in walk(exponent)):
            raise self.cursor.error("write this exponent without a division", start)
        if (count := values.number(exponent, {})) < 0:
            raise self.cursor.error("an exponent cannot be negative", start)
        return e.Power(base, count)

    def exponent(self) -> s.Term:
        """What follows `^`, taken as a reader of the book would."""
        cursor = self.cursor
        start = cursor.here
        if cursor.peek(r"[({]"):
            term = self.terms.group()
            return s.apply("!", term) if cursor.take("!") else term
        if cursor.peek(r"[|#⌊⌈]|(?:nextprime|floor|ceil|min|max|gcd)\("):
            return self.terms.primary()
        term = self.exponent_factor()
        while not cursor.after_space and (letter := cursor.peek(rf"({LETTER})(?!\^|_)")):
            if letter[1] not in self.names.numbers | self.names.likely_numbers:
                break
            term = s.apply("*", term, self.exponent_factor())
        sign = cursor.peek(rf"([-+*])(\d+|{LETTER})(?![\^*])")
        if sign and not cursor.after_space and s.free_names(term):
            is_number = sign[2] in self.names.numbers | self.names.likely_numbers
            if is_number or (sign[2].isdigit() and sign[1] != "*"):
                head = cursor.text[start : cursor.position]
                raise cursor.error(
                    f"this can be read as ^({head}{sign[0]}), or as ^({head}) followed by {sign[0]}; add brackets",
                    start,
                )
        return term

    def exponent_factor(self) -> s.Term:
        cursor = self.cursor
        term: s.Term
        if digits := cursor.peek(r"[0-9]+(?=\^)"):
            run = digits[0]
            if len(run) > 2:
                raise cursor.error(
                    f"this can be read as ^({run[:-1]}) {run[-1]}^…, or as ^({run[0]}) {run[1:]}^…; add brackets"
                )
            cursor.position = digits.start() + 1
            term = s.Number(int(run[0]))
        elif cursor.peek("[0-9]"):
            term = self.terms.number()
        elif cursor.peek(LETTER):
            term = s.Name(cursor.name())
            self.names.numbers.add(term.name)
        else:
            raise cursor.unexpected("an exponent such as n, 2 or (n+1)")
        if cursor.take("!"):
            term = s.apply("!", term)
        if not cursor.after_space and cursor.take(r"\^(?![*+R]|\{[*+R])"):
            with cursor.deeper():
                term = s.apply("^", term, self.terms.group() if cursor.peek("[({]") else self.exponent_factor())
        return term

    def atom(self) -> e.Expr:
        cursor, context = self.cursor, self.context
        if context.load and (name := cursor.take(rf"@[\w-]+|{FILE_NAME}")):
            return context.load(name[0])
        if context.definitions:
            defined = "|".join(map(re.escape, sorted(context.definitions, key=len, reverse=True)))
            if name := cursor.take(defined):
                return context.definitions[name[0]]
        if operation := cursor.take(r"(complement|reverse) ?(?=[({])"):
            return (e.Complement if operation[1] == "complement" else e.Reverse)(self.atom())
        if cursor.peek(r"\("):
            with cursor.bracketed():
                if cursor.at_end:
                    raise cursor.error("these brackets are empty; write ε for the empty word, or '(' ')' for symbols")
                return self.union()
        if cursor.peek(r"\{"):
            return context.read_braces(self)
        if cursor.peek(r"\["):
            return self.symbol_class()
        if sign := cursor.take(r"[ελ]|(?<![A-Za-z])(?:epsilon|eps|lambda)\b"):
            context.epsilon_sign = context.epsilon_sign or ("λ" if sign[0] in ("λ", "lambda") else "ε")
            return e.EPSILON
        if cursor.take("∅"):
            return e.EMPTY
        if cursor.take("Σ"):
            return e.ANY
        if cursor.peek(LETTER + INDEX):
            variable = s.Variable(cursor.name())
            self.names.words.add(variable.name)
            return variable
        return self.symbol()

    def symbol(self) -> e.Expr:
        cursor = self.cursor
        if quoted := cursor.take(QUOTED):
            return Quoted(quoted[0][1:-1].strip() or " ")
        found = cursor.peek(".")
        if found and (is_bare(found[0]) or found[0] == "."):
            if self.in_condition and cursor.peek(KEYWORD):
                raise cursor.unexpected("a word")
            cursor.position = found.end()
            if found[0] == "." and (note := "the point is read as a symbol; any symbol is Σ") not in self.context.notes:
                self.context.notes.append(note)
            return e.Symbol(found[0])
        if found and found[0] in "'\"⟨":
            raise cursor.error("this quote is empty or never closed")
        if found and found[0] not in ")]}":
            raise cursor.error(f"expected a symbol, but found “{found[0]}”; if it is one, quote it: '{found[0]}'")
        raise cursor.unexpected("a symbol or a bracket (the empty word is ε)")

    def symbol_class(self) -> e.Expr:
        cursor = self.cursor
        symbols: list[str] = []
        with cursor.bracketed():
            if cursor.at_end or cursor.peek(r"\^"):
                raise cursor.error("list the symbols of the class, as in [0-9]; for the others write Σ - [0-9]")
            while item := cursor.take(rf"(\w)-(\w)|{QUOTED}|\S"):
                if item[1]:
                    symbols += symbol_range(cursor, item[1], item[2], item.start())
                elif item[0] != ",":
                    symbols.append(item[0][1:-1] or item[0])
            if not symbols:
                raise cursor.error("list the symbols of the class, as in [0-9]")
        return e.Listing(tuple(map(Quoted, dict.fromkeys(symbols))))


class Quoted(e.Symbol):
    """A symbol that can never be a variable. It becomes a plain `Symbol` once the names are settled."""


def symbol_range(cursor: Cursor, first: str, last: str, at: int) -> list[str]:
    symbols = [chr(code) for code in range(ord(first), min(ord(last), ord(first) + MAX_RANGE) + 1)]
    if not symbols or symbols[-1] != last or not all(symbol.isalnum() for symbol in symbols):
        raise cursor.error(f"{first} to {last} is not a range of letters or of digits", at)
    return symbols
