"""An irreducible infeasible set (IIS): bounds of rows and columns that conflict, and no fewer do.

The search starts from the support of a Farkas vector. That is mostly a `circuit`, and one
factorisation shows it. If not, the dual simplex finds one within it. A deletion filter (Chinneck &
Dravnieks 1991) settles the members that rounding leaves in doubt, with a solve for each.

Throughout, the members are a set proved infeasible, and a member counts as needed only once the
others are proved feasible.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Unpack

import numpy as np

from sparsimplex.analysis.circuit import basis_for, needed_members, refined
from sparsimplex.analysis.form import Mask, bounds_of
from sparsimplex.analysis.inquiry import Inquiry
from sparsimplex.analysis.support import NO_BOUNDS, compacted, support_of, touched_by
from sparsimplex.arguments import FloatArray, frozen
from sparsimplex.editing.indices import Indices
from sparsimplex.editing.solver import Solver
from sparsimplex.model import Model, col_label, replaced, require_model, row_label
from sparsimplex.options import SolveOptions
from sparsimplex.pickling import PortablePickle
from sparsimplex.proof.doubts import internal_solves
from sparsimplex.result import Result, Status
from sparsimplex.tables import Table, Tables, frames, html

SIDE_NAMES = {(True, False): "lower", (False, True): "upper", (True, True): "both"}
STOPS = (Status.TIME_LIMIT, Status.ITERATION_LIMIT, Status.INTERRUPTED)
# The filter needs the certificates of a simplex method on the set itself, whatever the first solve.
FILTER_OPTIONS = {"method": "dual", "pricing": "auto", "dualize": False}


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class IIS(PortablePickle):
    """Bounds of rows and columns that cannot all hold, though without any one of them the rest can.

    Attributes
    ----------
    rows, cols : ndarray
        Their indices in the given model.
    row_sides, col_sides : tuple of str
        "lower" or "upper". "both" is for crossed bounds, or a set that is not irreducible.
    infeasible : bool
        False if the search stopped before it had proved the set infeasible.
    irreducible : bool
        False if it stopped before it had proved every member needed.
    model : Model
        Those bounds alone, with the columns that they involve and no objective.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([1, 1], [[1, 1]], row_lower=9, col_upper=4)
    >>> iis = sx.find_iis(model)
    >>> iis.row_sides, iis.col_sides
    (('lower',), ('upper', 'upper'))
    """

    rows: Indices
    cols: Indices
    row_sides: tuple[str, ...]
    col_sides: tuple[str, ...]
    infeasible: bool
    irreducible: bool
    model: Model

    def to_pandas(self) -> Tables:
        """Two tables, `columns` and `rows`, with the `side` and `bound` of each member."""
        return frames(*self._tables())

    def _tables(self) -> tuple[Table, Table]:
        model = self.model
        return (
            _bound_table("column", model.col_names or (), model.col_lower, model.col_upper),
            _bound_table("row", model.row_names or (), model.row_lower, model.row_upper),
        )

    def _repr_html_(self) -> str:
        return html(self, *self._tables())

    def __repr__(self) -> str:
        state = "irreducible" if self.irreducible else "not proved irreducible"
        size = f"{len(self.rows)} rows, {len(self.cols)} column bounds"
        return f"<IIS: {size}, {state if self.infeasible else 'not proved infeasible'}>"


def _bound_table(kind: str, names: tuple[str, ...], *bounds: FloatArray) -> Table:
    both = np.column_stack(bounds)
    places, sides = np.isfinite(both).nonzero()
    fields = {"side": np.array(["lower", "upper"], object)[sides], "bound": both[places, sides]}
    return Table(kind, [names[place] for place in places.tolist()], len(places), fields)


def find_iis(  # type: ignore[misc]
    model: Model, *, time_limit: float | None = None, **options: Unpack[SolveOptions]
) -> IIS:
    """Find rows and bounds that conflict: an irreducible infeasible set.

    Parameters
    ----------
    model : Model
        A feasible model raises ValueError.
    time_limit : float, optional
        For the whole search. A stopped search returns the set that it has.
    **options
        Those of `solve`. ``basis``, ``method``, ``pricing`` and ``dualize`` are for the first solve
        only. With ``exact``, every member takes an exact solve.

    Returns
    -------
    IIS

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([1, 1], [[1, 1]], row_lower=9, col_upper=4)
    >>> sx.find_iis(model)
    <IIS: 1 rows, 2 column bounds, irreducible>
    """
    require_model(model)
    inquiry = Inquiry("find_iis", {**options, "time_limit": time_limit})
    return iis_after(inquiry.solve_first(model), model, inquiry)


def iis_after(first: Result, model: Model, inquiry: Inquiry) -> IIS:
    """`find_iis` for a caller that has the result of the first solve."""
    if first.status in (Status.OPTIMAL, Status.UNBOUNDED):
        raise ValueError("the model is feasible, so it has no infeasible set")
    if first.status != Status.INFEASIBLE:
        return _described(model, np.isfinite(bounds_of(model)), infeasible=False, irreducible=False)
    members = touched_by(first, model)
    compact, variables = compacted(model, members)
    search = _Search(compact, inquiry)
    with internal_solves():
        if first.farkas is None or first.exact_farkas is not None:
            search.filter(None)
        else:
            search.start_from(first.farkas[variables[compact.shape[1] :] - model.shape[1]])
    members[:, variables] = search.members
    return _described(model, members, infeasible=True, irreducible=search.is_finished())


class _Search:
    """Among the bounds of a model that is proved infeasible."""

    def __init__(self, model: Model, inquiry: Inquiry) -> None:
        self.model, self.inquiry = model, inquiry
        self.members = np.isfinite(bounds_of(model))
        self.needed, self.untried = np.zeros_like(self.members), self.members.copy()

    def is_finished(self) -> bool:
        return not (self.members & ~self.needed).any()

    def start_from(self, y: FloatArray) -> None:
        self._narrow(y, self.members)
        if not self.is_finished():
            self.filter(y)

    def filter(self, y: FloatArray | None) -> None:
        """Leaves out each untried member in turn, and for good if the others stay infeasible.

        The first trial leaves out none: its certificate is a row of a tableau, and so a circuit's.
        """
        basis = None if y is None else basis_for(self.model, y)
        options: Any = self.inquiry.options | FILTER_OPTIONS | {"presolve": False, "basis": basis}
        solver, left_out = Solver(self.model, **options), np.zeros_like(self.members)
        while self.inquiry.seconds_left() > 0.0 and self._try(solver, left_out):
            if not self.untried.any():
                break
            left_out = np.zeros_like(self.members)
            left_out.flat[self.untried.argmax()] = True
            self.untried &= ~left_out

    def _try(self, solver: Solver, left_out: Mask) -> bool:
        """Returns whether the search may go on."""
        trial = self.members & ~left_out
        _set_bounds(solver, np.where(trial, bounds_of(self.model), NO_BOUNDS))
        for result in self._attempts(solver):
            if result.status in STOPS:
                return False
            if result.status == Status.OPTIMAL:
                self.needed |= left_out
                break
            if result.status != Status.INFEASIBLE:
                continue
            if result.farkas is None or result.exact_farkas is not None:
                self._adopt(touched_by(result, solver.model))
                break
            if self._narrow(result.farkas, trial):
                break
        return True

    def _attempts(self, solver: Solver) -> Iterator[Result]:
        """A hot solve; then, should that settle nothing, cold ones that take other paths."""
        yield self.inquiry.solve(solver)
        for method in ("dual", "primal"):
            yield self.inquiry.solve_other(solver.model, **FILTER_OPTIONS | {"method": method})

    def _narrow(self, y: FloatArray, among: Mask) -> bool:
        """Goes on with the support of `y`, or of its refinement, unless rounding spoils both."""
        first = self._take_support(y, among)
        if first and self.is_finished():
            return True
        return self._take_support(refined(self.model, y), among & self.members) or first

    def _take_support(self, y: FloatArray, among: Mask) -> bool:
        if (support := support_of(y, self.model, among)) is None:
            return False
        self.needed |= needed_members(self.model, *support)
        self._adopt(support.bounds)
        return True

    def _adopt(self, members: Mask) -> None:
        """Members that were left undecided get another try."""
        self.members, self.untried = members, members & ~self.needed


def _set_bounds(solver: Solver, bounds: FloatArray) -> None:
    rows, cols = solver.model.shape
    changed = (bounds != bounds_of(solver.model)).any(axis=0)
    for edit, first, count in (solver.set_col_bounds, 0, cols), (solver.set_row_bounds, cols, rows):
        indices = np.flatnonzero(changed[first : first + count])
        if len(indices):
            edit(indices, *bounds[:, first + indices])


def _described(model: Model, members: Mask, *, infeasible: bool, irreducible: bool) -> IIS:
    of_cols, of_rows = np.split(members.T, [model.shape[1]])
    rows, cols = np.flatnonzero(of_rows.any(axis=1)), np.flatnonzero(of_cols.any(axis=1))
    compact, variables = compacted(model, members)
    involved = variables[: compact.shape[1]]
    return IIS(
        rows=frozen(rows),
        cols=frozen(cols),
        row_sides=tuple(SIDE_NAMES[lower, upper] for lower, upper in of_rows[rows].tolist()),
        col_sides=tuple(SIDE_NAMES[lower, upper] for lower, upper in of_cols[cols].tolist()),
        infeasible=infeasible,
        irreducible=irreducible,
        model=replaced(
            compact,
            row_names=tuple(row_label(model, row) for row in rows.tolist()),
            col_names=tuple(col_label(model, col) for col in involved.tolist()),
        ),
    )
