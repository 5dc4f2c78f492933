"""The textbook objects of the simplex method, for any basis of any model.

A `Vertex` never changes. Its matrix B is made of the columns `basic` of `[A  -I]`, in that order.
"""

from __future__ import annotations

from math import inf
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from sparsimplex.analysis.form import Form
from sparsimplex.arguments import FloatArray, frozen
from sparsimplex.basis import (
    Basis,
    BasisStatus,
    StatusArray,
    require_basis,
    status_words,
    statuses_of,
)
from sparsimplex.editing.indices import Indices, index_array, require_distinct
from sparsimplex.model import Model, require_model
from sparsimplex.options import DEFAULT_TOLERANCE
from sparsimplex.pickling import portable
from sparsimplex.tables import Table, html

# A basic variable this near to a bound, in its natural unit, is on it but for rounding. Ties in
# the ratio test must be recognised as such, or the smallest-index rule could cycle.
TIE = 1e-11


class Step(NamedTuple):
    """The outcome of a ratio test. The point moves by ``sign * length * direction(j)``.

    Attributes
    ----------
    length : float
        ``inf`` if nothing blocks.
    leaving : int or None
        The variable that blocks. That is ``j`` itself if it reaches its other bound.
    sign : int
        1 if variable ``j`` rises, and -1 if it falls.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> sx.Vertex(model, [2, 3]).step(0)
    Step(length=4.0, leaving=2, sign=1)
    """

    length: float
    leaving: int | None
    sign: int


