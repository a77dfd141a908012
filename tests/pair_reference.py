"""Q for several spins from its definition, in QuTiP: the second route for separable bounds."""

import numpy as np
import qutip


def total_spin(spins, axis):
    sizes = [int(2 * spin) + 1 for spin in spins]
    parts = [qutip.jmat(float(spin), axis).full() if spin else [[0]] for spin in spins]
    return sum(
        np.kron(np.kron(np.eye(np.prod(sizes[:n], dtype=int)), part), np.eye(after))
        for n, part in enumerate(parts)
        for after in [np.prod(sizes[n + 1 :], dtype=int)]
    )


def reference_operator(spins, angles, plane="xy"):
    along, across = (total_spin(spins, axis) for axis in plane)
    total = 0
    for angle in map(float, angles):
        values, vectors = np.linalg.eigh(along * np.cos(angle) + across * np.sin(angle))
        total = total + (vectors * np.heaviside(values.round(6), 0.5)) @ vectors.conj().T
    return total / len(angles)


def best_product_score(spins, angles, starts=12, rounds=300):
    """Optimises each spin in turn, over complex kets in the paper's frame."""
    sizes = [int(2 * spin) + 1 for spin in spins]
    operator = reference_operator(spins, angles).reshape(sizes * 2)
    random, scores = np.random.default_rng(0), []
    for _ in range(starts):
        second = random.normal(size=(sizes[1], 2)) @ [1, 1j]
        for _ in range(rounds):
            first = np.linalg.eigh(np.einsum("acbd,c,d", operator, second.conj(), second))[1][:, -1]
            values, vectors = np.linalg.eigh(np.einsum("acbd,a,b", operator, first.conj(), first))
            second = vectors[:, -1]
        scores.append(values[-1])
    return max(scores)
