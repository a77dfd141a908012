"""The supplement's smaller steps, and the paper's slips of the pen."""

from proofs_checks import bounds
from verify.physics.oscillator import general_steps, series_steps
from verify.physics.score_operator import System
from verify.physics.state_score import ket_score
from verify.protocol.construction_steps import arctangent_identities
from verify.rigor.formula import formula
from verify.suite.claims import Correction, claim
from verify.suite.comparisons import above, below, within
from verify.suite.evidence import Evidence, corrected, identities


@claim("symplectic.arctangents", source="prop:interior")
def arctangents() -> Evidence:
    r"""For $x > 0$, $\arctan x + \arctan(1/x) = \pi/2$ and
    $2\arctan(1/\sqrt{2x+1}) = \arctan(\sqrt{2x+1}/x)$."""
    return identities(arctangent_identities())


@claim("bounds.series", source="apd:lower-bound-expression")
def series() -> Evidence:
    r"""With the printed series of ${}_3F_2$ and $B$, each closed form of $l(z; n, n')$ has the
    coefficients of the series that defines it, for all $n$ and $n'$. For $n > 0$ the integral for
    $B$ diverges, and its series is what is meant."""
    return identities(series_steps.series_identities())


@claim("bounds.sine-decay", source="apd:upper-bound-expression")
def sine_decay() -> Evidence:
    r"""$|\sqrt x\,\mathrm{si}(x)| \le 3/\sqrt x$ for $x > 0$, by the paper's steps."""
    return identities(general_steps.decay_identities())


@claim(
    "many.trace-steps",
    source="apd:upper-bound-general",
    needs=[bounds.sine_integral],
    lemmas=["weyl-calculus", "wigner-function-of-a"],
    correction=Correction(
        title="The count of negative terms for K angles",
        weight="misprint",
        printed=r"$(K-1)/2 \cdot (K-1)/2 + (K-1)/2 \cdot (K-1)/2 = (K^2-1)/2$.",
        witness=r"For $K = 3$ the left side is 2, and the right side is 4.",
        instead=r"One factor of each product is $(K+1)/2$.",
        affects="Nothing: the total is right, and so is what follows from it.",
    ),
)
def trace_steps() -> Evidence:
    r"""For every odd $K$, $(K^2-1)/2$ terms of $W_A$ are negative, and cancel its constant. The
    prefactors $1/16\pi^3K^4$ and $1/64\pi^2K^4$, the antiderivative of one piece, and the formula
    for $P^\ge$ are as printed."""
    printed_count = formula("(3 - 1)/2*(3 - 1)/2 + (3 - 1)/2*(3 - 1)/2")
    return corrected(
        counterexample=below(printed_count, 4).named("the printed sum, K = 3"),
        instead=identities(general_steps.general_identities()),
    )


@claim(
    "bounds.slips",
    source="apd:lower-bound-expression",
    correction=Correction(
        title="A missing floor, and some indices",
        weight="misprint",
        printed=r"""The element of $\Theta(X)$ has $\binom{2\lfloor n/2\rfloor}{n/2}$, and
            $c_m^{n,n'}$ is defined between the levels $6n + k$ and $6n' + k$. The last squeeze has
            $\tan\theta$. An ensemble's $Q$ has $\sum_{k=0}^n$. The proof for finite precision has
            $r\cos(\theta_2)$ and $\sum_{k=0}^3$, and the text after it has $n_+$. The integral for
            $K$ angles is split by $\sum_{n=0}^{|\Phi|+1}$. The sequence of peaks before the
            conjecture is called $\mathbf{P}^\infty$.""",
        witness=r"""With $\binom{0}{1/2} = 2/\pi$, the first gives $\langle 1|\Theta(X)|0\rangle =
            1/\pi$, where the value is $1/\sqrt{2\pi}$. The others are seen from the lines around
            them.""",
        instead=r"""In the same order: $\binom{2\lfloor n/2\rfloor}{\lfloor n/2\rfloor}$; the levels
            $2n$ and $2n'$; $\tan\phi_2$; $\sum_{k=0}^2$; $r\cos(\theta_2 - \phi)$, $\sum_{k=0}^2$
            and $\mathbf{n}$; $\sum_{n=0}^{|\Phi|}$; and $\mathbf{P}^{(j)}$.""",
        affects="Nothing: each later formula uses what is meant.",
    ),
)
def slips() -> Evidence:
    r"""$\langle 1|\Theta(X)|0\rangle = 1/\sqrt{2\pi}$, which the printed formula gives once its
    first binomial has $\lfloor n/2 \rfloor$ below."""
    # With the one probe at 0, the ket |0⟩ + |1⟩ scores 1/2 and that element.
    score = ket_score(System.oscillator(2), ["0"], ["1", "1"], 22)
    as_printed, mended = (
        formula(f"score - 1/2 - sqrt({binomial}/pi/2)", score=score) for binomial in ("2/pi", "1")
    )
    return corrected(
        counterexample=above(as_printed, 0).named("the element, less the printed formula"),
        instead=within(mended, 0, "1e-20").named("the element, less the mended formula"),
    )
