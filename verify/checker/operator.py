"""Q − 1/2 for a spin, or on the oscillator's first levels (lemmas spin-basis, number-basis)."""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial
from math import comb

from .ball import Ball, Complex
from .expressions import ball_value
from .functions import cis, pi, reduced
from .linear import dot, toeplitz_product
from .reading import Json, afford, integer, items, number, require


class ScoreOperator:
    """Entry (i, k) is weights[i]·weights[k]·diagonals[i − k + size − 1]."""

    def __init__(self, parameters: Json, affordable: int, greatest: int) -> None:
        """Reads "angles", which are formulas, and "spin" or "levels". Limits are sizes."""
        is_spin = "spin" in parameters
        require(is_spin != ("levels" in parameters), "expected either a spin or a number of levels")
        size = 2 * number(parameters["spin"]) + 1 if is_spin else number(parameters["levels"])
        require(size.denominator == 1, "the dimension is not an integer")
        self.size = integer(int(size), "the dimension", 1, greatest)
        angles = items(parameters["angles"], "angles", 1, 1001)
        require(len(angles) % 2 == 1, "the number of angles is even")
        afford(size * max(Ball.bits, 500) <= affordable * 500, f"dimension {size} at these digits")
        w = [Fraction(n ** (n % 2) * comb(n - n % 2, n // 2), 2**n) for n in range(self.size)]
        partners = map(Ball.of, w[::-1]) if is_spin else [1 / pi().sqrt()] * self.size
        self.weights = [(partner * x).sqrt() for x, partner in zip(w, partners, strict=True)]
        sums = [Complex(0)] * self.size
        for angle in angles:
            powers = [Complex(1), cis(reduced(partial(ball_value, angle), 4 * len(angle)))]
            for d in range(2, self.size):  # halving keeps the rectangles from growing
                powers.append(powers[d // 2] * powers[d - d // 2])
            sums = [total + power for total, power in zip(sums, powers, strict=False)]
        half = [z * (0, 1, 0, -1)[d % 4] / max(d * len(angles), 1) for d, z in enumerate(sums)]
        self.diagonals = [z.conjugate() for z in half[:0:-1]] + half

    def entry(self, i: int, k: int) -> Complex:
        return self.diagonals[i - k + self.size - 1] * (self.weights[i] * self.weights[k])

    def score(self, ket: Sequence[Complex]) -> Ball:
        """⟨Q⟩ in the ket, normalised."""
        x = [z.real * u for z, u in zip(ket, self.weights, strict=True)]
        y = [z.imag * u for z, u in zip(ket, self.weights, strict=True)]
        real, imag = [z.real for z in self.diagonals], [z.imag for z in self.diagonals]
        form = dot(x, toeplitz_product(real, x)) + dot(y, toeplitz_product(real, y))
        form += 2 * dot(y, toeplitz_product(imag, x))  # the imaginary part is antisymmetric
        return form / sum((z.norm_squared() for z in ket), Ball(0)) + Fraction(1, 2)
