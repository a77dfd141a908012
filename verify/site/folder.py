"""Put a finished site in its folder, whole or not at all, and touch nothing else that is there.

A manifest holds the digest of each file that a report wrote. Only those files, while they are
unchanged, are ever replaced or removed.
"""

import hashlib
import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from verify.checker.reading import RejectedError, load
from verify.support.errors import InputError
from verify.support.files import PathLike, writable_folder, write_json
from verify.support.text import shown_path

INDEX = "index.html"
FIXED_NAMES = (INDEX, "corrections.html", "figures.html", "style.css", "figures", "certificates")
MANIFEST = ".tsirelson-report.json"


@contextmanager
def staged(out: PathLike, names: Iterable[str]) -> Iterator[Path]:
    """An empty folder to write in, whose files move to `out` if the block ends well.

    `names` are files and folders that will be written: if one is taken, it is refused at once.
    """
    is_new = not os.path.lexists(out)
    folder = writable_folder(out)
    own = _own_files(folder)
    _require_free(folder, names, {file.parts[0] for file in own})
    scratch = Path(tempfile.mkdtemp(prefix=".partial-", dir=folder))
    try:
        yield writable_folder(scratch / "new")
        _install(scratch / "new", folder, scratch / "old")
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
        if is_new:
            with suppress(OSError):  # only if it is empty
                folder.rmdir()


def _install(new: Path, folder: Path, old: Path) -> None:
    files = sorted(file.relative_to(new) for file in new.rglob("*") if file.is_file())
    own = _own_files(folder)
    _require_free(folder, map(str, files), set(map(str, own)))
    write_json(new / MANIFEST, {file.as_posix(): _digest(new / file) for file in files})
    if (folder / MANIFEST).exists():
        own.append(Path(MANIFEST))
    moves = [(folder / file, old / file) for file in own]
    moves += [(new / file, folder / file) for file in (Path(MANIFEST), *files)]
    _move_all_or_none(moves)


def _move_all_or_none(moves: list[tuple[Path, Path]]) -> None:
    begun = []
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            begun.append((source, target))
            source.replace(target)
    except BaseException:
        for source, target in reversed(begun):
            if not source.exists():
                target.replace(source)
        raise


def _own_files(folder: Path) -> list[Path]:
    try:
        listed = {Path(name): digest for name, digest in load(folder / MANIFEST).items()}
    except (RejectedError, OSError):
        return []
    inside = (file for file in listed if not file.anchor and ".." not in file.parts)
    return [
        file
        for file in inside
        if (folder / file).is_file() and _digest(folder / file) == listed[file]
    ]


def _require_free(folder: Path, names: Iterable[str], own: set[str]) -> None:
    for name in names:
        path = folder / name
        is_empty_folder = path.is_dir() and not path.suffix and not any(path.iterdir())
        if name not in own and os.path.lexists(path) and not is_empty_folder:
            raise InputError(
                f"{shown_path(path)} is in the way, and is not as a report wrote it;"
                " move it, or give another folder with --out"
            )


def _digest(file: Path) -> str:
    return hashlib.sha256(file.read_bytes()).hexdigest()
