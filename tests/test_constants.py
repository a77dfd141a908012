"""No claim can pass whatever its constant is: each one, moved the wrong way, fails its claim."""

from decimal import Decimal

import pytest

from proofs_checks import maxima, printed
from verify.suite.discovery import load_suite, locate_suite
from verify.suite.verdicts import certify

# The constant, how many units of its last digit it moves by, and the claim that must then fail.
MOVES = [
    (printed, "PREVIOUS_LOWER_BOUND", +1, "bounds.previous"),
    (printed, "PREVIOUS_UPPER_BOUND", -1, "bounds.previous"),
    (printed, "PREVIOUS_UPPER_BOUND", -1, "wedges.triple-from-single"),
    (printed, "LOWER_BOUND", +1, "bounds.lower"),
    (printed, "LOWER_BOUND", +1, "oscillator.conjectured-bounds"),
    (printed, "UPPER_BOUND", -1, "bounds.upper"),
    (printed, "SINGLE_WEDGE", -1, "wedges.single"),
    (printed, "SINGLE_WEDGE", +1, "wedges.single"),
    (printed, "SINGLE_WEDGE_NEGATIVITY", -1, "wedges.single"),
    (printed, "DOUBLE_WEDGE", -1, "wedges.double"),
    (printed, "DOUBLE_WEDGE", +1, "wedges.double"),
    (printed, "TRIPLE_WEDGE_FROM_SINGLE", -1, "wedges.triple-from-single"),
    (printed, "TRIPLE_WEDGE_LOWER_BOUND", +1, "wedges.triple"),
    (printed, "TRIPLE_WEDGE_UPPER_BOUND", -1, "wedges.triple"),
    (printed, "CONJECTURED_UPPER_BOUND", -1, "spin.upper-endpoint"),
    (printed, "SPIN_THREE_SCORE", -1, "spin.exact-scores"),
    (printed, "PEAK_DISCREPANCY", -1, "spin.peak-formula"),
    (printed, "CHI_FOUR_SCORE", +1, "entanglement.chi-four"),
    (printed, "PSI_FOUR_ORIGINAL_SCORE", -1, "entanglement.psi-four"),
    (printed, "PSI_FOUR_MODIFIED_SCORE", +1, "entanglement.psi-four"),
    (maxima, "THREE_ANGLES", +1, "oscillator.maximum"),
    (maxima, "SHARPER_BOUND", -1, "oscillator.sharper-closed-form"),
    (maxima, "BACKFLOW_BOUND", -1, "oscillator.backflow"),
    (maxima, "FIVE_UNEQUAL_ANGLES", +1, "many.angles-matter"),
    # These stay true for a while: the bound has room, and a fit has its stated error.
    (printed, "CONJECTURED_UPPER_BOUND", -147, "oscillator.conjectured-bounds"),
    (printed, "FIT_OF_INTEGER_SPINS", +3, "oscillator.fitted-values"),
    (printed, "FIT_OF_HALF_INTEGER_SPINS", +5, "oscillator.fitted-values"),
    (printed, "FIT_OF_LOWER_BOUNDS", +6, "oscillator.fitted-values"),
    # The paper does not say how it fitted these, so only their first digit can be judged.
    (printed, "INTEGER_PEAK_SCALE", +100_000, "spin.peak-formula"),
    (printed, "INTEGER_PEAK_SHIFT", +200_000, "spin.peak-formula"),
    (printed, "HALF_INTEGER_PEAK_SCALE", +100_000, "spin.peak-formula"),
    (printed, "HALF_INTEGER_PEAK_SHIFT", +200_000, "spin.peak-formula"),
]


def moved(constant, units):
    digits, bracket, error = constant.partition("(")
    places = len(digits.partition(".")[2])
    whole = int(digits.replace(".", "")) + units
    return format(Decimal(f"{whole}e-{places}"), "f") + bracket + error


@pytest.fixture(scope="module")
def claims():
    return {claim.id: claim for claim in load_suite(locate_suite())}


@pytest.mark.parametrize(("module", "name", "units", "id"), MOVES)
def test_a_wrong_constant_fails_its_claim(claims, monkeypatch, module, name, units, id):
    monkeypatch.setattr(module, name, moved(getattr(module, name), units))
    certificate = certify(claims[id])
    assert certificate["verdict"] == "failed"
    assert "Error" not in certificate["reason"]


def test_every_printed_constant_is_moved():
    assert {name for name in vars(printed) if name.isupper()} <= {move[1] for move in MOVES}
