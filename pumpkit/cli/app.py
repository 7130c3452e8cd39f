"""The `pumpkit` command."""

import os
import sys
from typing import Annotated

import typer

from pumpkit import __version__
from pumpkit.base.errors import BAD_INPUT, REPORTABLE, PumpkitError
from pumpkit.cli import authoring, converting, examining, interactive, marking, proving, tutoring
from pumpkit.cli.console import Console, prepare_streams
from pumpkit.cli.running import INTERRUPTED, Profile, example_text, report_error

app = typer.Typer(
    help="A proof assistant for the pumping lemma. With no command, it opens the course.",
    epilog=example_text("check '{0^n 1^n | n ≥ 0}' '0^p 1^p'"),
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
for _group in (interactive, proving, converting, examining, tutoring, marking):
    app.registered_commands += _group.app.registered_commands
app.add_typer(authoring.app, name="scenarios")


@app.callback(invoke_without_command=True)
def _root(
    context: typer.Context,
    version: Annotated[bool, typer.Option("--version", help="Show the version.")] = False,
    profile: Profile = "default",
) -> None:
    if version:
        print(f"pumpkit {__version__}")
        raise typer.Exit
    if context.invoked_subcommand is None:
        interactive.launch(Console(), False, profile)
    else:
        context.default_map = {context.invoked_subcommand: {"profile": profile}}


def run(arguments: list[str]) -> int:
    if arguments[:1] == ["scenarios"] and not {"list", "new", "generate", "validate", "-h", "--help"} & set(
        arguments[1:2]
    ):
        arguments = ["scenarios", "list", *arguments[1:]]
    try:
        return int(app(arguments, prog_name="pumpkit", standalone_mode=False) or 0)
    except typer.TyperException as error:
        message = getattr(error, "format_message", error.__str__)()
        return report_error(PumpkitError(f"{message} See --help."), "--json" in arguments, Console())
    except REPORTABLE as error:
        return report_error(error, "--json" in arguments, Console())
    except (typer.Abort, KeyboardInterrupt):
        return INTERRUPTED


def main() -> None:
    prepare_streams()
    try:
        status = run(sys.argv[1:])
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = BAD_INPUT
    sys.exit(status)
