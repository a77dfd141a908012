from fractions import Fraction

import numpy as np
from flint import acb, acb_mat, arb, fmpq
from hypothesis import given
from hypothesis import strategies as st

from verify.rigor.balls import working_precision
from verify.rigor.enclosure import Enclosure
from verify.rigor.lanczos import top_eigenvector_in_metric
from verify.rigor.toeplitz import real_inner, reciprocal_product

entries = st.tuples(st.integers(-(10**30), 10**30), st.integers(-150, 150), st.booleans())


@given(st.lists(entries, min_size=1, max_size=8), st.integers(1, 12), st.integers(1, 2))
def test_reciprocal_products_hold_the_exact_sums(parts, rows, power):
    exact = [m * Fraction(2) ** e / (3 if inexact else 1) for m, e, inexact in parts]
    with working_precision(20):
        vector = [arb(fmpq(x.numerator, x.denominator)) for x in exact]
    with working_precision(40):
        product = reciprocal_product(vector, rows, power)
    for i, found in enumerate(map(Enclosure.of, product)):
        assert sum(x / (i - k) ** power for k, x in enumerate(exact) if k != i) in found
        assert found.width <= max(map(abs, exact)) / 10**4


def test_lanczos_in_a_metric():
    size, random = 30, np.random.default_rng(0)
    factor = random.normal(size=(size, size)) + 1j * random.normal(size=(size, size))
    scales = [acb((-0.01) ** k) for k in range(size)]
    with working_precision(300):
        root = acb_mat(factor.tolist())
        metric = root.conjugate().transpose() * root

        def gram(vector):
            return (metric * acb_mat(size, 1, vector)).entries()

        def weigh(vector):
            return [z * scale for z, scale in zip(vector, scales, strict=True)]

        vector = top_eigenvector_in_metric(weigh, gram, [acb(1)] * size, arb(10) ** -60)
        image = weigh(gram(vector))
        value = real_inner(gram(vector), image)
        assert all(abs(z - x * value) < 1e-55 for z, x in zip(image, vector, strict=True))
        matrix = np.array(scales, complex)[:, None] * np.array(metric.tolist(), complex)
        assert abs(float(value) - np.linalg.eigvals(matrix).real.max()) < 1e-10
