"""What the readers return, and the limits that they share."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from verify.physics.state_score import Entry
from verify.support.errors import InputError

MAX_KET_SIZE = 20_001
MAX_MATRIX_SIZE = 200

Form = Literal["ket", "density"]
Table = list[list[Entry]]

ZERO = Fraction(0)


@dataclass(frozen=True)
class State:
    """Not normalised, nor known to be a state. A ket is a table of one column."""

    form: Form
    table: Table
    notes: tuple[str, ...] = ()

    @property
    def size(self) -> int:
        return len(self.table)

    @property
    def amplitudes(self) -> list[Entry]:
        return [entry for (entry,) in self.table]


def check_shape(rows: int, columns: int) -> None:
    """Refuse what is too large before any entry is read. A ket may have up to three columns."""
    shorter, longer = sorted((rows, columns))
    if shorter <= 0:
        raise InputError("the state is empty; give at least one amplitude")
    if longer > (MAX_KET_SIZE if shorter <= 3 else MAX_MATRIX_SIZE + (rows < columns)):
        raise InputError(
            f"the state is too large; give a ket of at most {MAX_KET_SIZE} amplitudes,"
            f" or a matrix of at most {MAX_MATRIX_SIZE} x {MAX_MATRIX_SIZE}"
        )


def is_real(table: Table) -> bool:
    return not any(imag for row in table for _, imag in row)


def option(name: str, value: str) -> str:
    """What to type, for a message."""
    return f"--{name} {value} (in Python, {name}='{value}')"


def arranged(table: Table, form: Form | None, notes: tuple[str, ...] = ()) -> State:
    """A column, a row or two real columns as a ket; a square as a matrix, unless `form` differs."""
    rows, columns = len(table), len(table[0])
    if rows == columns and (form == "density" or (form is None and rows > 1)):
        return State("density", table, notes)
    if form != "density":
        if columns == 1 or rows == 1:
            return State("ket", [[entry] for row in table for entry in row], notes)
        if columns == 2 and is_real(table):
            return State("ket", [[(x, y)] for (x, _), (y, _) in table], notes)
    wanted = {
        "ket": "a ket; give one column, or two real ones for the real and imaginary parts",
        "density": "a density matrix; give a square table",
        None: "a state; give a ket in one column or two real ones, or a square density matrix",
    }
    raise InputError(f"a table of {rows} x {columns} numbers is not {wanted[form]}")
