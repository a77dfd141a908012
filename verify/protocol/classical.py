"""The classical bound at any angles, exactly (lemma classical-bound)."""

from bisect import bisect_right
from collections.abc import Sequence
from fractions import Fraction
from typing import Literal, TypeVar

from verify.protocol.angles import HALF_TURN, TURN, Angle, Angles, angle_texts, in_order
from verify.rigor.enclosure import Enclosure
from verify.rigor.quantity import Quantity

Region = Literal["interior", "edge", "outside"]
Position = TypeVar("Position", Angle, int)


def spans(angles: Angles, steps: int) -> list[Angle]:
    """θ_(k+steps) − θ_k for each k, in cyclic order and unwrapped, so that one can be 2π."""
    unwrapped = _unwrapped(angles)
    return [unwrapped[k + steps] - unwrapped[k] for k in range(len(angles))]


def classical_bound(angles: Angles) -> Fraction:
    return 1 - Fraction(largest_delta(_unwrapped(angles), HALF_TURN), len(angles))


def largest_delta(unwrapped: Sequence[Position], half_turn: Position) -> int:
    """The largest δ whose spans are all at most π, given two whole turns of sorted angles."""
    starts = enumerate(unwrapped[: len(unwrapped) // 2])
    return min(bisect_right(unwrapped, start + half_turn) - 1 - k for k, start in starts)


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
