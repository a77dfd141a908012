"""Write a ket where NumPy, QuTiP and the `score` command can read it."""

from io import BytesIO
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from verify.support.files import write_atomically


def save_ket(file: Path, ket: NDArray[np.complex128]) -> None:
    """For `numpy.load` if the name ends in .npy, or else for `numpy.loadtxt(dtype=complex)`."""
    content = BytesIO()
    if file.suffix.lower() == ".npy":
        np.save(content, ket, allow_pickle=False)
    else:
        np.savetxt(content, ket)
    write_atomically(file, content.getvalue())
