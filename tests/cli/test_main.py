"""What all commands share: JSON, progress, and one line for bad input."""

import json
import os
import pty
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

BAD_INPUT = [
    ("frobnicate", "No such command"),
    ("classical --probes 4", "give 3 or 5"),
    ("classical --probes 0", "from 1 to 1001"),
    ("classical --probes 99999999999999", "from 1 to 1001"),
    ("classical --angles 0,1", "odd"),
    ("classical --angles 0,nan,2", "write angles like"),
    ("classical --certificate no/such/folder.json", "cannot write"),
    ("oscillator --digits 0", "digits"),
    ("oscillator --digits nan", "--digits"),
    ("oscillator --digits 100000000", "digits"),
    ("oscillator --cutoff -1", "cutoff"),
    ("oscillator --cutoff 1000000000", "cutoff"),
    ("wedge 0", "wedges"),
    ("wedge -3", "negative"),
    ("spin 1e99", "spin"),
    ("spin 1/3", "not a spin"),
    ("separable 1 nan", "not a spin"),
    ("score missing.npy --oscillator", "missing.npy"),
    ("guard missing.tex", "missing.tex"),
    ("check missing.json", "missing.json"),
    ("check .", "no certificate"),
    ("run bounds.uper", "try bounds.upper"),
    ("run --jobs 0", "jobs"),
    ("run --suite missing.py", "no suite"),
    ("run classical --out file/below", "cannot write"),
    ("report --out file/below", "cannot write"),
]


@pytest.mark.parametrize(("arguments", "hint"), BAD_INPUT)
def test_bad_input_gets_one_useful_line(refusal, tmp_path, arguments, hint):
    (tmp_path / "file").touch()
    assert hint in refusal(*arguments.split())
    assert [path.name for path in tmp_path.iterdir()] == ["file"]


def test_a_result_and_its_certificate(cli):
    done = cli("classical", "--angles", "0,135°,5*pi/4", "--certificate", "c.json", "--json")
    assert (json.loads(done.stdout)["bound"], done.stderr) == ("2/3", "")
    checked = json.loads(cli("check", "c.json", "--json").stdout)
    assert (checked["accepted"], checked["rejected"], checked["unchecked"]) == (["c"], [], [])


def test_degrees_without_their_unit_get_a_hint(cli):
    assert "write 120deg" in cli("spin", 2, "--angles", "0,120,240").stdout
    assert "deg" not in cli("classical", "--angles", "0,2,4").stdout


def test_a_terminal_without_greek_letters(cli):
    done = cli(
        "run", "classical.theorem", "--jobs", 1, env=os.environ | {"PYTHONIOENCODING": "ascii"}
    )
    assert done.returncode == 0 and "corrected" in done.stdout


def test_progress_is_on_a_terminals_standard_error(tmp_path):
    ours, theirs = pty.openpty()
    command = [Path(sys.executable).with_name("tsirelson-verify"), "run", "bounds.lower", "--json"]
    options = {"cwd": tmp_path, "env": os.environ | {"TERM": "xterm"}}
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=theirs, **options) as process:
        os.close(theirs)
        shown = b""
        with os.fdopen(ours, "rb", buffering=0) as terminal, suppress(OSError):
            while chunk := terminal.read(4096):
                shown += chunk
        assert json.load(process.stdout)["claims"][0]["verdict"] == "proved"
    assert b"claims" in shown
