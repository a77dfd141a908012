"""Cut a text file into titles and rows of cells. Nothing that may be an amplitude is dropped."""

import csv
import re
from dataclasses import dataclass

from verify.states.numbers import is_number
from verify.states.state import check_shape
from verify.support.errors import InputError

MAX_TITLES = 1000

_MISSING = r"[-+(]*(nan|inf|infinity|na|n/a|null|none|missing|#n/a|#[a-z/0]+[!?])"
_ONLY_GAPS = re.compile(rf"({_MISSING}[ij]?\)?[\s,;\"]*){{1,3}}", re.IGNORECASE)
_SPREADSHEET_ERROR = re.compile(r"#(N/A|[A-Z/0]+[!?])")
_REMARK = re.compile(r"(?<=\s)#(?!N/A|[A-Z/0]+[!?])")
_FORMULA = re.compile(r"\b(sqrt|exp|cos|sin)\s*[(\[]|√|\bpi\b", re.IGNORECASE)
_FILLER = re.compile(r"[\s,;\"|]*|[-=_*+|\s]{3,}")


@dataclass(frozen=True)
class Line:
    number: int
    text: str
    is_comment: bool = False


def split_lines(text: str) -> tuple[list[Line], list[Line]]:
    """The titles and comments above the numbers, and the lines of numbers."""
    titles: list[Line] = []
    rows: list[Line] = []
    for number, raw in enumerate(text.replace("\u200b", "").split("\n"), 1):
        if not raw or _FILLER.fullmatch(raw):
            continue
        start = raw.strip().lstrip('"')
        content = _REMARK.split(raw, maxsplit=1)[0]
        if start.startswith(("#", "%", "//")) and not _SPREADSHEET_ERROR.match(start):
            titles += [] if rows else [Line(number, raw.strip().lstrip("#%/ "), is_comment=True)]
        elif not rows and _is_title(content.strip().lstrip('"')[:500]):
            titles.append(Line(number, raw))
        else:
            rows.append(Line(number, content))
            check_shape(len(rows), 1)
        if len(titles) > MAX_TITLES:
            raise InputError(f"no numbers were found in {MAX_TITLES} lines of text; check the file")
    if not rows:
        raise InputError("no numbers were found; give one amplitude on each line, like 0.5+0.1j")
    return titles, rows


def choose_delimiter(rows: list[Line], decimal_comma: bool) -> str | None:
    """None stands for runs of white space."""
    text = "\n".join(row.text.strip() for row in rows)
    marks = [";", "|", *([","] if not decimal_comma or '","' in text else []), "\t"]
    found = next((mark for mark in marks if mark in text), None)
    # "0.5 -0.1j" on every line is one column. On a single line it may be two amplitudes.
    if found is None and len(rows) > 1:
        return ";" if all(is_number(row.text.replace(",", ".")) for row in rows) else None
    return found


def cells_of(line: Line, delimiter: str | None) -> list[str]:
    """The cells, without the empty ones at the end."""
    text = line.text
    if delimiter is None:
        text = " ".join(text.split()).replace(" + ", "+").replace(" - ", "-")
    try:
        (cells,) = csv.reader([text], delimiter=delimiter or " ", skipinitialspace=True)
    except csv.Error:
        raise InputError(f"line {line.number} is too long for a cell; check the file") from None
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _is_title(text: str) -> bool:
    """A damaged first amplitude must not pass for a title: all levels would move down by one."""
    if is_number(text.strip(' \t,;"')) or _ONLY_GAPS.fullmatch(text):
        return False
    words = re.findall(r"[^\W\d_]{3,}", _FORMULA.sub("", text))
    if re.match(r"[-+−–(\[{'\s,;]*\.?\d", text):  # "3-level state", but not "0.5 abc"
        return len(words) > 1 and re.match(r"\d+(-\w+)* [^\W\d_]", text) is not None
    if words or re.search(r"[^\W\d_]\s*[=:]", text):  # "j = 3.5"
        return True
    return not (_FORMULA.search(text) or re.search(r"\.\d|^\W*$|\b\d", text))
