"""A basis to go on from, with what the dual method had learnt about it."""

from typing import NamedTuple

import numpy as np

from sparsimplex.arguments import FloatArray
from sparsimplex.basis import BasisStatus, StatusArray


class WarmStart(NamedTuple):
    """By variable: the basis, and the dual steepest-edge weights of the basic ones."""

    statuses: StatusArray
    weights: FloatArray | None = None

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
        return WarmStart(statuses, weights)
