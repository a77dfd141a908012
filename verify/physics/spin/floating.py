"""Spin scores, gradients and states in doubles, for searches and figures. They decide nothing."""

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

Vector = NDArray[np.float64]
Ket = NDArray[np.complex128]
FloatAngles = Sequence[float] | Vector


def float_weights(twice_spin: int) -> Vector:
    """The weights u of the score operator (lemma spin-basis)."""
    n = np.arange(1, twice_spin + 1)
    factors = np.cumprod(np.concatenate([[1.0], np.where(n % 2, n / 2, 2 / n)]))
    weights: Vector = np.sqrt(factors * factors[::-1])
    return weights


def float_score(spin: Fraction, angles: FloatAngles) -> float:
    """The maximum score. `angles` lists all of them, in radians."""
    block = _coupling(int(2 * spin), angles)
    return 0.5 + float(np.sqrt(np.linalg.eigvalsh(block.conj().T @ block).max(initial=0)))


def score_and_state(spin: Fraction, angles: FloatAngles) -> tuple[float, Ket]:
    """The maximum score and a unit ket that reaches it, with m from j down to −j."""
    block = _coupling(int(2 * spin), angles)
    ket = np.zeros(int(2 * spin) + 1, complex)
    if np.linalg.norm(block) < 1e-15:  # every state scores 1/2
        ket[0] = 1
        return 0.5, ket
    ket[1::2] = np.linalg.eigh(block.conj().T @ block)[1][:, -1]
    image = block @ ket[1::2]
    singular_value = float(np.linalg.norm(image))
    ket[0::2] = image / singular_value
    return 0.5 + singular_value, ket / np.sqrt(2)


def score_and_gradient(spin: Fraction, angles: FloatAngles) -> tuple[float, Vector]:
    """The maximum score, and its derivative in each angle where the top eigenvalue is simple."""
    score, ket = score_and_state(spin, angles)
    levels = np.arange(len(ket))
    # A derivative cancels the 1/(i − k) of each entry, which leaves a product of two sums.
    signed = ket * float_weights(len(ket) - 1) * (-1.0) ** (levels // 2)
    turned = np.exp(-1j * np.outer(angles, levels)) * signed
    even, odd = turned[:, 0::2].sum(axis=1), turned[:, 1::2].sum(axis=1)
    return score, 2 * (even.conj() * odd).imag / len(angles)


def _coupling(twice_spin: int, angles: FloatAngles) -> Ket:
    """The even rows and odd columns of Q − 1/2. Its largest singular value is the score − 1/2."""
    phases = np.exp(1j * np.outer(angles, np.arange(twice_spin + 1)))
    mean_phases: Ket = phases[:, 0::2].T @ phases[:, 1::2].conj() / len(angles)
    return _coupling_at_zero(twice_spin) * mean_phases


@lru_cache(maxsize=2)
def _coupling_at_zero(twice_spin: int) -> Vector:
    weights, levels = float_weights(twice_spin), np.arange(twice_spin + 1)
    distances = np.subtract.outer(levels[0::2], levels[1::2])
    block: Vector = np.outer(weights[0::2], weights[1::2]) * (2 - distances % 4) / distances
    return block
