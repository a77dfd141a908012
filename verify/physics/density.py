"""How far a matrix is from a density matrix (lemma near-state)."""

from fractions import Fraction

import numpy as np
from flint import acb, acb_mat

from verify.physics.state_score import Matrix, squared_norm, trace_of
from verify.rigor.balls import ball, upper_end, working_precision
from verify.rigor.definite import is_positive_definite, real_form
from verify.support.errors import InputError

TOLERANCE = Fraction(1, 10**6)

_STEPS = [Fraction(0), *(TOLERANCE / 10**power for power in range(9, -1, -1))]
_SLACK = Fraction(1, 10**20)  # so that the checker's arithmetic succeeds too


def proved_tolerance(matrix: Matrix) -> Fraction:
    """A small ε for matrix/trace = H + iA, with H + ε positive and Frobenius norm ‖A‖ ≤ ε."""
    trace, size = trace_of(matrix), len(matrix)
    if trace <= 0:
        cause = "zero" if trace == 0 else "negative"
        raise InputError(f"the matrix has a {cause} trace; give a positive density matrix")
    with working_precision(128):
        scaled = acb_mat([[acb(*map(ball, entry)) for entry in row] for row in matrix])
        scaled /= ball(trace)
        hermitian = (scaled + scaled.conjugate().transpose()) / 2
        asymmetry = _asymmetry(matrix, trace)
        guess = _least_eigenvalue(hermitian)
        real = real_form(hermitian) if any(y for row in matrix for _, y in row) else hermitian.real
        for step in _STEPS:
            is_likely = guess + step > (0 if step else size * 1e-15)
            if asymmetry <= step and is_likely and is_positive_definite(real + ball(step - _SLACK)):
                return step
    raise InputError(
        f"the matrix is not positive: it has an eigenvalue near {guess:.2g} times its trace, and"
        f" the tolerance is {float(TOLERANCE):g}; give a density matrix, saved with more digits"
    )


def _asymmetry(matrix: Matrix, trace: Fraction) -> Fraction:
    """An upper bound on ‖A‖. The differences are exact, so a Hermitian matrix gives 0."""
    differences = (
        (x - matrix[k][i][0], y + matrix[k][i][1])
        for i, row in enumerate(matrix)
        for k, (x, y) in enumerate(row)
    )
    norm = squared_norm(differences).sqrt() / ball(2 * trace)
    if upper_end(norm) > TOLERANCE:
        raise InputError(
            f"the matrix is not Hermitian: it is off by {float(norm):.2g} times its trace, and the"
            f" tolerance is {float(TOLERANCE):g}; give a density matrix, or a ket in one column"
        )
    return upper_end(norm)


def _least_eigenvalue(hermitian: acb_mat) -> float:
    doubles = np.array([[complex(z) for z in row] for row in hermitian.tolist()])
    return float(np.linalg.eigvalsh(doubles)[0]) if np.isfinite(doubles).all() else -np.inf
