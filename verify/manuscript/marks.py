"""The comments with which an author says that a number is not a result."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Sequence

from verify.manuscript.markup import MarkupError, Span

_MARK = re.compile(r"(?:%+|<!--|\[)\s*guard:\s*(?P<word>\w*)(?P<rest>.*)", re.DOTALL)


class Marks:
    """`guard: ignore [NUMBER...]` holds for a line; `guard: off` until `guard: on`."""

    def __init__(self, text: str, comments: Iterable[Span], line_starts: Sequence[int]) -> None:
        self._line_starts = line_starts
        self._lines: dict[int, list[set[str]]] = {}  # an empty set stands for every number
        self._switches: list[int] = []  # off, on, off, ...
        for comment in comments:
            if found := _MARK.search(text, comment.start, comment.end):
                self._add(text, comment, found)

    def cover(self, offset: int, digits: str | None = None) -> bool:
        """Whether what stands here is to be ignored. `digits` is a number, like 12.5."""
        named = self._lines.get(bisect_right(self._line_starts, offset), [])
        is_off = bisect_right(self._switches, offset) % 2 == 1
        return is_off or any(not numbers or digits in numbers for numbers in named)

    def _add(self, text: str, comment: Span, found: re.Match[str]) -> None:
        word = found["word"]
        if word not in ("ignore", "off", "on"):
            raise MarkupError(comment.start, "after guard: write ignore, off or on")
        if word == "ignore":
            numbers = re.findall(r"[0-9]*\.[0-9]+|[0-9]+", found["rest"].replace("\\,", ""))
            self._lines.setdefault(self._line_meant(text, comment), []).append(set(numbers))
        elif (word == "off") == (len(self._switches) % 2 == 0):
            self._switches.append(comment.start)

    def _line_meant(self, text: str, comment: Span) -> int:
        """Its own line, or the next if it stands alone."""
        line = bisect_right(self._line_starts, comment.start)
        last = bisect_right(self._line_starts, comment.end)
        before = text[max(self._line_starts[line - 1], comment.start - 200) : comment.start]
        after = text[comment.end : comment.end + 200].partition("\n")[0]
        return line if (before + after).strip() else last + 1
