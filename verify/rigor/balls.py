"""The only crossings between Arb's balls and exact numbers, and Arb's working precision."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from fractions import Fraction
from threading import RLock

from flint import arb, ctx, fmpq

from verify.rigor.exact import Exact
from verify.support.errors import UndecidedError

_LOCK = RLock()


@contextmanager
def working_precision(bits: int, series_terms: int | None = None) -> Iterator[None]:
    """FLINT's settings are global, so other threads wait, and they are always put back."""
    with _LOCK:
        before = ctx.prec, ctx.cap
        ctx.prec, ctx.cap = bits, series_terms or ctx.cap
        try:
            yield
        finally:
            ctx.prec, ctx.cap = before


def bits_for(digits: int) -> int:
    """The bits in so many decimal digits, and 40 to spare."""
    return digits * 3322 // 1000 + 40


def ball(value: Exact) -> arb:
    """A ball around an exact number. A float is refused: 0.1 is not a tenth."""
    if not isinstance(value, Fraction | int):
        raise TypeError(f"{type(value).__name__} is not an exact number")
    return arb(fmpq(value.numerator, value.denominator))


def finite(x: arb) -> arb:
    """A nan ball contains and overlaps everything, so it must never reach a decision."""
    if not x.is_finite():
        raise UndecidedError("a ball is nan or infinite")
    return x


def midpoint(x: arb) -> Fraction:
    mantissa, exponent = map(int, finite(x).mid().man_exp())
    if abs(exponent) > 2**24:
        raise UndecidedError("a ball is too large or too small to write out")
    return Fraction(mantissa << max(exponent, 0), 1 << max(-exponent, 0))


def lower_end(x: arb) -> Fraction:
    return midpoint(x) - midpoint(x.rad())


def upper_end(x: arb) -> Fraction:
    return midpoint(x) + midpoint(x.rad())


def square(x: arb) -> arb:
    """`x**2` is nan on a ball that contains zero."""
    return x * x


def root_of_nonnegative(x: arb) -> arb:
    """The square root of a number that is known not to be negative, though its ball may dip."""
    return x.sqrt() if x > 0 else arb(0).union(x.abs_upper().sqrt())


def widened(x: arb, error: arb) -> arb:
    return x + arb(0, error.abs_upper())


def greatest(balls: Iterable[arb]) -> arb:
    """Python's `max` compares, and an undecided comparison of balls is simply false."""
    first, *others = map(finite, balls)
    for other in others:
        first = first.max(other)
    return first


def least(balls: Iterable[arb]) -> arb:
    return -greatest(-x for x in balls)
