"""The paper's fit to its lower bounds, in floats."""

from collections.abc import Sequence

import numpy as np

from verify.physics.oscillator.truncated import truncated_score

DIGITS = 15


def fit_lower_bounds(cutoffs: Sequence[int]) -> tuple[float, float, float]:
    """P, a₁ and a₂ in P − a₁/(n+1)^(1/2) − a₂/(n+1)^(3/2) − a₃/(n+1)^(5/2), by least squares."""
    scores = [float(truncated_score(cutoff, DIGITS).enclosure.middle) for cutoff in cutoffs]
    terms = [[1.0, *(-((n + 1) ** -power) for power in (0.5, 1.5, 2.5))] for n in cutoffs]
    limit, first, second, _ = np.linalg.lstsq(np.array(terms), np.array(scores))[0]
    return float(limit), float(first), float(second)
