"""A model in the computational form `[A  -I] z = 0`, `lower <= z <= upper`, and a basis of it.

Variable `j < n` is column `j`, and variable `n + i` is the activity of row `i`. Values stay in the
model's own units; `unit` serves only to tell a small number from rounding.
"""

from typing import Any

import numpy as np
from numpy.linalg import LinAlgError
from numpy.typing import NDArray
from scipy import sparse

from sparsimplex.arguments import LARGE_BOUND, FloatArray
from sparsimplex.basis import BasisStatus, StatusArray
from sparsimplex.editing.indices import Indices
from sparsimplex.lu.sparse_lu import SparseLU
from sparsimplex.model import Model

Mask = NDArray[np.bool_]

# With the matrix scaled to entries of about 1, a smaller entry of the tableau is taken for the
# rounding error of a zero. At a degenerate vertex it would otherwise block every move.
NEGLIGIBLE_ENTRY = 1e-11
# Geometric scaling has all but converged after this many passes over rows and columns.
SCALING_PASSES = 8


class Form:
    """`cost` is in the model's own sense; times `sense` it is to be minimised."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.rows, self.cols = model.shape
        self.sense = -1.0 if model.maximize else 1.0
        self.matrix = computational_matrix(model)
        self.cost = np.concatenate((model.c, np.zeros(self.rows)))
        self.lower, self.upper = bounds_of(model)
        self.unit = _natural_units(model)

    def repaired_statuses(self, statuses: StatusArray) -> StatusArray:
        """A nonbasic variable that lacks the bound which its status names takes one that it has."""
        has_lower, has_upper = np.isfinite(self.lower), np.isfinite(self.upper)
        at_upper = has_upper & ((statuses == BasisStatus.UPPER) | ~has_lower)
        has_large_bounds = (self.lower <= -LARGE_BOUND) & (self.upper >= LARGE_BOUND)
        stays = (statuses == BasisStatus.BASIC) | (
            (statuses == BasisStatus.FREE) & has_large_bounds
        )
        return np.select(
            (stays, at_upper, has_lower),
            (statuses, BasisStatus.UPPER, BasisStatus.LOWER),
            BasisStatus.FREE,
        ).astype(np.int8)

    def movable_directions(self, statuses: StatusArray) -> tuple[Mask, Mask]:
        """The nonbasic variables that can rise, and those that can fall."""
        movable = (statuses != BasisStatus.BASIC) & (self.lower < self.upper)
        return movable & (statuses != BasisStatus.UPPER), movable & (statuses != BasisStatus.LOWER)

    def factorize(self, basic: Indices) -> SparseLU:
        try:
            return SparseLU(self.matrix[:, basic])
        except LinAlgError as error:
            raise LinAlgError(f"the basic variables do not form a basis: {error}") from None

    def is_significant(self, entry: FloatArray, basic: Any, variable: Any) -> Mask:
        """Of tableau entries, given the basic variable of each one's row and its own variable."""
        significant: Mask = abs(entry) * self.unit[variable] > NEGLIGIBLE_ENTRY * self.unit[basic]
        return significant


def computational_matrix(model: Model) -> sparse.csc_array:
    rows, places = model.shape[0], np.arange(model.shape[0] + 1)
    slacks = sparse.csc_array((-np.ones(rows), places[:-1], places), (rows, rows))
    return sparse.csc_array(sparse.hstack((model.A, slacks), format="csc"))


def bounds_of(model: Model) -> FloatArray:
    """The lower bounds of all variables, and in a second row their upper bounds."""
    return np.block([[model.col_lower, model.row_lower], [model.col_upper, model.row_upper]])


def _natural_units(model: Model) -> FloatArray:
    """Measured in these, the entries of each row and column have a geometric mean near 1."""
    rows, cols = model.shape
    entries = model.A.tocoo()
    row, col, size = entries.row, entries.col, np.log2(abs(entries.data))
    row_length = np.maximum(np.bincount(row, minlength=rows), 1)
    col_length = np.maximum(np.bincount(col, minlength=cols), 1)
    col_power = np.zeros(cols)
    for _ in range(SCALING_PASSES):
        row_power = np.bincount(row, size + col_power[col], rows) / row_length
        col_power = np.bincount(col, row_power[row] - size, cols) / col_length
    return np.exp2(np.concatenate((col_power, row_power)).round())
