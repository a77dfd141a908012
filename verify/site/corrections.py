"""The note to the paper's authors. Run as a module, it prints docs/corrections.md."""

import sys
from collections.abc import Iterable
from pathlib import Path

from verify.checker.reading import load
from verify.checker.summary import certificate_files
from verify.rigor.quantity import Json
from verify.site.places import PLACES, position
from verify.site.templating import render

HEADINGS = {
    "result": "Results that change",
    "statement": "Statements to amend",
    "misprint": "Misprints",
}
PARTS = {
    "printed": "As printed",
    "witness": "What we find",
    "instead": "What holds",
    "affects": "What it affects",
}


def by_weight(certificates: Iterable[Json]) -> dict[str, list[Json]]:
    """The corrected claims under their headings, the weightiest first, in the paper's order."""
    groups: dict[str, list[Json]] = {heading: [] for heading in HEADINGS.values()}
    for each in sorted(certificates, key=lambda each: (position(each["source"]), each["id"])):
        if each["verdict"] == "corrected":
            groups[HEADINGS[each.get("correction", {}).get("weight", "result")]].append(each)
    return {heading: group for heading, group in groups.items() if group}


def note(folder: Path) -> str:
    groups = by_weight(map(load, certificate_files([folder])))
    return render("corrections.md", groups=groups, parts=PARTS, places=PLACES)


if __name__ == "__main__":
    if len(sys.argv) != 2 or not any(Path(sys.argv[1]).glob("*.json")):
        sys.exit("give one folder of certificates: python -m verify.site.corrections certificates")
    sys.stdout.buffer.write(note(Path(sys.argv[1])).encode())
