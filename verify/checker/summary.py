"""Check files and folders, and lay out the result."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from pathlib import Path

from .certificates import Judgement, judge
from .reading import Json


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
        lines = [f"{each.status:9}  {each.file}: {each.reason:.300}" for each in self.files]
        counts = len(self.accepted), len(self.rejected), len(self.unchecked)
        lines.append("{} accepted, {} rejected, {} unchecked".format(*counts))
        return "\n".join(ascii(line)[1:-1] for line in lines)  # a file cannot forge a line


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


def check_files(files: Iterable[Path]) -> Checked:
    judged = [judge(file) for file in files]
    accepted, rejected, unchecked = (
        [each.name for each in judged if each.status == status]
        for status in ("accepted", "rejected", "unchecked")
    )
    return Checked(accepted, rejected, unchecked, judged)
