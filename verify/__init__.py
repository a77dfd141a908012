"""Proved bounds and scores for Tsirelson's precession protocol.

The names in `__all__` are the public interface; every module below is internal. They load on first
use, so that `python -S -m verify.checker` needs nothing installed and commands start quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING

_HOMES = {
    "api.check": ["check"],
    "api.classical": ["classical"],
    "api.guard": ["guard"],
    "api.oscillator": ["oscillator"],
    "api.report": ["report"],
    "api.run": ["run"],
    "api.score": ["score"],
    "api.separable": ["separable"],
    "api.spin": ["spin"],
    "api.wedge": ["wedge"],
    "protocol.binning": ["bin_scores", "threshold_score"],
    "rigor.enclosure": ["enclose"],
    "rigor.formula": ["formula"],
    "suite.claims": ["claim"],
    "suite.comparisons": [
        "above",
        "at_least",
        "at_most",
        "below",
        "equals",
        "rounds_to",
        "within",
    ],
    "suite.evidence": ["Evidence", "all_of", "corrected", "identities", "sampled"],
    "support.errors": ["InputError", "UndecidedError"],
}

__all__ = sorted(name for names in _HOMES.values() for name in names)

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for home, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"{__name__}.{home}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
