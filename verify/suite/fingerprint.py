"""A digest of the suite's code that a claim uses, to tell whether its certificate is current."""

import inspect
import sys
from collections.abc import Iterator
from pathlib import Path
from types import CodeType, ModuleType

from verify.suite.claims import Claim
from verify.support.pieces import digest

_LIBRARY = Path(__file__).resolve().parents[1]


def fingerprint(claim: Claim) -> str:
    """Follows names from the claim's function, through the functions and constants of its suite.

    Libraries are not followed: a proof does not lapse when the program that found it changes.
    """
    function = inspect.unwrap(claim.function)
    home = Path(inspect.getfile(function)).resolve().parent
    texts = sorted(_reachable(function, home, set()))
    needs = [fingerprint(need) for need in claim.needs]
    return digest(claim.statement, texts, needs)[:16]


def _reachable(value: object, home: Path, seen: set[int]) -> Iterator[str]:
    value = inspect.unwrap(value) if callable(value) else value
    if not inspect.isfunction(value):
        owner = value if inspect.isclass(value) else type(value)
        module = sys.modules.get(owner.__module__)
        if module is not None and _is_local(module, home):
            yield inspect.getsource(module)  # an object of the suite's own: take all its code
    elif id(value) not in seen and _is_local(value, home):
        seen.add(id(value))
        yield inspect.getsource(value)
        cells = [cell.cell_contents for cell in value.__closure__ or ()]
        given = [*cells, *(value.__defaults__ or ()), *(value.__kwdefaults__ or {}).values()]
        named = _named(value.__globals__, set(_names(value.__code__)), home, set())
        for name, used in [*enumerate(given), *named]:
            yield f"{name} = {_described(used)}"
            yield from _reachable(used, home, seen)


def _named(
    space: dict[str, object], names: set[str], home: Path, seen: set[int]
) -> Iterator[tuple[str, object]]:
    for name in names & space.keys():
        value = space[name]
        if not isinstance(value, ModuleType):
            yield name, value
        elif id(value) not in seen and _is_local(value, home):
            yield from _named(vars(value), names, home, seen | {id(value)})


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names(constant)


def _described(value: object) -> str:
    """The value as text that is the same in every process, or nothing if it has none."""
    if isinstance(value, dict):
        value = list(value.items())
    if isinstance(value, set | frozenset):
        return str(sorted(map(_described, value)))
    if isinstance(value, list | tuple):
        return str([_described(item) for item in value])
    if (
        callable(value)
        or isinstance(value, Claim | Path)
        or type(value).__module__.startswith("hypothesis")
    ):
        return ""
    text = hex(value) if isinstance(value, int) else repr(value)
    return "" if " at 0x" in text else text


def _is_local(value: object, home: Path) -> bool:
    file = (
        value.__code__.co_filename
        if inspect.isfunction(value)
        else getattr(value, "__file__", None)
    )
    path = Path(file or "").resolve()
    if not path.is_file() or not path.is_relative_to(home) or path.is_relative_to(_LIBRARY):
        return False
    return "site-packages" not in path.relative_to(home).parts
