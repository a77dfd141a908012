"""The bound on biseparable states of several spins (lemma bipartitions)."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import combinations, product

from verify.physics.entanglement.pair_operator import Pair
from verify.physics.entanglement.separable_bound import separable_bound
from verify.protocol.angles import Angles
from verify.rigor.formula import formula
from verify.rigor.quantity import Quantity


def total_spins(spins: Sequence[Fraction]) -> set[Fraction]:
    totals = {Fraction(0)}
    for spin in spins:
        totals = {j + spin - step for j in totals for step in range(int(2 * min(j, spin)) + 1)}
    return totals


def reachable_pairs(spins: Sequence[Fraction]) -> list[Pair]:
    """The total spins j ≤ j′ that the two sides of some bipartition can have."""
    pairs, members = set(), range(len(spins))
    for side in (side for count in members[1:] for side in combinations(members, count)):
        inside, outside = [spins[n] for n in side], [spins[n] for n in members if n not in side]
        pairs |= {(j, k) for j, k in product(total_spins(inside), total_spins(outside)) if j <= k}
    return sorted(pairs)


def biseparable_bound(spins: Sequence[Fraction], angles: Angles, digits: int) -> Quantity:
    """A higher score than this proves genuine multipartite entanglement."""
    bounds = {
        f"dimensions_{2 * j + 1}x{2 * k + 1}": separable_bound((j, k), angles, digits)
        for j, k in reachable_pairs(spins)
    }
    return formula(f"max({', '.join(bounds)})", None, **bounds)
