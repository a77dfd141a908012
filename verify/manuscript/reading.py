"""Read a manuscript, with the files that it includes, and list its numbers where they stand."""

import os
import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, islice
from pathlib import Path

from verify.manuscript.latex import strip_latex
from verify.manuscript.marks import Marks
from verify.manuscript.markup import GLUE, Inclusion, MarkupError, Stripped, strip_text
from verify.manuscript.numerals import Numeral, numerals_in
from verify.support.errors import InputError, shown
from verify.support.files import PathLike
from verify.support.text import read_text, shown_path

MAX_BYTES = 2 * 2**20  # of one file, and the characters of all together
MAX_FILES = 1000
MAX_DEPTH = 50
MAX_NUMBERS = 5000
MAX_LINES = 100_000

_LATEX = (".tex", ".ltx", ".latex")
_MARKDOWN = (".md", ".markdown", ".qmd", ".rmd")
_NOT_SOURCE = (".pdf", ".ps", ".dvi", ".doc", ".docx", ".odt", ".rtf")
_GAP = re.compile(rf"{GLUE}{{8,}}|\s[\s{GLUE}]{{7,}}")
# How ≤, − or a thin space looks when UTF-8 or an East Asian code page is read as a Western one.
_SIGN = "(?:â[‰ˆ€].|¡[\xa1-\xff]|\ufffd.?)"
_GARBLED = re.compile(rf"{_SIGN}[ $]{{0,3}}[0-9]{{0,9}}\.[0-9]|\.[0-9]+[ $]{{0,3}}{_SIGN}")


@dataclass(frozen=True)
class Occurrence:
    file: str
    line: int
    numeral: Numeral
    is_ignored: bool


class _Source:
    def __init__(self, path: Path, is_included: bool) -> None:
        self.path = path
        text = read_text(path, MAX_BYTES)
        self._line_starts = [0, *(found.end() for found in re.finditer("\n", text))]
        if len(self._line_starts) > MAX_LINES:
            raise InputError(f"{shown_path(path)} has over {MAX_LINES} lines; guard it in parts")
        try:
            self.stripped = strip_latex(text) if is_included else _strip(path, text)
            self.marks = Marks(text, self.stripped.comments, self._line_starts)
        except MarkupError as error:
            raise self.refusal(error.offset, error.cause) from None
        if found := _GARBLED.search(self.stripped.text):
            raise self.refusal(found.start(), "a sign beside a number is garbled; save it in UTF-8")

    def line(self, offset: int) -> int:
        return bisect_right(self._line_starts, offset)

    def refusal(self, offset: int, cause: str) -> InputError:
        return InputError(f"{shown_path(self.path)}, line {self.line(offset)}: {cause}")


@dataclass(frozen=True)
class _Passage:
    source: _Source
    offset: int
    text: str


def read_manuscript(manuscript: PathLike) -> list[Occurrence]:
    """In the order of reading: an included file stands where it is included."""
    path = Path(manuscript)
    if path.suffix.lower() in _NOT_SOURCE:
        raise InputError(f"cannot read {shown_path(path)}; give LaTeX, Markdown or plain text")
    passages = list(_Reader().passages([_Source(path, is_included=False)]))
    starts = [0, *accumulate(len(each.text) for each in passages)]

    def place(offset: int) -> tuple[_Source, int]:
        index = bisect_right(starts, offset) - 1
        return passages[index].source, passages[index].offset + offset - starts[index]

    occurrences = []
    try:
        for numeral in islice(numerals_in("".join(p.text for p in passages)), MAX_NUMBERS + 1):
            source, offset = place(numeral.offset)
            is_ignored = source.marks.cover(offset, numeral.digits)
            occurrences.append(
                Occurrence(source.path.as_posix(), source.line(offset), numeral, is_ignored)
            )
    except MarkupError as error:
        source, offset = place(error.offset)
        raise source.refusal(offset, error.cause) from None
    if len(occurrences) > MAX_NUMBERS:
        raise InputError(f"{shown_path(path)} has over {MAX_NUMBERS} numbers; guard it in parts")
    return occurrences


def _strip(path: Path, text: str) -> Stripped:
    if path.suffix.lower() in _MARKDOWN:
        from verify.manuscript.markdown import strip_markdown

        return strip_markdown(text)
    is_latex = path.suffix.lower() in _LATEX or re.search(r"(?m)^\\documentclass", text)
    return strip_latex(text) if is_latex else strip_text(text)


class _Reader:
    """Joins the files into one text, so that a ≤ is seen before a number that a file holds."""

    def __init__(self) -> None:
        self._files = self._characters = 0

    def passages(self, chain: list[_Source]) -> Iterator[_Passage]:
        """Those of the last source, which the ones before it include."""
        source, start = chain[-1], 0
        self._files += 1
        self._characters += len(source.stripped.text)
        if self._files > MAX_FILES or self._characters > MAX_BYTES or len(chain) > MAX_DEPTH:
            raise InputError(
                f"{shown_path(chain[0].path)} includes more than {MAX_FILES} files, {MAX_DEPTH}"
                f" levels or {MAX_BYTES} characters; guard it in parts"
            )
        for inclusion in source.stripped.inclusions:
            yield from _without_gaps(source, start, inclusion.start)
            start = inclusion.end
            file = None if source.marks.cover(inclusion.start) else _locate(inclusion, chain)
            if file and not any(file.samefile(each.path) for each in chain):
                yield from self.passages([*chain, _Source(file, is_included=True)])
        yield from _without_gaps(source, start, len(source.stripped.text))


def _without_gaps(source: _Source, start: int, end: int) -> Iterator[_Passage]:
    """A long comment must not put a number out of the sight of its ≤."""
    text = source.stripped.text
    for gap in _GAP.finditer(text, start, end):
        yield _Passage(source, start, text[start : gap.start() + 2])
        start = gap.end()
    yield _Passage(source, start, text[start:end] + "\n")


def _locate(inclusion: Inclusion, chain: list[_Source]) -> Path | None:
    r"""LaTeX looks beside the main file; \import and \subfile beside the including one."""
    folders = [each.path.parent for each in (chain[0], *reversed(chain))] + [Path()]
    for folder in folders:
        for name in (f"{inclusion.name}.tex", inclusion.name):
            if os.path.isfile(folder / name):  # noqa: PTH113 (Path.is_file raises on a long name)
                return folder / name
    if inclusion.is_optional:
        return None
    raise chain[-1].refusal(
        inclusion.start,
        f"there is no file {shown(inclusion.name)}; add it, or end the line with % guard: ignore",
    )
