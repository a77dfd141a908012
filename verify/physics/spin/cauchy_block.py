"""The block that holds the maximum for three equal angles, in integer arithmetic.

With n = j + m, its rows are n = 6a and its columns n = 6b + 3. Up to signs it is
M = sqrt(U) C sqrt(V), with weights U and V and the Cauchy matrix C[a, b] = 1/(6(a - b) - 3).
Every rounding is counted (lemma spin-block-rounding).
"""

from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate

from flint import fmpz, fmpz_poly

from verify.support.errors import UndecidedError


@dataclass(frozen=True)
class Ratios:
    """In units of 2**-bits. Each value is within `error` of the ratio that it stands for."""

    values: list[fmpz]
    error: fmpz
    bits: int


class CauchyBlock:
    """The block, with its weights rounded down to multiples of 2**-bits."""

    def __init__(self, twice_spin: int, bits: int) -> None:
        self._bits = bits
        weights = _rounded_weights(twice_spin, bits)
        self.row_weights, self.column_weights = weights[0::2], weights[1::2]
        self._rows, self._columns = len(self.row_weights), len(self.column_weights)
        self._row_polynomial = fmpz_poly(self.row_weights)
        # Each weight falls short by under two units, so by at most this share of its true value.
        self.weight_loss = Fraction(2, int(min(weights)))

    def has_positive_gram_matrix(self) -> bool:
        """Whether all of M'M is proved positive: its entries are divided differences of C'U."""
        sums = self._transposed_times(self._row_polynomial)
        rises = _entries(sums.right_shift(1) - sums, self._columns - 1)
        return not rises or bool(min(rises) > 2 * self._row_polynomial(1))

    def ratios(self, vector: list[fmpz]) -> Ratios:
        """(V C' U C x)[b] / x[b] for a positive vector x. That matrix is similar to M'M."""
        least, packed = min(vector), fmpz_poly(vector)
        if not least > 0:
            raise UndecidedError("a trial vector is not positive")
        height = packed.height_bits()
        inner = _entries(self._kernel_sums(packed, self._columns, 0, self._rows), self._rows)
        weighted = fmpz_poly(_products(inner, self.row_weights, self._bits + height))
        outer = _entries(self._transposed_times(weighted), self._columns)
        error = (2 * self._row_polynomial(1) * packed(1) >> height) + 1 + (self._rows << self._bits)
        terms = zip(outer, self.column_weights, vector, strict=True)
        return Ratios(
            [value * weight // entry for value, weight, entry in terms],
            error * max(self.column_weights) // least + 2,
            3 * self._bits - height,
        )

    def _transposed_times(self, vector: fmpz_poly) -> fmpz_poly:
        # C[a, b] = -C[b + 1, a], so one kernel serves C and its transpose.
        return self._kernel_sums(-vector, self._rows, 1, self._columns)

    def _kernel_sums(self, vector: fmpz_poly, size: int, first: int, count: int) -> fmpz_poly:
        """Exactly Σ_b vector[b]·floor(2**bits / (6(a − b) − 3)), for `count` rows from `first`."""
        reach, length = 1 << self._rows.bit_length(), size + count - 1
        kernel = _kernel(reach, self._bits).right_shift(reach + first + 1 - size).truncate(length)
        return kernel.mul_low(vector, length).right_shift(size - 1)


def _entries(polynomial: fmpz_poly, count: int) -> list[fmpz]:
    """Unlike `coeffs`, this keeps zeros at the end."""
    return [polynomial[index] for index in range(count)]


def _products(left: list[fmpz], right: list[fmpz], shift: int) -> list[fmpz]:
    return [one * other >> shift for one, other in zip(left, right, strict=True)]


def _rounded_weights(twice_spin: int, bits: int) -> list[fmpz]:
    """2**bits w(n) w(2j − n) for n = 0, 3, …, 2j. The second half mirrors the first."""
    size_bits, count = twice_spin.bit_length(), twice_spin // 3 + 1
    factors, half = _weight_factors(size_bits, bits)[:count], (count + 1) // 2
    first = _products(factors[:half], factors[::-1][:half], 2 * _finer(size_bits, bits) - bits)
    return first + first[: count - half][::-1]


# Both tables run to a power of two, so that neighbouring spins of a sweep share them.
@lru_cache(maxsize=1)
def _kernel(reach: int, bits: int) -> fmpz_poly:
    """The floor of 2**bits / (6d - 3), as the coefficient of degree reach + d."""
    unit = fmpz(1) << bits
    return fmpz_poly([unit // (6 * difference - 3) for difference in range(-reach, reach)])


@lru_cache(maxsize=1)
def _weight_factors(size_bits: int, bits: int) -> list[fmpz]:
    """w(0), w(3), w(6), ... below n = 2**size_bits, rounded down on a finer scale."""
    size = 1 << size_bits
    unit = fmpz(1) << _finer(size_bits, bits)
    central = list(accumulate(range(1, size, 2), lambda c, n: c * n // (n + 1), initial=unit))
    return [central[n // 2] * n >> 1 if n % 2 else central[n // 2] for n in range(0, size, 3)]


def _finer(size_bits: int, bits: int) -> int:
    """w(n) is at most n + 1 and off by under n**2 units: three more sizes absorb the product."""
    return bits + 3 * size_bits + 1
