"""sup |1/2 − ∫W| over a single or a double wedge, by branch and bound (lemma wedge-maximum)."""

from fractions import Fraction
from functools import cache

from flint import acb, arb

from verify.rigor.balls import ball, greatest, square
from verify.rigor.branch_and_bound import enclose_maximum
from verify.rigor.enclosure import Enclosure, enclose
from verify.rigor.quantity import Quantity
from verify.support.errors import DEFAULT_DIGITS, checked_digits, checked_integer

MAX_WEDGE_DIGITS = 300
SEARCHED = Enclosure(Fraction(0), Fraction(4))
TAIL_BOUND = Fraction(3, 5)  # on the deviation past the searched frequencies
CURVATURE = 10  # on the norm of the 2×2 matrix's second derivative
LEMMAS = ("weyl-calculus", "wedge-spectrum", "wedge-maximum")


def wedge_bound(wedges: int, digits: int = DEFAULT_DIGITS) -> Quantity:
    """The supremum over all states, for 1 or 2 wedges of any opening between 0 and π."""
    wedges = checked_integer(wedges, "wedges", 1, 2)
    digits = checked_digits(digits, MAX_WEDGE_DIGITS)
    enclosure = enclose(lambda: _supremum(wedges, Fraction(1, 10 ** (digits + 2))), digits)
    return Quantity("wedge", {"wedges": wedges}, enclosure, lemmas=LEMMAS)


def deviation(wedges: int, frequency: arb) -> arb:
    """The norm of the wedge's 2×2 matrix less 1/2, at the worse of the frequencies ±ν."""
    t = (arb.pi() * frequency).tanh()
    quarter = acb(arb(1) / 4, frequency / 2)
    g = (quarter.digamma() - (quarter + arb(1) / 2).digamma()).imag / arb.pi()
    return (1 + t + (square(g) + 2 - 2 * t).sqrt()) / 4 if wedges == 1 else (t + abs(g)) / 2


def _supremum(wedges: int, tolerance: Fraction) -> arb:
    @cache
    def value(frequency: Fraction) -> arb:
        return deviation(wedges, ball(frequency))

    def peak(cell: Enclosure) -> arb:
        """Contains the cell's greatest value. Being of second order, it keeps few cells alive."""
        ends = greatest([value(cell.lower), value(cell.upper)])
        return ends.union(ends + ball(CURVATURE * cell.width**2 / 8))

    searched, _ = enclose_maximum(peak, SEARCHED, tolerance)
    return Enclosure(searched.lower, max(searched.upper, TAIL_BOUND)).ball()
