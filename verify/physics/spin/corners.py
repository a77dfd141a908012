"""A bound on the score along a wall that cuts a corner off the triangle (lemma corner-peaks)."""

from dataclasses import replace
from fractions import Fraction

from verify.physics.spin.maximum import maximum_score
from verify.protocol.angles import HALF_TURN, Angle
from verify.rigor.formula import formula
from verify.rigor.quantity import Quantity

PIECES = 20
DIGITS = 6


def wall_bound(spin: Fraction, first_angle: Fraction) -> Quantity:
    """A number that no score at (0, θ₁, θ₂) exceeds, for this θ₁ and π ≤ θ₂ ≤ π + θ₁."""
    step = first_angle / PIECES
    scores = {
        f"p{k}": maximum_score(
            spin, (Angle(), Angle(first_angle), HALF_TURN + Angle(k * step)), DIGITS
        )
        for k in range(PIECES + 1)
    }
    bound = formula(f"max({', '.join(scores)}) + {(spin * step) ** 2 / 12}", None, **scores)
    return replace(bound, lemmas=("corner-peaks",))
