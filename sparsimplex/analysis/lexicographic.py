"""Several objectives in order of priority. Each optimum, with its slack, becomes a row.

Every stage is a proved solve of the model with the rows so far, from the basis of the stage before.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from math import inf
from typing import Any, Unpack

import numpy as np
from numpy.typing import ArrayLike

from sparsimplex.analysis.series import Series
from sparsimplex.arguments import FloatArray, finite_vector, frozen, truth_value
from sparsimplex.editing.draft import axes_of
from sparsimplex.model import Model, require_model
from sparsimplex.options import Settings
from sparsimplex.pickling import PortablePickle
from sparsimplex.result import Result, Status
from sparsimplex.tables import Table, html


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Compromise(PortablePickle):
    """What `solve_in_order` has found.

    Attributes
    ----------
    status : Status
        That of the last stage that ran.
    optima : ndarray
        The best value of each stage that had one.
    x, values : ndarray
        The last optimum, and every objective's value there.
    result, model
        Those of the last stage that ran, for `verify`.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> plan = sx.solve_in_order(model, [[1, 0], [0, 1]], slack=1)
    >>> plan.optima, plan.values
    (array([4., 1.]), array([3., 1.]))
    """

    status: Status
    x: FloatArray | None
    values: FloatArray | None
    optima: FloatArray
    result: Result
    model: Model

    def _repr_html_(self) -> str:
        stages = {"optimum": self.optima, "value": self.values}
        return html(
            self,
            Table("objective", None, len(self.optima), stages),
            Table("column", self.model.col_names, self.model.shape[1], {"value": self.x}),
        )

    def __repr__(self) -> str:
        values = "" if self.values is None else f", values {self.values.tolist()}"
        return f"<Compromise: {self.status} after {len(self.optima)} optima{values}>"


def solve_in_order(
    model: Model,
    objectives: Iterable[ArrayLike | Mapping[Any, float]],
    *,
    maximize: bool | Iterable[bool] | None = None,
    slack: ArrayLike = 0.0,
    relative_slack: ArrayLike = 0.0,
    **options: Unpack[Settings],
) -> Compromise:
    """Optimise several objectives in order of priority.

    Parameters
    ----------
    model : Model
        Its own objective is not used.
    objectives : iterable of array_like or mapping
        The costs of each. A mapping is from names or indices.
    maximize : bool or iterable of bool, optional
        For all or for each. By default, as the model.
    slack, relative_slack : array_like
        For all or for each. For the sake of later ones, an objective may lose
        ``max(slack, relative_slack * abs(optimum))``.
    **options
        Those of `solve`, but no start. The time limit is for all stages together.

    Returns
    -------
    Compromise

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> sx.solve_in_order(model, [[1, 1], [0, 1]]).x
    array([3., 1.])
    """
    require_model(model)
    series, costs = Series("solve_in_order", options), _cost_rows(model, objectives)
    senses = _senses(model.maximize if maximize is None else maximize, len(costs))
    absolute = _amounts("slack", slack, len(costs))
    relative = _amounts("relative_slack", relative_slack, len(costs))
    solver, x = series.solver(model), None
    optima: list[float] = []
    for stage, (cost, sense) in enumerate(zip(costs, senses, strict=True)):
        solver.set_objective(cost, maximize=sense, offset=0.0)
        result = series.solve(solver)
        if result.objective is None:
            break
        x, best = result.x, result.objective
        optima.append(best)
        if stage + 1 < len(costs):
            loss = max(absolute[stage], relative[stage] * abs(best))
            solver.add_rows(cost, *((best - loss, inf) if sense else (-inf, best + loss)))
    lost_point = result.status == Status.INFEASIBLE and x is not None  # x would refute that
    return Compromise(
        status=Status.NUMERICAL_FAILURE if lost_point else result.status,
        x=x,
        values=None if x is None else frozen(costs @ x),
        optima=frozen(np.array(optima)),
        result=result,
        model=solver.model,
    )


def _cost_rows(model: Model, objectives: Any) -> FloatArray:
    if isinstance(objectives, Mapping | str) or not isinstance(objectives, Iterable):
        raise ValueError(f"objectives must be a sequence, not {type(objectives).__name__}")
    cols, rows = axes_of(model)[1], []
    for stage, given in enumerate(objectives):
        if np.isscalar(given):
            raise ValueError(f"objectives[{stage}] is {given!r}; it must be a vector or a mapping")
        rows.append(cols.vector(f"objectives[{stage}]", given))
    if not rows:
        raise ValueError("objectives is empty")
    return np.array(rows)


def _senses(maximize: Any, count: int) -> list[bool]:
    given = list(maximize) if isinstance(maximize, Iterable) else [maximize] * count
    if len(given) != count:
        raise ValueError(f"maximize has {len(given)} values, for {count} objectives")
    return [truth_value("maximize", sense) for sense in given]


def _amounts(name: str, given: ArrayLike, count: int) -> FloatArray:
    amounts = finite_vector(name, given, count)
    if (amounts < 0.0).any():
        raise ValueError(f"{name} must be 0 or more, not {amounts.min()}")
    return amounts
