"""Floating-point search for the top eigenvector of the equal-angle block. It decides nothing."""

import numpy as np

from verify.physics.spin.floating import Ket, Vector, float_weights

KRYLOV_STEPS = 24
EXHAUSTED = 1e-15  # a new direction as short as this is rounding noise


class BlockSearch:
    """The block M of cauchy_block.py in doubles, and the top eigenvector of M'M."""

    def __init__(self, twice_spin: int) -> None:
        weights = float_weights(twice_spin)
        self.row_scale, self.column_scale = weights[0::6], weights[3::6]
        rows, columns = len(self.row_scale), len(self.column_scale)
        self._length = _fast_length(rows + columns)
        differences = np.arange(self._length)
        differences[rows:] -= self._length
        self._spectrum = np.fft.rfft(1 / (6 * differences - 3))

        from_pole = np.arange(1, columns + 1) ** -0.75
        basis, projected = self._krylov([from_pole + from_pole[::-1]])
        values, vectors = np.linalg.eigh(projected)
        self.eigenvalue: float = values[-1]
        self.eigenvector: Vector = np.abs(vectors[:, -1] @ basis)

    def times(self, vector: Vector) -> Vector:
        """M x."""
        return self._convolve(self.row_scale, self._spectrum, self.column_scale * vector)

    def correction(self, ratios: Vector) -> Vector:
        """Newton's relative change to a near eigenvector x, from (M'M x)/x less any constant."""
        residual = ratios * self.eigenvector
        basis, projected = self._krylov([self.eigenvector, residual])
        shifted = self.eigenvalue * np.eye(len(basis) - 1) - projected[1:, 1:]
        change: Vector = np.linalg.solve(shifted, basis[1:] @ residual) @ basis[1:]
        return change / self.eigenvector

    def _gram_times(self, vector: Vector) -> Vector:
        image = self.row_scale * self.times(vector)
        return self._convolve(self.column_scale, self._spectrum.conj(), image)

    def _convolve(self, scale: Vector, spectrum: Ket, vector: Vector) -> Vector:
        product = np.fft.irfft(spectrum * np.fft.rfft(vector, self._length), self._length)
        return scale * product[: len(scale)]

    def _krylov(self, starts: list[Vector]) -> tuple[Vector, Vector]:
        """Orthonormal rows that span the starts and the last one's images, and M'M on them."""
        size = len(self.column_scale)
        basis = np.empty((min(size, KRYLOV_STEPS), size))
        images = np.empty_like(basis)
        count = 0
        while count < len(basis):
            vector = starts[count] if count < len(starts) else images[count - 1]
            for _ in range(2):
                vector = vector - (basis[:count] @ vector) @ basis[:count]
            length = np.linalg.norm(vector)
            if length < EXHAUSTED:
                break
            basis[count] = vector / length
            images[count] = self._gram_times(basis[count])
            count += 1
        return basis[:count], basis[:count] @ images[:count].T


def _fast_length(least: int) -> int:
    """The next multiple of a power of two by 4, 5, 6, 7 or 8, where the FFT is quick."""
    step = 1 << max(least.bit_length() - 3, 0)
    return -(-least // step) * step
