"""Detecting entanglement in ensembles of spins."""

from fractions import Fraction
from functools import cache

from proofs_checks import printed
from verify.physics.entanglement import small_pairs as algebra
from verify.physics.entanglement.ensembles import biseparable_bound
from verify.physics.entanglement.separable_bound import separable_bound
from verify.physics.entanglement.triangle_cover import triangle_maximum
from verify.physics.score_operator import System
from verify.physics.state_score import ket_score
from verify.protocol.angles import Angle, Angles, equal_angles
from verify.protocol.classical import classical_quantity
from verify.protocol.parsing import parse_angles
from verify.rigor.quantity import Quantity
from verify.suite.claims import Correction, claim
from verify.suite.comparisons import (
    above,
    at_most,
    below,
    does_not_round_to,
    equals,
    rounds_to,
)
from verify.suite.evidence import Evidence, all_of, corrected, identities

HALF, THREE_HALVES, CLASSICAL = Fraction(1, 2), Fraction(3, 2), Fraction(2, 3)
FOUR_QUBITS = (HALF,) * 4
ORIGINAL, MODIFIED = equal_angles(), parse_angles("0,49pi/60,49pi/30")
CEILING, QUICK_CEILING = CLASSICAL + Fraction("1.4e-6"), CLASSICAL + Fraction("1e-4")

_pair_bound, _ensemble_bound = cache(separable_bound), cache(biseparable_bound)


@claim(
    "entanglement.small-pairs",
    source="fig:heatmap_SDP",
    lemmas=["pair-frame", "ppt-duality", "qubit-pairs", "power-sums", "small-pairs"],
)
def small_pairs() -> Evidence:
    r"""On the whole triangle, $P^{\mathrm{sep}}(\{j,j'\},\vec\theta) \le 2/3$ for $j, j' \le 1$."""
    return identities(
        algebra.triangle_identities()
        | algebra.linear_identities()
        | algebra.schur_identities()
        | algebra.majority_identities()
    )


@claim(
    "entanglement.bipartitions",
    source="secentg",
    lemmas=["bipartitions"],
    correction=Correction(
        title="The pairs of spins in the biseparable bound",
        weight="statement",
        printed=r"""The bound for an ensemble is a maximum over all $j + j' \le \sum_n j_n$, or
            over all $j, j' \le \sum_n j_n$.""",
        witness=r"""For $\sum_n j_n = 2$, both ranges include $\{0, 3/2\}$. Its states are all
            separable, and one scores $3/4$ at equal angles. The bound as defined is then above
            $2/3$.""",
        instead=r"""Take the maximum over the pairs $\{j,j'\}$ that the two sides of a bipartition
            can have as total spins. For four spins $1/2$ at equal angles, it is $0.593750$.""",
        affects=r"""The printed criterion is valid, but weaker than the text needs. The figure
            already shows the right pairs.""",
    ),
)
def bipartitions() -> Evidence:
    r"""The biseparable bound is a maximum over the pairs that a bipartition can reach. For four
    spins $1/2$ at equal angles it is $0.593750$; the printed range includes $\{0, 3/2\}$, which
    gives $0.750000$."""
    unreachable = _pair_bound((Fraction(0), THREE_HALVES), ORIGINAL, 7)
    reachable = _ensemble_bound(FOUR_QUBITS, ORIGINAL, 7)
    return corrected(
        counterexample=all_of(
            above(unreachable, CLASSICAL), rounds_to(unreachable, "0.750000")
        ).named("the bound for {0, 3/2}"),
        instead=all_of(below(reachable, CLASSICAL), rounds_to(reachable, "0.593750")).named(
            "the bound for four spins 1/2"
        ),
    )


@claim("entanglement.spin-two-ceiling", source="fig:heatmap_SDP")
def spin_two_ceiling(full: bool) -> Evidence:
    r"""On the whole triangle $P^{\mathrm{sep}}(\{1/2,3/2\},\vec\theta) \le 2/3 + 10^{-4}$, and in a
    full run $2/3 + 1.4\times10^{-6}$."""
    ceiling = CEILING if full else QUICK_CEILING
    return at_most(triangle_maximum(ceiling), ceiling).named("the greatest bound on the triangle")


