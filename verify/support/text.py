"""Read users' files, in whatever encoding they were saved."""

import codecs
import os
import re
from pathlib import Path

from verify.support.errors import InputError, shown
from verify.support.files import PathLike

_MARKS = {  # UTF-32's first mark begins with UTF-16's
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x1a\x1c-\x1f]")


def read_text(path: PathLike, max_bytes: int) -> str:
    """The file's text, with every line ending as \\n and no byte-order mark."""
    return decoded(read_bytes(path, max_bytes), path)


def read_bytes(path: PathLike, max_bytes: int) -> bytes:
    try:
        if Path(path).exists() and not Path(path).is_file():
            raise ValueError("it is not a regular file")
        with Path(path).open("rb") as stream:
            content = stream.read(max_bytes + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"cannot read {shown_path(path)}: {cause}; check the path") from None
    if len(content) > max_bytes:
        raise InputError(f"{shown_path(path)} is too large; give at most {max_bytes} bytes")
    return content


def decoded(content: bytes, path: PathLike) -> str:
    """As `read_text`, for bytes that were read from `path` already."""
    try:
        text = _decoded(content).removesuffix("\x1a")  # how DOS ends a file
    except UnicodeError:
        text = "\0"
    if _CONTROLS.search(text):
        raise InputError(f"{shown_path(path)} is binary or damaged; save it as text in UTF-8")
    return re.sub(r"\r\r?\n|\r", "\n", text.replace("\ufeff", ""))


def shown_path(path: PathLike) -> str:
    """The path for a message. A long one keeps its end, which names the file."""
    text = os.fspath(path)
    return shown(text if len(text) <= 50 else "..." + text[-47:])


def _decoded(content: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return content.decode(encoding)
    even, odd = content[0::2].count(0), content[1::2].count(0)
    if 8 * abs(even - odd) > len(content):  # ASCII in UTF-16 has a zero in every other byte
        return content.decode("utf-16-be" if even > odd else "utf-16-le")
    try:
        return content.decode("utf-8")
    except UnicodeError:  # some code page: they agree on ASCII, which is all that numbers need
        return content.decode("cp1252", errors="replace")
