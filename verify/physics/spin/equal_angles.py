"""The equal angles among a spin's other angles: a resonance, or a dip (lemma equal-angle-dip)."""

from dataclasses import replace
from fractions import Fraction

from verify.physics.spin.maximum import maximum_score
from verify.physics.spin.resonance import greatest_resonance, resonant_angles, resonant_indices
from verify.protocol.angles import Angle, equal_angles
from verify.rigor.formula import formula
from verify.rigor.quantity import Quantity

STEP = Fraction(1, 10**16)
DIGITS = 22


def is_resonant(spin: Fraction) -> bool:
    """Whether the three equal angles are among the spin's resonant ones."""
    return any(resonant_angles(spin, each) == equal_angles() for each in resonant_indices(spin))


def least_rise(spin: Fraction, nearest: Fraction, furthest: Fraction) -> Quantity:
    """A lower bound on (P(ϑ) − P(0))/|ϑ|, in every direction, for |ϑ| in this range."""
    zero, first, second = equal_angles()
    centre, beside = (
        maximum_score(spin, (zero, first + Angle(step), second), DIGITS)
        for step in (Fraction(0), STEP)
    )
    losses = [2 * spin * STEP / r + spin**2 * (r / 2 + STEP / 4) for r in (nearest, furthest)]
    text = f"(beside - centre)*{1 / (2 * STEP)} - {max(losses)}"
    return replace(formula(text, None, beside=beside, centre=centre), lemmas=("equal-angle-dip",))


def near_greatest_peak(spin: Fraction) -> tuple[Angle, ...]:
    """Exact angles: the resonance n_G mixed with the equal angles, with 1/λ = 1 + 1/2j."""
    share = 2 * spin / (2 * spin + 1)
    pairs = zip(resonant_angles(spin, greatest_resonance(spin)), equal_angles(), strict=True)
    return tuple(resonant * share + equal * (1 - share) for resonant, equal in pairs)
