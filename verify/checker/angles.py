"""Exact angles r + qπ, and where a set of them lies."""

import re
from dataclasses import dataclass
from fractions import Fraction

from .ball import Ball, precision
from .expressions import MAX_CHARACTERS
from .functions import pi, reduced
from .reading import NUMBER, RejectedError, items, number, require


@dataclass(frozen=True)
class Angle:
    rational: Fraction
    pi_multiple: Fraction

    def __sub__(self, other: "Angle") -> "Angle":
        return Angle(self.rational - other.rational, self.pi_multiple - other.pi_multiple)

    def ball(self) -> Ball:
        """Modulo 2π."""
        size = int(abs(self.rational) + abs(self.pi_multiple)).bit_length()
        return reduced(lambda: pi() * self.pi_multiple + self.rational, size)

    def half_turns(self) -> int:
        """The floor of angle/π. This ends: r/π is irrational, or exactly zero."""
        bits = 64
        while self.rational:
            with precision(bits):
                low, high = (self.rational / pi() + self.pi_multiple).bounds()
            if low // 1 == high // 1:
                return low // 1
            bits *= 2
        return self.pi_multiple // 1

    def side(self) -> int:
        """The sign of its sine, exactly."""
        on_line = self.rational == 0 and self.pi_multiple.denominator == 1
        return 0 if on_line else 1 - 2 * (self.half_turns() % 2)


def equal_angles(probes: int) -> list[Angle]:
    return [Angle(Fraction(0), Fraction(2 * k, probes)) for k in range(probes)]


def read_angles(value: object, most: int = 1001) -> list[Angle]:
    """An odd number of strings, each "r", "q*pi" or "r+q*pi"."""
    angles = []
    for text in items(value, "angles", 1, most):
        found = re.fullmatch(rf"({NUMBER})|(?:({NUMBER})\+)?({NUMBER})\*pi", text)
        if found is None or len(text) > MAX_CHARACTERS:
            raise RejectedError('an angle is not "r", "q*pi" or "r+q*pi"')
        angles.append(Angle(number(found[1] or found[2] or 0), number(found[3] or 0)))
    require(len(angles) % 2 == 1, "the number of angles is even")
    return angles


def most_in_half_turn(angles: list[Angle]) -> int:
    """K times the classical bound: the most angles in any [θ, θ + π) (lemma classical-bound)."""
    return max(sum((a - start).half_turns() % 2 == 0 for a in angles) for start in angles)
