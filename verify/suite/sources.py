"""Which files are a suite's own code, and which are libraries."""

from pathlib import Path

_LIBRARY = __name__.partition(".")[0]
_INSTALLED = ("site-packages", "dist-packages")


def root_of(file: Path) -> Path:
    """The folder from which the file is imported: the nearest that is not a package."""
    return next(folder for folder in file.parents if not (folder / "__init__.py").exists())


def own_module(name: str, importer: Path) -> Path | None:
    """The file of the module that `importer` knows by this name, unless it is a library's."""
    root, parts = root_of(importer), name.split(".")
    foreign = root.name in _INSTALLED and parts[0] != importer.relative_to(root).parts[0]
    if foreign or parts[0] == _LIBRARY:
        return None
    # A folder without __init__.py can be imported by its name too.
    bases = [root, root.parent] if parts[0] == root.name else [root]
    return next(filter(None, (module_file(base.joinpath(*parts)) for base in bases)), None)


def module_file(stem: Path) -> Path | None:
    candidates = stem / "__init__.py", stem.parent / f"{stem.name}.py"
    return next((file for file in candidates if file.is_file()), None)
