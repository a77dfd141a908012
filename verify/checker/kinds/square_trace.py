"""tr A² over all levels of the oscillator, for equally spaced probes (lemma odd-sector)."""

from fractions import Fraction

from ..angles import Angle
from ..ball import precision
from ..finite_rank import hilbert_schmidt_norm
from ..reading import Bounds, Json, fields, integer


def enclose(parameters: Json, witness: Json, claimed: Bounds) -> Bounds:
    probes = integer(fields(parameters, "probes")[0], "probes", 3, 1001)
    degree, bits = fields(witness, "degree", "bits")
    angles = [Angle(Fraction(0), Fraction(2 * k, probes)) for k in range(probes)]
    with precision(integer(bits, "bits", 64, 10**6) + 32):
        norm, error = hilbert_schmidt_norm(angles, [Fraction(0)] * 2, degree)
        even = norm.widened(error)
        return (2 * even * even + Fraction(probes // 2, (2 * probes) ** 4)).bounds()
