"""The `scenarios` commands."""

from pathlib import Path
from typing import Annotated

import click

from pumpkit.base.document import Block, Heading, Paragraph, Table, Verbatim, counted
from pumpkit.base.errors import NO, YES, PumpkitError
from pumpkit.base.limits import DEFAULT_SECONDS, report_progress, time_limit
from pumpkit.cli.parameters import Argument, example_text
from pumpkit.cli.running import Reply, Request, command
from pumpkit.formats.text_files import write_file
from pumpkit.tutor.library import BUILT_IN, load_scenarios

app = click.Group(
    "scenarios", help="List, start, generate and validate exercises.", epilog=example_text("scenarios new week3.toml")
)
Place = Annotated[Path | None, Argument("[FILE|FOLDER]", "The built-in course if left out.")]


@command(app, "scenarios list my-course/", name="list", reads_languages=False)
def list_scenarios(request: Request, place: Place = None) -> Reply:
    """List exercises, lesson by lesson."""
    scenarios, faults = load_scenarios(place or BUILT_IN)
    lessons: dict[str, list[tuple[str, ...]]] = {}
    listed = []
    for it in scenarios:
        # The language is the answer to a construction.
        shown = it.prompt if it.task == "construct" and it.prompt else it.language
        lessons.setdefault(it.lesson, []).append((str(it.path) if place else f"@{it.name}", it.task, shown))
        listed.append(
            {"name": it.name, "title": it.title, "lesson": it.lesson, "task": it.task, "language": it.language}
        )
    blocks: list[Block] = []
    for lesson, rows in lessons.items():
        blocks += [Heading(lesson), Table(("name", "task", "language"), tuple(rows))]
    blocks += [Paragraph(fault, "Unreadable:") for fault in faults]
    return Reply({"scenarios": listed, "faults": faults}, lambda: blocks, NO if faults else YES)


def _create(file: Path, text: str) -> Reply:
    file = file if file.suffix.lower() == ".toml" else file.with_name(f"{file.name}.toml")
    if file.exists():
        raise PumpkitError(f"{file} exists already; choose another name")
    write_file(file, text)
    return Reply({"file": str(file)}, lambda: [Paragraph(f"Wrote {file}. Play it with: pumpkit play {file}")])


@command(app, "scenarios new week3.toml", reads_languages=False)
def new(request: Request, file: Annotated[Path, Argument("FILE")]) -> Reply:
    """Start a scenario file from a commented example."""
    from pumpkit.tutor.scenario import TEMPLATE

    return _create(file, TEMPLATE)


@command(app, "scenarios generate 17 practice.toml", reads_languages=False)
def generate(
    request: Request,
    seed: Annotated[int, Argument("SEED", "The same number gives the same exercise.")],
    file: Annotated[Path | None, Argument("[FILE]")] = None,
) -> Reply:
    """Make a fresh exercise, with its answer verified."""
    from pumpkit.tutor import generator
    from pumpkit.tutor.scenario import to_toml

    scenario = generator.generate(seed)
    text = to_toml(scenario)
    return _create(file, text) if file else Reply(scenario.to_data(), lambda: [Verbatim(text.strip())])


@command(app, "scenarios validate my-course/", reads_languages=False, seconds=None)
def validate(request: Request, place: Place = None) -> Reply:
    """Read scenario files and have the engine verify what they state. --timeout is for each file."""
    from pumpkit.tutor.validation import faults_of

    scenarios, faults = load_scenarios(place or BUILT_IN)
    total = len(scenarios) + len(faults)
    for scenario in scenarios:
        report_progress(f"verifying {scenario.name}")
        with time_limit(request.timeout or DEFAULT_SECONDS):
            faults += faults_of(scenario)
    summary = Paragraph(f"{counted(total, 'file')} checked, with {counted(len(faults), 'fault')}.")
    blocks: list[Block] = [summary, *(Verbatim(fault) for fault in faults)]
    return Reply({"valid": not faults, "files": total, "faults": faults}, lambda: blocks, NO if faults else YES)
