"""The support of a proof of infeasibility: the bounds that it uses, which conflict by themselves.

A set of bounds is a mask shaped like `bounds_of`. A Farkas vector `y` gives the variables the
*weights* `-A.T @ y` and `y`. A positive weight uses a lower bound, and a negative one an upper.
"""

from math import inf
from typing import NamedTuple

import numpy as np

from sparsimplex.analysis.form import Mask, bounds_of
from sparsimplex.analysis.verify import verify
from sparsimplex.arguments import FloatArray, frozen
from sparsimplex.editing.indices import Indices
from sparsimplex.model import Model, replaced
from sparsimplex.result import Result, Status

# A weight under this share of its terms' sizes is rounding. `verify` tolerates far more, but a
# bound dropped on that ground can leave a set that has a solution, very far from the origin.
SURELY_ZERO = 1e-13
# Entries of a Farkas vector this far below its largest may be rounding; each level is tried.
NOISE_LEVELS = (1e-13, 1e-16, 0.0)

NO_BOUNDS = np.array([[-inf], [inf]])


class Support(NamedTuple):
    bounds: Mask
    farkas: FloatArray  # it uses all of those bounds, and no others


def touched_by(proof: Result, model: Model) -> Mask:
    """All bounds of the rows in a proof of infeasibility, and of the columns in those rows."""
    bounds = bounds_of(model)
    if proof.farkas is None:
        variables = np.arange(bounds.shape[1]) == (bounds[0] > bounds[1]).argmax()
    else:
        rows = np.array(proof.exact_farkas or proof.farkas, np.bool_)
        variables = np.concatenate((_columns_in(model, rows), rows))
    touched: Mask = np.isfinite(bounds) & variables
    return touched


def support_of(y: FloatArray, model: Model, members: Mask) -> Support | None:
    """The members that `y` proves infeasible, if its proof is exact but for rounding."""
    A, size = model.A, abs(y)
    for noise in NOISE_LEVELS:
        cleaned = np.where(size > noise * size.max(), y, 0.0)
        weight = np.concatenate((-(A.T @ cleaned), cleaned))
        rounding = np.concatenate((SURELY_ZERO * (abs(A).T @ abs(cleaned)), np.zeros(len(y))))
        used = np.array([weight > rounding, weight < -rounding])
        proof = Result(status=Status.INFEASIBLE, farkas=cleaned)
        if members[used].all() and verify(with_only(model, used), proof).ok:
            return Support(used, cleaned)
    return None


def with_only(model: Model, members: Mask) -> Model:
    """The model without its objective and its other bounds."""
    cols = model.shape[1]
    lower, upper = np.where(members, bounds_of(model), NO_BOUNDS)
    return replaced(
        model,
        c=frozen(np.zeros(cols)),
        offset=0.0,
        maximize=False,
        col_lower=frozen(lower[:cols]),
        col_upper=frozen(upper[:cols]),
        row_lower=frozen(lower[cols:]),
        row_upper=frozen(upper[cols:]),
    )


def compacted(model: Model, members: Mask) -> tuple[Model, Indices]:
    """`with_only`, less the names and the lines that no member involves; and the variables kept."""
    of_cols, of_rows = np.split(members.any(axis=0), [model.shape[1]])
    rows, cols = np.flatnonzero(of_rows), np.flatnonzero(of_cols | _columns_in(model, of_rows))
    variables = np.concatenate((cols, model.shape[1] + rows))
    bounds = np.where(members[:, variables], bounds_of(model)[:, variables], NO_BOUNDS)
    col_bounds, row_bounds = np.split(bounds, [len(cols)], axis=1)
    return Model(0.0, model.A[:, cols][rows], *row_bounds, *col_bounds, name=model.name), variables


def _columns_in(model: Model, rows: Mask) -> Mask:
    touched: Mask = abs(model.A).T @ rows > 0
    return touched
