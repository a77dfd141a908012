import json
from decimal import Decimal
from fractions import Fraction
from itertools import islice

import pytest

import verify
from verify.physics.entanglement import separable_bound as prover
from verify.physics.entanglement.ppt_programme import solutions


def test_json_and_certificate(cli):
    angles = "0,11pi/12,19pi/10"
    done = cli("separable", "1.5", "1/2", "--angles", angles, "--certificate", "c.json", "--json")
    result = json.loads(done.stdout)
    assert 0 < Decimal(result.pop("upper")) - Decimal(result.pop("lower")) <= Decimal("1e-7")
    assert result == {
        "notes": [],
        "angles": ["0", "11/12*pi", "19/10*pi"],
        "classical_bound": "2/3",
        "violates": True,
        "spins": ["3/2", "1/2"],
    }
    assert cli("check", "c.json").stdout.startswith("accepted")


def test_the_table_and_the_help(cli):
    assert "3/5, not violated" in cli("separable", 0, 1, "--probes", 5).stdout
    assert "[default: 7]" in " ".join(cli("separable", "--help").stdout.split())


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("3 7/2", "at most 50"),
        ("1e99 0", "at most 50"),
        ("1 1/3", "not a spin"),
        ("1", "J2"),
        ("1 1 --digits 13", "from 1 to 12"),
        ("1 1 --digits 0", "from 1 to 12"),
        ("1 1 --probes 4", "odd"),
        ("1 1 --certificate missing/folder/", "missing"),
    ],
)
def test_refusals(refusal, arguments, cause):
    assert cause in refusal("separable", *arguments.split())


def test_a_bound_that_equals_the_classical_one_is_too_close_to_call():
    assert verify.separable(1, 1, "0,0,pi").violates is None


def test_nothing_violates_a_classical_bound_of_one():
    assert verify.separable(0.5, 0.5, probes=1).violates is False


def test_a_shortfall_is_noted(monkeypatch):
    def hurried(sizes, operator, tolerance):
        return islice(solutions(sizes, operator, 1e-3), 1)

    monkeypatch.setattr(prover, "solutions", hurried)
    result = verify.separable(0.5, 1)
    assert result.lower < Fraction(5, 8) < result.upper
    (note,) = result.notes
    reached = int(note.split()[3])
    assert Decimal(10) ** -(reached + 1) < result.upper - result.lower <= Decimal(10) ** -reached
    assert "not 7" in note


def test_whole_turns_change_nothing_however_many():
    far, near = (verify.separable("1/2", 1, f"0,2+{turns}pi,4") for turns in ("2e99", "0"))
    assert (far.lower, far.upper) == (near.lower, near.upper)
