"""What the guard reports of each number."""

from dataclasses import asdict, dataclass

from verify.manuscript.context import NEGATED
from verify.manuscript.known import Knowledge, Known
from verify.manuscript.matching import SIDES, Match, holds, match, relations_meant
from verify.manuscript.numerals import Numeral
from verify.manuscript.reading import Occurrence
from verify.rigor.quantity import Json
from verify.suite.comparisons import comparison_text
from verify.suite.outcomes import value_text

_MOST_PLACES = 60
_ROLES = {"counterexample": " (in its counterexample)", "instead": " (in what holds instead)"}


@dataclass(frozen=True, kw_only=True)
class GuardedNumber:
    file: str
    line: int
    number: str
    status: str  # accounted, corrected, unaccounted or ignored
    claim: str | None = None  # for an unaccounted number, the nearest
    true_bound: bool | None = None  # of an unaccounted number that is meant as a bound
    message: str


@dataclass(frozen=True, kw_only=True)
class Guarded:
    passed: bool
    numbers: tuple[GuardedNumber, ...]
    notes: tuple[str, ...]

    def to_json(self) -> Json:
        numbers = [asdict(each) for each in self.numbers]
        return {"passed": self.passed, "numbers": numbers, "notes": list(self.notes)}


def judge_number(occurrence: Occurrence, knowledge: Knowledge) -> GuardedNumber:
    numeral = occurrence.numeral
    place: Json = {"file": occurrence.file, "line": occurrence.line, "number": numeral.text}
    if occurrence.is_ignored:
        return GuardedNumber(**place, status="ignored", message="marked as not a result")
    found = match(numeral, knowledge)
    if found.known is None:
        return GuardedNumber(**place, status=found.status, message="no claim holds a number")
    true_bound, message = _explanation(found, found.known, numeral)
    claim = found.known.certificate["id"]
    return GuardedNumber(
        **place, status=found.status, claim=claim, true_bound=true_bound, message=message
    )


def _explanation(found: Match, known: Known, numeral: Numeral) -> tuple[bool | None, str]:
    certificate = known.certificate
    if found.ground == "failed":
        return None, f"{certificate['id']} failed: {certificate['reason']}"
    if found.status == "unaccounted":
        true_bound, remark = _as_a_bound(known, numeral)
        lead = "it rounds to the wrong side of" if found.ground == "wrong side" else "nearest is"
        return true_bound, f"{lead} {certificate['id']}, where {_quantity(known, numeral)}{remark}"
    if found.status == "accounted":
        # A rounding may match by chance, so show of what.
        detail = f", where {_quantity(known, numeral)}" if found.ground == "rounding" else ""
        return None, f"{certificate['id']} ({known.verdict}){detail}"
    title = certificate.get("correction", {}).get("title") or certificate["statement"]
    part = _ROLES.get(known.role or "", "")
    return None, f"{certificate['id']}{part}: {title}"


def _quantity(known: Known, numeral: Numeral) -> str:
    parameters = known.fact["parameters"]
    name = known.fact.get("label") or parameters.get("description") or "the value"
    if known.enclosure is None:
        return f"{name} is estimated {comparison_text(known.comparisons[0])}"
    places = next((n for n in range(_MOST_PLACES) if numeral.unit * 10**n >= 1), _MOST_PLACES)
    value = value_text(known.fact, places + 3)
    return f"{name} is {'in ' if value.startswith('[') else ''}{value}"


def _as_a_bound(known: Known, numeral: Numeral) -> tuple[bool | None, str]:
    if known.enclosure is None:
        return None, ""
    relations = relations_meant(numeral, known)
    for relation in relations:
        if not holds(known, relation, numeral):
            is_false = holds(known, NEGATED[relation], numeral)
            return (
                False,
                f"; it is NOT a {'true' if is_false else 'proved'} {SIDES[relation]} bound",
            )
    if relations:
        return True, f"; it would still be a true {SIDES[relations[0]]} bound"
    sides = [SIDES[relation] for relation in ("<=", ">=") if holds(known, relation, numeral)]
    if not sides:
        return None, "; it has more digits than are proved"
    return (
        None,
        f"; it would be true only as {'an' if sides[0] == 'upper' else 'a'} {sides[0]} bound",
    )
