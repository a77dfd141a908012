from fractions import Fraction

import mpmath
import pytest
from flint import arb
from hypothesis import given
from hypothesis import strategies as st

from verify.rigor.enclosure import Enclosure, enclose
from verify.rigor.formula import formula
from verify.support.errors import InputError, UndecidedError


@given(st.fractions(-100, 100), st.fractions(0, 1), st.integers(1, 40))
def test_a_published_enclosure_is_narrow_and_has_room_for_another(start, share, digits):
    width = share / (4 * 10**digits)
    published = Enclosure(start, start + width).published(digits)
    room = width + Fraction(1, 10 ** (digits + 2))
    assert published.width <= Fraction(1, 10**digits)
    assert start - room in published and start + width + room in published
    assert Enclosure(*map(Fraction, published.to_json().values())) == published


def test_a_wide_enclosure_is_not_published():
    with pytest.raises(UndecidedError):
        Enclosure(Fraction(0), Fraction(1, 1000)).published(3)


def test_precision_rises_until_cancellation_is_overcome():
    tiny = Fraction(1, 2**400)
    enclosure = enclose(lambda: ((arb(2) ** -400).exp() - 1) * arb(2) ** 400, 20)
    assert 1 + tiny / 2 in enclosure and enclosure.width <= Fraction(1, 10**20)


def test_a_ball_that_never_narrows_is_undecided():
    with pytest.raises(UndecidedError, match="does not reach 5 digits"):
        enclose(lambda: arb(0, 1), 5)


@pytest.mark.parametrize(
    ("text", "second_route"),
    [
        ("exp(pi) - pi", lambda: mpmath.exp(mpmath.pi) - mpmath.pi),
        ("-log(0.1)/sqrt(3)", lambda: mpmath.log(10) / mpmath.sqrt(3)),
        ("max(sin(2), cos(2)) + min(atan(7), abs(-3))", lambda: mpmath.sin(2) + mpmath.atan(7)),
    ],
)
def test_formulas_agree_with_mpmath_and_with_the_checker(text, second_route, status):
    quantity = formula(text, 50)
    with mpmath.workdps(80):
        assert Fraction(str(second_route())) in quantity.enclosure
    assert status(quantity) == "accepted"
    assert status(formula("x*x/3 + exp(x/9)", x=quantity)) == "accepted"


def test_a_rational_formula_is_exact(status):
    quantity = formula("3*p - 0.1", p=formula("2/3"))
    assert quantity.enclosure == Enclosure.exactly(Fraction(19, 10))
    assert status(quantity) == "accepted"


@pytest.mark.parametrize(
    "text", ["__import__('os')", "2**3", "x", "1/0", "1 +", "'1'", "1e5", "True"]
)
def test_a_formula_holds_arithmetic_only(text):
    with pytest.raises(InputError, match="cannot evaluate"):
        formula(text)


def test_a_float_is_no_input():
    with pytest.raises(TypeError, match="the input p is a float"):
        formula("p", p=0.3)
