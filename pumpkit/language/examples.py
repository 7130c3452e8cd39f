"""A few short words in and out of a language, to show that it was read as meant."""

from collections.abc import Iterable
from contextlib import suppress
from itertools import islice

from pumpkit.base.errors import LimitError
from pumpkit.base.limits import attempt, checkpoint
from pumpkit.base.words import Word
from pumpkit.language import syntax as s
from pumpkit.language.membership import all_words, tentative
from pumpkit.language.outline import outline
from pumpkit.regular import expression as e
from pumpkit.regular.compile import to_dfa
from pumpkit.regular.queries import words

WORDS_TRIED = 1_500
MAX_STATES = 2_000


def likely_members(language: s.Language, how_many: int) -> Iterable[Word]:
    """Shortest first, and all of the right form where the language has one."""
    shape = outline(language.expr) if isinstance(language.expr, s.SetBuilder) else language.expr
    if e.is_regular_form(shape):
        with suppress(LimitError):
            return islice(words(to_dfa(shape, language.alphabet, MAX_STATES)), how_many)
    return all_words(language.alphabet, how_many)


def examples(language: s.Language, seconds: float, how_many: int = 5) -> tuple[list[Word], list[Word]]:
    inside: list[Word] = []
    outside: list[Word] = []
    for wanted, found in ((True, inside), (False, outside)):
        with attempt(seconds / 2), suppress(LimitError):
            test = tentative(language)
            for word in likely_members(language, WORDS_TRIED) if wanted else all_words(language.alphabet, WORDS_TRIED):
                checkpoint()
                if test(word) is wanted:
                    found.append(word)
                if len(found) == how_many:
                    break
    return inside, outside
