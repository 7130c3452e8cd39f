"""Documents as lines of styled text. The styles stay apart from the text, so no text can act as markup."""

import re
import unicodedata
from collections.abc import Iterator

from pumpkit.base.document import Bullets, Document, Heading, Paragraph, Table, Verbatim, spans
from pumpkit.base.scripts import pretty
from pumpkit.base.words import printable

Span = tuple[str, str]  # text, and a role: "", "math", "strong", "dim", "changed", "good", "bad" or "unsure"
Line = list[Span]
_ANSI = {"math": "36", "strong": "1", "dim": "2", "changed": "7", "good": "1;32", "bad": "1;31", "unsure": "1;33"}
_ASCII = str.maketrans(
    dict.fromkeys("─━═–—−", "-") | dict.fromkeys("│║", "|") | dict.fromkeys("┌┐└┘╭╮╰╯┼┬┴├┤", "+")
    | dict.fromkeys("╔╗╚╝", "#") | dict.fromkeys("“”", '"')
    | {"≥": ">=", "≤": "<=", "≠": "!=", "∈": "in", "∉": "not in", "∪": "U", "∩": "n", "∅": "{}", "ε": "eps",
       "λ": "lambda", "Σ": "Sigma", "·": ".",
       "×": "x", "→": "->", "←": "<-", "…": "...", "∎": "QED", "≡": "==", "≢": "!==",
       "⟨": "'", "⟩": "'", "⌊": "floor(", "⌋": ")", "’": "'", "•": "*", "▼": "v", "▲": "^", "▶": ">", "✓": "ok",
       "✗": "x", "∀": "for all", "∃": "there is", "ᵈ": "^d", "ⁿ": "^n", "⁺": "^+", "⊆": "<=", "∞": "inf", "δ": "delta"}
)  # fmt: skip


def to_ascii(text: str) -> str:
    text = re.sub("[⁰¹²³⁴-⁹ⁱⁿᵈᵖ][⁰¹²³⁴-⁹⁺]*", lambda found: f"^({unicodedata.normalize('NFKC', found[0])})", text)
    text = unicodedata.normalize("NFKD", re.sub(r"\^\((\w)\)", r"^\1", text).translate(_ASCII))
    return "".join(c for c in text if not unicodedata.combining(c)).encode("ascii", "backslashreplace").decode()


def width_of(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) in "WF") for c in text)


class Typesetter:
    def __init__(self, width: int | None = None, ascii_only: bool = False) -> None:
        """Without a width, paragraphs stay on one line each."""
        self.width, self.ascii_only = width, ascii_only

    def fit(self, text: str) -> str:
        return to_ascii(printable(text)) if self.ascii_only else printable(text)

    def spans(self, text: str, role: str = "") -> Line:
        return [
            (self.fit(pretty(part, not self.ascii_only) if is_math else part), role or ("math" if is_math else ""))
            for is_math, part in spans(text.replace("\n", " "))
        ]

    def lines(self, document: Document) -> Iterator[Line]:
        for index, block in enumerate(document):
            if index and not isinstance(block, Bullets):
                yield []
            match block:
                case Heading(text):
                    yield from self.wrapped(self.spans(text, "strong"))
                case Paragraph(text, lead):
                    yield from self.wrapped((self.spans(f"{lead} ", "strong") if lead else []) + self.spans(text))
                case Bullets(items):
                    for item in items:
                        yield from self.wrapped([(self.fit("  • "), ""), *self.spans(item)], indent=4)
                case Table():
                    yield from self.table(block)
                case Verbatim(text):
                    yield from ([(self.fit(line), "")] for line in text.split("\n"))

    def wrapped(self, line: Line, indent: int = 0, width: int | None = None) -> Iterator[Line]:
        """Break between words, and inside a formula only if it is longer than a line."""
        width = width or self.width
        if not width:
            yield line
            return
        current: Line = []
        used = 0
        for chunk in _unbreakable(line, width - indent):
            size = sum(width_of(text) for text, _ in chunk)
            if used > indent and used + size - chunk[-1][0].endswith(" ") > width:
                yield current
                current, used = [(" " * indent, "")], indent
            current += chunk
            used += size
        yield current

    def table(self, table: Table) -> Iterator[Line]:
        grid = [[self.spans(cell, "strong") for cell in table.header]]
        for r, row in enumerate(table.rows):
            grid.append([self.spans(cell, "changed" if (r, c) in table.changed else "") for c, cell in enumerate(row)])
        sizes = [max(_size(row[column]) for row in grid) for column in range(len(table.header))]
        while self.width and sum(sizes) + 3 * len(sizes) - 3 > self.width and max(sizes) > 14:
            sizes[sizes.index(max(sizes))] -= 1
        for number, cells in enumerate(grid):
            folded = [
                list(self.wrapped(cell, width=size)) if _size(cell) > size else [cell]
                for cell, size in zip(cells, sizes)
            ]
            for depth in range(max(map(len, folded))):
                line: Line = []
                for lines, size in zip(folded, sizes):
                    cell = _trimmed(lines[depth]) if depth < len(lines) else []
                    line += [*cell, (" " * (size - _size(cell)), ""), (self.fit(" │ "), "dim")]
                yield line[:-2]
            if number == 0:
                yield [(self.fit("─┼─".join("─" * size for size in sizes)), "dim")]


def _size(line: Line) -> int:
    return sum(width_of(text) for text, _ in line)


def _trimmed(line: Line) -> Line:
    return [*line[:-1], (line[-1][0].rstrip(), line[-1][1])] if line else line


def _unbreakable(line: Line, width: int) -> Iterator[Line]:
    chunk: Line = []
    for text, role in line:
        whole = role == "math" and width_of(text) <= width - 2
        for word in (
            [text]
            if whole
            else re.findall(rf" *\S{{1,3}} [=≥≤] \S{{1,4}}(?: |$)| *[^ ]{{1,{max(width, 1)}}} ?| +", text)
        ):
            if chunk and word[0] == " " and chunk[-1][0][-1] != " ":
                chunk, word = [*chunk, (" ", role)], word[1:]
            if chunk and (chunk[-1][0].endswith(" ") or _size(chunk) + len(word.rstrip()) > width):
                yield chunk
                chunk = []
            if word:
                chunk.append((word, role))
    if chunk:
        yield chunk


def ansi(line: Line, colour: bool) -> str:
    return "".join(f"\x1b[{_ANSI[role]}m{text}\x1b[0m" if colour and role else text for text, role in line).rstrip()


def to_text(document: Document, width: int | None = None, ascii_only: bool = False, colour: bool = False) -> str:
    return "\n".join(ansi(line, colour) for line in Typesetter(width, ascii_only).lines(document)) + "\n"
