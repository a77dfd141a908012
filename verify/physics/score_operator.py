"""Q − 1/2 for a spin, or on the oscillator's first levels (lemmas spin-basis, number-basis).

Both are a Toeplitz matrix between two diagonal ones, in QuTiP's order: index i is the level n = i,
or m = j − i.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from flint import acb, acb_mat, arb

from verify.rigor.exact import fraction_text
from verify.rigor.quantity import Json
from verify.rigor.toeplitz import complex_toeplitz_product


@dataclass(frozen=True)
class System:
    size: int
    is_spin: bool

    @staticmethod
    def spin(spin: Fraction) -> "System":
        return System(int(2 * spin) + 1, is_spin=True)

    @staticmethod
    def oscillator(levels: int) -> "System":
        return System(levels, is_spin=False)

    @property
    def parameters(self) -> Json:
        """How a certificate names the system."""
        spin = fraction_text(Fraction(self.size - 1, 2))
        return {"spin": spin} if self.is_spin else {"levels": self.size}

    @property
    def lemma(self) -> str:
        return "spin-basis" if self.is_spin else "number-basis"

    def weights(self) -> list[arb]:
        """u_i, at the working precision."""
        w = [arb(1)]  # w(n) = n^(n mod 2)·C(2⌊n/2⌋, ⌊n/2⌋)/2^n
        for n in range(1, self.size):
            w.append(w[-1] * n / 2 if n % 2 else w[-1] * 2 / n)
        partners = w[::-1] if self.is_spin else [arb.pi().rsqrt()] * self.size
        return [(x * partner).sqrt() for x, partner in zip(w, partners, strict=True)]


class ScoreOperator:
    """Entry (i, k) is weights[i]·weights[k]·diagonals[i − k + size − 1], as a ball."""

    def __init__(self, system: System, angles: Sequence[arb]) -> None:
        self.size = system.size
        self.weights = system.weights()
        half = [_diagonal(distance, angles) for distance in range(self.size)]
        self.diagonals = [z.conjugate() for z in half[:0:-1]] + half

    def entry(self, i: int, k: int) -> acb:
        return self.diagonals[i - k + self.size - 1] * (self.weights[i] * self.weights[k])

    def matrix(self) -> acb_mat:
        return acb_mat([[self.entry(i, k) for k in range(self.size)] for i in range(self.size)])

    def apply(self, ket: Sequence[acb]) -> list[acb]:
        weighted = [z * u for z, u in zip(ket, self.weights, strict=True)]
        product = complex_toeplitz_product(self.diagonals, weighted)
        return [z * u for z, u in zip(product, self.weights, strict=True)]

    def score(self, ket: Sequence[acb]) -> arb:
        """⟨Q⟩ in the ket, normalised."""
        return _real_inner(ket, self.apply(ket)) / _real_inner(ket, ket) + arb(1) / 2


def _diagonal(distance: int, angles: Sequence[arb]) -> acb:
    if distance % 2 == 0:
        return acb(0)
    phases = sum((acb(0, angle * distance).exp() for angle in angles), acb(0))
    return phases * (1 if distance % 4 == 1 else -1) / (distance * len(angles))


def _real_inner(left: Sequence[acb], right: Sequence[acb]) -> arb:
    return sum(
        (x.real * y.real + x.imag * y.imag for x, y in zip(left, right, strict=True)), arb(0)
    )
