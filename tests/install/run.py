"""`make install-check`: install from a wheel and from a git URL into clean environments, and use the result.

Arguments are the Python interpreters to try. The git route installs what is committed.
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
OPEN_THE_INTERFACE = """
import asyncio, importlib.resources
from pumpkit.tui.app import PumpkitApp
from pumpkit.tutor.library import exercise_from, load_scenarios
from pumpkit.tutor.store import Store
assert (importlib.resources.files("pumpkit") / "py.typed").is_file()
async def main():
    app = PumpkitApp(Store(), load_scenarios()[0], exercise_from("@ww"))
    async with app.run_test() as pilot:
        while not getattr(app.screen, "state", None) or not app.screen.state.p:
            await pilot.pause(0.1)
asyncio.run(asyncio.wait_for(main(), 120))
"""


def check(python, source, folder):
    environment = {**os.environ, "PUMPKIT_HOME": str(folder / "home")}

    def run(*command, status=0, text=""):
        done = subprocess.run(command, cwd=folder, env=environment, input=text, capture_output=True, encoding="utf-8")
        assert done.returncode == status, done.stdout + done.stderr
        return done.stdout + done.stderr

    run(python, "-m", "venv", "env")
    scripts = folder / "env" / ("Scripts" if os.name == "nt" else "bin")
    pumpkit = scripts / "pumpkit"
    run(scripts / "pip", "install", source)
    assert "pip install" in run(pumpkit, "decide", "@ww", "--output", "proof.pdf", status=2)
    assert "You win." in run(pumpkit, "play", "@0n1n", text="0^p 1^p\n2\n")
    assert len(json.loads(run(pumpkit, "scenarios", "--json"))["scenarios"]) >= 60
    run(scripts / "python", "-c", OPEN_THE_INTERFACE)
    # The name now means the installed copy, so this fetches only what the extras need.
    run(scripts / "pip", "install", "pumpkit[pdf,svg]")
    run(pumpkit, "decide", "@ww", "--output", "proof.pdf")
    run(pumpkit, "convert", "(a|b)*abb", "--output", "dfa.svg")
    assert (folder / "proof.pdf").stat().st_size and "<svg" in (folder / "dfa.svg").read_text(encoding="utf-8")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as built:
        subprocess.run([sys.executable, "-m", "pip", "wheel", "-q", "--no-deps", "-w", built, ROOT], check=True)
        sources = {"wheel": next(Path(built).glob("*.whl")).as_uri(), "git": f"git+{ROOT.as_uri()}"}
        for interpreter in sys.argv[1:] or [sys.executable]:
            for route, address in sources.items():
                with tempfile.TemporaryDirectory() as clean:
                    check(interpreter, address, Path(clean))
                print(f"ok: {route} on {interpreter}", flush=True)
