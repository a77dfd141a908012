from fractions import Fraction

import pytest

from verify.physics.density import proved_tolerance
from verify.physics.score_operator import System
from verify.physics.state_score import density_score, ket_score
from verify.states.reading import read_state

ANGLES = ["0.3", "pi*pi/4", f"{10**80}"]
KET = ket_score(System.oscillator(3), ANGLES, ["cos(1)", (2, "-sqrt(3)"), Fraction(1, 7)], 30)
MATRIX = read_state([[1, 1j], [-1j, 1]]).table
DENSITY = density_score(System(2, is_spin=True), ANGLES, MATRIX, proved_tolerance(MATRIX), 30)


@pytest.mark.parametrize("quantity", [KET, DENSITY])
def test_the_true_enclosure_alone_is_accepted(status, quantity):
    assert status(quantity) == "accepted"
    for shift in (Fraction(-1, 10**29), Fraction(1, 10**29)):
        ends = {"lower": quantity.enclosure.lower, "upper": quantity.enclosure.upper}
        moved = {name: str(end + shift) for name, end in ends.items()}
        assert status(quantity, enclosure=moved) == "rejected"


@pytest.mark.parametrize(
    ("quantity", "change"),
    [
        (KET, {"real": ["0"] * 3, "imag": ["0"] * 3}),
        (KET, {"real": ["1", "1"]}),
        (KET, {"spin": "1"}),
        (KET, {"tolerance": "0"}),
        (KET, {"remark": "ignored"}),
        (DENSITY, {"imag": [["0", "2"], ["-2", "0"]]}),
        (DENSITY, {"imag": [["0", "2"], ["-2", "0"]], "tolerance": "1"}),
        (DENSITY, {"real": [["-1", "0"], ["0", "-1"]]}),
    ],
)
def test_what_is_no_state_is_rejected_under_any_enclosure(status, quantity, change):
    wide = {"lower": "-100", "upper": "100"}
    assert status(quantity, enclosure=wide) == "accepted"
    assert status(quantity, enclosure=wide, parameters=quantity.parameters | change) == "rejected"
