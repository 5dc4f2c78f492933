"""How far one cost or one right-hand side can move before the optimal basis must change.

A change of the cost of the pth basic variable moves the reduced costs along row p of the tableau;
a change of a row's active bound moves the basic values along a column of B⁻¹. So one pass over the
rows of B⁻¹ gives every interval, and each interval contains the present value.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from math import inf
from typing import Any

import numpy as np
from scipy import sparse

from sparsimplex.analysis.form import Form, Mask
from sparsimplex.analysis.verify import verify
from sparsimplex.arguments import FloatArray, frozen
from sparsimplex.basis import BasisStatus, StatusArray, require_basis, statuses_of
from sparsimplex.editing.indices import Indices
from sparsimplex.labels import places_of
from sparsimplex.model import Model, require_model
from sparsimplex.options import LARGEST_TOLERANCE
from sparsimplex.pickling import PortablePickle
from sparsimplex.result import Result, Status
from sparsimplex.tables import Table, Tables, frames, html

# Rows of the tableau are formed in blocks of at most this many entries, to bound the memory.
BLOCK_ENTRIES = 2_000_000


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Ranging(PortablePickle):
    """The intervals over which a basis stays optimal, one change at a time.

    Attributes
    ----------
    cost_lower, cost_upper : ndarray
        For the cost of each column.
    rhs : ndarray
        The bound on which each row rests; for a basic row, the nearer one.
    rhs_lower, rhs_upper : ndarray
        For that bound. The two bounds of an equation move together.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> model = model.replace(row_names=["saw", "lathe"])
    >>> sx.ranging(model, sx.solve(model)).rhs_range("saw")
    (2.0, 6.0)
    """

    cost_lower: FloatArray
    cost_upper: FloatArray
    rhs: FloatArray
    rhs_lower: FloatArray
    rhs_upper: FloatArray
    _model: Model = field(compare=False)

    def cost_range(self, col_name: Any) -> tuple[Any, Any]:
        """The two ends for the cost of a column, by name or label; for a list, two arrays."""
        return _ends(self.cost_lower, self.cost_upper, places_of(col_name, self._cols, "column"))

    def rhs_range(self, row_name: Any) -> tuple[Any, Any]:
        """The two ends for the bound of a row, by name or label; for a list, two arrays."""
        return _ends(self.rhs_lower, self.rhs_upper, places_of(row_name, self._rows, "row"))

    def to_pandas(self) -> Tables:
        """Two tables: `columns` with each cost and its range, and `rows` likewise."""
        return frames(*self._tables())

    def _tables(self) -> tuple[Table, Table]:
        model = self._model
        columns = {"cost": model.c, "cost_lower": self.cost_lower, "cost_upper": self.cost_upper}
        rows = {"rhs": self.rhs, "rhs_lower": self.rhs_lower, "rhs_upper": self.rhs_upper}
        return (
            Table("column", model.col_names, model.shape[1], columns),
            Table("row", model.row_names, model.shape[0], rows),
        )

    def _repr_html_(self) -> str:
        return html(self, *self._tables())

    @cached_property
    def _cols(self) -> dict[str, int]:
        return {name: col for col, name in enumerate(self._model.col_names or ())}

    @cached_property
    def _rows(self) -> dict[str, int]:
        return {name: row for row, name in enumerate(self._model.row_names or ())}

    def __repr__(self) -> str:
        return f"<Ranging: {len(self.cost_lower)} costs, {len(self.rhs)} right-hand sides>"


def _ends(lower: FloatArray, upper: FloatArray, places: int | list[int]) -> tuple[Any, Any]:
    if isinstance(places, int):
        return float(lower[places]), float(upper[places])
    return lower[places], upper[places]


class AllowedChange:
    """For each variable, how far a parameter of it may go `down` and `up`."""

    def __init__(self, size: int) -> None:
        self.down, self.up = np.full(size, inf), np.full(size, inf)

    def limit(self, owner: Indices, rate: Any, room_below: Any, room_above: Any) -> None:
        """Each parameter `owner[k]` moves a quantity at `rate[k]`, which has only so much room."""
        np.minimum.at(self.up, owner, np.where(rate > 0, room_above, room_below) / abs(rate))
        np.minimum.at(self.down, owner, np.where(rate > 0, room_below, room_above) / abs(rate))


def ranging(model: Model, result: Result) -> Ranging:
    """Find how far each cost and each right-hand side can move before the basis must change.

    Parameters
    ----------
    model : Model
        The linear program.
    result : Result
        An optimum of it, with a basis.

    Returns
    -------
    Ranging

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> sx.ranging(model, sx.solve(model)).cost_upper
    array([5., 9.])
    """
    statuses, value, reduced = _optimum(model, result)
    form = Form(model)
    statuses = form.repaired_statuses(statuses)
    costs, bounds = _allowed_changes(form, statuses, value, reduced)
    cost_down, cost_up = (costs.up, costs.down) if model.maximize else (costs.down, costs.up)
    rhs, rhs_lower, rhs_upper = _bound_intervals(form, statuses, value, bounds)
    cols = form.cols
    return Ranging(
        cost_lower=frozen(model.c - cost_down[:cols]),
        cost_upper=frozen(model.c + cost_up[:cols]),
        rhs=frozen(rhs[cols:]),
        rhs_lower=frozen(rhs_lower[cols:]),
        rhs_upper=frozen(rhs_upper[cols:]),
        _model=model,
    )


def _optimum(model: Model, result: Result) -> tuple[StatusArray, FloatArray, FloatArray]:
    """The status, value and reduced cost of every variable."""
    require_model(model)
    if not isinstance(result, Result):
        raise ValueError(f"result must be a Result, not {type(result).__name__}")
    if result.status != Status.OPTIMAL:
        raise ValueError(f"ranging needs an optimal result; this one is {result.status}")
    if result.basis is None:
        raise ValueError("ranging needs a result with a basis; solve with crossover=True")
    require_basis(result.basis, model.shape)
    # The result does not say to which tolerances it was solved.
    check = verify(
        model, result, primal_tolerance=LARGEST_TOLERANCE, dual_tolerance=LARGEST_TOLERANCE
    )
    if not check.ok:
        raise ValueError(f"result is not an optimum of this model: {check.message}")
    values: Any = result.x, result.row_activity
    multipliers: Any = result.reduced_costs, result.duals
    return statuses_of(result.basis), np.concatenate(values), np.concatenate(multipliers)


def _allowed_changes(
    form: Form, statuses: StatusArray, value: FloatArray, reduced: FloatArray
) -> tuple[AllowedChange, AllowedChange]:
    """Of the minimised costs, and of the bounds on which the nonbasic rows rest."""
    rises, falls = form.movable_directions(statuses)
    slope = form.sense * reduced
    slope_below = np.where(rises, np.maximum(slope, 0.0), inf)
    slope_above = np.where(falls, np.maximum(-slope, 0.0), inf)
    value_below = np.maximum(value - form.lower, 0.0)
    value_above = np.maximum(form.upper - value, 0.0)
    costs, bounds = AllowedChange(len(value)), AllowedChange(len(value))
    costs.limit(np.arange(len(value)), 1.0, slope_below, slope_above)
    is_basic = statuses == BasisStatus.BASIC
    wanted = ~is_basic
    wanted[: form.cols] &= (rises | falls)[: form.cols]
    for basic, nonbasic, entry in _tableau_entries(form, np.flatnonzero(is_basic), wanted):
        costs.limit(basic, -entry, slope_below[nonbasic], slope_above[nonbasic])
        of_row = nonbasic >= form.cols
        moved = basic[of_row]
        bounds.limit(nonbasic[of_row], -entry[of_row], value_below[moved], value_above[moved])
    return costs, bounds


def _tableau_entries(
    form: Form, basic: Indices, wanted: Mask
) -> Iterator[tuple[Indices, Indices, FloatArray]]:
    """In blocks, the nonzeros of the wanted columns: basic variable, own variable and value."""
    lu, variables = form.factorize(basic), np.flatnonzero(wanted)
    matrix = form.matrix[:, variables].tocsr()
    height = max(1, BLOCK_ENTRIES // max(1, len(variables), form.rows))
    unit_vector = np.zeros(form.rows)
    for first in range(0, form.rows, height):
        places, values = [], []
        for position in range(first, min(first + height, form.rows)):
            unit_vector[position] = 1.0
            inverse_row = lu.solve(unit_vector, trans=True)
            unit_vector[position] = 0.0
            places.append(np.flatnonzero(inverse_row != 0.0))
            values.append(inverse_row[places[-1]])
        arrays = np.concatenate(values), np.concatenate(places), np.cumsum([0, *map(len, places)])
        block = (sparse.csr_array(arrays, (len(places), form.rows)) @ matrix).tocoo()
        owner, variable = basic[first + block.row], variables[block.col]
        kept = form.is_significant(block.data, owner, variable)
        yield owner[kept], variable[kept], block.data[kept]


def _bound_intervals(
    form: Form, statuses: StatusArray, value: FloatArray, allowed: AllowedChange
) -> tuple[FloatArray, FloatArray, FloatArray]:
    """By variable: the bound that is ranged, and its interval."""
    lower, upper, is_basic = form.lower, form.upper, statuses == BasisStatus.BASIC
    on_upper = np.where(is_basic, upper - value <= value - lower, statuses != BasisStatus.LOWER)
    bound = np.where(on_upper, upper, lower)
    exists, fixed = np.isfinite(bound), lower == upper
    centre = np.where(exists, bound, 0.0)
    # A slack bound may come as near as the activity; an active one, as near as the other bound.
    least = np.where(is_basic, np.minimum(value, bound), np.where(fixed, -inf, lower))
    most = np.where(is_basic, np.maximum(value, bound), np.where(fixed, inf, upper))
    least = np.maximum(np.where(on_upper | fixed, least, -inf), centre - allowed.down)
    most = np.minimum(np.where(~on_upper | fixed, most, inf), centre + allowed.up)
    return bound, np.where(exists, least, -inf), np.where(exists, most, inf)
