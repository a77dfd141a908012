"""The score of a given ket or density matrix."""

from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction

from flint import acb, arb

from verify.physics.score_operator import ScoreOperator, System
from verify.rigor.balls import ball
from verify.rigor.enclosure import enclose
from verify.rigor.exact import Exact, exact_text, fraction_text
from verify.rigor.formula import ball_value
from verify.rigor.quantity import Json, Quantity

Real = str | Exact  # a formula, or an exact number
Amplitude = Real | tuple[Real, Real]  # real, or (real part, imaginary part)
Entry = tuple[Fraction, Fraction]
Matrix = Sequence[Sequence[Entry]]


def ket_score(
    system: System, angles: Sequence[Real], amplitudes: Sequence[Amplitude], digits: int
) -> Quantity:
    """⟨Q⟩ in the normalised ket. Amplitudes run from n = 0 up, or from m = j down."""
    pairs = [z if isinstance(z, tuple) else (z, 0) for z in amplitudes]

    def compute() -> arb:
        return _operator(system, angles).score([acb(_ball(x), _ball(y)) for x, y in pairs])

    state = {"real": [_text(x) for x, _ in pairs], "imag": [_text(y) for _, y in pairs]}
    return _quantity(system, angles, state, compute, digits)


def density_score(
    system: System, angles: Sequence[Real], matrix: Matrix, tolerance: Fraction, digits: int
) -> Quantity:
    """Re tr(matrix·Q)/Re tr(matrix).

    `tolerance` is one that `density.proved_tolerance` gave for this matrix.
    """
    trace = trace_of(matrix)

    def compute() -> arb:
        operator, total = _operator(system, angles), arb(0)
        for i, row in enumerate(matrix):
            for k in range(1 - i % 2, system.size, 2):  # the other entries of Q − 1/2 vanish
                total += (acb(*map(ball, row[k])) * operator.entry(k, i)).real
        return total / ball(trace) + arb(1) / 2

    state = {
        "real": [[_text(x) for x, _ in row] for row in matrix],
        "imag": [[_text(y) for _, y in row] for row in matrix],
        "tolerance": _text(tolerance),
    }
    return _quantity(system, angles, state, compute, digits)


def trace_of(matrix: Matrix) -> Fraction:
    """The real part of the trace."""
    return sum((row[i][0] for i, row in enumerate(matrix)), Fraction(0))


def squared_norm(entries: Iterable[Entry]) -> arb:
    parts = (ball(part) for entry in entries for part in entry)
    return sum((x * x for x in parts), arb(0))


def _quantity(
    system: System, angles: Sequence[Real], state: Json, compute: Callable[[], arb], digits: int
) -> Quantity:
    parameters = {**system.parameters, "angles": [_text(angle) for angle in angles], **state}
    enclosure = enclose(compute, digits, guard_bits=2 * system.size.bit_length())
    return Quantity("state-score", parameters, enclosure, lemmas=(system.lemma,))


def _operator(system: System, angles: Sequence[Real]) -> ScoreOperator:
    return ScoreOperator(system, [_ball(angle) for angle in angles])


def _ball(value: Real) -> arb:
    return ball_value(value) if isinstance(value, str) else ball(value)


def _text(value: Real) -> str:
    """A small double is far shorter as a fraction than as a decimal."""
    if isinstance(value, str):
        return value
    is_double = value.denominator > 2**20 and value.denominator.bit_count() == 1
    return fraction_text(value) if is_double else exact_text(value)
