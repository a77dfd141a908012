"""The global maximum of a function on an interval."""

import heapq
from collections.abc import Callable
from fractions import Fraction

from flint import arb

from verify.rigor.balls import lower_end, upper_end
from verify.rigor.enclosure import Enclosure
from verify.support.errors import UndecidedError

MAX_SPLITS = 100_000


def enclose_maximum(
    image: Callable[[Enclosure], arb], domain: Enclosure, tolerance: Fraction
) -> tuple[Enclosure, Fraction]:
    """The maximum to within `tolerance`, and the point that proves the lower end.

    `image` returns a finite ball that contains the function's greatest value on an interval.
    """
    best = lower_end(image(Enclosure.exactly(domain.middle))), domain.middle
    pending = [(-upper_end(image(domain)), domain.lower, domain.upper)]
    for _ in range(MAX_SPLITS):
        negated, start, end = heapq.heappop(pending)
        if -negated - best[0] <= tolerance:
            return Enclosure(best[0], -negated), best[1]
        middle = (start + end) / 2
        best = max(best, (lower_end(image(Enclosure.exactly(middle))), middle))
        for half in (start, middle), (middle, end):
            heapq.heappush(pending, (-upper_end(image(Enclosure(*half))), *half))
    raise UndecidedError(f"branch and bound did not close in {MAX_SPLITS} splits")
