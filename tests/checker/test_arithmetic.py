"""The checker's balls against exact fractions and against Arb."""

from fractions import Fraction

import pytest
from flint import acb, arb
from hypothesis import example, given
from hypothesis import strategies as st

from verify.checker import functions
from verify.checker.ball import Ball, Complex, precision
from verify.checker.linear import dot, is_positive_definite, real_form, toeplitz_product
from verify.checker.reading import RejectedError
from verify.rigor.balls import ball, working_precision
from verify.rigor.enclosure import Enclosure

# At a few bits a missing unit of rounding shows; at many, a short series does.
all_bits = st.sampled_from([0, 1, 3, 8, 64, 300])
series_bits = st.sampled_from([24, 64, 300])
units = st.tuples(st.integers(-300, 300) | st.integers(-(2**310), 2**310), st.integers(0, 40))
radii = st.sampled_from([Fraction(0), Fraction(1, 10**6), Fraction(1, 50)])


def holds(x, value):
    return x.lower <= value <= x.upper


def covers(x, compute):
    with working_precision(900):
        return Enclosure.of(compute()).overlaps(Enclosure(*x.bounds()))


@given(all_bits, units, units, st.integers(-9, 9), st.fractions(-9, 9))
@example(3, (7, 0), (7, 0), 3, Fraction(1, 3))
@example(3, (7, 3), (-5, 4), -2, Fraction(-1, 3))
def test_arithmetic_contains_every_corner(bits, left, right, whole, fraction):
    with precision(bits):
        x, y = Ball(*left), Ball(*right)
        for a in x.bounds():
            assert holds(-x, -a) and holds(abs(x), abs(a)) and holds(Ball.between(x, y), a)
            assert holds(x * whole, a * whole) and holds(fraction * x, a * fraction)
            assert holds(fraction - x, fraction - a) and holds(whole + x, whole + a)
            assert not whole or holds(x / whole, a / whole)
            assert holds(x, 0) or holds(fraction / x, fraction / a)
            for b in y.bounds():
                assert holds(x + y, a + b) and holds(x - y, a - b) and holds(x * y, a * b)
                assert holds(x.widened(y), a + b) and holds(x.widened(y), a - b)
                assert holds(y, 0) or holds(x / y, a / b)


def test_products_quotients_and_roots_of_all_small_balls():
    with precision(2):
        small = [Ball(mid, rad) for mid in range(-9, 10) for rad in range(4)]
        for x in small:
            for a in x.bounds():
                assert a < 0 or max(x.sqrt().lower, 0) ** 2 <= a <= x.sqrt().upper ** 2
                assert all(holds(x / n, a / n) for n in (-5, -2, 3, 4, 7))
                for y in small:
                    assert all(holds(x * y, a * b) for b in y.bounds())
                    assert holds(y, 0) or all(holds(x / y, a / b) for b in y.bounds())


@pytest.mark.parametrize(
    ("ours", "arbs", "least", "greatest"),
    [
        (Ball.sqrt, arb.sqrt, Fraction(1, 10), 10**6),
        (functions.log, arb.log, Fraction(1, 10), 10**6),
        (functions.exp, arb.exp, -12, 12),
        (functions.atan, arb.atan, -1000, 1000),
        (lambda x: functions.cis(x).real, arb.cos, -1000, 1000),
        (lambda x: functions.cis(x).imag, arb.sin, -1000, 1000),
    ],
)
@given(bits=series_bits, radius=radii, data=st.data())
def test_real_functions(ours, arbs, least, greatest, bits, radius, data):
    middle = data.draw(st.fractions(least, greatest))
    with precision(bits):
        value = ours(Ball.between(middle - radius, middle + radius))
        for point in (middle - radius, middle, middle + radius):
            assert covers(value, lambda point=point: arbs(ball(point)))
        assert radius or value.rad < 2**40


