"""What the paper reads off its plots of spin scores, measured again in doubles."""

from fractions import Fraction
from itertools import islice
from math import floor

import numpy as np

from verify.physics.spin.ascent_path import (
    ascent_path,
    distances_to_mixtures,
    is_inside,
    random_starts,
)
from verify.physics.spin.floating import Vector, float_score
from verify.physics.spin.peak_formula import Displacements
from verify.physics.spin.peaks import Peak, ascend, resonant_radians
from verify.physics.spin.resonance import distinct_resonances, halfway_to_equal

SEED = 0
SMALL_STEPS = 30
EDGE_WIDTH = 1e-3


def central_peak(spin: Fraction) -> Peak:
    """The ascent from the paper's (n₀, 2n₀), the resonant point nearest to the equal angles."""
    index = floor((2 * spin + 1) / 3)
    return ascend(spin, resonant_radians(spin, (0, index, 2 * index)))


def peak_from_centre(spin: Fraction) -> Peak:
    """Small steps come first, since the first step of `ascend` can leap over the nearest peak."""
    *_, (angles, _) = ascent_path(spin, 2 * np.pi * np.arange(3) / 3, SMALL_STEPS)
    return ascend(spin, angles)


def widest_turn(found: Displacements) -> float:
    """The greatest angle in the plane of ϑ between a resonant point and its peak, in radians."""
    resonances, peaks = (rows @ np.array([1, 1j]) for rows in (found.resonances, found.peaks))
    off_centre = np.abs(resonances) > 1e-9
    return float(np.abs(np.angle(peaks[off_centre] / resonances[off_centre])).max(initial=0))


def random_scores(spin: Fraction, probes: int, count: int) -> list[float]:
    return [float_score(spin, angles) for angles in _starts(probes, count)]


def halfway_scores(spin: Fraction, probes: int) -> list[float]:
    """At the paper's starting points."""
    starts = (halfway_to_equal(spin, each) for each in distinct_resonances(spin, probes))
    return [float_score(spin, [float(angle) for angle in start]) for start in starts]


def random_ascents(spin: Fraction, probes: int, count: int) -> tuple[list[float], list[float]]:
    """How far from the paper's mixtures the ascents end: those inside, and those on the edge."""
    ends = np.array([ascend(spin, start).angles for start in _starts(probes, count)])
    distances = distances_to_mixtures(spin, ends)
    inside = np.array([is_inside(end, EDGE_WIDTH) for end in ends])
    return distances[inside].tolist(), distances[~inside].tolist()


def _starts(probes: int, count: int) -> list[Vector]:
    return list(islice(random_starts(probes, SEED), count))
