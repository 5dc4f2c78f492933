"""The optimum as costs or bounds move along a direction (Eisner & Severance 1976).

The optimal value is piecewise linear, and convex or concave. The next solve is where two tangents
meet. If the value is on them, that is a breakpoint; if not, the solve has found a further tangent.
So every breakpoint has a proved optimum, and degeneracy needs no care.
"""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass
from math import inf
from numbers import Real
from typing import TYPE_CHECKING, Any, NamedTuple, Unpack

import numpy as np
from numpy.typing import ArrayLike

from sparsimplex.analysis.families import Family, Line, MovingBounds, MovingCosts
from sparsimplex.analysis.series import Series
from sparsimplex.arguments import FloatArray, finite_number, frozen
from sparsimplex.editing.draft import axes_of
from sparsimplex.model import Model, require_model
from sparsimplex.options import Settings
from sparsimplex.pickling import PortablePickle
from sparsimplex.result import DEFINITE, Result, Status
from sparsimplex.tables import Table, frames_html, html, index_for

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from pandas import DataFrame

Direction = ArrayLike | Mapping[Any, float] | None

# Two tangents are one where they differ by less than this share of their terms.
SAME_VALUE = 1e-11
# The model at the very end of the path may miss its optimum by a rounding. It is then moved inwards
# by this share of the limit's terms, and by ten times more for each further miss.
FIRST_NUDGE = 1e-16


class PathTables(NamedTuple):
    """Three pandas tables by `t`: the objective and its slope, the values, and the duals."""

    objective: DataFrame
    x: DataFrame
    duals: DataFrame

    def _repr_html_(self) -> str:
        return frames_html(self)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class ParametricPath(PortablePickle):
    """The optima at the two ends of a path, and at each breakpoint of its objective.

    Attributes
    ----------
    t, objective, x, duals : ndarray
        Entry ``k`` of each is an optimum at ``t[k]``.
    slope : ndarray
        Of the objective, from that point on; at the last end, up to it.
    kind : str
        If "costs", ``x[k]`` stays optimal up to the next point. If "bounds", ``duals[k]`` do. The
        others move in a straight line.
    before, after : Status or None
        Of the models before the first point and after the last, if there are any. ``after`` is
        "optimal" if the last piece has no end. With no points, they are those of the two ends.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> sx.parametric_path(model, rhs=[-1, 0])
    <ParametricPath: bounds, 3 points, t from 0 to 4, then infeasible>
    """

    kind: str
    t: FloatArray
    objective: FloatArray
    slope: FloatArray
    x: FloatArray
    duals: FloatArray
    before: Status | None
    after: Status | None
    col_names: tuple[str, ...] | None
    row_names: tuple[str, ...] | None

    def plot(self, path: str | os.PathLike[str] | None = None) -> Figure:
        """Draws the objective, and the values and prices that change most (extra `plot`)."""
        from sparsimplex.analysis.plot_path import Curves, plot_path

        values = Curves(self.x, self.col_names, "C", as_steps=self.kind == "costs")
        prices = Curves(self.duals, self.row_names, "R", as_steps=self.kind == "bounds")
        return plot_path(
            self.t, self.objective, self.slope, values, prices, self.before, self.after, path
        )

    def to_pandas(self) -> PathTables:
        """Three tables with `t` for their index: `objective` (with the slope), `x` and `duals`."""
        first = self._table().frame().rename_axis("t")
        others = (
            type(first)(table, first.index, index_for(names, table.shape[1]), copy=True)
            for table, names in ((self.x, self.col_names), (self.duals, self.row_names))
        )
        return PathTables(first, *others)

    def _table(self) -> Table:
        fields = {"objective": self.objective, "slope": self.slope}
        return Table("t", self.t.tolist(), len(self.t), fields)

    def _repr_html_(self) -> str:
        return html(self, self._table())

    def __repr__(self) -> str:
        span = f", t from {self.t[0]:.6g} to {self.t[-1]:.6g}" if len(self.t) else ""
        after = f", then {self.after}" if self.after else ""
        return f"<ParametricPath: {self.kind}, {len(self.t)} points{span}{after}>"


def parametric_path(
    model: Model,
    *,
    c: Direction = None,
    rhs: Direction = None,
    row_lower: Direction = None,
    row_upper: Direction = None,
    col_lower: Direction = None,
    col_upper: Direction = None,
    start: float = 0.0,
    stop: float = inf,
    **options: Unpack[Settings],
) -> ParametricPath:
    """Follow the optimum as costs or bounds move by ``t`` times a direction.

    Parameters
    ----------
    model : Model
        The linear program at ``t = 0``.
    c : array_like or mapping, optional
        The direction of the costs. A mapping is from names or indices.
    rhs, row_lower, row_upper, col_lower, col_upper : array_like or mapping, optional
        In place of ``c``, the direction of the bounds. ``rhs`` moves both bounds of a row.
    start, stop : float
        The ends of ``t``.
    **options
        Those of `solve`, but no start. The time limit is for the whole path.

    Returns
    -------
    ParametricPath

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> path = sx.parametric_path(model, rhs=[-1, 0])
    >>> path.t, path.objective
    (array([0., 2., 4.]), array([14., 10.,  0.]))
    """
    require_model(model)
    series, (rows, cols) = Series("parametric_path", options), axes_of(model)
    start = finite_number("start", start)
    if not (isinstance(stop, Real) and float(stop) >= start):
        raise ValueError(f"stop must be a number no less than start, not {stop!r}")
    of_bounds = {"rhs": rhs, "row_lower": row_lower, "row_upper": row_upper}
    of_bounds |= {"col_lower": col_lower, "col_upper": col_upper}
    if (c is None) == all(given is None for given in of_bounds.values()):
        raise ValueError("give a direction for either the costs or the bounds, but not both")
    if c is not None:
        return _Search(model, MovingCosts(model, cols.vector("c", c)), series).path(
            start, float(stop)
        )
    both, *sides = (
        (cols if name.startswith("col") else rows).vector(name, 0.0 if given is None else given)
        for name, given in of_bounds.items()
    )
    direction = np.block([[sides[2], sides[0] + both], [sides[3], sides[1] + both]])
    return _Search(model, MovingBounds(model, direction), series).path(start, float(stop))


