"""Putting back the superscripts of a pattern that was copied out of a PDF: `0n1n`, `a2nbn+1`, `wwR`."""

import re

from pumpkit.language.reading.cursor import Cursor
from pumpkit.language.reading.spelling import Spelled


def restore_superscripts(cursor: Cursor, start: int, text: str, numbers: str) -> Cursor:
    """A cursor over the mended pattern. `numbers` are the letters that the condition uses as numbers."""
    spelled = Spelled(cursor.spelled.source)
    spelled.text, spelled.origins = text, cursor.spelled.origins[start : start + len(text)]
    spelled.replace(r"(?<=[u-z)]) ?R", "^R")
    if not numbers:
        return Cursor(spelled)
    letter = f"[{numbers}]"
    # Digits after a letter or a bracket are a coefficient; a digit that is itself the base takes none before it.
    base = rf"(?P<base>(?!{letter})[A-Za-z)]|[0-9])"
    exponent = rf"(?P<exponent>[0-9]*{letter}+!?(?:[-+](?:[0-9]*{letter}|[0-9](?!{letter})))*(?:[23](?= *$))?)"

    def raise_exponent(found: re.Match[str]) -> str:
        symbol, power = found["base"], found["exponent"]
        if symbol.isdigit() and power[0].isdigit():
            raise spelled.error(
                f"the superscripts are lost: this can be read as {symbol}^({power}), "
                f"or as {symbol}{power[0]}^({power[1:]}); write the ^",
                found.start(),
            )
        return symbol + "^{" + re.sub(r"(?<=[a-z])([23])$", r"^\1", power) + "}"

    spelled.replace(rf"{base} ?{exponent}", raise_exponent)
    return Cursor(spelled)
