"""Hypothesis strategies for angles, which go to the edges and corners on purpose."""

from fractions import Fraction

from hypothesis import strategies as st

from verify.protocol.angles import HALF_TURN, Angle

_tiny = st.integers(1, 60).map(lambda power: Fraction(1, 10**power))
_inside_unit = st.one_of(
    st.integers(1, 999).map(lambda n: Fraction(n, 1000)), _tiny, _tiny.map(lambda x: 1 - x)
)
any_angle = st.builds(
    Angle,
    st.just(Fraction(0)) | st.fractions(-20, 20, max_denominator=1000),
    st.fractions(-4, 4, max_denominator=24),
)


@st.composite
def angle_sets(draw: st.DrawFn, most: int = 21) -> tuple[Angle, ...]:
    """An odd number of angles, many of them equal or opposite to another, or all but so."""
    angles = [draw(any_angle)]
    nudges = st.just(Fraction(0)) | _tiny | _tiny.map(lambda x: -x)
    for _ in range(2 * draw(st.integers(0, most // 2))):
        if draw(st.booleans()):
            angles.append(draw(any_angle))
        else:
            twin = draw(st.sampled_from(angles)) + HALF_TURN * draw(st.integers(0, 2))
            angles.append(twin + Angle(draw(nudges)))
    return tuple(angles)


@st.composite
def interior_triples(draw: st.DrawFn) -> tuple[Angle, ...]:
    """Three angles strictly inside the triangle, in any order and with any offset."""
    # What the three gaps lack of π is positive, and sums to π.
    first = draw(_inside_unit)
    second = (1 - first) * draw(_inside_unit)
    offset = draw(any_angle)
    triple = [offset + HALF_TURN * turn for turn in (0, 1 - first, 2 - first - second)]
    return tuple(draw(st.permutations(triple)))