class _Point(NamedTuple):
    t: float
    result: Result
    tangent: Line


class _NoOptimum(Exception):
    """`passed` is the status of the models on the way, if there were any."""

    def __init__(self, status: Status, passed: Status | None = None) -> None:
        self.status, self.passed = status, passed


class _Search:
    """`rows` has each breakpoint so far, and the point whose tangent is the piece after it."""

    def __init__(self, model: Model, family: Family, series: Series) -> None:
        self.model, self.family, self.series = model, family, series
        self.solver = series.solver(model)
        self.rows: list[tuple[_Point, _Point]] = []

    def path(self, start: float, stop: float) -> ParametricPath:
        least, most = self.family.domain()
        before = after = None
        try:
            if max(start, least) > min(stop, most):
                raise _NoOptimum(Status.INFEASIBLE)
            first, before = self.nearest_optimum(max(start, least), min(stop, most))
            before = before or (Status.INFEASIBLE if least > start else None)
            self.rows.append((first, first))
            last, after = self.nearest_optimum(min(stop, most), first.t)
            after = after or (Status.INFEASIBLE if most < stop else None)
            self.find_breakpoints(first, last)
            after = Status.OPTIMAL if last.t == inf else after
        except _NoOptimum as end:
            after = end.status
            if not self.rows:
                before = Status.INFEASIBLE if least > start else end.passed or after
            if not self.rows and after == Status.UNBOUNDED and self.family.kind == "bounds":
                after = Status.INFEASIBLE if most < stop else self.solved_at(stop).status
        return self.described(before, after)

    def solved_at(self, t: float) -> Result:
        self.family.move(self.solver, t)
        return self.series.solve(self.solver)

    def nearest_optimum(self, t: float, end: float) -> tuple[_Point, Status | None]:
        """From `t` towards `end`, by the limits; and the status of the models that it passes."""
        way, passed, nudge = 1.0 if end > t else -1.0, None, FIRST_NUDGE
        while True:
            result = self.solved_at(t)
            if result.status == Status.OPTIMAL:
                return _Point(t, result, self.family.tangent(result)), passed
            limit = self.family.limit(result) if result.status in DEFINITE else None
            if limit is None or way * limit.slope <= 0.0 or t == end:
                is_lost = self.rows and result.status in DEFINITE
                raise _NoOptimum(Status.NUMERICAL_FAILURE if is_lost else result.status, passed)
            root = -limit.start / limit.slope + 0.0
            if way * (root - t) <= 0.0:
                root, nudge = t + way * nudge * limit.size_at(t) / abs(limit.slope), 10.0 * nudge
            t, passed = min(root, end) if way > 0.0 else max(root, end), result.status

    def find_breakpoints(self, left: _Point, last: _Point) -> None:
        """From left to right. `ahead` has the points still to be passed, the nearest last."""
        ahead = [last] if last.t > left.t else []
        while ahead:
            right = ahead[-1]
            pieces = self.rows[-1][1], left, right  # whose tangents may hold between the two
            piece = next((one for one in pieces if self.spans(one.tangent, left, right)), None)
            if piece is None:
                ahead.append(self.between(left, right))
                continue
            if piece is not self.rows[-1][1]:
                self.rows[len(self.rows) - (left is self.rows[-1][0]) :] = [(left, piece)]
            left = ahead.pop()
        if self.rows[-1][0].t < last.t < inf:
            self.rows.append((last, self.rows[-1][1]))

    def spans(self, tangent: Line, left: _Point, right: _Point) -> bool:
        return self.touches(tangent, left) and self.touches(tangent, right)

    def touches(self, tangent: Line, point: _Point) -> bool:
        own, t = point.tangent, point.t
        if t == inf:
            gap, size = own.slope - tangent.slope, own.slope_size + tangent.slope_size
        else:
            gap, size = own.at(t) - tangent.at(t), own.size_at(t) + tangent.size_at(t)
        return self.family.curvature * gap <= SAME_VALUE * size

    def between(self, left: _Point, right: _Point) -> _Point:
        one, other = left.tangent, right.tangent
        t = (
            (other.start - one.start) / (one.slope - other.slope)
            if one.slope != other.slope
            else inf
        )
        if not left.t < t < right.t:
            raise _NoOptimum(Status.NUMERICAL_FAILURE)
        return self.nearest_optimum(t, t)[0]

    def described(self, before: Status | None, after: Status | None) -> ParametricPath:
        rows, cols = self.model.shape
        of_costs = self.family.kind == "costs"
        x = [(piece if of_costs else point).result.x for point, piece in self.rows]
        duals = [(point if of_costs else piece).result.duals for point, piece in self.rows]
        return ParametricPath(
            kind=self.family.kind,
            t=frozen(np.array([point.t for point, _ in self.rows])),
            objective=frozen(np.array([point.result.objective for point, _ in self.rows], float)),
            slope=frozen(np.array([piece.tangent.slope for _, piece in self.rows])),
            x=frozen(np.array(x, float)).reshape(len(x), cols),
            duals=frozen(np.array(duals, float)).reshape(len(x), rows),
            before=before,
            after=after,
            col_names=self.model.col_names,
            row_names=self.model.row_names,
        )
