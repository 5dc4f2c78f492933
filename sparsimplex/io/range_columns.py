"""Gurobi's basis files, in which a ranged row is an equation and a column `MPS_Rg<row>`.

The column is the activity's distance from the right side in the MPS file. A `Model` does not keep
which bound that was, so a nonbasic row goes to the bound that its dual asks for. Where the dual is
zero, the lower bound is taken for the right side, as `write` mostly has it.
"""

from math import inf

import numpy as np

from sparsimplex.arguments import FloatArray
from sparsimplex.basis import BasisStatus, StatusArray
from sparsimplex.model import Model

PREFIX = "MPS_Rg"
LOWER, BASIC, UPPER, _ = BasisStatus
# A dual below this share of the largest is rounding, and its sign says nothing.
NOISE = 1e-11


def range_column_names(model: Model, row_index: dict[str, int]) -> dict[str, int]:
    """Their numbers follow those of the model's columns, by row."""
    boxed = ((model.row_lower > -inf) & (model.row_upper < inf)).tolist()
    return {PREFIX + name: model.shape[1] + row for name, row in row_index.items() if boxed[row]}


def folded(
    model: Model, col_status: StatusArray, row_status: StatusArray, range_status: StatusArray
) -> StatusArray:
    """The statuses of the rows, with each range column taken back into its row."""
    ranged = (
        (-inf < model.row_lower) & (model.row_lower < model.row_upper) & (model.row_upper < inf)
    )
    status = np.where(
        (ranged & (row_status != BASIC)) | (range_status == BASIC), range_status, row_status
    )
    resting = np.flatnonzero(status != BASIC)
    duals = _duals(model, resting, np.flatnonzero(col_status == BASIC))
    decided = ranged[resting] & (np.abs(duals) > NOISE * np.abs(duals).max(initial=0))
    status[resting[decided]] = np.where((duals[decided] > 0) == model.maximize, UPPER, LOWER)
    return status


def _duals(model: Model, rows: np.ndarray, cols: np.ndarray) -> FloatArray:
    """Those of the nonbasic `rows`; zeros if the basis is singular, which a solve repairs."""
    from sparsimplex.lu.sparse_lu import SparseLU

    try:
        return SparseLU(model.A[:, cols][rows]).solve(model.c[cols], trans=True)
    except np.linalg.LinAlgError:
        return np.zeros(len(rows))
