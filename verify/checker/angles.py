"""Exact angles r + qπ, and where a set of them lies."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from .ball import Ball, precision
from .functions import pi
from .reading import NUMBER, Bounds, RejectedError, items, number, require


@dataclass(frozen=True)
class Angle:
    rational: Fraction
    pi_multiple: Fraction

    def __sub__(self, other: "Angle") -> "Angle":
        return Angle(self.rational - other.rational, self.pi_multiple - other.pi_multiple)

    def ball(self) -> Ball:
        return Ball.between(*_pi_bounds(Ball.bits)) * self.pi_multiple + self.rational

    def half_turns(self) -> int:
        """The floor of angle/π. This ends: r/π is irrational, or exactly zero."""
        bits = 64
        while True:
            low, high = ((self.rational / end + self.pi_multiple) // 1 for end in _pi_bounds(bits))
            if low == high:
                return low
            bits *= 2


def read_angles(value: object) -> list[Angle]:
    """An odd number of strings, each "r", "q*pi" or "r+q*pi"."""
    angles = []
    for text in items(value, "angles", 1, 1001):
        found = re.fullmatch(rf"({NUMBER})|(?:({NUMBER})\+)?({NUMBER})\*pi", text)
        if found is None or len(text) > 2000:
            raise RejectedError('an angle is not "r", "q*pi" or "r+q*pi"')
        angles.append(Angle(number(found[1] or found[2] or 0), number(found[3] or 0)))
    require(len(angles) % 2 == 1, "the number of angles is even")
    return angles


def most_in_half_turn(angles: list[Angle]) -> int:
    """K times the classical bound: the most angles in any [θ, θ + π) (lemma classical-bound)."""
    return max(sum((a - start).half_turns() % 2 == 0 for a in angles) for start in angles)


@cache
def _pi_bounds(bits: int) -> Bounds:
    with precision(bits + 32):
        return pi().bounds()
