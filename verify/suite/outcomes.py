"""What a run reports of each claim."""

from dataclasses import asdict, dataclass
from decimal import Decimal
from fractions import Fraction

from verify.checker.certificates import parts_of
from verify.checker.facts import follows
from verify.checker.reading import number
from verify.rigor.enclosure import Enclosure
from verify.rigor.quantity import Json
from verify.suite.comparisons import comparison_text

SHOWN_PLACES = 12


@dataclass(frozen=True)
class Outcome:
    id: str
    verdict: str
    expected: str
    statement: str
    summary: str  # why it failed, or else the gist of its evidence

    @staticmethod
    def of(certificate: Json) -> "Outcome":
        id, verdict, expected = (certificate[key] for key in ("id", "verdict", "expected"))
        return Outcome(id, verdict, expected, certificate["statement"], _summary(certificate))


@dataclass(frozen=True)
class Run:
    claims: list[Outcome]

    @property
    def as_expected(self) -> bool:
        return all(outcome.verdict == outcome.expected for outcome in self.claims)

    def to_json(self) -> Json:
        return asdict(self)


def enclosure_of(fact: Json) -> Enclosure:
    return Enclosure(number(fact["enclosure"]["lower"]), number(fact["enclosure"]["upper"]))


def value_text(fact: Json, places: int = SHOWN_PLACES) -> str:
    """An exact value as it stands; otherwise the ends, rounded outward."""
    enclosure = enclosure_of(fact)
    if not enclosure.width and len(fact["enclosure"]["lower"]) <= places + 2:
        return str(fact["enclosure"]["lower"])
    lower, upper = enclosure.decimals(min(places, enclosure.places() or places))
    return f"[{lower:f}, {upper:f}]"


def _summary(certificate: Json) -> str:
    if "reason" in certificate:
        return str(certificate["reason"])
    if "correction" in certificate:
        return str(certificate["correction"]["title"])
    first, *others = parts_of(certificate)
    return _gist(first) + (f", and {len(others)} more" if others else "")


def _gist(fact: Json) -> str:
    if fact["kind"] == "identities":
        return f"exact identities: {len(fact['parameters']['statements'])}"
    if fact["kind"] == "samples":
        return f"samples: {fact['parameters']['count']}"
    comparison = dict(fact["comparisons"][0])
    if "/" not in comparison.get("tolerance", "/"):
        comparison["tolerance"] = f"{Decimal(comparison['tolerance']).normalize():g}"
    text = comparison_text(comparison)
    return f"{_subject(fact)} {text if len(text) <= 40 else text[:37] + '...'}"


def _subject(fact: Json) -> str:
    """The value, or its name where the places that fit would not bear the comparison out."""
    if "enclosure" not in fact:
        return str(fact["parameters"]["description"])
    enclosure = enclosure_of(fact)
    lower, upper = map(Fraction, enclosure.decimals(SHOWN_PLACES))
    if not enclosure.width or follows((lower, upper), fact["comparisons"][0]):
        return value_text(fact)
    return str(fact.get("label", "the value"))
