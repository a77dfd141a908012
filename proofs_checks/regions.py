"""Which angles lie in which region (sec2, secmore, apd:symplectic-relation)."""

from fractions import Fraction

from verify.physics.oscillator.maximum import maximum_score
from verify.protocol import construction_steps
from verify.protocol.classical import classical_quantity
from verify.protocol.parsing import parse_angles
from verify.protocol.regions import region_example
from verify.suite.claims import claim
from verify.suite.comparisons import equals
from verify.suite.evidence import Evidence, all_of, identities


@claim("classical.equal-steps", source="fig:QHM", lemmas=["equal-steps"])
def equal_steps() -> Evidence:
    r"""The angles $(0, t, 2t)$ lie in the triangle for $\pi/2 \le t \le \pi$. The two ends are on
    its edge, where the oscillator too scores at most $2/3$."""
    ends = {"π/2": parse_angles("0,pi/2,pi"), "π": parse_angles("0,pi,2pi")}
    return all_of(
        *(
            all_of(
                equals(classical_quantity(angles), "2/3").named(f"the classical bound, t = {t}"),
                equals(maximum_score(angles, 6), "2/3").named(f"the maximum score, t = {t}"),
            )
            for t, angles in ends.items()
        )
    )


@claim("many.regions", source="secmore", lemmas=["every-region"])
def every_region() -> Evidence:
    r"""All $(K+1)/2$ classical bounds $1 - \delta/K$ occur. A lemma shows it for every odd $K$; its
    examples are checked up to $K = 11$."""
    return all_of(
        *(
            equals(
                classical_quantity(region_example(probes, delta)), 1 - Fraction(delta, probes)
            ).named(f"the classical bound, K = {probes}, δ = {delta}")
            for probes in range(3, 12, 2)
            for delta in range(probes // 2 + 1)
        )
    )


@claim("symplectic.first-rotation", source="prop:interior", lemmas=["first-rotation"])
def first_rotation() -> Evidence:
    r"""The table of $\phi_0$ covers the triangle's interior, and each of its rows turns the angles
    to $\pi/2 < \theta_1' < \pi < \theta_2' < 3\pi/2$."""
    return identities(construction_steps.table_identities())
