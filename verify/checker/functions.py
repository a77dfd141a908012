"""Elementary functions of balls, by series with bounded tails."""

from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache

from .ball import Ball, Complex, precision
from .reading import afford, require


def pi() -> Ball:
    return _pi(Ball.bits)


def atan(x: Ball) -> Ball:
    t = Ball(x.mid)
    for _ in range(2):  # halve the angle twice, to under π/8
        t = t / (1 + (1 + t * t).sqrt())
    return (4 * _odd_series(t, -1)).widened(Ball(x.rad))  # the slope is at most 1


def log(x: Ball) -> Ball:
    require(x.mid > x.rad, "a logarithm of a number that may not be positive")
    doublings = x.mid.bit_length() - Ball.bits
    scaled = Fraction(x.mid, 1 << x.mid.bit_length())  # in [1/2, 1)
    ratio, third = Ball.of((scaled - 1) / (scaled + 1)), Ball.of(1) / 3
    at_mid = 2 * (_odd_series(ratio, 1) + doublings * _odd_series(third, 1))
    return at_mid.widened(Fraction(x.rad, x.mid - x.rad))


def exp(x: Ball) -> Ball:
    afford(abs(x).upper <= 1000, "an exponent of more than 1000")
    return at_ends(lambda end: _exp(Complex(end)).real, x)


def at_ends(increasing: Callable[[Ball], Ball], x: Ball) -> Ball:
    return Ball.between(*(increasing(Ball.of(end)) for end in x.bounds()))


def cis(x: Ball) -> Complex:
    """exp(ix)."""
    x = _in_one_turn(x)
    value, step = _exp(Complex(0, Ball(x.mid))), Ball(min(x.rad, 2 << Ball.bits))
    cos, sin = value.real, value.imag  # Taylor's bound; at a step of 2 it covers every value
    return Complex(*(f.widened(step * (abs(g) + step / 2)) for f, g in ((cos, sin), (sin, cos))))


def reduced(angle: Callable[[], Ball], size_in_bits: int) -> Ball:
    """The angle modulo 2π, without the loss of precision that its size would bring."""
    with precision(Ball.bits + size_in_bits):
        ends = _in_one_turn(angle()).bounds()
    return Ball.between(*ends)


def complex_sqrt(z: Complex) -> Complex:
    """The principal root, away from the negative axis."""
    real = ((z.norm_squared().sqrt() + z.real) / 2).sqrt()
    return Complex(real, z.imag / (2 * real))


def complex_log(z: Complex) -> Complex:
    """The principal logarithm, in the right half-plane."""
    require(z.real.lower > 0, "a complex logarithm outside the right half-plane")
    return Complex(log(z.norm_squared()) / 2, atan(z.imag / z.real))


@lru_cache(maxsize=64)
def _pi(bits: int) -> Ball:
    with precision(bits):
        return 16 * _odd_series(Ball.of(1) / 5, -1) - 4 * _odd_series(Ball.of(1) / 239, -1)


def _in_one_turn(x: Ball) -> Ball:
    return x - 2 * pi() * (x.mid // (2 * pi().mid))


def _odd_series(t: Ball, sign: int) -> Ball:
    """atanh t (sign 1) or atan t (sign −1), for |t| ≤ 1/2."""
    require(abs(t).upper <= Fraction(1, 2), "a series is outside its range")
    total, power, step, degree = Ball(0), t, sign * t * t, 1
    while abs(power.mid) > 1:
        total, power, degree = total + power / degree, power * step, degree + 2
    return total.widened(2 * power)  # the rest is at most |power|/(1 − t²)


def _exp(z: Complex) -> Complex:
    size = abs(z.real).upper + abs(z.imag).upper
    halvings = int(size).bit_length() + 6
    z = z / (1 << halvings)
    total, term, degree = Complex(0), Complex(1), 0
    while abs(term.real.mid) + abs(term.imag.mid) > 4:
        degree += 1
        total, term = total + term, term * z / degree
    rest = 2 * (abs(term.real) + abs(term.imag))  # |z| ≤ 1/2, so the terms at least halve
    total = Complex(total.real.widened(rest), total.imag.widened(rest))
    for _ in range(halvings):
        total = total * total
    return total
