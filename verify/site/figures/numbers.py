"""The numbers that figures take from certificates, so that none is typed in a second time."""

from collections.abc import Iterable

from verify.checker.certificates import parts_of
from verify.rigor.quantity import Json

Numbers = dict[str, list[str]]

# The claims that prove the lower and the upper end of each bracket of P₃.
_BRACKETS = {
    "previous": ("bounds.previous", "bounds.previous"),
    "rigorous": ("bounds.lower", "bounds.upper"),
    "conjectured": ("oscillator.conjectured-bounds", "oscillator.conjectured-bounds"),
}


def numbers_of(certificates: Iterable[Json]) -> Numbers:
    """Those that these certificates hold, as exact text."""
    facts = {certificate["id"]: parts_of(certificate) for certificate in certificates}
    numbers = {
        name: [_constant(facts[lower], ">="), _constant(facts[upper], "<=")]
        for name, (lower, upper) in _BRACKETS.items()
        if lower in facts and upper in facts
    }
    for fact in facts.get("oscillator.maximum", [])[:1]:
        numbers["maximum"] = [fact["enclosure"]["lower"], fact["enclosure"]["upper"]]
        numbers["rounded"] = [fact["comparisons"][0]["constant"]]
    if "spin.peak-formula" in facts:
        # The printed scale and shift of integer spins, then those of half-integer spins.
        numbers["peak_formula"] = [
            fact["comparisons"][0]["constant"]
            for fact in facts["spin.peak-formula"]
            if fact["parameters"].get("description", "").startswith("the fitted")
        ]
    return numbers


def _constant(facts: list[Json], relation: str) -> str:
    comparisons = (each for fact in facts for each in fact.get("comparisons", []))
    return str(next(each["constant"] for each in comparisons if each["relation"] == relation))
