"""The tables in tests/data."""

from pathlib import Path

DATA = Path(__file__).parent / "data"


def rows(name, separator=" ; "):
    lines = (DATA / name).read_text(encoding="utf-8").splitlines()
    return [tuple(line.split(separator)) for line in lines if not line.startswith("# ")]
