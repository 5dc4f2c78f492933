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
    """`result` is that of the last stage that ran, and `model` that stage's, for `verify`."""

    status: Status
    x: FloatArray | None  # the optimum of the last stage that had one
    values: FloatArray | None  # of every objective at `x`
    optima: FloatArray  # of the stages that had one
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
    """Optimises each objective without giving up more than its slack of any earlier one.

    objectives: each a vector of costs, or a mapping from columns. The model's own is not used.
    maximize: for all or for each; by default as the model.
    slack, relative_slack: for all or for each. An objective may lose the greater of `slack` and
        `relative_slack` times the size of its optimum.
    options: those of `solve`. The time limit is for all stages together.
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
