"""The score of a ket, or of a density matrix that is positive within its `tolerance`."""

import re
from fractions import Fraction

from ..ball import Ball, Complex
from ..expressions import ball_value
from ..linear import is_positive_definite, real_form
from ..operator import ScoreOperator
from ..reading import NUMBER, Bounds, Json, fields, items, number, require

Rows = list[list[Fraction]]


def enclose(parameters: Json, witness: Json, claimed: Bounds) -> Bounds:
    optional = ("spin", "levels", "tolerance")
    real, imag, _ = fields(parameters, "real", "imag", "angles", optional=optional)
    is_matrix = "tolerance" in parameters
    affordable, greatest = (401, 200) if is_matrix else (2001, 20001)
    operator = ScoreOperator(parameters, affordable, greatest)
    size = operator.size
    texts = items(real, "real", size, size) + items(imag, "imag", size, size)
    if is_matrix:
        rows = [[number(x) for x in items(row, "a row", size, size)] for row in texts]
        return _density(operator, rows[:size], rows[size:], number(parameters["tolerance"]))
    exact = {text: number(text) for text in texts if re.fullmatch(NUMBER, text)}
    scale = max(map(abs, exact.values()), default=0) or 1  # fixed point wants sizes near 1
    parts = [exact[x] / scale if x in exact else ball_value(x) / scale for x in texts]
    return operator.score(list(map(Complex, parts[:size], parts[size:]))).bounds()


def _density(operator: ScoreOperator, x: Rows, y: Rows, tolerance: Fraction) -> Bounds:
    indices = range(operator.size)
    twice = 2 * sum(x[i][i] for i in indices)
    require(twice > 0 and 0 <= tolerance <= Fraction(1, 10**6), "a bad trace or tolerance")
    state = [  # the Hermitian part, normalised
        [Complex((x[i][k] + x[k][i]) / twice, (y[i][k] - y[k][i]) / twice) for k in indices]
        for i in indices
    ]
    shifted = [[state[i][k] + (tolerance if i == k else 0) for k in indices] for i in indices]
    require(is_positive_definite(real_form(shifted)), "the matrix is not shown to be positive")
    terms = ((state[i][k] * operator.entry(k, i)).real for i in indices for k in indices)
    return sum(terms, Ball.of(Fraction(1, 2))).bounds()
