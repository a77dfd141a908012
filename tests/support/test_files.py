import errno
import json
import os

import pytest

from verify.support.errors import InputError
from verify.support.files import writable_file, writable_folder, write_json


@pytest.mark.parametrize(
    ("trouble", "raised"),
    [
        (OSError(errno.ENOSPC, "No space left on device"), InputError),
        (KeyboardInterrupt(), KeyboardInterrupt),
    ],
)
def test_a_full_disk_or_ctrl_c_leaves_the_earlier_file_whole(
    tmp_path, monkeypatch, trouble, raised
):
    def fail(descriptor):
        raise trouble

    file = tmp_path / "a.json"
    write_json(file, {"first": 1})
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(raised):
        write_json(file, {"second": 2})
    assert json.loads(file.read_text()) == {"first": 1}
    assert list(tmp_path.iterdir()) == [file]


@pytest.mark.parametrize("document", [{"a": ["1", "-2/3"]}, {"a": ["1 + 2", "pi"]}, ["[\n 1 ]"]])
def test_the_compact_layout_changes_no_value(tmp_path, document):
    write_json(tmp_path / "a.json", document)
    assert json.loads((tmp_path / "a.json").read_text()) == document


def test_places_that_cannot_be_written(tmp_path):
    (tmp_path / "file").touch()
    for attempt, place in [
        (writable_folder, "file/below"),
        (writable_file, "no/file"),
        (writable_file, "."),
    ]:
        with pytest.raises(InputError, match="cannot write"):
            attempt(tmp_path / place)
