"""The oscillator's maximum for more than three angles (secmore)."""

from proofs_checks import maxima
from verify.physics.oscillator.maximum import maximum_score
from verify.protocol.angles import equal_angles
from verify.protocol.classical import classical_quantity
from verify.protocol.parsing import parse_angles
from verify.rigor.formula import formula
from verify.suite.claims import claim
from verify.suite.comparisons import above, equals, rounds_to
from verify.suite.evidence import Evidence, all_of

DIGITS = 33


@claim("many.maximum", source="fig:generalBounds")
def maximum() -> Evidence:
    r"""$P_K$ is known to 30 places for $K = 5, 7, \dots, 21$: $P_5 = {maxima.FIVE_ANGLES}$."""
    return all_of(
        *(
            rounds_to(maximum_score(equal_angles(probes), DIGITS), value).named(
                f"the maximum score, K = {probes}"
            )
            for probes, value in maxima.MANY_ANGLES.items()
        )
    )


@claim("many.angles-matter", source="secmore", needs=[maximum])
def angles_matter() -> Evidence:
    r"""For $K = 5$ the maximum varies inside one region: the angles $(0, 3, 8, 11.5, 16)\pi/10$
    have the classical bound $3/5$ too, but give {maxima.FIVE_UNEQUAL_ANGLES}, under $P_5$."""
    angles = parse_angles("0,0.3pi,0.8pi,1.15pi,1.6pi")
    unequal, equal = (maximum_score(each, DIGITS) for each in (angles, equal_angles(5)))
    return all_of(
        equals(classical_quantity(angles), "3/5").named("the classical bound"),
        rounds_to(unequal, maxima.FIVE_UNEQUAL_ANGLES).named("the maximum score"),
        above(formula("equal - unequal", equal=equal, unequal=unequal), 0).named("the difference"),
    )
