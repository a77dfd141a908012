"""States of finitely many levels: find the best one in floats, and prove the score of any."""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np
from flint import acb
from numpy.typing import NDArray

from verify.physics.score_operator import ScoreOperator, System
from verify.protocol.angles import Angles
from verify.rigor.balls import ball, working_precision
from verify.rigor.enclosure import Enclosure, enclose

Ket = NDArray[np.complex128]
MAX_DENSE_LEVELS = 2000


def best_ket(angles: Angles, levels: int) -> Ket:
    """The top eigenvector of Q on the first levels, or on the first 2000 if there are more."""
    size = min(levels, MAX_DENSE_LEVELS)
    with working_precision(80):
        operator = _operator(angles, size)
    weights = np.array([float(x) for x in operator.weights])
    diagonals = np.array([complex(z) for z in operator.diagonals])
    distances = np.subtract.outer(np.arange(size), np.arange(size))
    matrix = diagonals[distances + size - 1] * np.outer(weights, weights)
    return tidied(np.pad(np.linalg.eigh(matrix)[1][:, -1], (0, levels - size)))


def tidied(ket: Ket) -> Ket:
    """Normalised, with the greatest amplitude of an even level positive."""
    greatest = ket[2 * np.abs(ket[::2]).argmax()] or 1
    result: Ket = ket * (abs(greatest) / greatest) / np.linalg.norm(ket)
    return result


def ket_score(angles: Angles, ket: Sequence[tuple[Fraction, Fraction]], digits: int) -> Enclosure:
    """⟨Q⟩ in the ket with these exact real and imaginary parts, normalised."""
    return enclose(
        lambda: _operator(angles, len(ket)).score([acb(ball(x), ball(y)) for x, y in ket]), digits
    )


def _operator(angles: Angles, levels: int) -> ScoreOperator:
    return ScoreOperator(System.oscillator(levels), [angle.ball() for angle in angles])
