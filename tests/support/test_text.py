import pytest

from verify.support.errors import InputError
from verify.support.text import read_text

TEXT = "Zustand für n\n0.5\n"


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_every_encoding_gives_the_same_text(tmp_path, encoding, ending):
    (tmp_path / "file").write_bytes(TEXT.replace("\n", ending).encode(encoding))
    assert read_text(tmp_path / "file", 1000) == TEXT


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"some text, and then\0 more", "binary"),
        (b"\x89PNG\r\n\x1a\n", "binary"),
        (TEXT.encode("utf-16")[:-1], "damaged"),
        (b"x" * 101, "at most 100 bytes"),
    ],
)
def test_what_is_not_text_is_refused(tmp_path, content, cause):
    (tmp_path / "file").write_bytes(content)
    with pytest.raises(InputError, match=cause):
        read_text(tmp_path / "file", 100)


def test_a_missing_file_and_a_folder_are_named(tmp_path):
    with pytest.raises(InputError, match=r"absent\.txt.*No such file"):
        read_text(tmp_path / ("long" * 20) / "absent.txt", 100)
    with pytest.raises(InputError, match="not a regular file"):
        read_text(tmp_path, 100)
