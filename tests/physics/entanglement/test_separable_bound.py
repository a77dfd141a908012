from fractions import Fraction

import numpy as np
import pytest
import qutip
from hypothesis import given, settings
from hypothesis import strategies as st
from pair_reference import best_product_score, reference_operator

from verify.physics.entanglement import separable_bound as prover
from verify.physics.entanglement.pair_operator import pair_operator, sizes_of
from verify.physics.entanglement.ppt_programme import (
    Solution,
    estimate_separable_bound,
    product_basis,
    solutions,
)
from verify.physics.entanglement.separable_bound import separable_bound
from verify.protocol.angles import Angle, equal_angles
from verify.protocol.parsing import parse_angles
from verify.rigor.balls import working_precision

spins = st.integers(0, 3).map(lambda doubled: Fraction(doubled, 2))
angle = st.one_of(
    st.integers(-70, 70).map(lambda n: Angle(Fraction(n, 10))),
    st.integers(0, 11).map(lambda n: Angle.pi_times(Fraction(n, 6))),
)
angle_sets = st.sampled_from([1, 3, 5]).flatmap(lambda n: st.lists(angle, min_size=n, max_size=n))


def pair(text):
    return tuple(map(Fraction, text.split()))


@given(st.tuples(spins, spins), angle_sets)
def test_the_operator_is_the_definition_in_the_real_frame(both, angles):
    with working_precision(100):
        ours = pair_operator(sizes_of(both), [each.ball() for each in angles])
    theirs = reference_operator(both, angles, plane="zx")
    assert np.abs(np.array(ours.tolist(), dtype=float) - theirs).max() < 1e-13


@given(st.tuples(spins, spins), angle_sets)
def test_any_pair_reaches_seven_digits_and_is_accepted(status, both, angles):
    bound = separable_bound(both, angles, 7)
    assert bound.enclosure.width <= Fraction(1, 10**7)
    assert status(bound) == "accepted"
    estimate = estimate_separable_bound(both, [float(each) for each in angles])
    assert estimate == pytest.approx(float(bound.enclosure.middle), abs=1e-6)


@settings(max_examples=10)
@given(st.tuples(spins, spins), angle_sets)
def test_the_bound_lies_between_product_states_and_all_states(both, angles):
    enclosure = separable_bound(both, angles, 7).enclosure
    assert best_product_score(both, angles, starts=3, rounds=30) <= enclosure.upper
    assert enclosure.lower <= np.linalg.eigvalsh(reference_operator(both, angles))[-1]


@pytest.mark.parametrize(
    ("both", "value"),
    [
        ("0 0", "1/2"),
        ("3/2 0", "3/4"),
        ("1/2 1/2", "1/2"),
        ("1/2 1", "5/8"),
        ("1/2 3/2", "19/32"),
        ("2 1/2", "23/32"),
    ],
)
def test_rational_values_at_equal_angles(both, value):
    assert Fraction(value) in separable_bound(pair(both), equal_angles(), 9).enclosure


@pytest.mark.parametrize("angles", ["0,2.2,4.1", "0,3pi/10,4pi/5,23pi/20,8pi/5"])
def test_with_a_qubit_a_product_state_reaches_the_bound(angles):
    both, angles = pair("1/2 5/2"), parse_angles(angles)
    middle = separable_bound(both, angles, 9).enclosure.middle
    assert best_product_score(both, angles) == pytest.approx(float(middle), abs=1e-8)


def test_the_witness_is_a_ppt_state_in_the_frame_of_the_paper():
    both, angles = pair("1 3/2"), equal_angles()
    bound = separable_bound(both, angles, 7)
    entries = (product_basis((3, 4), 1) @ bound.witness["state"]).reshape(12, 12)
    diagonals = (sum(qutip.jmat(float(j))) / np.sqrt(3) for j in both)
    turn = qutip.tensor(*((-2j * np.pi / 3 * each).expm() for each in diagonals))
    state = turn * qutip.Qobj(entries / entries.trace(), dims=turn.dims) * turn.dag()
    assert np.linalg.eigvalsh(qutip.partial_transpose(state, [0, 1]).full())[0] > -1e-14
    assert np.trace(state.full() @ reference_operator(both, angles)).real in bound.enclosure


def test_rescaling_gains_digits_where_the_first_solution_stalls():
    assert separable_bound(pair("2 2"), equal_angles(), 9).enclosure.width <= Fraction(1, 10**9)


def test_a_poor_solution_gives_a_wide_enclosure_that_is_still_true(monkeypatch, status):
    def spoiled(*arguments):
        good, random = next(solutions(*arguments)), np.random.default_rng(0)
        yield Solution(*(x + 1e-4 * random.normal(size=x.shape) for x in (good.state, good.shift)))

    monkeypatch.setattr(prover, "solutions", spoiled)
    bound = separable_bound(pair("1/2 1"), equal_angles(), 7)
    assert Fraction(5, 8) in bound.enclosure
    assert bound.enclosure.width > 1e-5
    assert status(bound) == "accepted"
