"""Toeplitz matrices times vectors, as products of FLINT polynomials."""

from collections.abc import Sequence

from flint import acb, acb_poly, arb, arb_poly


def toeplitz_product(diagonals: Sequence[arb], vector: Sequence[arb]) -> list[arb]:
    """Row i is Σ_k diagonals[i − k + n − 1]·vector[k], where n is the length of the vector."""
    product = arb_poly(list(diagonals)) * arb_poly(list(vector))
    return [product[i] for i in range(len(vector) - 1, len(diagonals))]


def complex_toeplitz_product(diagonals: Sequence[acb], vector: Sequence[acb]) -> list[acb]:
    product = acb_poly(list(diagonals)) * acb_poly(list(vector))
    return [product[i] for i in range(len(vector) - 1, len(diagonals))]


def dot(left: Sequence[arb], right: Sequence[arb]) -> arb:
    return sum((x * y for x, y in zip(left, right, strict=True)), arb(0))


def real_inner(left: Sequence[acb], right: Sequence[acb]) -> arb:
    """Re ⟨left, right⟩."""
    return dot([z.real for z in left], [z.real for z in right]) + dot(
        [z.imag for z in left], [z.imag for z in right]
    )
