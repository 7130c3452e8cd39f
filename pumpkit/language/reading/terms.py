"""Reading numbers: arithmetic, and measures of words."""

import re
from collections.abc import Callable

from pumpkit.base.limits import MAX_DIGITS
from pumpkit.base.tree import walk
from pumpkit.language import syntax as s
from pumpkit.language.reading.cursor import INDEX, KEYWORD, LETTER, Cursor, Names
from pumpkit.language.reading.spelling import QUOTED
from pumpkit.regular import expression as e

USUAL_WORD_LETTERS = frozenset("uvwxyzαβγω")
_FACTOR = rf"(?:{QUOTED}|[^\W_]|[#$])+"
_MEASURED = rf"(?:{LETTER}(?:{INDEX})?|\^\{{?R\}}?| )+"
# #a(w), #_a(w), n_{a}(w), and na(w) as it comes out of a PDF.
COUNT = rf"(?:#_? ?|[nN]_|[nN](?=[a-d0-2]\( ?[u-z]))(?:\{{ *({_FACTOR}) *\}}|({_FACTOR})) ?(?=\()"
_COUNT_PAIR = r"(?:#|count|[nN](?=\( ?[^,()]+,))(?=\()"
SYMBOL_PLURAL = rf"(?:(?:occurrences|copies) of (?:the (?:substring|symbol|letter) )?)?({_FACTOR})"
_FUNCTIONS = {"gcd": 2, "min": 2, "max": 2, "nextprime": 1, "abs": 1, "floor": 1, "ceil": 1, "lcm": 2}


def factor_of(text: str) -> e.Expr:
    symbols = re.findall(f"{QUOTED}|.", text)
    return e.literal(tuple(symbol[1:-1] if len(symbol) > 1 else symbol for symbol in symbols))


def singular(plural: str) -> e.Expr:
    """The symbols that "0s", "as" or "zeros" speaks of."""
    named = {"zero": "0", "zeroe": "0", "one": "1"}
    stem = plural[:-1] if len(plural) > 1 and plural.endswith("s") else plural
    return factor_of(named.get(stem, stem))


def mark_words(names: Names, word: e.Expr, is_subject: bool = True) -> e.Expr:
    """Note the variables of a word. A subject that is one letter is certainly one; otherwise custom decides."""
    letters = {node.name for node in walk(word, (s.Term,)) if isinstance(node, e.Symbol) and node.name.isalpha()}
    if is_subject and len(letters) == 1:
        names.words |= letters
    names.likely_words |= letters & USUAL_WORD_LETTERS
    return word


