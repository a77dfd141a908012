"""Check files and folders, and lay out the result."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from pathlib import Path

from .certificates import judge_document
from .facts import shortened
from .reading import Json, RejectedError, load


@dataclass(frozen=True)
class Judgement:
    file: str
    name: str
    status: str  # accepted, rejected or unchecked
    reason: str


@dataclass(frozen=True)
class Checked:
    """The names of the certificates by outcome, and the reason for each file."""

    accepted: list[str]
    rejected: list[str]
    unchecked: list[str]
    files: list[Judgement]

    def to_json(self) -> Json:
        return asdict(self)

    def __str__(self) -> str:
        lines = [f"{j.status:9}  {j.file}: {shortened(j.reason, 300)}" for j in self.files]
        counts = len(self.accepted), len(self.rejected), len(self.unchecked)
        lines.append("{} accepted, {} rejected, {} unchecked".format(*counts))
        # Escaped, so that a file cannot forge a line.
        return "\n".join(line.encode("unicode_escape").decode() for line in lines)


def certificate_files(paths: Iterable[Path]) -> list[Path]:
    files = []
    for path in paths:
        found = sorted(path.glob("*.json")) if path.is_dir() else [path] * path.exists()
        if not found:
            raise FileNotFoundError(
                f"no certificate at {str(path)!r}; give a .json file or a folder of them"
            )
        files += found
    return files


def judge(path: Path) -> Judgement:
    try:
        document = load(path)
    except (RejectedError, OSError) as error:
        return Judgement(str(path), path.stem, "rejected", str(error))
    name = document["id"] if isinstance(document.get("id"), str) else path.stem
    return Judgement(str(path), name, *judge_document(document))


def check_files(files: Iterable[Path]) -> Checked:
    judged = [judge(file) for file in files]
    accepted, rejected, unchecked = (
        [each.name for each in judged if each.status == status]
        for status in ("accepted", "rejected", "unchecked")
    )
    return Checked(accepted, rejected, unchecked, judged)
