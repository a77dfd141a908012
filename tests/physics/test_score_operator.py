from fractions import Fraction

import numpy as np
import pytest
import qutip
from flint import arb
from scipy.integrate import quad
from scipy.special import eval_hermite, factorial

from verify.physics.score_operator import ScoreOperator, System

ANGLES = [0.25, 2.5, 4.125]


def closed_form(system):
    return np.array(
        ScoreOperator(system, [arb(a) for a in ANGLES]).matrix().tolist(), dtype=complex
    )


@pytest.mark.parametrize("doubled", range(1, 9))
def test_a_spin_against_the_definition(doubled):
    total = 0
    for angle in ANGLES:
        probe = qutip.jmat(doubled / 2, "x") * np.cos(angle) + qutip.jmat(
            doubled / 2, "y"
        ) * np.sin(angle)
        values, vectors = np.linalg.eigh(probe.full())
        total += vectors * np.sign(values.round(9)) @ vectors.conj().T / 6
    assert np.allclose(closed_form(System.spin(Fraction(doubled, 2))), total, atol=1e-12)


def test_the_oscillator_against_quadrature():
    def wave(n, x):
        return (
            eval_hermite(n, x) * np.exp(-x * x / 2) / np.sqrt(2**n * factorial(n) * np.sqrt(np.pi))
        )

    levels = range(6)
    step = [
        [quad(lambda x, n=n, k=k: wave(n, x) * wave(k, x), 0, 12)[0] for k in levels]
        for n in levels
    ]
    phases = np.exp(1j * np.outer(levels, ANGLES))
    expected = step * (phases @ phases.conj().T) / 3 - np.eye(6) / 2
    assert np.allclose(closed_form(System.oscillator(6)), expected, atol=1e-10)