@given(st.integers(12, 800))
def test_pi(bits):
    with precision(bits):
        assert covers(functions.pi(), arb.pi) and functions.pi().rad < 30 * bits


@given(series_bits, st.integers(1, 200), st.integers(0, 200))
def test_roots_of_unity(bits, order, power):
    with precision(bits + 20):
        root = functions.cis(functions.pi() * 2 * power / order)
        assert covers(root.real, lambda: (arb(2 * power) / order).cos_pi())
        assert covers(root.imag, lambda: (arb(2 * power) / order).sin_pi())


@given(series_bits, st.fractions(Fraction(1, 10), 9), *[st.fractions(-9, 9)] * 3)
def test_complex_functions(bits, a, b, c, d):
    routes = [
        (lambda z, w: w * z - w / z + z.conjugate() * 3 + 1,) * 2,
        (lambda z, w: functions.complex_sqrt(z), lambda z, w: z.sqrt()),
        (lambda z, w: functions.complex_log(z), lambda z, w: z.log()),
    ]
    for ours, arbs in routes:
        with precision(bits), working_precision(900):
            value = ours(Complex(a, b), Complex(c, d))
            expected = arbs(acb(ball(a), ball(b)), acb(ball(c), ball(d)))
            assert covers(value.real, lambda expected=expected: expected.real)
            assert covers(value.imag, lambda expected=expected: expected.imag)
            assert value.real.rad + value.imag.rad < 2**22


@pytest.mark.parametrize(
    "attempt",
    [
        lambda: Ball(5) / Ball(3, 3),
        lambda: Ball(-2, 1).sqrt(),
        lambda: functions.log(Ball(3, 3)),
        lambda: functions.complex_log(Complex(-1, 1)),
        lambda: functions.complex_sqrt(Complex(-1)),
    ],
)
def test_outside_a_domain_is_a_rejection(attempt):
    with pytest.raises(RejectedError):
        attempt()


@given(
    all_bits,
    st.lists(units, min_size=5, max_size=5),
    st.lists(units, min_size=3, max_size=3),
    st.randoms(),
)
def test_toeplitz_products_and_dots(bits, diagonals, vector, random):
    with precision(bits):
        diagonals, vector = ([Ball(*each) for each in balls] for balls in (diagonals, vector))
        d, v = ([random.choice(x.bounds()) for x in balls] for balls in (diagonals, vector))
        rows = toeplitz_product(diagonals, vector)
        assert len(rows) == 3
        for i, row in enumerate(rows):
            assert holds(row, sum(d[i - k + 2] * v[k] for k in range(3)))
        assert holds(dot(vector, diagonals[:3]), sum(a * b for a, b in zip(v, d, strict=False)))


@given(st.sampled_from([2, 6, 100]), st.integers(1, 6), st.sampled_from([1, 1000]), st.randoms())
def test_a_singular_matrix_is_never_definite_and_a_shifted_one_is(bits, size, scale, random):
    factor = [
        [Fraction(scale * random.randint(-99, 99), 7) for _ in range(size - 1)] for _ in range(size)
    ]
    gram = [[sum(a * b for a, b in zip(x, y, strict=True)) for y in factor] for x in factor]

    def shifted(shift, radius=0):
        return [
            [Ball.of(x + shift * (i == k)).widened(radius) for k, x in enumerate(row)]
            for i, row in enumerate(gram)
        ]

    with precision(bits):
        assert not is_positive_definite(shifted(0))
        assert not is_positive_definite(shifted(50, radius=50))
        assert bits < 100 or is_positive_definite(shifted(Fraction(1, 10**20)))


def test_the_real_form_of_a_hermitian_matrix():
    def definite(diagonal):
        rows = [[Complex(diagonal), Complex(3, 4)], [Complex(3, -4), Complex(diagonal)]]
        return is_positive_definite(real_form(rows))

    assert definite(Fraction(5001, 1000)) and not definite(5)
