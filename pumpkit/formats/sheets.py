"""Class sheets as spreadsheets save them, and CSV whose cells can never be formulas."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from pumpkit.base.document import listed
from pumpkit.base.errors import PumpkitError
from pumpkit.base.words import printable

DELIMITERS = ",;\t|"
MAX_LINES_IN_A_ROW = 6
LINES_SEARCHED_FOR_A_HEADER = 40
_HEADERS = {"student": "student", "name": "student", "student name": "student", "language": "language"}
_HEADERS |= {"witness": "witness", "i": "i", "alphabet": "alphabet"}


@dataclass(frozen=True)
class Row:
    line: int
    cells: dict[str, str]
    fault: str = ""


def _cells(line: str, delimiter: str) -> list[str] | None:
    try:
        line = re.sub(rf'(?<=[^"]") +(?={re.escape(delimiter)}|$)', "", line)
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True, strict=True), [])
    except csv.Error:
        return None


def _clean(cell: str) -> str:
    return re.sub(r"[\u200b\ufeff]", "", cell).strip()


def read_sheet(text: str, label: str, required: Sequence[str]) -> list[Row]:
    lines = text.split("\n")
    nearest: list[str] = []
    for number, line in enumerate(lines[:LINES_SEARCHED_FOR_A_HEADER]):
        for delimiter in DELIMITERS:
            titles = (re.sub(r"[\W_]+", " ", cell).strip().lower() for cell in _cells(line, delimiter) or ())
            columns = [_HEADERS.get(title, "") for title in titles]
            if set(required) <= set(columns):
                if twice := [name for name in columns if name and columns.count(name) > 1]:
                    raise PumpkitError(f"{label}, line {number + 1}: two columns both give the {twice[0]}")
                return list(_rows(lines, number + 1, delimiter, columns))
            nearest = max(nearest, [name for name in required if name in columns], key=len)
    missing = [f"“{name}”" for name in required if name not in nearest]
    raise PumpkitError(f"{label} has no header row with the column{'s' * (len(missing) > 1)} {listed(missing)}")


def _rows(lines: list[str], index: int, delimiter: str, columns: list[str]) -> Iterator[Row]:
    """Row by row, so that one stray quote cannot swallow the rows below it."""
    header = _cells(lines[index - 1], delimiter)
    while index < len(lines):
        cells, used = _cells(lines[index], delimiter), 1
        for extent in range(2, MAX_LINES_IN_A_ROW + 1) if cells is None else ():
            joined = _cells(" ".join(lines[index : index + extent]), delimiter)
            if joined is not None and len(joined) == len(columns):
                cells, used = joined, extent
                break
        fault = "a quotation mark is not closed" if cells is None else ""
        if cells is None:
            cells = lines[index].replace('"', "").split(delimiter)
        elif any(map(_clean, cells[len(columns) :])):
            fault = f"the row has more cells than the header; put quotes round a cell that holds “{delimiter}”"
        if any(map(_clean, cells)) and cells != header:
            yield Row(index + 1, {name: _clean(cell) for name, cell in zip(columns, cells) if name}, fault)
        index += used


def to_csv(rows: Iterable[Sequence[str]]) -> str:
    """With a byte-order mark, without which Excel misreads UTF-8."""

    def inert(cell: str) -> str:
        cell = printable(cell).replace("\n", " ")
        # A spreadsheet set to another separator would start a new cell inside this one.
        return re.sub(r"(^|;)(?=[\s\"]*[=+\-@＝＋－＠])", r"\1'", cell)

    output = io.StringIO()
    csv.writer(output).writerows(map(inert, row) for row in rows)
    return "\ufeff" + output.getvalue()
