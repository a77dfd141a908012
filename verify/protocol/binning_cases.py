"""Classical states under the finite-precision rules, exactly, and Hypothesis strategies for them.

A probe is a rational point of the unit circle, so that every outcome is rational and can be put
exactly on a threshold.
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate

import sympy as sp
from hypothesis import strategies as st

from verify.protocol.binning import bin_scores, threshold_score

Point = tuple[Fraction, Fraction]

_sizes = st.integers(0, 32).map(lambda n: Fraction(n, 8))
_widths = st.integers(1, 16).map(lambda n: Fraction(n, 8))
_slopes = st.builds(Fraction, st.integers(-40, 40), st.integers(5, 40))
_zero = st.just(Fraction(0))
_maybe_size, _maybe_slope = _zero | _sizes, _zero | _slopes
_bin_widths = _widths.map(lambda width: [width] * 7) | st.lists(_widths, min_size=7, max_size=7)
_directions = st.builds(
    lambda t, sign: (sign * (1 - t * t) / (1 + t * t), sign * 2 * t / (1 + t * t)),
    _slopes,
    st.sampled_from((1, -1)),
)


@dataclass(frozen=True)
class Trial:
    probes: list[Point]
    state: Point

    @property
    def outcomes(self) -> list[Fraction]:
        return [x * self.state[0] + y * self.state[1] for x, y in self.probes]

    @property
    def classical_bound(self) -> Fraction:
        """The greatest share of the probes in an arc [θ, θ + π) (lemma classical-bound)."""
        counts = (
            sum(a * y > b * x or (a, b) == (x, y) for x, y in self.probes) for a, b in self.probes
        )
        return Fraction(max(counts), len(self.probes))


@st.composite
def trials(draw: st.DrawFn, marks: Sequence[Fraction], probes: int = 3) -> Trial:
    """Often with equal or opposite probes, and with an outcome exactly on one of the marks."""
    chosen = [draw(_directions)]
    while len(chosen) < probes:
        twins = [(sign * x, sign * y) for x, y in chosen for sign in (-1, 1)]
        chosen.append(draw(_directions if draw(st.booleans()) else st.sampled_from(twins)))
    if probes == 3 and Trial(chosen, chosen[0]).classical_bound == 1:
        chosen = next(_in_triangle(chosen))
    x, y = draw(st.sampled_from(chosen))
    along = draw(st.sampled_from(marks) if draw(st.booleans()) else _slopes)
    across = draw(_maybe_slope)
    return Trial(chosen, (along * x - across * y, along * y + across * x))


@st.composite
def threshold_cases(draw: st.DrawFn, probes: int = 3) -> tuple[Fraction, Fraction, Trial]:
    lower = -draw(_sizes)
    upper = draw(_maybe_size) - lower
    return lower, upper, draw(trials([lower, upper, upper + Fraction(1, 10**9)], probes))


@st.composite
def bin_cases(draw: st.DrawFn, probes: int = 3) -> tuple[list[Fraction], Trial]:
    """Equal or unequal bins. Those at the two ends are wide enough for every outcome."""
    steps = draw(_bin_widths)
    inner = list(accumulate(steps, initial=Fraction(0)))
    zero = inner[3] + steps[3] * draw(st.integers(0, 3)) / 4
    marks = [edge - zero for edge in inner]
    return [Fraction(-100), *marks, Fraction(100)], draw(trials(marks, probes))


def thresholds_keep_bound(case: tuple[Fraction, Fraction, Trial]) -> bool:
    lower, upper, trial = case
    scores = [threshold_score(x, lower=lower, upper=upper) for x in trial.outcomes]
    return sum(scores) <= len(scores) * trial.classical_bound


def bins_keep_bound(case: tuple[list[Fraction], Trial]) -> bool:
    edges, trial = case
    table = bin_scores(edges)
    scores = [table[bisect_right(edges, x) - 1] for x in trial.outcomes]
    return sum(scores) <= len(scores) * trial.classical_bound


def width_identities() -> dict[str, bool]:
    """The width condition with ≥ gives what lemma bin-rule needs, for all a₀ ≤ 0 < a₁."""
    depth, spare = sp.symbols("d s", nonnegative=True)
    start, end = -depth, sp.Symbol("a1", positive=True)
    last = end + (end - start) + spare
    return {"a(n+1) − a₁ ≥ a₁ − a₀ gives a(n+1) > −a₀": (last + start).is_positive is True}


def _in_triangle(probes: list[Point]) -> Iterator[list[Point]]:
    """Reversing the middle one of three probes in a half turn puts them in the triangle."""
    for k, (x, y) in enumerate(probes):
        changed = [*probes[:k], (-x, -y), *probes[k + 1 :]]
        if Trial(changed, changed[0]).classical_bound < 1:
            yield changed
