import json
from pathlib import Path

import pytest

from verify import InputError
from verify.site.folder import MANIFEST, staged


def publish(out, files, announced=()):
    with staged(out, announced) as folder:
        for name, text in files.items():
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_text(text)


def contents(folder):
    files = (file for file in folder.rglob("*") if file.is_file())
    return {file.relative_to(folder).as_posix(): file.read_text() for file in files}


def test_a_second_site_replaces_the_first_and_nothing_else(tmp_path):
    publish(tmp_path, {"a.html": "1", "data/old.csv": "1", "data/edited.csv": "1"})
    mine = {"CNAME": "mine", "data/notes.txt": "mine", "data/edited.csv": "mine"}
    for name, text in mine.items():
        (tmp_path / name).write_text(text)
    publish(tmp_path, {"a.html": "2", "data/new.csv": "2"}, ["a.html", "data"])
    found = contents(tmp_path)
    del found[MANIFEST]
    assert found == {"a.html": "2", "data/new.csv": "2", **mine}


@pytest.mark.parametrize("name", ["a.html", "b.html", MANIFEST])
def test_an_edited_or_foreign_file_is_never_overwritten(tmp_path, name):
    publish(tmp_path, {"a.html": "1"})
    (tmp_path / name).write_text("mine")
    before = contents(tmp_path)
    with pytest.raises(InputError, match="in the way"):
        publish(tmp_path, {"a.html": "2", "b.html": "2"})
    assert contents(tmp_path) == before


def test_a_taken_name_is_refused_before_the_work(tmp_path):
    (tmp_path / "data").mkdir()
    (tmp_path / "data/mine.txt").write_text("mine")
    with pytest.raises(InputError, match="in the way"), staged(tmp_path, ["data"]):
        pytest.fail("the work began")


def test_a_manifest_cannot_name_a_file_outside(tmp_path):
    publish(tmp_path, {"a.html": "1"})
    (digest,) = json.loads((tmp_path / MANIFEST).read_text()).values()
    (tmp_path / "inner").mkdir()
    listed = {"../a.html": digest, str(tmp_path / "a.html"): digest}
    (tmp_path / "inner" / MANIFEST).write_text(json.dumps(listed))
    publish(tmp_path / "inner", {"b.html": "2"})
    assert (tmp_path / "a.html").read_text() == "1"


def test_a_failure_leaves_no_new_folder(tmp_path):
    with pytest.raises(ZeroDivisionError), staged(tmp_path / "site", []) as folder:
        (folder / "a.html").write_text("half")
        raise ZeroDivisionError
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("moment", range(1, 8))
def test_an_interruption_at_any_move_leaves_the_old_site(tmp_path, monkeypatch, moment):
    publish(tmp_path, {"a.html": "1", "data/a.csv": "1"})
    before, replace, calls = contents(tmp_path), Path.replace, []

    def interrupted(source, target):
        moved = replace(source, target)
        calls.append(source)
        if len(calls) == moment:
            raise KeyboardInterrupt
        return moved

    monkeypatch.setattr(Path, "replace", interrupted)
    with pytest.raises(KeyboardInterrupt):
        publish(tmp_path, {"a.html": "2", "data/b.csv": "2"})
    assert contents(tmp_path) == before
