"""Optional dependencies."""

from pumpkit.base.errors import PumpkitError


def missing_extra(what: str, extra: str) -> PumpkitError:
    return PumpkitError(f'{what} needs the “{extra}” extra. In a clone of pumpkit, run: pip install ".[{extra}]"')
