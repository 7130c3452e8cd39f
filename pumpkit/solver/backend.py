"""Running Z3 on a script."""

import threading
from collections.abc import Iterable
from typing import Any, Literal

from pumpkit.base.limits import checkpoint, seconds_left

# Z3's resource count, unlike a clock, gives the same verdict on every machine.
EFFORT = 3_000_000
# It does not count all work, though.
LONGEST_QUERY_SECONDS = 6.0

_per_thread = threading.local()


def run(script: str, logic: str, wanted: Iterable[str]) -> dict[str, int] | Literal["unsat", "unknown"]:
    """A model's values for the wanted constants, or why there is none."""
    import z3  # slow to load, and most commands never get here

    checkpoint()
    if not hasattr(_per_thread, "context"):
        _per_thread.context = z3.Context()
    context = _per_thread.context
    quantified = not logic.startswith("QF_")
    solver: Any = z3.SolverFor(logic, ctx=context) if quantified else z3.SimpleSolver(ctx=context)
    milliseconds = int(1000 * min(seconds_left(), LONGEST_QUERY_SECONDS)) + 1
    solver.set("rlimit", EFFORT, "timeout", max(milliseconds, 1), "ctrl_c", False)
    solver.from_string(script)
    try:
        answer = solver.check()
    except z3.Z3Exception:
        answer = z3.unknown
    if answer != z3.sat:
        checkpoint()
        return "unsat" if answer == z3.unsat else "unknown"
    model = solver.model()
    declared = {declaration.name(): declaration for declaration in model.decls()}
    found = {name: declared.get(name.strip("|")) for name in wanted}
    return {name: 0 if item is None else model[item].as_long() for name, item in found.items()}
