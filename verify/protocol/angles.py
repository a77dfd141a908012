"""Exact angles: a rational number plus a rational multiple of π."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import total_ordering
from math import floor

from flint import arb, ctx

from verify.rigor.balls import ball, working_precision
from verify.rigor.exact import Exact, exact_text, fraction_text


@total_ordering
@dataclass(frozen=True)
class Angle:
    """π is irrational, so two angles are equal only if both their parts are."""

    rational: Fraction = Fraction(0)
    pi_multiple: Fraction = Fraction(0)

    @staticmethod
    def pi_times(multiple: Exact) -> "Angle":
        return Angle(pi_multiple=Fraction(multiple))

    def __add__(self, other: "Angle") -> "Angle":
        return Angle(self.rational + other.rational, self.pi_multiple + other.pi_multiple)

    def __mul__(self, factor: Exact) -> "Angle":
        return Angle(self.rational * factor, self.pi_multiple * factor)

    def __neg__(self) -> "Angle":
        return self * -1

    def __sub__(self, other: "Angle") -> "Angle":
        return Angle(self.rational - other.rational, self.pi_multiple - other.pi_multiple)

    def __lt__(self, other: "Angle") -> bool:
        return (self - other).half_turns() < 0

    def half_turns(self) -> int:
        """The floor of angle/π. This ends: rational/π is irrational, or exactly zero."""
        bits = 64
        while self.rational:
            with working_precision(bits):
                ratio = ball(self.rational) / arb.pi() + ball(self.pi_multiple)
                whole = ratio.floor().unique_fmpz()
            if whole is not None:
                return int(whole)
            bits *= 2
        return floor(self.pi_multiple)

    def reduced(self) -> "Angle":
        """The same direction, in [0, 2π)."""
        return self - TURN * (self.half_turns() // 2)

    def ball(self) -> arb:
        """Accurate to the working precision after the point, however large the parts are."""
        size = int(abs(self.rational) + abs(self.pi_multiple)).bit_length()
        with working_precision(ctx.prec + size + 2):
            return ball(self.rational) + ball(self.pi_multiple) * arb.pi()

    def __float__(self) -> float:
        with working_precision(64):
            return float(self.ball())

    def __str__(self) -> str:
        """ "r", "q*pi" or "r+q*pi": how certificates write it, and a valid formula."""
        rational = [exact_text(self.rational)] if self.rational or not self.pi_multiple else []
        multiple = [f"{fraction_text(self.pi_multiple)}*pi"] if self.pi_multiple else []
        return "+".join(rational + multiple)


Angles = Sequence[Angle]
HALF_TURN = Angle.pi_times(1)
TURN = Angle.pi_times(2)


def equal_angles(probes: int = 3) -> tuple[Angle, ...]:
    return tuple(TURN * Fraction(k, probes) for k in range(probes))


def in_order(angles: Angles) -> tuple[Angle, ...]:
    """Sorted in [0, 2π), after turning the first one to 0. No maximum score notices."""
    return tuple(sorted((angle - angles[0]).reduced() for angle in angles))


def are_equally_spaced(angles: Angles) -> bool:
    return in_order(angles) == equal_angles(len(angles))


def angle_texts(angles: Angles) -> list[str]:
    return [str(angle) for angle in angles]
