"""Conditions in words: "is prime", "has more 0s than 1s"."""

from pumpkit.language import syntax as s
from pumpkit.language.reading.cursor import Cursor
from pumpkit.language.reading.terms import SYMBOL_PLURAL, TermReader, singular
from pumpkit.regular import expression as e

_NUMERALS = {
    word: value
    for value, word in enumerate(
        ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"]
    )
}
_AMOUNT = rf"([0-9]{{1,9}}|{'|'.join(_NUMERALS)})"
_BOUNDS = {"at least": "≥", "at most": "≤", "exactly": "=", "more than": ">", "fewer than": "<", "less than": "<"}
_BOUNDS |= {"greater than": ">", "equal to": "=", "no more than": "≤"}
_BOUND = f"({'|'.join(_BOUNDS)})"
KINDS = r"(?:not |non-?)?(?:even|odd|prime|composite)\b"


def amount(text: str) -> s.Number:
    return s.Number(_NUMERALS[text] if text in _NUMERALS else int(text))


def number_kind(cursor: Cursor, terms: TermReader, subjects: list[s.Term]) -> s.Condition:
    """What follows "n is"."""
    denied = bool(cursor.take(r"not\b|non-?"))
    cursor.take(r"both\b|all\b")
    cursor.take(r"an? (?=[a-z]{3})")
    rest: tuple[s.Term, ...] = ()
    flipped = False
    if found := cursor.take(r"(even|odd|prime|composite)s?(?: (?:natural |positive )?(?:number|integer)s?)?\b"):
        relation = found[1]
        if "positive" in found[0]:
            cursor.position = found.start()
            raise cursor.error("write “positive” as a condition of its own, such as n > 0")
    elif found := cursor.take(r"(?:perfect )?(square|cube)s?(?: numbers?)?\b"):
        relation = f"a perfect {found[1]}"
    elif cursor.take(r"powers? of\b"):
        base = amount(cursor.expect(_AMOUNT, "a constant base")[0])
        if base.value < 2:
            raise cursor.error("the base of a power must be at least 2", cursor.position - 1)
        relation, rest = "a power of", (base,)
    elif found := cursor.take(r"multiples? of\b|divisible by\b|(divisor|factor)s? of\b"):
        numeral = cursor.take(rf"(?:{'|'.join(_NUMERALS)})\b")
        relation, rest, flipped = "divides", (amount(numeral[0]) if numeral else terms.sum(),), not found[1]
    elif found := cursor.take(_BOUND):
        relation, rest = _BOUNDS[found[1]], (terms.term(),)
    elif cursor.take(r"positive(?: integers?| numbers?)?\b"):
        relation, rest = ">", (s.Number(0),)
    elif cursor.take(r"natural numbers?\b|non-?negative(?: integers?)?\b"):
        relation, rest = "≥", (s.Number(0),)
    elif (fraction := _as_fraction(subjects)) and cursor.take(r"integer\b|whole number\b"):
        tests = [s.Test(">", (fraction[1], s.Number(0))), s.Test("divides", fraction[::-1])]
        return s.all_of([tests[0], s.Not(tests[1]) if denied else tests[1]])
    elif len(subjects) == 2 and cursor.take(r"(?:coprime|relatively prime)\b"):
        relation, rest, subjects = "=", (s.Number(1),), [s.apply("gcd", *subjects)]
    else:
        raise cursor.unexpected(
            "even, odd, prime, composite, a perfect square, a perfect cube, a power of 2 or a multiple of 3"
        )
    tests = [s.Test(relation, (*rest, subject) if flipped else (subject, *rest)) for subject in subjects]
    return s.all_of(s.Not(test) if denied else test for test in tests)


def _as_fraction(subjects: list[s.Term]) -> tuple[s.Term, ...]:
    only = subjects[0]
    return only.arguments if len(subjects) == 1 and isinstance(only, s.Apply) and only.function == "/" else ()


def possession(cursor: Cursor, word: e.Expr) -> s.Condition | None:
    """What follows "w has" or "w contains", where it is about counts or length."""

    def counts(first: str, second: str) -> tuple[s.Term, s.Term]:
        return s.Count(singular(first), word), s.Count(singular(second), word)

    two = rf"{SYMBOL_PLURAL} (?:and|as|than) (?:of )?{SYMBOL_PLURAL}"
    equal = r"(?:an? |the )?(un)?(?:equal|same|(different)) numbers? of"
    if found := cursor.take(rf"{equal} {SYMBOL_PLURAL}, {SYMBOL_PLURAL},? and {SYMBOL_PLURAL}"):
        same = s.And((s.Test("=", counts(found[3], found[4])), s.Test("=", counts(found[4], found[5]))))
        return s.Not(same) if found[1] or found[2] else same
    if found := cursor.take(rf"{equal} {two}"):
        test = s.Test("=", counts(found[3], found[4]))
        return s.Not(test) if found[1] or found[2] else test
    if found := cursor.take(rf"(?:{_BOUND} )?(?:(twice) |{_AMOUNT} times )?as many {two}"):
        left, right = counts(found[4], found[5])
        if found[2] or found[3]:
            right = s.apply("*", amount(found[3] or "2"), right)
        return s.Test(_BOUNDS[found[1] or "exactly"], (left, right))
    if found := cursor.take(rf"(?:strictly )?(more|fewer|less) (?!than ){two}"):
        return s.Test(">" if found[1] == "more" else "<", counts(found[2], found[3]))
    if found := cursor.take(rf"(?:an? )?(even|odd|prime) number of {SYMBOL_PLURAL}"):
        return s.Test(found[1], (s.Count(singular(found[2]), word),))
    if found := cursor.take(r"(?:an? )?(even|odd|prime) length\b"):
        return s.Test(found[1], (s.Length(word),))
    if found := cursor.take(rf"length (?:{_BOUND} )?{_AMOUNT}"):
        return s.Test(_BOUNDS[found[1] or "exactly"], (s.Length(word), amount(found[2])))
    if found := cursor.take(rf"{_BOUND} {_AMOUNT} {SYMBOL_PLURAL}"):
        measure = s.Length(word) if found[3].startswith(("symbol", "letter")) else s.Count(singular(found[3]), word)
        return s.Test(_BOUNDS[found[1]], (measure, amount(found[2])))
    if found := cursor.take(rf"no {SYMBOL_PLURAL}"):
        return s.Test("=", (s.Count(singular(found[1]), word), s.Number(0)))
    return None
