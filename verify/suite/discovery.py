"""Find a suite's claims: through an entry point, a module's name or a path."""

import ast
import difflib
import importlib
import importlib.util
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib.metadata import entry_points
from pathlib import Path
from types import ModuleType

from verify.suite.claims import Claim, with_needs
from verify.support.errors import InputError, shown
from verify.support.files import PathLike
from verify.support.pieces import digest

ENTRY_POINTS = "tsirelson_verify.suites"
DEFAULT_SUITE = "paper"


def locate_suite(suite: PathLike | None = None) -> Path:
    """The suite's file or folder."""
    name = DEFAULT_SUITE if suite is None else str(suite)
    registered = {entry.name: entry.module for entry in entry_points(group=ENTRY_POINTS)}
    try:
        if suite is not None and name and Path(name).exists():
            return Path(name).resolve()
        if suite is not None and Path(f"{name}.py").is_file():
            return Path(f"{name}.py").resolve()
        with _importing(Path.cwd() if suite is not None else None):
            spec = importlib.util.find_spec(registered.get(name, name))
    except (ImportError, OSError, ValueError):
        spec = None
    if spec is None or not (spec.submodule_search_locations or spec.has_location):
        raise InputError(f"there is no suite {shown(name)}; give a .py file, a folder or a module")
    return Path(next(iter(spec.submodule_search_locations or [str(spec.origin)]))).resolve()


def load_suite(location: Path) -> list[Claim]:
    if location.is_dir():
        files = [file for file in _python_files(location) if defines_claims(file)]
    else:
        files = [location]
    claims = [each for file in files for each in claims_in(file)]
    if not claims:
        raise InputError(f"{shown(location.name)} holds no claim; mark a function with @claim(...)")
    origins: dict[str, object] = {}
    for each in claims + [need for user in claims for need in with_needs(user.needs)]:
        if origins.setdefault(each.id, _origin(each)) != _origin(each):
            raise InputError(f"two claims have the id {each.id}; rename one")
    return claims


def select(claims: Sequence[Claim], patterns: Sequence[str]) -> list[Claim]:
    """A pattern that is a claim's id picks that claim; any other picks the ids that it begins."""
    ids = [each.id for each in claims]
    chosen = set() if patterns else set(ids)
    for pattern in patterns:
        found = [pattern] if pattern in ids else [id for id in ids if id.startswith(pattern)]
        if not found or not pattern:
            (nearest,) = difflib.get_close_matches(pattern[:200], ids, n=1, cutoff=0)
            groups = ", ".join(dict.fromkeys(id.split(".")[0] for id in ids))
            raise InputError(
                f"no claim's id begins with {shown(pattern)}; try {nearest}, or {groups:.200}"
            )
        chosen.update(found)
    return [each for each in claims if each.id in chosen]


def defines_claims(file: Path) -> bool:
    """Judged from the text, so that a folder's other scripts are never run."""
    source = file.read_bytes()
    if b"claim(" not in source:
        return False
    try:
        calls = [node.func for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)]
    except (SyntaxError, ValueError):
        return True  # importing it reports the error
    return any(ast.unparse(function).split(".")[-1] == "claim" for function in calls)


def claims_in(file: Path) -> list[Claim]:
    """The claims that the file defines, in order; not those that it imports."""
    try:
        module = _import_file(file.resolve())
    except (Exception, SystemExit) as error:
        cause = " ".join(f"{type(error).__name__}: {error}".split())
        raise InputError(f"cannot load the claims of {shown(file.name)}: {cause:.300}") from error
    found = {id(value): value for value in vars(module).values() if isinstance(value, Claim)}
    return [each for each in found.values() if each.function.__module__ == module.__name__]


def _origin(claim: Claim) -> object:
    """The same for a claim whose file was imported under two names."""
    code = claim.function.__code__
    return Path(code.co_filename).resolve(), code.co_firstlineno, claim.statement


def _python_files(folder: Path) -> Iterator[Path]:
    yield from sorted(folder.glob("*.py"))
    for package in sorted(folder.glob("*/__init__.py")):
        yield from _python_files(package.parent)


def _import_file(file: Path) -> ModuleType:
    root = next(folder for folder in file.parents if not (folder / "__init__.py").exists())
    parts = [part for part in file.relative_to(root).with_suffix("").parts if part != "__init__"]
    with _importing(root):
        if root != file.parent:
            module = importlib.import_module(".".join(parts))
            if Path(module.__file__ or "").resolve() != file:
                raise ImportError(f"another package is named {parts[0]}; rename this one")
            return module
        # A lone file may be named like any module, so it gets a name of its own.
        source = file.read_bytes()
        name = f"suite_{digest(str(file), source.hex())[:16]}"
        if name not in sys.modules:
            module = sys.modules[name] = ModuleType(name)
            module.__file__ = str(file)
            spec = importlib.util.spec_from_file_location(name, file)
            try:
                if spec is None or spec.loader is None:
                    raise ImportError("it is not a .py file")
                spec.loader.exec_module(module)
            except BaseException:
                del sys.modules[name]
                raise
        return sys.modules[name]


@contextmanager
def _importing(root: Path | None) -> Iterator[None]:
    """Python's bytecode cache misses an edit of one digit within a second, so none is written."""
    if root is not None and str(root) not in sys.path:
        sys.path.append(str(root))
    before, sys.dont_write_bytecode = sys.dont_write_bytecode, True
    try:
        yield
    finally:
        sys.dont_write_bytecode = before
