"""The errors that users see."""

from pumpkit.base.words import printable

YES, NO, BAD_INPUT, UNKNOWN = range(4)  # exit statuses
INTERRUPTED = 130
EXCERPT_MARGIN = 34


class PumpkitError(Exception):
    """Bad input. The message names the cause."""


class NotationError(PumpkitError):
    """Text that cannot be read. `column` counts from 1."""

    def __init__(self, reason: str, source: str, column: int) -> None:
        super().__init__(reason, source, column)
        self.reason, self.source, self.column = reason, source, column

    def __str__(self) -> str:
        return f"column {self.column}: {self.reason}"

    def pointer(self) -> str:
        """The text around the fault, with a caret under it."""
        start = max(0, self.column - 1 - EXCERPT_MARGIN)
        excerpt = " ".join(printable(self.source[start : self.column + EXCERPT_MARGIN]).split("\n"))
        lead = "…" if start else ""
        return f"{lead}{excerpt}\n{' ' * (len(lead) + self.column - 1 - start)}^"


class LimitError(PumpkitError):
    """The input, or something built from it, is larger than a documented limit."""


class Undecided(Exception):
    """The question has an answer, but this method cannot find it."""


class OutOfTime(Exception):
    """The time allowed has run out. Not an `Undecided`, so that no search swallows it and carries on."""


def explain(error: Exception) -> str:
    """The message for an error, with a pointer where it has one."""
    if isinstance(error, NotationError):
        return f"{printable(str(error))}\n{error.pointer()}"
    if isinstance(error, RecursionError):
        return "the expression is nested too deeply to work with"
    if isinstance(error, MemoryError):
        return "this needs more memory than the machine has"
    return printable(str(error))


# What a front end reports as a message. Anything else is a bug.
REPORTABLE = (PumpkitError, Undecided, OutOfTime, RecursionError, MemoryError)
