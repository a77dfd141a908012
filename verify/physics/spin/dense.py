"""The maximum score at any angles, from the whole matrix. The top eigenvalue may be degenerate."""

from collections.abc import Sequence
from fractions import Fraction

from flint import arb, arb_mat

from verify.physics.score_operator import ScoreOperator, System
from verify.protocol.angles import Angles, angle_texts
from verify.rigor.balls import ball, midpoint
from verify.rigor.definite import real_form
from verify.rigor.eigenvalue import largest_eigenvalue
from verify.rigor.enclosure import Enclosure, enclose
from verify.rigor.exact import rounded_text
from verify.rigor.quantity import Json, Quantity


def dense_maximum(system: System, angles: Angles, digits: int) -> Quantity:
    """The largest eigenvalue of Q, for a spin or on the oscillator's first levels."""
    witness: Json = {}

    def compute() -> arb:
        operator = ScoreOperator(system, [angle.ball() for angle in angles])
        matrix = _folded(operator) if system.is_spin else real_form(operator.matrix())
        value, trial = largest_eigenvalue(matrix, ball(Fraction(1, 16 * 10**digits)))
        real = trial[: system.size]
        imag = real[::-1] if system.is_spin else trial[system.size :]
        witness.update(real=_texts(real, digits), imag=_texts(imag, digits))
        return value + arb(1) / 2

    enclosure = enclose(compute, digits)
    return Quantity(
        "spin-maximum",
        {**system.parameters, "angles": angle_texts(angles)},
        # Q is a mean of operators that are at most 1.
        Enclosure(enclosure.lower, min(enclosure.upper, Fraction(1))),
        witness,
        (system.lemma, "congruence", *(["spin-real-form"] if system.is_spin else [])),
    )


def _folded(operator: ScoreOperator) -> arb_mat:
    """A real symmetric matrix with the spectrum of a spin's Q − 1/2 (lemma spin-real-form)."""
    real, imag = [z.real for z in operator.diagonals], [z.imag for z in operator.diagonals]
    weights, last = list(enumerate(operator.weights)), operator.size - 1
    return arb_mat(
        [[u * v * (real[i - k + last] - imag[i + k]) for k, v in weights] for i, u in weights]
    )


def _texts(amplitudes: Sequence[arb], digits: int) -> list[str]:
    """Half the digits suffice: a Rayleigh quotient's error is the square of its vector's."""
    return [rounded_text(midpoint(x), digits // 2 + 5) for x in amplitudes]
