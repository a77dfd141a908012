"""A spin's peaks with five angles (apd:spin-argument-convergence)."""

from fractions import Fraction

from verify.physics.spin.maximum import maximum_score
from verify.physics.spin.peaks import find_peaks
from verify.physics.spin.resonance import (
    distinct_resonances,
    halfway_to_equal,
    printed_condition_count,
    resonant_indices,
)
from verify.suite.claims import Correction, claim
from verify.suite.comparisons import above, equals
from verify.suite.evidence import Evidence, all_of, corrected

PROBES = 5
CLASSICAL_BOUND = "3/5"
RESONANCES = {Fraction(7, 2): 5, Fraction(11, 2): 35}


@claim(
    "spin.five-angles",
    source="apd:spin-argument-convergence",
    lemmas=["resonant-count"],
    correction=Correction(
        title="The indices of the resonant angles for more than three probes",
        weight="misprint",
        printed=r"""$0 < n_1 < \dots < n_{(K-1)/2} \le \lfloor j \rfloor < n_{(K+1)/2} < \dots
            \le K - 1$.""",
        witness=r"For $K = 5$ no indices meet this, for $j = 7/2$ or for $j = 11/2$.",
        instead=r"""$0 = n_0 < \dots < n_{K-1} < 2j$ with $(n_{k+(K-1)/2} - n_k) \bmod 2j < j$ for
            all $k$, which is the paper's own condition when $K = 3$.""",
        affects="Nothing else. With these indices the proposed starting points work as described.",
    ),
)
def five_angles() -> Evidence:
    r"""For $K = 5$ there are 5 resonant points at $j = 7/2$ and 35 at $j = 11/2$. Halfway from each
    to the equal angles the score already exceeds the classical $3/5$, and ascent finds a point
    above $0.68$."""
    return corrected(
        counterexample=all_of(
            *(
                equals(printed_condition_count(spin, PROBES), 0).named(
                    f"printed tuples, j = {spin}"
                )
                for spin in RESONANCES
            )
        ),
        instead=all_of(*(_resonances(spin, count) for spin, count in RESONANCES.items())),
    )


def _resonances(spin: Fraction, count: int) -> Evidence:
    starts = [halfway_to_equal(spin, indices) for indices in distinct_resonances(spin, PROBES)]
    best = find_peaks(spin, PROBES)[0].rounded_angles(places=3)
    return all_of(
        equals(len(list(resonant_indices(spin, PROBES))), count).named(f"resonances, j = {spin}"),
        *(
            above(maximum_score(spin, start, 8), CLASSICAL_BOUND).named(f"a start, j = {spin}")
            for start in starts
        ),
        above(maximum_score(spin, best, 8), "0.68").named(f"the best peak, j = {spin}"),
    )
