"""Q for the total spin of a pair, in the frame where it is real (lemma pair-frame).

There the spins precess about y, and the probe at angle θ measures J_z cos θ + J_x sin θ.
"""

from collections.abc import Sequence
from fractions import Fraction
from itertools import product

from flint import acb, acb_mat, arb, arb_mat

Pair = tuple[Fraction, Fraction]
Sizes = tuple[int, int]


def sizes_of(spins: Pair) -> Sizes:
    return int(2 * spins[0]) + 1, int(2 * spins[1]) + 1


def basis(sizes: Sizes) -> list[tuple[int, int]]:
    """(j₁ − m₁, j₂ − m₂) for each product state, in QuTiP's order."""
    return list(product(range(sizes[0]), range(sizes[1])))


def doubled_steps(sizes: Sizes) -> list[int]:
    """2Θ(m₁ + m₂) for each product state."""
    totals = (sum(sizes) - 2 - 2 * (a + c) for a, c in basis(sizes))
    return [(total > 0) + (total >= 0) for total in totals]


def pair_operator(sizes: Sizes, angles: Sequence[arb]) -> arb_mat:
    """Q at the working precision. In the eigenbasis of J_y, the angles only multiply entries."""
    states, steps = basis(sizes), doubled_steps(sizes)
    first, second = map(_eigenvectors_of_jy, sizes)
    vectors = acb_mat([[first[a, b] * second[c, d] for b, d in states] for a, c in states])
    adjoint = vectors.conjugate().transpose()
    stepped = [
        [z * step / 2 for z in row] for row, step in zip(vectors.tolist(), steps, strict=True)
    ]
    one_probe = adjoint * acb_mat(stepped)
    phases = {
        distance: sum((acb(0, angle * distance).exp() for angle in angles), acb(0)) / len(angles)
        for distance in range(-sum(sizes), sum(sizes))
    }
    levels = list(enumerate(map(sum, states)))
    mean = acb_mat([[one_probe[i, k] * phases[m - n] for k, n in levels] for i, m in levels])
    return (vectors * mean * adjoint).real


def _eigenvectors_of_jy(size: int) -> acb_mat:
    """exp(iπJ_x/2), whose column i has J_y = j − i."""
    exponent = acb_mat(size, size)
    for i in range(1, size):
        exponent[i, i - 1] = exponent[i - 1, i] = acb(0, arb(i * (size - i)).sqrt() * arb.pi() / 4)
    return exponent.exp()
