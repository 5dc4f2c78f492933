"""A basis or a point to go on from, with what the dual method had learnt about it."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sparsimplex.arguments import FloatArray, by_label, finite_vector, real_array
from sparsimplex.basis import BasisStatus, StatusArray, require_basis, statuses_of
from sparsimplex.options import Options

Names = Sequence[str] | None


class WarmStart(NamedTuple):
    """By variable: the basis, and the dual steepest-edge weights of the basic ones.

    With the values `x` of the columns it is the slack basis, until an engine has made a better one.
    """

    statuses: StatusArray
    weights: FloatArray | None = None
    x: FloatArray | None = None

    def grown_to(self, rows: int, cols: int) -> "WarmStart":
        """For a problem with more rows and columns at the ends. The new rows are basic."""
        size = len(self.statuses)
        if size == rows + cols:
            return self
        old_cols = size - np.count_nonzero(self.statuses == BasisStatus.BASIC.value)
        places = np.arange(size)
        places[old_cols:] += cols - old_cols
        statuses = np.full(cols + rows, BasisStatus.BASIC.value, np.int8)
        statuses[:cols], weights = BasisStatus.FREE.value, np.ones(cols + rows)
        statuses[places], weights[places] = (
            self.statuses,
            1.0 if self.weights is None else self.weights,
        )
        x = None if self.x is None else np.concatenate((self.x, np.zeros(cols - old_cols)))
        return WarmStart(statuses, weights, x)


def start_of(options: Options, rows: int, cols: int, names: Names) -> WarmStart | None:
    """The user's `basis` or `start`, checked against the model."""
    if options.basis is not None:
        require_basis(options.basis, (rows, cols))
        return WarmStart(statuses_of(options.basis))
    if options.start is None:
        return None
    x = real_array("start", by_label("start", options.start, names))
    if x.shape != (cols,):
        raise ValueError(f"start has shape {x.shape}; expected ({cols},), a value for each column")
    statuses = np.repeat(np.array([BasisStatus.FREE, BasisStatus.BASIC], np.int8), (cols, rows))
    return WarmStart(statuses, None, finite_vector("start", x, cols).copy())