@claim(
    "entanglement.total-spin-two",
    source="fig:heatmap_SDP",
    needs=[small_pairs, bipartitions, spin_two_ceiling],
    lemmas=["qubit-pairs"],
    correction=Correction(
        title="A product state of spins 1/2 and 3/2 exceeds the classical bound",
        weight="result",
        printed=r"""$P^{\mathrm{sep}} \le 2/3$ whenever $\sum_n j_n \le 2$, so any violation by such
            an ensemble shows genuine multipartite entanglement.""",
        witness=r"""At $\vec\theta = (11\pi/12, 19\pi/10)$, the product state
            $(1, e^{i\pi/180}) \otimes (-3457+1342i, -5972+768i, -5972-768i, -3457-1342i)$, with $m$
            ascending, scores $0.66666789$ once normalised. The bound there is $0.66666791$.""",
        instead=r"""For such an ensemble, with all $j_n \ge 1/2$, a score above
            $2/3 + 1.4\times10^{-6}$ suffices on the whole triangle. The full run of
            entanglement.spin-two-ceiling proves this. At the highest point found,
            $(2.89498, 5.97006)$, the bound is $0.66666802$.""",
        affects=r"""Only the pair $\{1/2, 3/2\}$, close to the edge of the triangle, and by far less
            than the figure can show. The original protocol and the example of $\psi_4$ stand.""",
    ),
)
def total_spin_two() -> Evidence:
    r"""$P^{\mathrm{sep}}(\{1/2,3/2\},\vec\theta)$ exceeds $2/3$ inside the triangle: it is
    $0.66666791$ at $(11\pi/12, 19\pi/10)$. At $(2.89498, 5.97006)$ it is $0.66666802$, under
    $2/3 + 1.4\times10^{-6}$."""
    spins, angles = (HALF, THREE_HALVES), parse_angles("0,11pi/12,19pi/10")
    bound = _pair_bound(spins, angles, 9)
    peak = _pair_bound(spins, parse_angles("0,2.89498,5.97006"), 9)
    instead = all_of(at_most(peak, CEILING), rounds_to(peak, "0.66666802")).named(
        "the bound at the highest point found"
    )
    return corrected(
        counterexample=all_of(
            equals(classical_quantity(angles), CLASSICAL).named("the classical bound"),
            all_of(above(bound, CLASSICAL), rounds_to(bound, "0.66666791")).named("the PPT bound"),
        ),
        instead=instead,
    )


@cache
def _psi_four_score(coefficient: str, angles: Angles, rotated: bool = True) -> Quantity:
    """`coefficient` is that of Φ₊Ψ₊ + Ψ₊Φ₊. Turning the state is turning the probes back."""
    turn = MODIFIED[1] if rotated else Angle()
    amplitudes = ["1/sqrt(6)", coefficient, "1/sqrt(6)", coefficient, "1/sqrt(6)"]
    return ket_score(System.spin(Fraction(2)), [str(a - turn) for a in angles], amplitudes, 12)


@claim(
    "entanglement.psi-four",
    source="secentg",
    needs=[bipartitions],
    lemmas=["psi-four", "bipartitions"],
    correction=Correction(
        title="A sign in the four-spin state",
        weight="statement",
        printed=r"""$e^{-i(49\pi/60)J_z}|\psi_4\rangle$ scores ${printed.PSI_FOUR_ORIGINAL_SCORE}$
            in the original protocol, and ${printed.PSI_FOUR_MODIFIED_SCORE}$ at
            $(49\pi/60, 49\pi/30)$.""",
        witness=r"""As printed, $\psi_4$ is the spin-2 ket
            $(1/\sqrt6, 1/2, 1/\sqrt6, 1/2, 1/\sqrt6)$, and the two scores are $0.484034$ and
            $0.329759$.""",
        instead=r"""With $-1/2$ before $\Phi_+\Psi_+ + \Psi_+\Phi_+$, the scores are $0.515966$ and
            $0.670241$. The printed ${printed.PSI_FOUR_ORIGINAL_SCORE}$ matches this state before
            its rotation, which scores $0.602062$ in the original protocol.""",
        affects=r"""The conclusion stands: only the modified protocol detects the state, and no
            biseparable state scores more than $0.6623$ at those angles.""",
    ),
)
def psi_four() -> Evidence:
    r"""With $-1/2$ before $\Phi_+\Psi_+ + \Psi_+\Phi_+$, $e^{-i(49\pi/60)J_z}|\psi_4\rangle$ scores
    ${printed.PSI_FOUR_MODIFIED_SCORE}$ at $(49\pi/60, 49\pi/30)$, where biseparable states stay
    under $0.6623$. In the original protocol it scores $0.515966$, and
    ${printed.PSI_FOUR_ORIGINAL_SCORE}$ only before the rotation."""
    original, modified = printed.PSI_FOUR_ORIGINAL_SCORE, printed.PSI_FOUR_MODIFIED_SCORE
    misses = [
        (_psi_four_score("1/2", ORIGINAL), original, "0.484034", "original"),
        (_psi_four_score("1/2", MODIFIED), modified, "0.329759", "modified"),
    ]
    detected, undetected = (_psi_four_score("-1/2", at) for at in (MODIFIED, ORIGINAL))
    unrotated = _psi_four_score("-1/2", ORIGINAL, rotated=False)
    return corrected(
        counterexample=all_of(
            *(
                all_of(does_not_round_to(score, constant), rounds_to(score, value)).named(
                    f"the printed state, {protocol} protocol"
                )
                for score, constant, value, protocol in misses
            )
        ),
        instead=all_of(
            all_of(
                rounds_to(detected, modified),
                rounds_to(detected, "0.670241"),
                above(detected, CLASSICAL),
            ).named("the corrected state, modified protocol"),
            rounds_to(undetected, "0.515966").named("the corrected state, original protocol"),
            all_of(rounds_to(unrotated, original), rounds_to(unrotated, "0.602062")).named(
                "the corrected state before its rotation, original protocol"
            ),
            below(_ensemble_bound(FOUR_QUBITS, MODIFIED, 7), "0.6623").named(
                "the biseparable bound, modified protocol"
            ),
        ),
    )
