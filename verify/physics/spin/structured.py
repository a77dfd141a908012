"""The maximum score at three equal angles when 2j is a multiple of 3, in nearly linear time.

One block holds the maximum (lemma spin-minor-blocks). Its Gram matrix is positive, so the ratios
(Gx)/x of any positive vector bound its largest eigenvalue from both sides (lemma spin-main-block).
"""

from fractions import Fraction

import numpy as np
from flint import arb, fmpz

from verify.physics.spin.block_search import BlockSearch
from verify.physics.spin.cauchy_block import CauchyBlock, Ratios
from verify.physics.spin.floating import Ket
from verify.rigor.balls import bits_for, working_precision
from verify.rigor.enclosure import Enclosure
from verify.support.errors import UndecidedError

LEMMAS = ("spin-basis", "spin-minor-blocks", "spin-main-block", "spin-block-rounding")
MINOR_BLOCKS_BOUND = Fraction(5, 128)  # on their squared singular values
FLOAT_BITS = 60  # a double fits in so many bits, and they fit in a machine integer


def equal_angle_score(spin: Fraction, digits: int) -> Enclosure:
    """An enclosure that reaches `digits`, for j = 3/2, 3, 9/2, …"""
    twice_spin = _twice(spin)
    # The rounding errors grow no faster than j^(5/2), and the test of positivity has that margin.
    bits = max(digits, 10) * 10 // 3 + 5 * twice_spin.bit_length() // 2 + 9
    block = CauchyBlock(twice_spin, bits)
    if not block.has_positive_gram_matrix():
        raise UndecidedError(f"the main block of spin {spin} was not shown to be positive")
    search = BlockSearch(twice_spin)
    vector = _first_vector(search)
    for _ in range(digits // 4 + 3):  # a step gains about 12 digits
        ratios = block.ratios(vector)
        enclosure = _score_from(ratios, block, digits)
        if enclosure.reaches(digits):
            return enclosure
        vector = _improved(vector, ratios, search, bits)
    raise UndecidedError(f"the score of spin {spin} did not reach {digits} digits")


def equal_angle_state(spin: Fraction) -> Ket:
    """The maximising ket in doubles, with m from j down to −j."""
    search = BlockSearch(_twice(spin))
    ket = np.zeros(_twice(spin) + 1, complex)
    for first, part in ((0, search.times(search.eigenvector)), (3, search.eigenvector)):
        ket[first::6] = part * (-1.0) ** np.arange(len(part)) / np.linalg.norm(part) / np.sqrt(2)
    return ket


def _twice(spin: Fraction) -> int:
    if spin <= 0 or 2 * spin % 3:
        raise ValueError(f"spin {spin} is not a positive multiple of 3/2")
    return int(2 * spin)


def _first_vector(search: BlockSearch) -> list[fmpz]:
    guess = search.eigenvector * search.column_scale
    entries = np.ldexp(guess / guess.max(), FLOAT_BITS).astype(np.int64).tolist()
    return list(map(fmpz, entries))


def _score_from(ratios: Ratios, block: CauchyBlock, digits: int) -> Enclosure:
    lower = Fraction(int(min(ratios.values) - ratios.error), 1 << ratios.bits)
    upper = Fraction(int(max(ratios.values) + ratios.error), 1 << ratios.bits)
    upper = max(upper / (1 - block.weight_loss) ** 2, MINOR_BLOCKS_BOUND)
    with working_precision(bits_for(digits)):
        return Enclosure.of(Enclosure(lower, upper).ball().sqrt() + arb(1) / 2)


def _improved(vector: list[fmpz], ratios: Ratios, search: BlockSearch, bits: int) -> list[fmpz]:
    """One Newton step. The residual is exact, so doubles suffice to solve for the change."""
    least = min(ratios.values)
    shift = max((max(ratios.values) - least).bit_length() - FLOAT_BITS, 0)
    excess = np.array([int((ratio - least) >> shift) for ratio in ratios.values], float)
    changes = search.correction(excess).tolist()
    room = max(bits - max(vector).bit_length(), 0)
    return [
        (x << room) + (x * int(change) << room + shift >> ratios.bits)
        for x, change in zip(vector, changes, strict=True)
    ]
