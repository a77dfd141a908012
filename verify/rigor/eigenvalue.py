"""The largest eigenvalue of a dense symmetric matrix, however clustered it is."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from flint import arb, arb_mat

from verify.rigor.definite import whitening
from verify.rigor.lanczos import top_eigenvector
from verify.support.errors import UndecidedError

ROUNDS = 200


def largest_eigenvalue(matrix: arb_mat, tolerance: arb) -> tuple[arb, list[arb]]:
    """A ball of width about `tolerance`, and the trial vector that proves its lower end.

    The upper end t is proved by t − matrix being positive definite, which needs no gap. For a
    Hermitian matrix, pass its `real_form`.
    """
    size = matrix.nrows()
    doubles = np.array([float(x) for x in matrix.entries()]).reshape(size, size)
    values, vectors = np.linalg.eigh(doubles)
    trial = [arb(x) for x in vectors[:, -1]]
    margin = arb(float(np.abs(values).max()) * size * 1e-14) + tolerance
    for _ in range(ROUNDS):
        rayleigh = rayleigh_quotient(matrix, trial)
        if not rayleigh.rad() < tolerance:
            break
        ceiling = (rayleigh + tolerance).mid()
        if whitening(ceiling - matrix) is not None:
            return rayleigh.union(ceiling), trial
        # Inverting at a shift just above the top pulls a cluster apart.
        factor = whitening((rayleigh + margin + tolerance).mid() - matrix)
        if factor is None:
            margin *= 64
            continue
        inverse = partial(_inverse_product, factor, factor.transpose())
        trial = top_eigenvector(inverse, trial, tolerance.sqrt() / margin / 1024, steps=40)
        margin /= 1024
    raise UndecidedError("the largest eigenvalue could not be enclosed at this precision")


def rayleigh_quotient(matrix: arb_mat, vector: Sequence[arb]) -> arb:
    column = arb_mat(len(vector), 1, list(vector))
    row = column.transpose()
    return (row * (matrix * column))[0, 0] / (row * column)[0, 0]


def _inverse_product(factor: arb_mat, transposed: arb_mat, vector: list[arb]) -> list[arb]:
    return list((transposed * (factor * arb_mat(len(vector), 1, vector))).entries())
