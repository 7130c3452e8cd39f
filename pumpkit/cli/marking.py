"""The `grade` command."""

from collections import Counter
from pathlib import Path
from typing import Annotated, Any

import click

from pumpkit.base.document import Block, Bullets, Heading, Paragraph, Table, counted
from pumpkit.base.errors import PumpkitError
from pumpkit.base.limits import progress_reporter
from pumpkit.base.words import printable
from pumpkit.cli.parameters import Argument, Option
from pumpkit.cli.running import Reply, Request, command

app = click.Group()
BAR_WIDTH = 24


@command(app, "grade class.csv --output marks.csv", formats=("csv", "json"), seconds=None)
def grade(
    request: Request,
    place: Annotated[Path, Argument("FILE|FOLDER", "A CSV or TSV sheet, or a folder of .jff files.")],
    language: Annotated[
        str | None, Option("For a folder, or for empty cells.", "LANG", flags=("--language", "--against"))
    ] = None,
    encoding: Annotated[str | None, Option("The sheet's encoding, if it is read wrongly.")] = None,
) -> Reply:
    """Mark a class. A sheet has the columns student, language, witness and perhaps i. --timeout is for each row."""
    from pumpkit.formats.sheets import read_sheet, to_csv
    from pumpkit.formats.text_files import read_text
    from pumpkit.tutor import grading

    if request.output and request.output.resolve() == place.resolve():
        raise PumpkitError(f"--output would overwrite {place}; choose another name")
    reference = request.read(language) if language else None
    seconds = request.timeout or grading.SECONDS_PER_ROW
    notes: list[str] = []
    report = progress_reporter()

    def tick(done: int, total: int) -> None:
        filled = BAR_WIDTH * done // total
        report(f"[{'#' * filled}{'.' * (BAR_WIDTH - filled)}] {done} of {total} distinct submissions")

    if not place.is_dir():
        required = ["student", "witness"] if language else ["student", "language", "witness"]
        rows = read_sheet(read_text(place, notes, encoding), place.name, required)
        marks = grading.grade_sheet(rows, language, request.alphabet, seconds, tick)
    elif reference is None:
        raise PumpkitError("to mark a folder of automata, give the language that they should accept with --language")
    else:
        marks = grading.grade_folder(place, reference, request.split_commas, seconds, tick)
    header = ("student", "verdict", "feedback")
    table = tuple((printable(mark.student), mark.verdict, mark.feedback) for mark in marks)
    verdicts, mistakes = Counter(mark.verdict for mark in marks), grading.common_mistakes(marks)
    totals = ", ".join(f"{times} {verdict}" for verdict, times in verdicts.most_common())
    blocks: list[Block] = [Paragraph(f"{place.name}: {counted(len(marks), 'submission')}. {totals}".strip())]
    blocks += [*(Paragraph(note, "Note:") for note in notes), Table(header, table)]
    if mistakes:
        blocks += [Heading("Common mistakes"), Bullets(tuple(f"{times} × {name}" for _, name, times in mistakes))]
    listed: list[dict[str, Any]] = []
    for mark in marks:
        listed.append({"student": mark.student, "verdict": mark.verdict, "feedback": mark.feedback})
        listed[-1] |= {"mistake": mark.mistake} if mark.mistake else {}
        listed[-1] |= {} if mark.counterexample is None else {"counterexample": mark.counterexample}
    summary = {"verdicts": dict(verdicts), "mistakes": {key: times for key, _, times in mistakes}}
    data = {"rows": listed, "summary": summary} | ({"warnings": notes} if notes else {})
    return Reply(data, lambda: blocks, as_file=lambda _: to_csv([header, *table]))
