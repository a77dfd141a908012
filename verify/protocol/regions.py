"""Angles in each of the regions of one classical bound (lemma every-region)."""

from verify.protocol.angles import Angle, equal_angles


def region_example(probes: int, delta: int) -> tuple[Angle, ...]:
    """K angles whose classical bound is 1 − δ/K: 2δ + 1 equal ones, and the rest at 0."""
    spread = equal_angles(2 * delta + 1)
    return (Angle(),) * (probes - len(spread)) + spread
