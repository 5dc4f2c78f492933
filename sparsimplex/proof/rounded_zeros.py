"""Coefficients that look like rounded zeros, as cos(π/2) does, and answers that lean on them.

Such an answer has prices or values near the reciprocal of the coefficient. Any other answer takes
every coefficient at its word, however small.
"""

import numpy as np
from numpy.typing import NDArray

from sparsimplex.arguments import Columns, FloatArray
from sparsimplex.basis import BasisStatus
from sparsimplex.form.problem import Solution
from sparsimplex.model import Model, columns_of
from sparsimplex.result import Status

# A rounded zero is below this, and below this share of the largest of its row and of its column.
LARGEST = 9e-13
# It has more digits than anyone types, or else the size of the last bit of 1.
TYPED_DIGITS = 6
LAST_BIT = (1e-17, 9e-16)
# A term of this share of a sum decides it.
DECISIVE_SHARE = 1e-3


def rounded_zeros(model: Model) -> NDArray[np.bool_]:
    """For each entry of the matrix."""
    rows, start, row, value = columns_of(model)
    size, col = abs(value), _cols(start)
    of_row, of_col = np.zeros(rows), np.zeros(len(model.c))
    np.maximum.at(of_row, row, size)
    np.maximum.at(of_col, col, size)
    tiny = size <= LARGEST * np.minimum(np.minimum(of_row[row], of_col[col]), 1.0)
    tiny[tiny] = [
        LAST_BIT[0] <= entry <= LAST_BIT[1] or float(f"{entry:.{TYPED_DIGITS}g}") != entry
        for entry in size[tiny].tolist()
    ]
    return tiny


def without_rounded_zeros(model: Model) -> Model:
    rows, start, row, value = columns_of(model)
    kept = ~rounded_zeros(model)
    start = np.concatenate(([0], kept.cumsum()))[start]
    return model.replace(A=Columns(rows, start, row[kept], value[kept]))


@np.errstate(all="ignore")
def leans_on_rounded_zeros(model: Model, status: Status, solution: Solution) -> bool:
    _, start, row, value = columns_of(model)
    col, zeros = _cols(start), rounded_zeros(model)

    def decisive(sums: NDArray[np.integer], terms: FloatArray) -> NDArray[np.bool_]:
        return np.asarray(abs(terms) > DECISIVE_SHARE * np.bincount(sums, abs(terms))[sums])

    if status == Status.UNBOUNDED:
        return bool((zeros & decisive(row, value * solution.ray()[col])).any())
    y = solution.farkas() if status == Status.INFEASIBLE else solution.multipliers()[1]
    leaning = decisive(col, value * y[row]) & (solution.statuses()[col] == BasisStatus.BASIC.value)
    if status == Status.OPTIMAL:
        leaning |= decisive(row, value * solution.values()[0][col]) & (y[row] != 0.0)
    return bool((zeros & leaning).any())


def _cols(start: NDArray[np.int32]) -> NDArray[np.intp]:
    return np.arange(len(start) - 1).repeat(np.diff(start))
