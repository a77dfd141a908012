"""Check one fact: that a number lies in its enclosure, and compares with constants as stated."""

import json
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from importlib import import_module

from . import kinds
from .ball import Ball, precision
from .expressions import EXACT_FUNCTIONS, ball_value, evaluate
from .reading import (
    Bounds,
    Json,
    RejectedError,
    UncheckedError,
    fields,
    items,
    number,
    require,
)

UNCHECKED = kinds.UNCHECKED_PROOFS | kinds.NOT_PROOFS


def check_fact(fact: Json) -> list[str]:
    """Why the fact, or parts of it, could not be checked: nothing if all of it follows."""
    kind = fact["kind"]
    require(kind in (*kinds.CHECKED, *UNCHECKED, "formula"), f"unknown kind {kind!r:.40}")
    require(kind == "formula" or "inputs" not in fact, "only a formula has inputs")
    require(type(fact["parameters"]) is type(fact["witness"]) is dict, "a fact is malformed")
    if kind in UNCHECKED and "enclosure" not in fact:
        return [UNCHECKED[kind]]
    lower, upper = claimed = _enclosure(fact)
    for comparison in items(fact.get("comparisons", []), "comparisons", 0, 1000):
        require(follows(claimed, comparison), f"the enclosure does not give {comparison!r:.200}")
    if kind in UNCHECKED:
        return [UNCHECKED[kind]]
    inputs = fact.get("inputs", {})
    reasons = [reason for part in inputs.values() for reason in check_fact(part)]
    try:
        if kind == "formula":
            low, high = _formula(fact["parameters"], inputs, claimed)
        else:
            low, high = _rebuild(kind, json.dumps([fact["parameters"], fact["witness"]]), claimed)
    except UncheckedError as error:
        return [*reasons, str(error)]
    except RejectedError as error:
        raise RejectedError(f"{kind}: {error}") from None
    require(lower <= low, f"{kind}: the lower end of the enclosure does not follow")
    require(high <= upper, f"{kind}: the upper end of the enclosure does not follow")
    return reasons


def follows(enclosure: Bounds, comparison: Json) -> bool:
    """Whether the comparison is true of every number in the enclosure."""
    lower, upper = (end - number(comparison["constant"], "a constant") for end in enclosure)
    relation = comparison["relation"]
    if relation in ("within", "outside"):
        tolerance = number(fields(comparison, "relation", "constant", "tolerance")[2])
        if relation == "within":
            return -tolerance <= lower and upper <= tolerance
        return upper < -tolerance or tolerance < lower
    fields(comparison, "relation", "constant")
    outcomes = {"<": upper < 0, "<=": upper <= 0, ">": lower > 0, ">=": lower >= 0}
    return {**outcomes, "=": lower == upper == 0}[relation]


def _enclosure(fact: Json) -> Bounds:
    lower, upper = (number(end, "an end") for end in fields(fact["enclosure"], "lower", "upper"))
    require(lower <= upper, "the enclosure is empty")
    return lower, upper


def _bits(claimed: Bounds) -> int:
    width = (claimed[1] - claimed[0]) or Fraction(1)
    bits = max(width.denominator.bit_length() - width.numerator.bit_length(), 0)
    require(bits <= 34000, "the enclosure has more than 10000 digits")
    return bits + 96


@lru_cache(maxsize=256)  # many claims rest on the same number
def _rebuild(kind: str, problem: str, claimed: Bounds) -> Bounds:
    module = import_module(f"{kinds.__name__}.{kind.replace('-', '_')}")
    with precision(_bits(claimed)):
        bounds: Bounds = module.enclose(*json.loads(problem), claimed)
    return bounds


def _formula(parameters: Json, inputs: Json, claimed: Bounds) -> Bounds:
    (text,) = fields(parameters, "formula")
    ranges = {name: _enclosure(part) for name, part in inputs.items()}
    require(not ranges.keys() & {*EXACT_FUNCTIONS, "pi"}, "an input has a reserved name")
    with suppress(KeyError):  # a name that has no rational value
        exact = {name: low for name, (low, high) in ranges.items() if low == high}
        value = Fraction(evaluate(text, Fraction, {**exact, **EXACT_FUNCTIONS}))
        return value, value
    with precision(_bits(claimed) + 1500):  # room for exp(±1000)
        balls = {name: Ball.between(*ends) for name, ends in ranges.items()}
        return ball_value(text, balls).bounds()