class Vertex:
    """The basic solution of a basis, feasible or not, with the steps of the simplex method.

    Variable ``j < n`` is column ``j``. Variable ``n + i`` is the activity of row ``i``.

    Parameters
    ----------
    model : Model
        The linear program.
    basis : Basis or array_like of int
        Or the indices of the basic variables. The others then rest on their lower bound, or else on
        their upper bound, or else at zero. Dependent variables raise ``numpy.linalg.LinAlgError``.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> origin = sx.Vertex(model, [2, 3])
    >>> origin.reduced_costs, origin.pivot(0).x
    (array([3., 5.]), array([4., 0.]))
    """

    def __init__(self, model: Model, basis: Basis | ArrayLike) -> None:
        require_model(model)
        rows, cols = model.shape
        if basis is None or isinstance(basis, Basis):
            require_basis(basis, model.shape)
            statuses = statuses_of(basis)
            basic = np.flatnonzero(statuses == BasisStatus.BASIC)
        else:
            listed = sorted(basis) if isinstance(basis, set | frozenset) else basis
            basic = index_array("basis", listed, cols + rows)
            require_distinct("basis", basic)
            if len(basic) != rows:
                raise ValueError(f"basis has {len(basic)} indices; {rows} rows need as many")
            statuses = np.full(cols + rows, BasisStatus.LOWER, np.int8)
            statuses[basic] = BasisStatus.BASIC
        self._set_up(Form(model), basic, statuses)

    def _set_up(self, form: Form, basic: Indices, statuses: StatusArray) -> None:
        """Each solve is followed by one for its residual, which restores the last digits."""
        self._form, self._basic, self._statuses = (
            form,
            frozen(basic),
            form.repaired_statuses(statuses),
        )
        self._lu = lu = form.factorize(basic)
        at_bound = self._statuses == BasisStatus.LOWER, self._statuses == BasisStatus.UPPER
        value = np.select(at_bound, (form.lower, form.upper))
        duals, reduced = np.zeros(form.rows), form.cost
        for _ in range(2):
            value[basic] -= lu.solve(form.matrix @ value)
            duals += lu.solve(reduced[basic], trans=True)
            reduced = form.cost - form.matrix.T @ duals
        reduced[basic] = 0.0
        self._value, self._reduced = frozen(value), frozen(reduced)

    @property
    def basic(self) -> Indices:
        """The basic variable of each row of the tableau."""
        return self._basic

    @property
    def basis(self) -> Basis:
        """The same basis as `solve` takes it."""
        return Basis(*np.split(self._statuses, [self._form.cols]))

    @property
    def x(self) -> FloatArray:
        return self._value[: self._form.cols]

    @property
    def row_activity(self) -> FloatArray:
        return self._value[self._form.cols :]

    @property
    def objective(self) -> float:
        return float(self._form.cost @ self._value) + self._form.model.offset

    @property
    def duals(self) -> FloatArray:
        """The prices `y` with `Bᵀ y = c_B`. `duals[i]` is the reduced cost of variable `n + i`."""
        return self._reduced[self._form.cols :]

    @property
    def reduced_costs(self) -> FloatArray:
        """`c - A.T @ duals`."""
        return self._reduced[: self._form.cols]

    @property
    def is_feasible(self) -> bool:
        """Whether every variable is within its bounds, to the default tolerance."""
        room = np.minimum(self._value - self._form.lower, self._form.upper - self._value)
        return bool((room >= -DEFAULT_TOLERANCE).all())

    @property
    def is_degenerate(self) -> bool:
        """Whether a basic variable is on a bound, to the default tolerance."""
        gap = np.minimum(abs(self._value - self._form.lower), abs(self._form.upper - self._value))
        return bool((gap[self._basic] <= DEFAULT_TOLERANCE).any())

    @property
    def is_dual_feasible(self) -> bool:
        """Whether no reduced cost promises a gain, to the default tolerance."""
        rises, falls = self._form.movable_directions(self._statuses)
        slope = self._form.sense * self._reduced
        gains = (rises & (slope < -DEFAULT_TOLERANCE)) | (falls & (slope > DEFAULT_TOLERANCE))
        return not gains.any()

    def tableau_column(self, j: int) -> FloatArray:
        """`B⁻¹ A_j`, in the order of `basic`. For `j = n + i`, `A_j` is `-e_i`."""
        j = _index("j", j, len(self._value))
        return self._lu.solve(self._form.matrix[:, [j]].toarray().ravel())

    def tableau_row(self, i: int) -> FloatArray:
        """Row `i` of `B⁻¹ A`, of length n: the row of variable `basic[i]`."""
        row: FloatArray = self._form.model.A.T @ self.inverse_row(i)
        return row

    def inverse_row(self, i: int) -> FloatArray:
        """Row `i` of `B⁻¹`. Negated, it continues `tableau_row(i)` for the variables of rows."""
        unit_vector = np.zeros(self._form.rows)
        unit_vector[_index("i", i, self._form.rows)] = 1.0
        return self._lu.solve(unit_vector, trans=True)

    def direction(self, j: int) -> FloatArray:
        """How `x` changes as nonbasic variable `j` rises by one: `d_j = 1`, `B d_B = -A_j`."""
        j = self._nonbasic(j)
        change = np.zeros(len(self._value))
        change[self._basic] -= self.tableau_column(j)
        change[j] = 1.0
        return change[: self._form.cols]

    def step(self, j: int) -> Step:
        """The ratio test for moving nonbasic variable `j` off its bound.

        A free variable moves the way that improves the objective. A basic variable that is outside
        its bounds blocks when it gets back to them. Of tied variables the lowest index leaves.
        """
        return self._ratio_test(self._nonbasic(j))[0]

    def pivot(self, j: int) -> Vertex:
        """The neighbour that `step(j)` leads to; `j` takes the leaving one's place in `basic`."""
        j = self._nonbasic(j)
        step, side = self._ratio_test(j)
        if step.leaving is None:
            raise ValueError(f"nothing blocks variable {j}: its edge has no other end")
        statuses = self._statuses.copy()
        statuses[j] = BasisStatus.BASIC
        statuses[step.leaving] = side
        neighbour = object.__new__(Vertex)
        basic = np.where(self._basic == step.leaving, j, self._basic)
        neighbour._set_up(self._form, basic, statuses)
        return neighbour

    def __reduce__(self) -> tuple[object, ...]:
        return _restored, portable((self._form.model, self._basic, self._statuses))

    def __copy__(self) -> Vertex:
        return self

    def _repr_html_(self) -> str:
        model, basis = self._form.model, self.basis
        columns: dict[str, Any] = {"value": self.x, "reduced_cost": self.reduced_costs}
        rows: dict[str, Any] = {"activity": self.row_activity, "dual": self.duals}
        columns["status"] = status_words(basis.col_status)
        rows["status"] = status_words(basis.row_status)
        return html(
            self,
            Table("column", model.col_names, model.shape[1], columns),
            Table("row", model.row_names, model.shape[0], rows),
        )

    def __repr__(self) -> str:
        state = "feasible" if self.is_feasible else "infeasible"
        if self.is_dual_feasible:
            state = "optimal" if self.is_feasible else "infeasible, dual feasible"
        degenerate = ", degenerate" if self.is_degenerate else ""
        return f"<Vertex: objective {self.objective:.10g}, {state}{degenerate}>"

    def _nonbasic(self, j: int) -> int:
        j = _index("j", j, len(self._value))
        if self._statuses[j] == BasisStatus.BASIC:
            raise ValueError(f"variable {j} is basic; only a nonbasic one has a direction")
        return j

    def _ratio_test(self, j: int) -> tuple[Step, BasisStatus]:
        """Also returns the bound on which the leaving variable becomes nonbasic."""
        form, status = self._form, self._statuses[j]
        falling_gains = status == BasisStatus.FREE and form.sense * self._reduced[j] > 0
        sign = -1 if status == BasisStatus.UPPER or falling_gains else 1
        rate = -sign * self.tableau_column(j)
        moves = form.is_significant(rate, self._basic, j)
        moving, rate = np.append(self._basic[moves], j), np.append(rate[moves], sign)
        value, lower, upper = self._value[moving], form.lower[moving], form.upper[moving]
        below, above = value < lower - DEFAULT_TOLERANCE, value > upper + DEFAULT_TOLERANCE
        to_upper = np.where(rate > 0, ~below, above)
        room = (np.where(to_upper, upper, lower) - value) * np.sign(rate)
        room[room <= TIE * form.unit[moving]] = 0.0
        room[np.where(rate > 0, above, below)] = inf
        length = float((room / abs(rate)).min())
        if length == inf:
            return Step(inf, None, sign), BasisStatus.FREE
        tied = np.flatnonzero(room - length * abs(rate) <= TIE * (form.unit[moving] + abs(value)))
        first = tied[moving[tied].argmin()]
        side = BasisStatus.UPPER if to_upper[first] else BasisStatus.LOWER
        return Step(length, int(moving[first]), sign), side


def _restored(model: Model, basic: Indices, statuses: StatusArray) -> Vertex:
    vertex = object.__new__(Vertex)
    vertex._set_up(Form(model), basic, statuses)
    return vertex


def _index(name: str, index: int, size: int) -> int:
    if isinstance(index, bool) or not isinstance(index, int | np.integer) or not 0 <= index < size:
        raise ValueError(f"{name} must be an index from 0 to {size - 1}, not {index!r}")
    return int(index)
