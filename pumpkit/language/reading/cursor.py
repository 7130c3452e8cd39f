"""A position in respelled text, and the names met so far."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache

from pumpkit.base.errors import NotationError
from pumpkit.base.limits import MAX_NESTING, checkpoint
from pumpkit.language.reading.spelling import QUOTED, Spelled

LETTER = r"[A-Za-zα-δζ-κμ-ω]"
INDEX = r"_(?:\{ *\d+ *\}|\d)"
KEYWORD = (
    r"(?<![A-Za-z])(?:and|or|not|if|iff|then|else|is|are|in|mod|divides|does|do|contains?|has|have|starts?|begins?"
    r"|ends?|for|where|with|but|implies|even|odd|prime|such|as|over|equals|unless|when)\b"
)
CLOSING = {"(": ")", "{": "}", "[": "]"}
_SPACE = re.compile(r"\s*")


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.S)


@dataclass
class Names:
    """What the letters of one set-builder stand for."""

    numbers: set[str] = field(default_factory=set)
    words: set[str] = field(default_factory=set)
    likely_numbers: set[str] = field(default_factory=set)
    likely_words: set[str] = field(default_factory=set)
    pattern_letters: set[str] = field(default_factory=set)
    pattern_numbers: set[str] = field(default_factory=set)


class Cursor:
    def __init__(self, spelled: Spelled) -> None:
        self.spelled, self.text = spelled, spelled.text
        self.position, self.end = 0, len(spelled.text)
        self.depth = 0

    @property
    def here(self) -> int:
        """Where the next token starts."""
        space = _SPACE.match(self.text, self.position, self.end)
        return space.end() if space else self.end

    @property
    def at_end(self) -> bool:
        return self.here >= self.end

    @property
    def after_space(self) -> bool:
        return self.here > self.position

    def peek(self, pattern: str) -> re.Match[str] | None:
        return _compiled(pattern).match(self.text, self.here, self.end)

    def take(self, pattern: str) -> re.Match[str] | None:
        if found := self.peek(pattern):
            self.position = found.end()
        return found

    def expect(self, pattern: str, wanted: str) -> re.Match[str]:
        if found := self.take(pattern):
            return found
        raise self.unexpected(wanted)

    def error(self, reason: str, at: int | None = None) -> NotationError:
        return self.spelled.error(reason, self.here if at is None else at)

    def unexpected(self, wanted: str) -> NotationError:
        found = self.peek(r"[A-Za-z]{1,20}|.")
        return self.error(f"expected {wanted}, but " + (f"found “{found[0]}”" if found else "nothing follows"))

    def outermost(self, start: int, end: int, brackets: str = "({[") -> Iterator[tuple[int, str]]:
        """The characters outside all quotes and brackets, with a final empty one at an unmatched closer."""
        level = 0
        closers = [CLOSING[opener] for opener in brackets]
        for found in _compiled(f"{QUOTED}|.").finditer(self.text, start, end):
            if found[0] in closers:
                level -= 1
                if level < 0:
                    yield found.start(), ""
                    return
            elif len(found[0]) == 1 and found[0] in brackets:
                level += 1
            elif level == 0 and len(found[0]) == 1:
                yield found.start(), found[0]

    def masked(self, start: int, end: int, brackets: str = "({[") -> str:
        """The text from start to end, with all but its outermost characters blotted out."""
        characters = ["\0"] * (end - start)
        for position, character in self.outermost(start, end, brackets):
            characters[position - start] = character or "\0"
        return "".join(characters)

    def closer_of(self, opening: int) -> int:
        checkpoint()
        bracket = self.text[opening]
        for position, character in self.outermost(opening + 1, self.end, bracket):
            if not character:
                return position
        raise self.error(f"this {bracket} is never closed; add {CLOSING[bracket]}", opening)

    @contextmanager
    def deeper(self) -> Iterator[None]:
        self.depth += 1
        try:
            if self.depth > MAX_NESTING:
                raise self.error(f"this is nested more than {MAX_NESTING} deep")
            yield
        finally:
            self.depth -= 1

    @contextmanager
    def within(self, start: int, end: int, wanted: str, resume: int | None = None) -> Iterator[None]:
        """Read exactly the text from start to end, then go on at `resume`."""
        outer_end, self.position, self.end = self.end, start, end
        try:
            with self.deeper():
                yield
            if not self.at_end:
                if self.peek(r"[)\]}]"):
                    raise self.error("this bracket closes nothing; remove it, or add the one that opens it")
                raise self.unexpected(wanted)
        finally:
            self.end = outer_end
        self.position = end if resume is None else resume

    @contextmanager
    def bracketed(self, wanted: str = "the closing bracket") -> Iterator[None]:
        opening = self.here
        closing = self.closer_of(opening)
        with self.within(opening + 1, closing, wanted, closing + 1):
            yield

    def name(self) -> str:
        """A letter, with its index if it has one: `n`, `w_1`."""
        return re.sub(r"[{} ]", "", self.expect(f"{LETTER}(?:{INDEX})?", "a letter")[0])
