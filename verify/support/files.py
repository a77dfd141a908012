"""Write files whole or not at all."""

import json
import os
import re
import tempfile
import uuid
from pathlib import Path

from verify.support.errors import InputError, MachineError, shown

PathLike = str | os.PathLike[str]


def writable_folder(folder: PathLike) -> Path:
    """Make the folder and try it, so that a long computation does not end in a refusal."""
    if folder == "":  # as from a variable that is not set; Path would take the current folder
        raise InputError("the folder's name is empty; give one, or . for the current folder")
    path = Path(folder)
    try:
        path.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=path).close()
    except (OSError, ValueError) as error:
        raise _refusal(path, error) from None
    return path


def writable_file(file: PathLike) -> Path:
    """As `writable_folder`, for a file in a folder that exists."""
    path = Path(file)
    try:
        if path.exists() and not path.is_file():
            raise ValueError("it is not a regular file")
        tempfile.TemporaryFile(dir=path.parent).close()
    except (OSError, ValueError) as error:
        raise _refusal(path, error) from None
    return path


def write_atomically(path: Path, content: bytes) -> None:
    target = path.resolve()  # write through a link rather than replace it
    partial = target.with_name(f".{uuid.uuid4().hex}.partial")
    try:
        try:
            with partial.open("xb") as stream:
                stream.write(content)
                stream.flush()
                os.fsync(stream.fileno())
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise _refusal(path, error) from None


def write_json(path: Path, document: object) -> None:
    text = json.dumps(document, indent=1, ensure_ascii=False, allow_nan=False)
    # A list of numbers takes one line. No string holds a raw line break, so none is touched.
    flat = re.sub(r'\[\n[-+*/.,"\s0-9pi]*\]', lambda found: "".join(found[0].split()), text)
    write_atomically(
        path, (flat if json.loads(flat) == json.loads(text) else text).encode() + b"\n"
    )


def _refusal(path: Path, error: Exception) -> MachineError:
    cause = getattr(error, "strerror", None) or error
    return MachineError(f"cannot write {shown(str(path))}: {cause}; choose another place")
