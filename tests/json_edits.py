"""A Hypothesis strategy for small edits of a JSON value."""

from fractions import Fraction

from hypothesis import strategies as st

JUNK = st.sampled_from([None, True, 0, -1, 3, 10**30, "", "0", "-1", "1/0", "nan", "1e5", [], {}])


@st.composite
def edited(draw, value):
    """A copy with one change, at any depth."""
    if not isinstance(value, dict | list) or not value:
        return draw(_near(value) | JUNK)
    keys = list(value) if isinstance(value, dict) else range(len(value))
    copy, key = value.copy(), draw(st.sampled_from(keys))
    action = draw(st.sampled_from(["enter"] * 9 + ["drop", "replace", "repeat"]))
    if action == "enter":
        copy[key] = draw(edited(value[key]))
    elif action == "drop":
        del copy[key]
    else:
        copy[key] = draw(JUNK) if action == "replace" else value[draw(st.sampled_from(keys))]
    return copy


def _near(value):
    if isinstance(value, int):
        return st.sampled_from([value + 1, value - 1, value // 2, 2 * value, -value])
    try:
        exact = Fraction(value)
    except (TypeError, ValueError, ZeroDivisionError):
        return st.text(max_size=3)
    steps = [Fraction(sign, 10**places) for sign in (1, -1) for places in (0, 2, 6)]
    return st.sampled_from([-exact, 2 * exact, *(exact + step for step in steps)]).map(str)
