"""The Wigner negativity that a score proves (lemma negativity)."""

from fractions import Fraction

from verify.rigor.enclosure import Enclosure


def least_negativity(score: Enclosure, classical_bound: Fraction) -> Fraction:
    """A lower bound on the volume of the Wigner function's negative part, N_V in the paper."""
    excess = max(score.lower - classical_bound, 1 - classical_bound - score.upper, Fraction(0))
    return excess / (2 * classical_bound - 1)
