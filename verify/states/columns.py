"""Decide what a text file's columns are: levels, real and imaginary parts, or a matrix."""

import re
from fractions import Fraction
from itertools import pairwise

from verify.states.state import Form, State, Table, arranged, is_real, option
from verify.support.errors import InputError

_ROLES = {
    "real": r"re|real\w*|reell?e?|réell?e?",
    "imag": r"im|imag\w*",
    "phase": r"phase|arg|argument|angle|phi|theta|φ|θ",
    "probability": r"prob|probability|probabilities|populations?",
}
_LEVEL_NAMES = ("n", "m", "k", "index", "level", "")


def state_of_table(table: Table, names: list[str], form: Form | None) -> State:
    """`names` is the header, if it has one name for each column."""
    roles = [_role(name) for name in names] or [""] * len(table[0])
    if len(roles) > 1 and _has_level_column(table, roles, form):
        table, roles = [row[1:] for row in table], roles[1:]
    if roles == ["probability"] or roles[1:] == ["phase"]:
        raise InputError(
            f"the column {names[-1]!r:.40} holds no amplitudes;"
            " give complex amplitudes, or their real and imaginary parts"
        )
    if roles == ["imag", "real"]:
        table, roles = [row[::-1] for row in table], roles[::-1]
    if roles == ["real", "imag"] and is_real(table) and form != "density":
        return State("ket", [[(x, y)] for (x, _), (y, _) in table])
    if form is None and len(table) == len(roles) == 2 and is_real(table):
        raise InputError(
            "a real 2 x 2 table may be a ket in two columns or a density matrix;"
            f" give --form ket or {option('form', 'density')}"
        )
    is_row = len(table) == 1 < len(roles)
    notes = (f"The one row was read as a ket of {len(roles)} amplitudes.",) if is_row else ()
    return arranged(table, form, notes)


def names_both_parts(names: list[str]) -> bool:
    return {"real", "imag"} <= set(map(_role, names))


def _role(name: str) -> str:
    if name.lower() in _LEVEL_NAMES:
        return "level"
    words = re.findall(r"[^\W\d_]+", name.lower())
    roles = (role for role in _ROLES if any(re.fullmatch(_ROLES[role], word) for word in words))
    return next(roles, "")


def _has_level_column(table: Table, roles: list[str], form: Form | None) -> bool:
    """Whether the first column only counts the rows. Other orders of levels are refused."""
    rows, columns = len(table), len(roles)
    first = [row[0][0] for row in table]
    spin = Fraction(rows - 1, 2)
    counts = first in (list(range(rows)), [spin - i for i in range(rows)])
    if roles[0] == "level" and columns in (2, 3, rows + 1):
        if not counts:
            raise InputError(
                "the first column names levels out of order; list every amplitude,"
                " from n = 0 up or from m = j down"
            )
        return True
    steps = {b - a for a, b in pairwise(first)}
    is_ladder = all(step.denominator == 1 and step > 0 for step in steps) or steps == {-1}
    is_open = form is None and "imag" not in roles
    if columns == 2 < rows and is_ladder and is_real(table) and is_open:
        raise InputError(
            "the first column may be the levels or the real parts; add the header"
            f" 'n amplitude' for levels, or give {option('form', 'ket')} for real parts"
        )
    return counts and rows > 3 == columns
