"""Simplifying an expression, with the law named at each step."""

from functools import partial

from pumpkit.base.document import Step, math
from pumpkit.regular.algebra import Rewrite, rewrites
from pumpkit.regular.expression import Expr
from pumpkit.regular.printer import Dialect, show_regex
from pumpkit.regular.steps.recording import Recorder


def simplify_in_steps(expr: Expr, dialect: Dialect, log: Recorder) -> Expr:
    def step(rewrite: Rewrite) -> Step:
        before, after, whole = (
            math(show_regex(part, dialect)) for part in (rewrite.before, rewrite.after, rewrite.whole)
        )
        law = rewrite.law.replace(" + ", f" {dialect.union} ").replace("ε", dialect.epsilon)
        return Step(f"{before} = {after}, by {law}." + f" This gives {whole}." * (whole != after))

    for rewrite in rewrites(expr):
        log.add(partial(step, rewrite))
        expr = rewrite.whole
    return expr
