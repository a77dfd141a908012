"""Read a state from a file or from a Python object."""

import os
from typing import get_args

from verify.states.arrays import load_npy, state_of_object
from verify.states.state import Form, State
from verify.states.tables import DecimalMark, state_of_text
from verify.support.errors import InputError, shown
from verify.support.files import PathLike
from verify.support.text import decoded, read_bytes, shown_path

MAX_BYTES = 8 * 2**20

_OTHER_FORMATS = {
    b"PK\x03\x04": "an archive, such as .npz or .xlsx",
    b"\x80\x02": "a pickle",
    b"\x80\x03": "a pickle",
    b"\x80\x04": "a pickle",
    b"\x80\x05": "a pickle",
}


def read_state(
    source: object, form: Form | None = None, decimal: DecimalMark | None = None
) -> State:
    """`form` and `decimal` settle what the source leaves open."""
    for name, value, choices in (("form", form, Form), ("decimal", decimal, DecimalMark)):
        first, second = get_args(choices)
        if value is not None and not (isinstance(value, str) and value in (first, second)):
            raise InputError(f"{name} cannot be {shown(value)}; give {first} or {second}")
    if isinstance(source, str | os.PathLike):
        return _read_file(source, form, decimal)
    return state_of_object(source, form)


def _read_file(path: PathLike, form: Form | None, decimal: DecimalMark | None) -> State:
    """The content decides the format, whatever the file is called."""
    content = read_bytes(path, MAX_BYTES)
    for start, name in _OTHER_FORMATS.items():
        if content.startswith(start):
            raise InputError(
                f"{shown_path(path)} is {name}; save the state with numpy.save, or as text"
            )
    if content.startswith(b"\x93NUMPY"):
        return state_of_object(load_npy(content), form)
    return state_of_text(decoded(content, path), form, decimal)
