"""`make bench`: print the benchmarks as a Markdown table. Name groups to run only those."""

import subprocess
import sys
from importlib import import_module

GROUPS = ("proving", "automata", "commands")

if __name__ == "__main__":
    if len(sys.argv) == 2:
        for label, result in import_module(f"tests.benchmarks.{sys.argv[1]}").benchmarks():
            print(f"| {label} | {result} |", flush=True)
    else:
        print("| benchmark | result |\n|---|---|", flush=True)
        # A child's peak memory starts from its parent's, so each group gets a fresh process.
        for group in sys.argv[1:] or GROUPS:
            subprocess.run([sys.executable, "-m", "tests.benchmarks.run", group], check=True)
