"""Support a claim with cases that Hypothesis draws."""

import tempfile
from collections.abc import Callable
from typing import TypeVar

import hypothesis
from hypothesis.configuration import set_hypothesis_home_dir
from hypothesis.strategies import SearchStrategy

from verify.suite.evidence import Evidence, sampled

Case = TypeVar("Case")


def for_random(
    description: str,
    cases: SearchStrategy[Case],
    holds: Callable[[Case], bool],
    count: int = 200,
    seed: int = 0,
) -> Evidence:
    outcomes = []

    @hypothesis.seed(seed)
    @hypothesis.settings(
        max_examples=count,
        database=None,
        deadline=None,
        phases=[hypothesis.Phase.generate],
        suppress_health_check=list(hypothesis.HealthCheck),
    )
    @hypothesis.given(cases)
    def draw(case: Case) -> None:
        outcomes.append(holds(case))

    with tempfile.TemporaryDirectory() as scratch:  # or it leaves a cache in the user's folder
        set_hypothesis_home_dir(scratch)
        try:
            draw()
        finally:
            set_hypothesis_home_dir(None)
    return sampled(description, outcomes, seed)
