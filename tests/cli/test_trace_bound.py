import json
from decimal import Decimal

import verify


def test_the_papers_upper_bound_and_its_certificate(cli):
    done = cli("oscillator", "--trace-bound", "--certificate", "c.json", "--json")
    result = json.loads(done.stdout)
    closed_form = verify.formula("(1 + sqrt(1 + 2/pi*sqrt(3*log(2)))/3)/2").enclosure
    assert Decimal(result["lower"]) < closed_form.middle < Decimal(result["upper"])
    assert result["violates"] is None
    assert json.loads(cli("check", "c.json", "--json").stdout)["accepted"] == ["c"]


def test_it_lies_above_the_maximum_at_unequal_angles():
    angles = "0,0.3pi,0.8pi,1.15pi,1.6pi"
    assert (
        verify.oscillator(angles, digits=6).upper
        < verify.oscillator(angles, trace_bound=True).lower
    )


def test_where_it_does_not_apply(refusal):
    assert "inside the region" in refusal("oscillator", "--trace-bound", "--angles", "0,1,2")
    assert "drop one" in refusal("oscillator", "--trace-bound", "--cutoff", 3)


def test_a_saved_state_too_short_to_violate_gets_a_note(tmp_path):
    result = verify.oscillator(save_state=tmp_path / "ket.npy", levels=3)
    assert result.state.violates is False and "give more levels" in result.notes[0]
