"""The score of the entangled three-headed cat state on the mode X₊ (lemma tricat)."""

from dataclasses import replace
from fractions import Fraction

from verify.physics.score_operator import System
from verify.physics.state_score import ket_score
from verify.protocol.angles import angle_texts, equal_angles
from verify.rigor.formula import formula
from verify.rigor.quantity import Quantity


def tricat_bounds(amplitude: Fraction, digits: int) -> tuple[Quantity, Quantity]:
    """Numbers under and over the score at three equal angles and φ = π/4, for a real α."""
    photons, tail = 2 * amplitude**2, Fraction(1, 10 ** (digits + 2))
    weights = [Fraction(1)]  # (2α²)^n/n!
    # The later weights at least halve, so their sum is at most the last one kept.
    while len(weights) <= 2 * photons or weights[-1] > tail**2:
        weights.append(weights[-1] * photons / len(weights))
    sign = -1 if amplitude < 0 else 1
    ket = ["0" if n % 3 else f"{sign**n}*sqrt({weight})" for n, weight in enumerate(weights)]
    kept = ket_score(System.oscillator(len(ket)), angle_texts(equal_angles()), ket, digits)
    floor, ceiling = (formula(f"p {side} {tail}", p=kept) for side in "-+")
    return replace(floor, lemmas=("tricat",)), replace(ceiling, lemmas=("tricat",))
