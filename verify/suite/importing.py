"""Import a suite's file as it stands on disk now, even in a process that has loaded it before."""

import importlib
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from pathlib import Path
from types import ModuleType

from verify.suite.sources import own_module, root_of
from verify.support.pieces import digest

_loaded: dict[str, tuple[Path, bytes]] = {}  # the suites' own modules, and the source that ran
_roots: list[str] = []  # what was added to sys.path


def import_file(file: Path) -> ModuleType:
    _forget_outdated(file)
    root, known = root_of(file), set(sys.modules)
    try:
        with importing_from(root):
            return _import_lone(file) if root == file.parent else _import_member(file, root)
    finally:
        for name in sys.modules.keys() - known:
            own = own_module(name, file)
            if own and own == Path(getattr(sys.modules[name], "__file__", None) or "").resolve():
                _loaded[name] = own, own.read_bytes()


@contextmanager
def importing_from(root: Path | None) -> Iterator[None]:
    """Python's bytecode cache misses an edit of one digit within a second, so none is written."""
    if root is not None and (str(root) in _roots or str(root) not in sys.path):
        # After every library, so that a file of the suite hides none; before every other suite.
        _roots[:] = dict.fromkeys([str(root), *_roots])
        sys.path[:] = [entry for entry in sys.path if entry not in _roots] + _roots
    importlib.invalidate_caches()
    before, sys.dont_write_bytecode = sys.dont_write_bytecode, True
    try:
        with redirect_stdout(sys.stderr):  # standard output belongs to --json
            yield
    finally:
        sys.dont_write_bytecode = before


def _forget_outdated(importer: Path) -> None:
    """Forget a suite if one of its files has changed, or if this one uses the same names."""
    outdated = {
        root_of(file)
        for name, (file, source) in _loaded.items()
        if not file.is_file()
        or file.read_bytes() != source
        or own_module(name, importer) not in (None, file)
    }
    for name in [name for name, (file, _) in _loaded.items() if root_of(file) in outdated]:
        del _loaded[name]
        sys.modules.pop(name, None)


def _import_member(file: Path, root: Path) -> ModuleType:
    parts = [part for part in file.relative_to(root).with_suffix("").parts if part != "__init__"]
    package = importlib.import_module(parts[0])
    if Path(package.__file__ or "").resolve().parent != (root / parts[0]).resolve():
        raise ImportError(f"another package is named {parts[0]}; rename this one")
    return importlib.import_module(".".join(parts))


def _import_lone(file: Path) -> ModuleType:
    """A lone file may be named like any module, so it gets a name of its own."""
    if file.suffix != ".py":
        raise ImportError("it is not a .py file")
    name = f"suite_{digest(str(file))[:16]}"
    if name not in sys.modules:
        source = file.read_bytes()
        module = sys.modules[name] = ModuleType(name)
        module.__file__ = str(file)
        try:
            exec(compile(source, file, "exec"), vars(module))
        except BaseException:
            del sys.modules[name]
            raise
        _loaded[name] = file, source
    return sys.modules[name]
