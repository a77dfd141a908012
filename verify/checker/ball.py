"""Real and complex balls in fixed point: every result contains every possible exact result."""

from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction
from itertools import count
from math import isqrt
from threading import RLock

from .reading import Bounds, RejectedError, keep_time, require

_LOCK, _STEPS = RLock(), count()


class ZeroError(RejectedError):
    """A ball holds zero, where a quotient, a root or a logarithm needs it not to."""


@contextmanager
def precision(bits: int) -> Iterator[None]:
    """Set the unit to 2^-bits. A ball is void outside the block that made it."""
    keep_time()
    with _LOCK:
        before, Ball.bits = Ball.bits, bits
        try:
            yield
        finally:
            Ball.bits = before


class Ball:
    """The reals within `rad` units of `mid` units."""

    __slots__ = ("mid", "rad")
    bits = 128

    def __init__(self, mid: int, rad: int = 0) -> None:
        self.mid, self.rad = mid, rad

    @staticmethod
    def of(value: "Real") -> "Ball":
        if next(_STEPS) % 256 == 0:  # every long computation passes here
            keep_time()
        if isinstance(value, Ball):
            return value
        mid, rest = divmod(value.numerator << Ball.bits, value.denominator)
        return Ball(mid, 1 if rest else 0)

    @staticmethod
    def between(first: "Real", second: "Real") -> "Ball":
        """A ball that contains both, and all between them."""
        ends = [x.mid + side * x.rad for x in map(Ball.of, (first, second)) for side in (-1, 1)]
        mid = (min(ends) + max(ends)) // 2
        return Ball(mid, max(ends) - mid)

    @property
    def lower(self) -> Fraction:
        return Fraction(self.mid - self.rad, 1 << Ball.bits)

    @property
    def upper(self) -> Fraction:
        return Fraction(self.mid + self.rad, 1 << Ball.bits)

    def bounds(self) -> Bounds:
        return self.lower, self.upper

    def widened(self, error: "Real") -> "Ball":
        error = Ball.of(error)
        return Ball(self.mid, self.rad + abs(error.mid) + error.rad)

    def __neg__(self) -> "Ball":
        return Ball(-self.mid, self.rad)

    def __abs__(self) -> "Ball":
        return Ball(abs(self.mid), self.rad)

    def __add__(self, other: "Real") -> "Ball":
        other = Ball.of(other)
        return Ball(self.mid + other.mid, self.rad + other.rad)

    def __sub__(self, other: "Real") -> "Ball":
        return self + -other

    def __rsub__(self, other: "Real") -> "Ball":
        return -self + other

    def __mul__(self, other: "Real") -> "Ball":
        if isinstance(other, int):
            return Ball(self.mid * other, self.rad * abs(other))
        other = Ball.of(other)
        spread = abs(self.mid) * other.rad + self.rad * (abs(other.mid) + other.rad)
        return Ball(self.mid * other.mid >> Ball.bits, (spread >> Ball.bits) + 2)

    def __truediv__(self, other: "Real") -> "Ball":
        if isinstance(other, int):
            return Ball(self.mid // other, self.rad // abs(other) + 2)
        other = Ball.of(other)
        least = abs(other.mid) - other.rad
        if least <= 0:
            raise ZeroError("a divisor may be zero")
        mid = (self.mid << Ball.bits) // other.mid
        return Ball(mid, ((self.rad << Ball.bits) + (abs(mid) + 1) * other.rad) // least + 2)

    def __rtruediv__(self, other: "Real") -> "Ball":
        return Ball.of(other) / self

    __radd__, __rmul__ = __add__, __mul__

    def sqrt(self) -> "Ball":
        """Contains the root of each point that is not negative: the caller knows that it is not."""
        require(self.mid + self.rad >= 0, "a square root of a negative number")
        low, high = (isqrt(max(self.mid + side * self.rad, 0) << Ball.bits) for side in (-1, 1))
        return Ball.between(Ball(low), Ball(high + 1))


Real = Ball | Fraction | int


class Complex:
    """A rectangle in the complex plane. In a product with a Ball, write it on the left."""

    __slots__ = ("imag", "real")

    def __init__(self, real: Real, imag: Real = 0) -> None:
        self.real, self.imag = Ball.of(real), Ball.of(imag)

    def conjugate(self) -> "Complex":
        return Complex(self.real, -self.imag)

    def norm_squared(self) -> Ball:
        return self.real * self.real + self.imag * self.imag

    def __neg__(self) -> "Complex":
        return Complex(-self.real, -self.imag)

    def __add__(self, other: "Complex | Real") -> "Complex":
        other = other if isinstance(other, Complex) else Complex(other)
        return Complex(self.real + other.real, self.imag + other.imag)

    def __sub__(self, other: "Complex | Real") -> "Complex":
        return self + -other

    def __mul__(self, other: "Complex | Real") -> "Complex":
        a, b = self.real, self.imag
        if isinstance(other, Complex):
            return Complex(a * other.real - b * other.imag, a * other.imag + b * other.real)
        return Complex(a * other, b * other)

    def __truediv__(self, other: "Complex | Real") -> "Complex":
        if isinstance(other, Complex):
            return self * other.conjugate() / other.norm_squared()
        return Complex(self.real / other, self.imag / other)

    __radd__, __rmul__ = __add__, __mul__
