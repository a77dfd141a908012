"""States in Python objects and in .npy files. QuTiP is recognised, never imported."""

import io
import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.lib import format as npy

from verify.physics.state_score import Entry
from verify.states.numbers import exact_number
from verify.states.state import Form, State, Table, arranged, check_shape, is_real, option
from verify.support.errors import InputError, shown


def state_of_object(value: Any, form: Form | None) -> State:
    if hasattr(value, "full") and hasattr(value, "dims"):
        return _state_of_qobj(value, form)
    table, is_flat = _table(value)
    rows, columns = len(table), len(table[0])
    if form is None and not is_flat:
        if rows == 1 < columns and not is_real(table):
            raise InputError(
                "a complex row may be a ket or a bra; conjugate a bra,"
                f" and give {option('form', 'ket')}"
            )
        if rows > 2 == columns and is_real(table):
            raise InputError(
                f"an array of {rows} x 2 is not a square matrix; if its columns are"
                f" the real and imaginary parts of a ket, give {option('form', 'ket')}"
            )
    return arranged(table, form)


def load_npy(content: bytes) -> Any:
    """The header is judged first: NumPy would allocate whatever it promises."""
    stream = io.BytesIO(content)
    with warnings.catch_warnings(action="ignore"):  # about headers that Python 2 wrote
        try:
            is_old = npy.read_magic(stream) == (1, 0)
            header = npy.read_array_header_1_0 if is_old else npy.read_array_header_2_0
            shape, _, dtype = header(stream)
            if dtype.kind not in "iufc":
                raise InputError(
                    f"the .npy file holds {'pickled objects' if dtype.hasobject else shown(dtype)},"
                    " not numbers; save an array of floats or complex numbers, like state.full()"
                )
            _check_array_shape(shape)
            stream.seek(0)
            array = np.load(stream, allow_pickle=False)
        except InputError:
            raise
        except Exception:  # NumPy's parser of headers raises many kinds
            raise InputError("the .npy file is damaged or cut short; save it again") from None
    if stream.read(1):
        raise InputError("the .npy file holds more than one array; save the state alone")
    return array


def _state_of_qobj(value: Any, form: Form | None) -> State:
    if value.type not in ("ket", "bra", "oper", "scalar"):
        raise InputError(
            f"a Qobj of type {shown(value.type)} is not a state; give a ket or a density matrix"
        )
    if any(sum(size > 1 for size in side) > 1 for side in value.dims):
        raise InputError(
            f"a Qobj with dims {shown(value.dims)} is a state of several systems;"
            " give the state of one, like state.ptrace(0)"
        )
    check_shape(*value.shape)
    if value.type == "bra":
        table, _ = _table(value.full().conj().T)
        return arranged(table, form, ("The state is a bra; its ket was scored.",))
    table, _ = _table(value.full())
    return arranged(table, form or ("density" if value.type == "oper" else "ket"))


def _table(value: Any) -> tuple[Table, bool]:
    """The entries, and whether they came in one dimension."""
    if hasattr(value, "shape") and (hasattr(value, "toarray") or hasattr(value, "__array__")):
        _check_array_shape(value.shape)
        if np.ma.is_masked(value):
            raise InputError("the array has masked entries; fill them in")
        value = value.toarray() if hasattr(value, "toarray") else np.asarray(value)
    elif not _is_list(value):
        raise InputError(
            f"a {type(value).__name__} is not a state;"
            " give a NumPy array, a list, a QuTiP Qobj or the path of a file"
        )
    check_shape(len(value), 1)
    is_flat = not _is_list(value[0])
    rows = [[entry] for entry in value] if is_flat else value
    check_shape(len(rows), len(rows[0]))
    return [_row(row, index, len(rows[0])) for index, row in enumerate(rows)], is_flat


def _row(row: Any, index: int, columns: int) -> list[Entry]:
    try:
        if not _is_list(row) or len(row) != columns:
            raise InputError("the rows differ in length; give a ket or a square matrix")
        return [exact_number(entry) for entry in row]
    except InputError as error:
        raise InputError(f"at index {index}: {error}") from None


def _is_list(value: object) -> bool:
    if isinstance(value, np.ndarray):
        return value.ndim > 0
    return isinstance(value, Sequence) and not isinstance(value, str | bytes | bytearray)


def _check_array_shape(shape: Sequence[int]) -> None:
    if len(shape) not in (1, 2):
        raise InputError(
            f"an array with {len(shape)} dimensions is not a state; give one ket or one matrix"
        )
    check_shape(shape[0], shape[1] if len(shape) == 2 else 1)
