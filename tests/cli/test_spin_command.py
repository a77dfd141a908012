import json
import subprocess
import sys
from decimal import Decimal

import numpy as np
import pytest

import verify


def test_json_certificate_and_state(cli, tmp_path):
    files = "--certificate", "c.json", "--save-state", "ket.npy"
    result = json.loads(cli("spin", "1.5", "--digits", 20, "--json", *files).stdout)
    lower, upper = Decimal(result["lower"]), Decimal(result["upper"])
    assert lower <= Decimal("0.75") <= upper <= lower + Decimal("1e-20")
    assert (result["spin"], result["classical_bound"], result["violates"]) == ("3/2", "2/3", True)
    assert cli("check", "c.json").stdout.startswith("accepted")
    cat = np.array([1, 0, 0, -1]) / np.sqrt(2)
    assert abs(cat @ np.load(tmp_path / "ket.npy")) == pytest.approx(1)


def test_best_angles_say_what_is_not_proved(cli):
    printed = cli("spin", 2, "--best-angles").stdout
    assert "2/3, violated" in printed
    assert "peak 1" in printed
    assert "global maximum is not" in printed


def test_each_peak_is_the_score_at_its_angles(tmp_path):
    best = verify.spin("9/2", best_angles=True, save_state=tmp_path / "ket.txt")
    assert len(best.peaks) == 3
    assert best.lower == best.peaks[0].lower > best.peaks[1].upper
    for peak in best.peaks:
        assert verify.spin("9/2", peak.angles).lower == peak.lower
    assert np.loadtxt(tmp_path / "ket.txt", dtype=complex).shape == (10,)
    assert verify.score(tmp_path / "ket.txt", angles=best.angles, spin="9/2").upper >= best.lower


@pytest.mark.parametrize(
    ("spin", "angles", "violates"),
    [(0, None, False), (2, None, False), (3, None, True), (4, "0,0,0", False), (4, "0,1,pi", None)],
)
def test_violates(spin, angles, violates):
    assert verify.spin(spin, angles).violates is violates


def test_a_spin_past_the_limit_is_refused_in_one_line(refusal):
    assert "at most 500" in refusal("spin", "1e90")


@pytest.mark.parametrize(
    ("spin", "options", "cause"),
    [
        ("1/3", {}, "not a spin"),
        (3, {"digits": 0}, "digits"),
        (51, {"best_angles": True}, "too many peaks"),
        (20, {"best_angles": True, "probes": 5}, "too many peaks"),
        (3, {"best_angles": True, "probes": 1}, "from 3 to 21"),
        (3, {"best_angles": True, "digits": 101}, "digits"),
        (3, {"best_angles": True, "angles": "0,2,4"}, "drop the angles"),
        (500, {"save_state": "missing/ket.npy"}, "cannot write"),
        (3, {"save_state": "same", "certificate": "./same"}, "share a file"),
    ],
)
def test_bad_input_writes_nothing(tmp_path, monkeypatch, spin, options, cause):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(verify.InputError, match=cause):
        verify.spin(spin, **options)
    assert not list(tmp_path.iterdir())


def test_numpy_integers_count_as_integers():
    given = verify.spin(np.int64(3), probes=np.int64(3), digits=np.int64(25))
    assert given == verify.spin(3, digits=25)


def test_a_large_spin_loads_neither_scipy_nor_sympy():
    program = "import sys, verify; verify.spin(750); print({'scipy', 'sympy'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "set()\n"
