"""What a solve returns. Every number is in the sense and scale of the user's own model."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field, fields
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING, Any, overload

import numpy as np

from sparsimplex.arguments import FloatArray
from sparsimplex.basis import Basis, BasisStatus, status_words
from sparsimplex.deferred import Deferring, state_of
from sparsimplex.labels import places_of
from sparsimplex.tables import Table, Tables, frames, html

if TYPE_CHECKING:
    from fractions import Fraction


class Status(StrEnum):
    """How a solve ended. Each member is also a string.

    "optimal", "infeasible" and "unbounded" come with a proof. "time_limit", "iteration_limit" and
    "interrupted" say what stopped the solve. "numerical_failure" says that no proof was found.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> sx.solve(model).status == sx.Status.OPTIMAL == "optimal"
    True
    """

    OPTIMAL = "optimal"
    INFEASIBLE = "infeasible"
    UNBOUNDED = "unbounded"
    TIME_LIMIT = "time_limit"
    ITERATION_LIMIT = "iteration_limit"
    INTERRUPTED = "interrupted"
    NUMERICAL_FAILURE = "numerical_failure"


# For the short way of a solve, on which a look-up in the enum would count.
OPTIMAL, INFEASIBLE, UNBOUNDED = Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED
DEFINITE = frozenset({OPTIMAL, INFEASIBLE, UNBOUNDED})

# Ends the message of a status that holds for the numbers as they are spelt.
PROVED_EXACTLY = " (proved exactly)"
# Joins the message of a status to what is in doubt about it.
IN_DOUBT = ". In doubt: "
MESSAGES = {
    Status.OPTIMAL: "Optimal",
    Status.INFEASIBLE: "Infeasible: no point meets all rows and bounds",
    Status.UNBOUNDED: "Unbounded: the objective improves without end",
    Status.TIME_LIMIT: "Stopped at the time limit",
    Status.ITERATION_LIMIT: "Stopped at the iteration limit",
    Status.INTERRUPTED: "Stopped on request",
    Status.NUMERICAL_FAILURE: "No status could be proved in doubles. Try exact=True, which takes "
    "the time that it needs, or units that bring the model's numbers nearer to 1",
}


@dataclass(frozen=True)
class Quality:
    """How far to trust a result. What does not apply is None.

    Attributes
    ----------
    sure : bool
        If False, the result's ``message`` says what is in doubt, and what to try.
    row_violation, bound_violation : float
        The largest violation of a row's bounds, and of a column's.
    dual_violation : float
        The largest dual or reduced cost of the wrong sign. For a certificate, the largest sum that
        should be zero.
    relative_row_violation, relative_bound_violation, relative_dual_violation : float
        The same, over ``1 + abs(bound)`` or ``1 + abs(cost)``; for a certificate, over its terms.
    gap : float
        Between the primal and the dual objective, over ``1 + abs(objective)``.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> quality = sx.solve(model).quality
    >>> quality.sure, quality.row_violation
    (True, 0.0)
    """

    sure: bool
    row_violation: float | None
    relative_row_violation: float | None
    bound_violation: float | None
    relative_bound_violation: float | None
    dual_violation: float | None
    relative_dual_violation: float | None
    gap: float | None


class _OnRequest:
    """A solve leaves only the fields of its `Quality`. An older pickle has none."""

    def __get__(self, result: object, kind: type) -> Quality | None:
        fields = None if result is None else state_of(result).get("_quality")
        return None if fields is None else Quality(*fields)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Result(Deferring):
    """The outcome of a solve, with its proof. What does not apply is None.

    Attributes
    ----------
    status : Status
        How the solve ended. ``message`` says the same in words.
    objective : float
        The optimal value, with the offset.
    x, row_activity : ndarray
        The optimum, and ``A @ x``. If unbounded, a feasible point. After a stop, the last point.
    duals : ndarray
        The shadow prices: the objective's change for each unit of a row's active bound.
    reduced_costs : ndarray
        ``c - A.T @ duals``.
    basis : Basis
        For a warm start, or to resume a stopped solve.
    farkas, ray : ndarray
        The proof that the model is infeasible, or unbounded.
    quality : Quality
        The largest violations, and whether the answer is sure.
    iterations, seconds, stats
        The pivots, the time, and a dictionary of further figures.
    exact_objective, exact_x, exact_duals, exact_farkas, exact_ray
        The same as fractions, with ``exact=True``.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> result = sx.solve(model.replace(col_names=["door", "window"]))
    >>> result.value("door"), result.value(["window", "door"])
    (3.0, array([1., 3.]))
    """

    status: Status
    objective: float | None = None
    x: FloatArray | None = None
    row_activity: FloatArray | None = None
    duals: FloatArray | None = None
    reduced_costs: FloatArray | None = None
    basis: Basis | None = None
    farkas: FloatArray | None = None
    ray: FloatArray | None = None
    iterations: int = 0
    seconds: float = 0.0
    message: str = ""
    stats: dict[str, Any] = field(default_factory=dict)
    exact_objective: Fraction | None = None
    exact_x: tuple[Fraction, ...] | None = None
    exact_duals: tuple[Fraction, ...] | None = None
    exact_farkas: tuple[Fraction, ...] | None = None
    exact_ray: tuple[Fraction, ...] | None = None
    row_names: tuple[str, ...] | None = None
    col_names: tuple[str, ...] | None = None
    quality: Quality | None = _OnRequest()  # type: ignore[assignment]
    # The model's lower bounds, upper bounds and costs. Those of the rows follow the columns'.
    _data: tuple[FloatArray, FloatArray, FloatArray] | None = None

    @overload
    def value(self, col_name: list[Any]) -> FloatArray: ...
    @overload
    def value(self, col_name: Hashable) -> float: ...
    def value(self, col_name: Any) -> Any:
        """The entry of `x` for a column's name or label; for a list, an array."""
        return self._entry("x", self._col_index, "column", col_name)

    @overload
    def reduced_cost(self, col_name: list[Any]) -> FloatArray: ...
    @overload
    def reduced_cost(self, col_name: Hashable) -> float: ...
    def reduced_cost(self, col_name: Any) -> Any:
        """The entry of `reduced_costs` for a column's name or label; for a list, an array."""
        return self._entry("reduced_costs", self._col_index, "column", col_name)

    @overload
    def activity(self, row_name: list[Any]) -> FloatArray: ...
    @overload
    def activity(self, row_name: Hashable) -> float: ...
    def activity(self, row_name: Any) -> Any:
        """The entry of `row_activity` for a row's name or label; for a list, an array."""
        return self._entry("row_activity", self._row_index, "row", row_name)

    @overload
    def dual(self, row_name: list[Any]) -> FloatArray: ...
    @overload
    def dual(self, row_name: Hashable) -> float: ...
    def dual(self, row_name: Any) -> Any:
        """The entry of `duals` for a row's name or label; for a list, an array."""
        return self._entry("duals", self._row_index, "row", row_name)

    def to_pandas(self) -> Tables:
        """The answer as two tables, `columns` and `rows`, under the model's labels.

        `columns` has value, lower, upper, cost, reduced_cost, status and ray. `rows` has activity,
        lower, upper, dual, status and farkas. What the result lacks is left out.
        """
        return frames(*self._tables())

    def _tables(self) -> tuple[Table, Table]:
        col_bounds = row_bounds = dict[str, Any]()
        if self._data is not None:
            lower, upper, cost = self._data
            col_bounds = {"lower": lower[: len(cost)], "upper": upper[: len(cost)], "cost": cost}
            row_bounds = {"lower": lower[len(cost) :], "upper": upper[len(cost) :]}
        columns = {"value": self.x, **col_bounds, "reduced_cost": self.reduced_costs}
        rows = {"activity": self.row_activity, **row_bounds, "dual": self.duals}
        if self.basis is not None:
            columns["status"] = status_words(self.basis.col_status)
            rows["status"] = status_words(self.basis.row_status)
            if self.reduced_costs is not None:  # rounding would put all in scientific notation
                is_basic = self.basis.col_status == BasisStatus.BASIC
                columns["reduced_cost"] = np.where(is_basic, 0.0, self.reduced_costs)
        return (
            _table("column", self.col_names, columns | {"ray": self.ray}),
            _table("row", self.row_names, rows | {"farkas": self.farkas}),
        )

    def _repr_html_(self) -> str:
        note = "" if self.message == MESSAGES[OPTIMAL] else self.message
        return html(self, *self._tables(), note=note)

    @cached_property
    def _col_index(self) -> dict[str, int]:
        return {name: col for col, name in enumerate(self.col_names or ())}

    @cached_property
    def _row_index(self) -> dict[str, int]:
        return {name: row for row, name in enumerate(self.row_names or ())}

    def _entry(self, attribute: str, index: dict[str, int], kind: str, names: Any) -> Any:
        places, vector = places_of(names, index, kind), getattr(self, attribute)
        if vector is None:
            raise ValueError(f"a result with status {self.status} has no {attribute}")
        return float(vector[places]) if isinstance(places, int) else vector[places]

    def __repr__(self) -> str:
        objective = "" if self.objective is None else f", objective {self.objective:.10g}"
        effort = f"{self.iterations} iterations, {self.seconds:.3g} s"
        return f"<Result: {self.status}{objective}, {effort}>"


def _table(kind: str, names: tuple[str, ...] | None, vectors: dict[str, Any]) -> Table:
    sizes = (len(vector) for vector in (names, *vectors.values()) if vector is not None)
    return Table(kind, names, next(sizes, 0), vectors)


Result._defer(
    ("row_activity", "duals", "reduced_costs", "basis", "stats", "_data"),
    among=(each.name for each in fields(Result) if each.name != "quality"),
)
