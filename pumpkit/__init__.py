"""pumpkit: a proof assistant for the pumping lemma and nonregularity.

The names in `__all__` are the public API, described in docs/python.md. Every submodule is internal.
"""

from typing import TYPE_CHECKING, Any

__version__ = "0.1.0"
__all__ = [
    "Language",
    "NotationError",
    "PumpkitError",
    "Result",
    "Undecided",
    "check",
    "closure",
    "convert",
    "decide",
    "equivalent",
    "fool",
    "member",
    "pumping_length",
]

if TYPE_CHECKING:
    from pumpkit.api import Language, Result, check, closure, convert, decide, equivalent, fool, member, pumping_length
    from pumpkit.base.errors import NotationError, PumpkitError, Undecided
else:

    def __getattr__(name: str) -> Any:
        # The command line imports this package too, and must not pay for loading the prover.
        if name not in __all__:
            raise AttributeError(f"module 'pumpkit' has no attribute {name!r}")
        from importlib import import_module

        errors = import_module("pumpkit.base.errors")
        return getattr(errors if hasattr(errors, name) else import_module("pumpkit.api"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
