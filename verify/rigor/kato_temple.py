"""An eigenvalue from a trial vector and a gap (lemma kato-temple)."""

from flint import arb

from verify.rigor.balls import finite
from verify.support.errors import UndecidedError


def kato_temple(rayleigh: arb, residual_squared: arb, rest: arb) -> arb:
    """The largest eigenvalue, if the rest of the spectrum is at most `rest`.

    For a unit vector x, `rayleigh` is ρ = ⟨x, Ax⟩ and `residual_squared` is ‖Ax − ρx‖².
    """
    gap = finite(rayleigh - rest)
    if not gap > 0:
        raise UndecidedError("the trial vector does not clear the rest of the spectrum")
    return finite(rayleigh.union(rayleigh + residual_squared / gap))
