"""The least weighted change of bounds that makes a model feasible (Brown & Graves 1975).

In the *elastic* model each variable of `[A -I] z = 0` is a part within its bounds, plus what it is
above them, less what it is below them. Those two cost their weights. Its optimum is proved least,
and the changed model is solved in turn, which proves it feasible.

If a conflict is found at once, only its bounds may move at first. Presolve then removes the other
elastic columns, and mostly they have nothing to add when they are let in.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from math import inf
from typing import Any, NamedTuple, Unpack

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from sparsimplex.analysis.form import Mask, bounds_of, computational_matrix
from sparsimplex.analysis.inquiry import Inquiry
from sparsimplex.analysis.support import touched_by
from sparsimplex.arguments import FloatArray, by_label, real_vector
from sparsimplex.editing.axis import Axis
from sparsimplex.editing.draft import axes_of
from sparsimplex.model import Model, col_label, require_model, row_label
from sparsimplex.options import SolveOptions
from sparsimplex.result import Result, Status
from sparsimplex.tables import Table, Tables, frames, html

# The pivots in which to look for a conflict. A longer search costs as much as the relaxation.
FIRST_PIVOTS = 50

Weights = ArrayLike | Mapping[Any, float]


class BoundChange(NamedTuple):
    kind: str  # "row" or "column"
    line: int
    name: str
    side: str  # "lower" or "upper"
    old: float
    new: float


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Relaxation:
    """What `find_relaxation` has found.

    Attributes
    ----------
    status : Status
        "infeasible" if the kept bounds conflict by themselves. Unless it is "optimal", there are no
        changes and the rest is None.
    changes : tuple
        Each has ``kind`` ("row" or "column"), ``line`` (its index), ``name``, ``side``, ``old`` and
        ``new``.
    cost : float
        The least total of weight times distance.
    model : Model
        With the changes.
    result : Result
        Of that model, with its own objective.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([1, 1], [[1, 1]], row_lower=9, col_upper=4)
    >>> (change,) = sx.find_relaxation(model, col_upper=float("inf")).changes
    >>> change.kind, change.old, change.new
    ('row', 9.0, 8.0)
    """

    status: Status
    changes: tuple[BoundChange, ...] = ()
    cost: float | None = None
    model: Model | None = None
    result: Result | None = None

    def to_pandas(self) -> Tables:
        """Two tables, `columns` and `rows`, with the `side`, `old` and `new` of each change."""
        return frames(self._table("column"), self._table("row"))

    def _table(self, kind: str) -> Table:
        changes = [change for change in self.changes if change.kind == kind]
        fields = {key: [getattr(each, key) for each in changes] for key in ("side", "old", "new")}
        return Table(kind, [change.name for change in changes], len(changes), fields)

    def _repr_html_(self) -> str:
        return html(self, self._table("column"), self._table("row"))

    def __repr__(self) -> str:
        cost = "" if self.cost is None else f", {len(self.changes)} changes, cost {self.cost:.10g}"
        return f"<Relaxation: {self.status}{cost}>"


def find_relaxation(
    model: Model,
    *,
    row_lower: Weights = 1.0,
    row_upper: Weights = 1.0,
    col_lower: Weights = 1.0,
    col_upper: Weights = 1.0,
    **options: Unpack[SolveOptions],
) -> Relaxation:
    """Find the cheapest way to widen bounds until the model is feasible.

    Parameters
    ----------
    model : Model
        The linear program.
    row_lower, row_upper, col_lower, col_upper : float, array_like or mapping
        What it costs to move each such bound by one; ``inf`` keeps it. A mapping from names leaves
        the others at 1.
    **options
        Those of `solve`. The time limit is for the whole search.

    Returns
    -------
    Relaxation

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([1, 1], [[1, 1]], row_lower=9, col_upper=4)
    >>> sx.find_relaxation(model, row_lower=5, col_upper=[2, 3]).cost
    2.0
    """
    require_model(model)
    inquiry, (rows, cols) = Inquiry("find_relaxation", options), axes_of(model)
    weights = np.block(
        [
            [_weights("col_lower", col_lower, cols), _weights("row_lower", row_lower, rows)],
            [_weights("col_upper", col_upper, cols), _weights("row_upper", row_upper, rows)],
        ]
    )
    old = bounds_of(model)
    soft = np.isfinite(old) & np.isfinite(weights)
    elastic = _solve_elastic(model, _elastic_model(model, old, weights, soft), soft, inquiry)
    if elastic.status != Status.OPTIMAL or elastic.x is None:
        return Relaxation(status=elastic.status)
    inner, beyond = elastic.x[: old.shape[1]], np.zeros_like(old)
    beyond[soft] = elastic.x[old.shape[1] :]
    new = np.array([np.minimum(old[0], inner) - beyond[0], np.maximum(old[1], inner) + beyond[1]])
    new, count = np.where(soft, new, old), cols.count
    changed = model.replace(
        col_lower=new[0, :count],
        col_upper=new[1, :count],
        row_lower=new[0, count:],
        row_upper=new[1, count:],
    )
    result = inquiry.solve(inquiry.solver(changed))
    if result.status not in (Status.OPTIMAL, Status.UNBOUNDED):
        refuted = result.status == Status.INFEASIBLE
        return Relaxation(status=Status.NUMERICAL_FAILURE if refuted else result.status)
    moved = new != old
    return Relaxation(
        status=Status.OPTIMAL,
        changes=tuple(_change(model, old, new, *place) for place in np.argwhere(moved.T).tolist()),
        cost=float(weights[moved] @ abs(new[moved] - old[moved])),
        model=changed,
        result=result,
    )


def _solve_elastic(model: Model, elastic: Model, soft: Mask, inquiry: Inquiry) -> Result:
    limit = inquiry.options.get("iteration_limit")
    limit = FIRST_PIVOTS if limit is None else min(limit, FIRST_PIVOTS)
    first = inquiry.solve_first(model, iteration_limit=limit, exact=False)
    if first.status == Status.INTERRUPTED:
        return first
    solver = inquiry.solver(elastic)
    if first.farkas is not None:
        others = soft.shape[1] + np.flatnonzero(~touched_by(first, model)[soft])
        solver.set_col_bounds(others, upper=0.0)
        if (within := inquiry.solve(solver)).status == Status.INTERRUPTED:
            return within
        solver.set_col_bounds(others, upper=inf)
    return inquiry.solve(solver)


def _weights(name: str, given: Weights, axis: Axis) -> FloatArray:
    if isinstance(given, Mapping):
        weights, places = np.ones(axis.count), axis.find_distinct(list(given), f"keys of {name}")
        weights[places] = real_vector(f"values of {name}", list(given.values()), len(places))
    else:
        weights = real_vector(name, by_label(name, given, axis.names(), default=1.0), axis.count)
    if not (positive := weights > 0.0).all():
        place = int(positive.argmin())
        raise ValueError(f"{name}[{place}] is {weights[place]}; a weight must be more than 0")
    return weights


def _elastic_model(model: Model, bounds: FloatArray, weights: FloatArray, soft: Mask) -> Model:
    """Between two bounds that cross, both have to move, so there the inner part has a cost."""
    (lower, upper), (lower_moves, upper_moves) = bounds, soft
    crossed, finite = lower > upper, np.where(soft, weights, 0.0)
    inner_cost = np.where(crossed, finite[1] - finite[0], 0.0)
    inner = (
        np.where(crossed & lower_moves, upper, lower),
        np.where(crossed & upper_moves, lower, upper),
    )
    matrix, extra = computational_matrix(model), int(soft.sum())
    return Model(
        np.concatenate((inner_cost, weights[soft])),
        sparse.hstack((matrix, -matrix[:, lower_moves], matrix[:, upper_moves]), format="csc"),
        0.0,
        0.0,
        np.concatenate((inner[0], np.zeros(extra))),
        np.concatenate((inner[1], np.full(extra, inf))),
    )


def _change(
    model: Model, old: FloatArray, new: FloatArray, variable: int, side: int
) -> BoundChange:
    row = variable - model.shape[1]
    identity = (
        ("row", row, row_label(model, row))
        if row >= 0
        else ("column", variable, col_label(model, variable))
    )
    bounds = float(old[side, variable]), float(new[side, variable])
    return BoundChange(*identity, ("lower", "upper")[side], *bounds)
