"""`verify.guard`."""

from collections.abc import Iterator

from verify.manuscript.findings import Guarded, judge_number
from verify.manuscript.known import Knowledge
from verify.manuscript.reading import read_manuscript
from verify.suite.current import Current, current_certificates
from verify.support.files import PathLike
from verify.support.tasks import workers


def guard(
    manuscript: PathLike,
    *,
    strict: bool = False,
    suite: PathLike | None = None,
    certificates: PathLike | None = None,
) -> Guarded:
    """Match each decimal of three or more significant digits to a claim. Nothing is written."""
    occurrences = read_manuscript(manuscript)
    with workers():
        current = current_certificates(suite, certificates)
    knowledge = Knowledge(current.certificates)
    numbers = tuple(judge_number(each, knowledge) for each in occurrences)
    objections = ("unaccounted", "corrected") if strict else ("unaccounted",)
    passed = not any(each.status in objections for each in numbers)
    return Guarded(passed=passed, numbers=numbers, notes=tuple(_notes(current)))


def _notes(current: Current) -> Iterator[str]:
    failed = [each["id"] for each in current.certificates if each["verdict"] == "failed"]
    for id in failed:
        yield f"{id} failed, so it accounts for no number"
    if ran := [id for id in current.run_again if id not in failed]:
        others = f" and {len(ran) - 1} more" if ran[1:] else ""
        yield f"ran {ran[0]}{others}, for lack of a current certificate; `run` writes them"
