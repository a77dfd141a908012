"""States in text files."""

import re
from dataclasses import dataclass, replace
from typing import Literal

from verify.physics.state_score import Entry, squared_norm
from verify.states.columns import names_both_parts, state_of_table
from verify.states.lines import Line, cells_of, choose_delimiter, split_lines
from verify.states.numbers import is_number, parse_number
from verify.states.state import ZERO, Form, State, Table, check_shape, is_real, option
from verify.support.errors import InputError, shown

DecimalMark = Literal["point", "comma"]


@dataclass(frozen=True)
class _Reading:
    table: Table
    names: list[str]
    notes: tuple[str, ...] = ()


def state_of_text(text: str, form: Form | None, decimal: DecimalMark | None) -> State:
    titles, rows = split_lines(text)
    if decimal is None and any("," in row.text for row in rows):
        reading = _either_reading(titles, rows)
    else:
        reading = _read(titles, rows, decimal == "comma")
    state = state_of_table(reading.table, reading.names, form)
    return replace(state, notes=reading.notes + state.notes)


def _either_reading(titles: list[Line], rows: list[Line]) -> _Reading:
    """A comma parts two numbers, or the places of one. Try both."""
    if any("." in row.text for row in rows):
        return _read(titles, rows, decimal_comma=False)
    readings, errors = [], []
    for decimal_comma in (False, True):
        try:
            readings.append(_read(titles, rows, decimal_comma))
        except InputError as error:
            errors.append(error)
    if not readings:
        raise errors[any(";" in row.text or "\t" in row.text for row in rows)]
    point, comma = readings[0], readings[-1]
    if errors or names_both_parts(point.names):
        return point
    if _is_normalised(comma.table) and not _is_normalised(point.table):
        return replace(comma, notes=("Commas were read as decimal commas.",))
    if len(rows) > 2 and all(row[1:] == [(ZERO, ZERO)] for row in point.table):
        return comma  # "1,0" is 1 either way
    line = next(row for row in rows if "," in row.text)
    raise InputError(
        f"line {line.number}: the comma in {shown(line.text)} may part columns or be a decimal"
        f" comma; give --decimal point for columns, or {option('decimal', 'comma')}"
    )


def _is_normalised(table: Table) -> bool:
    return bool(abs(squared_norm(entry for row in table for entry in row) - 1) < 0.01)


def _read(titles: list[Line], rows: list[Line], decimal_comma: bool) -> _Reading:
    delimiter = choose_delimiter(rows, decimal_comma)
    cells = []
    for line in rows:
        cells.append(cells_of(line, delimiter))
        check_shape(len(rows), max(len(cells[-1]), 1))
    if len(rows) > 1 and cells[1][:1] == ["0"] and _is_counting_header(cells[0]):
        return _read([replace(rows[0], is_comment=True)], rows[1:], decimal_comma)
    if _may_be_counting_header(cells):
        raise InputError(
            f"line {rows[0].number}: {shown(rows[0].text)} may be a header that pandas wrote;"
            " delete it if so, or else write its first number as 0.0"
        )
    margin = min(next((k for k, cell in enumerate(row) if cell), 0) for row in cells)
    width = len(cells[0]) - margin
    table = [
        _numbers(line, row[margin:], width, decimal_comma)
        for line, row in zip(rows, cells, strict=True)
    ]
    if width == 1 and is_real(table) and names_both_parts(_header(titles, delimiter, margin, 2)):
        raise InputError("the header names two columns, and the rows fill one; write the zeros too")
    return _Reading(table, _header(titles, delimiter, margin, width))


def _is_counting_header(cells: list[str]) -> bool:
    """pandas writes ",0,1" above rows that start with their index."""
    return len(cells) > 1 and cells == ["", *map(str, range(len(cells) - 1))]


def _may_be_counting_header(cells: list[list[str]]) -> bool:
    """Without the index, pandas writes "0,1", or "0", above numbers like 0.0 and (0.5+0j)."""
    below = [cell for row in cells[1:] for cell in row]
    if not (_is_counting_header(["", *cells[0]]) and all(re.search(r"[.,ej]", c) for c in below)):
        return False
    has_python_style = any(re.fullmatch(r"-?\d\.0|\(.*j\)", cell) for cell in below)
    return has_python_style or (len(cells[0]) > 1 and len(cells) > 2)


def _numbers(line: Line, cells: list[str], width: int, decimal_comma: bool) -> list[Entry]:
    try:
        if "" in cells or not cells:
            raise InputError("a cell is empty; write 0 in it")
        if decimal_comma and any("." in cell for cell in cells):
            raise InputError("a point stands among decimal commas; use one decimal mark")
        numbers = [parse_number(c.replace(",", ".") if decimal_comma else c) for c in cells]
        if len(numbers) != width:
            raise InputError(
                f"it has {len(numbers)} columns, and the first row has {width};"
                " give rows of equal length"
            )
    except InputError as error:
        hint = ", and put # before remarks" if re.search(r"[^\W\d_]{4}", line.text) else ""
        raise InputError(f"line {line.number}: {error}{hint}") from None
    return numbers


def _header(titles: list[Line], delimiter: str | None, margin: int, width: int) -> list[str]:
    """The last title with a name for each column."""
    names: list[str] = []
    for title in titles:
        cells = cells_of(title, delimiter)[margin:]
        if len(cells) == width and not title.is_comment and _holds_number(cells):
            raise InputError(
                f"line {title.number}: {shown(title.text)} mixes text and numbers;"
                " mend it, or put # before it if it is a title"
            )
        if width > 1 and len(cells) != width:  # numpy.savetxt writes the header as it is given
            cells = re.split(r"[\s,;]+", title.text.strip())
        names = cells if len(cells) == width and "=" not in title.text else names
    return names


def _holds_number(cells: list[str]) -> bool:
    return any(is_number(cell.replace(",", ".")) and not cell.isalpha() for cell in cells)
