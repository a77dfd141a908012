from fractions import Fraction

import numpy as np
import pytest
from flint import arb, arb_mat, fmpq, fmpq_mat
from hypothesis import given
from hypothesis import strategies as st
from scipy.linalg import toeplitz

from verify.rigor.balls import ball, working_precision
from verify.rigor.definite import is_positive_definite
from verify.rigor.eigenvalue import largest_eigenvalue
from verify.rigor.enclosure import Enclosure
from verify.rigor.kato_temple import kato_temple
from verify.rigor.toeplitz import toeplitz_product
from verify.support.errors import UndecidedError

TINY = Fraction(1, 10**25)


def with_spectrum(values):
    """An exact reflection hides the eigenvalues."""
    size = len(values)
    column = fmpq_mat(size, 1, range(1, size + 1))
    diagonal, mirror = fmpq_mat(size, size), fmpq_mat(size, size)
    for i, value in enumerate(values):
        diagonal[i, i], mirror[i, i] = fmpq(value.numerator, value.denominator), 1
    mirror -= column * column.transpose() * 2 / (column.transpose() * column)[0, 0]
    return arb_mat(mirror * diagonal * mirror)


spectra = st.lists(
    st.builds(lambda a, b: a + b * TINY, st.integers(-2, 2), st.integers(-3, 3)),
    min_size=1,
    max_size=7,
)


@given(spectra)
def test_the_largest_eigenvalue_of_a_cluster(values):
    with working_precision(300):
        enclosure = Enclosure.of(largest_eigenvalue(with_spectrum(values), ball(TINY / 10**15))[0])
    assert max(values) in enclosure and enclosure.width < TINY / 10**14


@given(spectra)
def test_definiteness_is_decided_either_way(values):
    with working_precision(400):
        assert is_positive_definite(with_spectrum(values)) == (min(values) > 0)


@given(st.integers(1, 6), st.integers(1, 6), st.randoms())
def test_a_toeplitz_product_is_the_dense_one(rows, columns, random):
    diagonals = [random.randint(-9, 9) for _ in range(rows + columns - 1)]
    vector = [random.randint(-9, 9) for _ in range(columns)]
    dense = toeplitz(diagonals[columns - 1 :], diagonals[columns - 1 :: -1]) @ np.array(vector)
    product = toeplitz_product([*map(arb, diagonals)], [*map(arb, vector)])
    assert [float(x) for x in product] == dense.tolist()


def test_kato_temple_is_sharp_for_two_levels_and_needs_its_gap():
    weight = ball(Fraction(9, 10))  # of the eigenvalue 1, the other being 0
    enclosure = Enclosure.of(kato_temple(weight, weight * (1 - weight), arb(0)))
    assert 1 in enclosure and enclosure.upper < Fraction(1000001, 1000000)
    with pytest.raises(UndecidedError):
        kato_temple(weight, arb(0), weight)
