"""The greatest score of a PPT state of two spins, proved from both sides (lemma ppt-duality)."""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np
from flint import arb_mat

from verify.physics.entanglement.pair_operator import Pair, Sizes, pair_operator, sizes_of
from verify.physics.entanglement.ppt_programme import Floats, product_basis, solutions
from verify.protocol.angles import Angles, angle_texts
from verify.rigor.balls import ball, lower_end, working_precision
from verify.rigor.definite import is_positive_definite
from verify.rigor.enclosure import Enclosure
from verify.rigor.exact import fraction_text
from verify.rigor.quantity import Quantity
from verify.support.errors import UndecidedError

BITS = 192
UNIT = 10**15  # the witness counts in parts of this, so doubles hold it exactly
MARGIN = 1e-14  # above the error of an eigenvalue in doubles


def separable_bound(spins: Pair, angles: Angles, digits: int) -> Quantity:
    """The enclosure is wider than `digits` asks if the solver's doubles fall short."""
    spins = min(spins), max(spins)
    sizes = sizes_of(spins)
    floors, ceilings = [], []
    with working_precision(BITS):
        operator = pair_operator(sizes, [angle.reduced().ball() for angle in angles])
        for solution in solutions(sizes, _doubles(operator), 0.1 ** min(digits + 3, 11)):
            state, shift = _rounded_state(sizes, solution.state), _rounded(solution.shift)
            floors.append((_score(operator, _matrix(sizes, 1, state)), state))
            ceilings.append((_ceiling(operator, _matrix(sizes, -1, shift)), shift))
            (lower, state), (upper, shift) = max(floors), min(ceilings)
            enclosure = Enclosure(lower, upper)
            if enclosure.reaches(digits):
                break
    return Quantity(
        "separable-bound",
        {"spins": [fraction_text(spin) for spin in spins], "angles": angle_texts(angles)},
        enclosure.published(min(digits, enclosure.reached_digits())),
        {"state": state, "shift": shift},
        lemmas=("pair-frame", "ppt-duality", "congruence"),
    )


def _rounded(coordinates: Floats) -> list[int]:
    return [round(x * UNIT) for x in coordinates.tolist()]


def _rounded_state(sizes: Sizes, coordinates: Floats) -> list[int]:
    """With just enough of the identity added to make it positive definite."""
    least = np.linalg.eigvalsh(_matrix(sizes, 1, _rounded(coordinates)))[0] / UNIT
    identity = product_basis(sizes, 1).T @ np.eye(sizes[0] * sizes[1]).ravel()
    return _rounded(coordinates + (MARGIN - min(least, 0)) * identity)


def _matrix(sizes: Sizes, sign: int, coordinates: Sequence[int]) -> Floats:
    """Each entry is ± one coordinate, so nothing is rounded that could break a symmetry."""
    entries: Floats = product_basis(sizes, sign) @ np.array(coordinates, dtype=float)
    return entries.reshape(sizes[0] * sizes[1], -1)


def _score(operator: arb_mat, state: Floats) -> Fraction:
    density = arb_mat(state.tolist())
    if not is_positive_definite(density):
        raise UndecidedError("the solver's state is not positive")
    return lower_end((density * operator).trace() / density.trace())


def _ceiling(operator: arb_mat, shift: Floats) -> Fraction:
    shifted = operator + arb_mat(shift.tolist()) / UNIT
    ceiling = Fraction(np.linalg.eigvalsh(_doubles(shifted))[-1] + MARGIN)
    if not is_positive_definite(ball(ceiling) - shifted):
        raise UndecidedError("the solver's shift proves no upper bound")
    return ceiling


def _doubles(matrix: arb_mat) -> Floats:
    return np.array(matrix.tolist(), dtype=float)
