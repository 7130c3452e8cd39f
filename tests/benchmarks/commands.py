"""Whole processes: start-up, the first screen, marking, and input at ten times the usual size."""

import csv
import os
import sys
import tempfile
from pathlib import Path

from pumpkit.tutor.library import load_scenarios
from tests.benchmarks.measuring import PUMPKIT, process

FIRST_SCREEN = """
import sys
from textual.app import App
run = App.run
async def leave(pilot):
    await pilot.pause()
    import os; os._exit(0)
App.run = lambda app: run(app, headless=True, auto_pilot=leave)
"""
OURS = "sys.stdin.isatty = sys.stdout.isatty = lambda: True; from pumpkit.cli.app import run as main; main([])"


def class_sheet(path):
    """300 rows, no two alike: each witness of the course with p shifted by 0 to 8."""
    course = [it for it in load_scenarios()[0] if "p" in it.witness and "nextprime" not in it.witness and not it.steps]
    rows = [(it.language, it.witness.replace("p", f"(p+{shift})")) for shift in range(9) for it in course]
    with path.open("w", newline="", encoding="utf-8") as file:
        distinct = list(dict.fromkeys(rows))[:300]
        csv.writer(file).writerows([("student", "language", "witness"), *((f"s{n}", *row) for n, row in enumerate(distinct))])
    return len(distinct)


def benchmarks():
    with tempfile.TemporaryDirectory() as folder:
        os.environ |= {"PUMPKIT_HOME": folder, "TERM": "xterm"}
        bare = process([sys.executable, "-c", "pass"], 9)[0]
        for arguments in (["member", "{0^n 1^n | n ≥ 0}", "0011"], ["convert", "(a|b)*abb", "--to", "min-dfa"]):
            yield f"`{arguments[0]}` on small input", f"{process([PUMPKIT, *arguments], 9)[0]:.2f} s; bare Python {bare:.2f} s"
        empty = process([sys.executable, "-c", FIRST_SCREEN + "App().run()"], 7)[0]
        ours = process([sys.executable, "-c", FIRST_SCREEN + OURS], 7)[0]
        yield "the first screen", f"{ours:.2f} s; an empty Textual app {empty:.2f} s; {ours / empty:.2f}×"
        rows = class_sheet(sheet := Path(folder, "class.csv"))
        yield f"`grade`, {rows} distinct rows", f"{process([PUMPKIT, 'grade', str(sheet), '--json'], 1)[0]:.1f} s"
        for label, arguments in {
            "`member`, ww, a spelled word of 20,000 symbols": ["member", "{ww | w ∈ {0,1}*}", "01101" * 4000],
            "`member`, u w wᴿ v, 400 symbols": ["member", "{u w w^R v | u, v, w ∈ {a,b}+}", "ab" * 200],
            "`check`, twenty blocks": ["check", "{" + "a^n b^n " * 10 + "| n ≥ 0}", "a^p b^p " * 10],
            "`convert`, an expression of 2,000 letters": ["convert", "(ab|ba)*c" * 400, "--json"],
            "`convert --steps`, 64 subsets": ["convert", "(a|b)*a(a|b)^5", "--to", "dfa", "--steps"],
            "`pumping-length`, 128 states": ["pumping-length", "(a|b)*a(a|b)^6"],
        }.items():
            yield label, "{:.2f} s, {:.0f} MB".format(*process([PUMPKIT, *arguments], 1))
