"""The score of the entangled three-headed cat state on the mode X₊ (lemma tricat)."""

from fractions import Fraction

from flint import acb, arb

from verify.physics.score_operator import ScoreOperator, System
from verify.protocol.angles import equal_angles
from verify.rigor.balls import ball, widened
from verify.rigor.enclosure import Enclosure, enclose


def tricat_score(amplitude: Fraction, digits: int) -> Enclosure:
    """At three equal angles and φ = π/4. `amplitude` is the paper's α, here real."""
    photons = 2 * amplitude**2
    weights = [Fraction(1)]  # (2α²)^n/n!
    while len(weights) <= 2 * photons or weights[-1] * 100 ** (digits + 2) > 1:
        weights.append(weights[-1] * photons / len(weights))
    sign = -1 if amplitude < 0 else 1

    def compute() -> arb:
        ket = [acb(0 if n % 3 else sign**n * ball(w).sqrt()) for n, w in enumerate(weights)]
        operator = ScoreOperator(System.oscillator(len(ket)), [a.ball() for a in equal_angles()])
        # The later weights at least halve, so their sum is at most the last one kept.
        return widened(operator.score(ket), ball(weights[-1]).sqrt())

    return enclose(compute, digits)
