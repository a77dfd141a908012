import sys

import pytest


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes an author's files into the test's folder, which becomes the current one."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", list(sys.path))
    known = set(sys.modules)

    def files(contents):
        for name, text in contents.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text, encoding="utf-8")

    yield files
    for name in sys.modules.keys() - known:
        if str(tmp_path) in str(vars(sys.modules[name]).get("__file__")):
            del sys.modules[name]


@pytest.fixture(scope="session")
def claims():
    """The text of a file that has a true claim under each id."""

    def text(*ids):
        functions = (
            f'@claim("{id}")\ndef f{index}():\n    return at_most(formula("sqrt(2)"), "1.415")\n'
            for index, id in enumerate(ids)
        )
        return "from verify import at_most, claim, formula\n" + "".join(functions)

    return text