class TermReader:
    def __init__(self, cursor: Cursor, names: Names, read_word: Callable[[], e.Expr]) -> None:
        self.cursor, self.names, self.read_word = cursor, names, read_word
        self.open_bars = 0

    def term(self) -> s.Term:
        """`mod` binds loosest, as in "n + m mod 3", unless it is on both sides of a sum."""
        start = self.cursor.here
        term = self.sum()
        while self.cursor.take(r"mod(?![a-z]{2})|%"):
            term = s.apply("mod", term, self.product())
            if self.cursor.peek(r"[-+]"):
                raise self.cursor.error("put brackets around the remainder, as in (n mod 3) + 1", start)
        return term

    def sum(self) -> s.Term:
        term = s.apply("-", s.Number(0), self.product()) if self.cursor.take("-") else self.product()
        while sign := self.cursor.take(r"[-+]"):
            term = s.apply(sign[0], term, self.product())
        return term

    def product(self) -> s.Term:
        term = self.power()
        while True:
            if sign := self.cursor.take(r"[*·/]"):
                term = s.apply("/" if sign[0] == "/" else "*", term, self.power())
            elif self.factor_follows(isinstance(term, s.Number)):
                term = s.apply("*", term, self.power())
            else:
                return term

    def factor_follows(self, after_number: bool) -> bool:
        cursor = self.cursor
        if cursor.peek(rf"{KEYWORD}|\( ?mod|an? "):
            return False
        if cursor.peek(r"\|"):
            return after_number and not self.open_bars and self.length_follows()
        return bool(cursor.peek(rf"{LETTER}|[(#⌊⌈]"))

    def power(self) -> s.Term:
        term = self.primary()
        while self.cursor.take("!"):
            term = s.apply("!", term)
        if self.cursor.take(r"\^|\*\*"):
            with self.cursor.deeper():
                return s.apply("^", term, self.power())
        return term

    def number(self) -> s.Number:
        digits = self.cursor.expect(r"[0-9]+", "a number")
        if len(digits[0]) > MAX_DIGITS:
            raise self.cursor.error(f"this number has more than {MAX_DIGITS:,} digits", digits.start())
        return s.Number(int(digits[0]))

    def group(self) -> s.Term:
        bars, self.open_bars = self.open_bars, 0
        with self.cursor.bracketed():
            term = self.term()
        self.open_bars = bars
        return term

    def primary(self) -> s.Term:
        cursor = self.cursor
        if cursor.peek(r"[0-9]"):
            return self.number()
        if cursor.peek(r"[({]"):
            return self.group()
        if measure := self.measure():
            return measure
        if cursor.take(r"\|"):
            self.open_bars += 1
            with cursor.deeper():
                inner = self.term()
            self.open_bars -= 1
            cursor.expect(r"\|", "a closing |")
            return s.apply("abs", inner)
        if bracket := cursor.take("[⌊⌈]"):
            with cursor.deeper():
                inner = self.term()
            cursor.expect("[⌋⌉]", "the closing bracket")
            return self.rounded(inner, bracket[0] == "⌈", bracket.start())
        if call := cursor.take(rf"({'|'.join(_FUNCTIONS)}) ?(?=[({{])"):
            return self.call(call[1], call.start())
        return self.variable()

    def variable(self) -> s.Term:
        cursor = self.cursor
        run = cursor.peek(f"{LETTER}+")
        if not run or cursor.peek(KEYWORD):
            raise cursor.unexpected("a number")
        # Without this, any English word would be read as a product of its letters.
        if len(run[0]) > 3 or len(set(run[0]) - self.names.numbers - self.names.likely_numbers) > 1:
            raise cursor.error(f"pumpkit does not know “{run[0][:20]}”; write a product of variables as n*m")
        name = cursor.name()
        if name in self.names.words:
            raise cursor.error(f"{name} is a word, not a number; its length is |{name}|", run.start())
        if name in self.names.pattern_letters:
            raise cursor.error(
                f"{name} is used as a number here, but is not an exponent in the pattern; "
                f"write ^{name} there, or |{name}| here if it is a word",
                run.start(),
            )
        if cursor.peek(r"\( ?[u-z] ?\)") and not cursor.after_space:
            raise cursor.error(f"pumpkit does not know the function {name}; a count is written #a(w)", run.start())
        self.names.numbers.add(name)
        return s.Name(name)

    def call(self, function: str, at: int) -> s.Term:
        with self.cursor.bracketed():
            arguments = [self.term()]
            while self.cursor.take(","):
                arguments.append(self.term())
        if (len(arguments) == 1) != (_FUNCTIONS[function] == 1):
            raise self.cursor.error(f"{function} takes {('one number', 'two numbers')[_FUNCTIONS[function] - 1]}", at)
        if function == "lcm":
            raise self.cursor.error("pumpkit has gcd but not lcm; write k = lcm(m, n) as k*gcd(m, n) = m*n", at)
        if function in ("floor", "ceil"):
            return self.rounded(arguments[0], function == "ceil", at)
        term = s.apply(function, *arguments[:2])
        for argument in arguments[2:]:
            term = s.apply(function, term, argument)
        return term

    def rounded(self, fraction: s.Term, up: bool, at: int) -> s.Term:
        match fraction:
            case s.Apply("/", (top, s.Number(bottom))) if bottom > 0:
                return s.apply("//", s.apply("+", top, s.Number(bottom - 1)) if up else top, s.Number(bottom))
        raise self.cursor.error("only a division by a positive constant can be rounded, as in floor(n/2)", at)

    def length_follows(self) -> bool:
        inside = self.cursor.peek(rf"\|({_MEASURED})\|")
        letters = set(re.findall(f"{LETTER}(?:_\\d+)?", re.sub(r"\^\{?R|[{}]", "", inside[1]))) if inside else set()
        return bool(letters) and not letters & self.names.numbers

    def measured_word(self) -> e.Expr:
        return mark_words(self.names, self.read_word())

    def measure(self) -> s.Term | None:
        cursor = self.cursor
        if found := cursor.take(COUNT):
            with cursor.bracketed():
                return s.Count(factor_of(found[1] or found[2]), self.measured_word())
        if cursor.take(_COUNT_PAIR):
            with cursor.bracketed():
                factor = factor_of(cursor.expect(_FACTOR, "the symbol to count")[0])
                cursor.expect(",", "a comma, as in #(a, w)")
                return s.Count(factor, self.measured_word())
        if found := cursor.take(rf"(?:the )?(?:number|#) of {SYMBOL_PLURAL} in\b"):
            return s.Count(singular(found[1]), self.measured_word())
        if cursor.take(r"(?:the )?length of\b"):
            return s.Length(self.measured_word())
        if cursor.take(r"len(?:gth)?(?=\()"):
            with cursor.bracketed():
                return s.Length(self.measured_word())
        if not self.length_follows():
            return None
        start = cursor.here + 1
        end = cursor.text.index("|", start)
        with cursor.within(start, end, "a closing |", end + 1):
            word = self.measured_word()
        # |w|_a, and |w|a as it comes out of a PDF.
        index = cursor.take(rf"_(?:\{{ *({_FACTOR}) *\}}|({_FACTOR}))")
        index = index or (None if cursor.after_space else cursor.take(r"([a-d0-2])()\b"))
        return s.Count(factor_of(index[1] or index[2]), word) if index else s.Length(word)
