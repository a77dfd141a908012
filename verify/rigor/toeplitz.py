"""Toeplitz matrices times vectors, as products of FLINT polynomials."""

from collections.abc import Sequence

from flint import acb, acb_poly, arb, arb_poly, ctx, fmpz, fmpz_poly

from verify.rigor.balls import finite, widened


def toeplitz_product(diagonals: Sequence[arb], vector: Sequence[arb]) -> list[arb]:
    """Row i is Σ_k diagonals[i − k + n − 1]·vector[k], where n is the length of the vector."""
    product = arb_poly(list(diagonals)) * arb_poly(list(vector))
    return [product[i] for i in range(len(vector) - 1, len(diagonals))]


def complex_toeplitz_product(diagonals: Sequence[acb], vector: Sequence[acb]) -> list[acb]:
    product = acb_poly(list(diagonals)) * acb_poly(list(vector))
    return [product[i] for i in range(len(vector) - 1, len(diagonals))]


def reciprocal_product(vector: Sequence[arb], rows: int, power: int) -> list[arb]:
    """Row i is Σ_(k≠i) vector[k]/(i − k)^power, for a power of at least 1.

    It works in fixed point, so every row has the error of the greatest entry. Arb's own product
    keeps the relative precision of small entries, which takes twice the time and memory.
    """
    if all(x.is_zero() for x in vector):
        return [arb(0)] * rows
    bits, size = ctx.prec, len(vector)
    floats = [(m, int(e)) for m, e in (finite(x).mid().man_exp() for x in vector)]
    unit = max((m.bit_length() + e for m, e in floats if m), default=0) - bits
    entries = [m << e - unit if e >= unit else m >> unit - e for m, e in floats]
    # Each term is off by its radius, by one unit from its entry and by one from its reciprocal.
    error = widened(arb(0), sum((x.rad() for x in vector), arb((2 * size, unit))))
    # Entries before the row and after it take a product each, which lowers the peak of memory.
    kernel = fmpz_poly([(fmpz(1) << bits) // d**power if d else 0 for d in range(max(rows, size))])
    before = fmpz_poly(entries).mul_low(kernel, rows)
    after = fmpz_poly(entries[::-1]).mul_low(kernel, size)
    sums = (
        before[i] + (after[size - 1 - i] * (-1) ** power if i < size else 0) for i in range(rows)
    )
    return [arb((total, unit - bits)) + error for total in sums]


def dot(left: Sequence[arb], right: Sequence[arb]) -> arb:
    return sum((x * y for x, y in zip(left, right, strict=True)), arb(0))


def real_inner(left: Sequence[acb], right: Sequence[acb]) -> arb:
    """Re ⟨left, right⟩."""
    return dot([z.real for z in left], [z.real for z in right]) + dot(
        [z.imag for z in left], [z.imag for z in right]
    )
