"""The classical bound at any angles, exactly (lemma classical-bound)."""

from bisect import bisect_right
from fractions import Fraction
from typing import Literal

from verify.protocol.angles import HALF_TURN, TURN, Angle, Angles, angle_texts, in_order
from verify.rigor.enclosure import Enclosure
from verify.rigor.quantity import Quantity

Region = Literal["interior", "edge", "outside"]


def spans(angles: Angles, steps: int) -> list[Angle]:
    """θ_(k+steps) − θ_k for each k, in cyclic order and unwrapped, so that one can be 2π."""
    unwrapped = _unwrapped(angles)
    return [unwrapped[k + steps] - unwrapped[k] for k in range(len(angles))]


def classical_bound(angles: Angles) -> Fraction:
    """1 − δ/K, for the largest δ whose spans are all at most π."""
    unwrapped, probes = _unwrapped(angles), len(angles)
    delta = min(bisect_right(unwrapped, unwrapped[k] + HALF_TURN) - 1 - k for k in range(probes))
    return 1 - Fraction(delta, probes)


def classical_quantity(angles: Angles) -> Quantity:
    return Quantity(
        "classical-bound",
        {"angles": angle_texts(angles)},
        Enclosure.exactly(classical_bound(angles)),
        lemmas=("classical-bound",),
    )


def region(angles: Angles) -> Region:
    """Where the angles lie against the closed region whose classical bound is (K+1)/2K."""
    widest = max(spans(angles, len(angles) // 2))
    return "interior" if widest < HALF_TURN else "edge" if widest == HALF_TURN else "outside"


def _unwrapped(angles: Angles) -> list[Angle]:
    ordered = in_order(angles)
    return [*ordered, *(angle + TURN for angle in ordered)]
