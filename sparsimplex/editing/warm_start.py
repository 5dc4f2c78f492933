"""Keeps a warm start valid over a deletion or a pickling: as many basic variables as rows."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from sparsimplex.arguments import Columns, FloatArray, finite_vector, real_vector
from sparsimplex.basis import Basis, BasisStatus, StatusArray, require_basis, statuses_of
from sparsimplex.form.start import WarmStart
from sparsimplex.model import Model


def checked_start(
    model: Model, statuses: StatusArray, weights: FloatArray | None, x: FloatArray | None = None
) -> WarmStart:
    """For arrays that come from outside."""
    basis = Basis(*np.split(statuses, [model.shape[1]]))
    require_basis(basis, model.shape)
    if weights is not None:
        weights = real_vector("weights", weights, len(statuses)).copy()
    if x is not None:
        x = finite_vector("start", x, model.shape[1]).copy()
    return WarmStart(statuses_of(basis), weights, x)


def restricted(
    start: WarmStart, kept: NDArray[np.bool_], cols: int, matrix: Callable[[], Columns]
) -> WarmStart:
    """Keeps the marked variables.

    Variables that met the deleted ones change first; the LU repairs a singular outcome.
    """
    statuses = start.statuses[kept]
    basic = statuses == BasisStatus.BASIC.value
    if surplus := int(np.count_nonzero(basic) - np.count_nonzero(kept[cols:])):
        met, is_row = _meetings(matrix(), ~kept)[kept], np.flatnonzero(kept) >= cols
        candidates = np.flatnonzero((basic & ~is_row) if surplus > 0 else (~basic & is_row))
        chosen = candidates[np.argsort(-met[candidates], kind="stable")[: abs(surplus)]]
        statuses[chosen] = BasisStatus.FREE if surplus > 0 else BasisStatus.BASIC
    weights = None if start.weights is None else start.weights[kept]
    return WarmStart(statuses, weights, None if start.x is None else start.x[kept[:cols]])


def _meetings(matrix: Columns, gone: NDArray[np.bool_]) -> NDArray[np.float64]:
    """By variable: the total size of its entries in the rows or columns that go."""
    cols, size = len(matrix.start) - 1, abs(matrix.value)
    col, row = np.arange(cols).repeat(np.diff(matrix.start)), cols + matrix.row
    of_cols = np.bincount(col, size * gone[row], len(gone))
    return np.add(of_cols, np.bincount(row, size * gone[col], len(gone)), dtype=np.float64)
