"""SciPy's BLAS on blocks of kernel arrays: what the compiled twin, `blas.pyx`, means.

A block lies by columns, from the place `at`, with `stride` places from one column to the next.
"""

import numpy as np
from numpy.lib.stride_tricks import as_strided
from scipy.linalg import solve_triangular

from sparsimplex.native.arrays import Reals


def _block(array: Reals, at: int, stride: int, rows: int, cols: int) -> Reals:
    return as_strided(array[at:], (rows, cols), (array.itemsize, array.itemsize * stride))


def add_product(
    source: Reals,
    at: int,
    stride: int,
    rows: int,
    cols: int,
    depth: int,
    factor: float,
    overwrite: bool,
    target: Reals,
    target_at: int,
    target_stride: int,
) -> None:
    """Adds `factor` times a block of `depth` columns, times the transpose of its first `cols` rows.

    Above its diagonal the target may then hold anything.
    """
    block = _block(source, at, stride, rows, depth)
    result = _block(target, target_at, target_stride, rows, cols)
    result[:] = factor * block @ block[:cols].T + (0.0 if overwrite else result)


def solve_down(
    panel: Reals, at: int, height: int, width: int, x: Reals, first: int, below: Reals, spare: int
) -> None:
    """Divides `x[first:]` by the triangle. The other rows times that go to `below[spare:]`."""
    block, own = _block(panel, at, height, height, width), x[first : first + width]
    own[:] = solve_triangular(np.tril(block[:width]), own, lower=True, check_finite=False)
    below[spare : spare + height - width] = block[width:] @ own


def solve_up(
    panel: Reals, at: int, height: int, width: int, x: Reals, first: int, below: Reals, spare: int
) -> None:
    """The transposed step: `below` has the solution in the panel's other rows."""
    block, own = _block(panel, at, height, height, width), x[first : first + width]
    own -= below[spare : spare + height - width] @ block[width:]
    own[:] = solve_triangular(np.tril(block[:width]).T, own, check_finite=False)
