"""An irreducible infeasible set (IIS): bounds of rows and columns that conflict, and no fewer do.

The bounds that a Farkas vector uses are infeasible by themselves. The dual simplex takes that
vector from one row of the tableau, so they are already irreducible but for rounding (Gleeson & Ryan
1990). A deletion filter (Chinneck & Dravnieks 1991) settles it, at about a pivot for each bound.

Throughout, the members are a set proved infeasible, and a member counts as needed only once a
point has been found that meets all the others. A set of bounds is a mask shaped like `bounds_of`.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import inf
from time import perf_counter

import numpy as np

from sparsimplex.analysis.form import Mask, bounds_of
from sparsimplex.analysis.verify import verify
from sparsimplex.arguments import FloatArray, frozen
from sparsimplex.editing.draft import restricted
from sparsimplex.editing.indices import Indices
from sparsimplex.editing.solver import Solver
from sparsimplex.model import Model, col_label, replaced, require_model, row_label
from sparsimplex.options import Options
from sparsimplex.pickling import PortablePickle
from sparsimplex.proof.doubts import internal_solves
from sparsimplex.result import Result, Status
from sparsimplex.solving.solve import solve

# A weight under this share of its terms' sizes is rounding. `verify` tolerates far more, but a
# bound dropped on that ground can leave a set that has a solution, very far from the origin.
SURELY_ZERO = 1e-13
# Entries of a Farkas vector this far below its largest may be rounding; each level is tried.
NOISE_LEVELS = (1e-13, 1e-16, 0.0)

NO_BOUNDS = np.array([[-inf], [inf]])
SIDE_NAMES = {(True, False): "lower", (False, True): "upper", (True, True): "both"}


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class IIS(PortablePickle):
    """The indices of the rows and columns whose bounds conflict, and which side of each.

    A side is "lower" or "upper"; "both" is for crossed bounds, or a set that is not irreducible.
    `model` has just those bounds, the columns that they involve, their names, and no objective.
    """

    rows: Indices
    cols: Indices
    row_sides: tuple[str, ...]
    col_sides: tuple[str, ...]
    infeasible: bool  # False if the search stopped before it had proved even that
    irreducible: bool  # False if it stopped before it had proved every member needed
    model: Model

    def __repr__(self) -> str:
        state = "irreducible" if self.irreducible else "not proved irreducible"
        size = f"{len(self.rows)} rows, {len(self.cols)} column bounds"
        return f"<IIS: {size}, {state if self.infeasible else 'not proved infeasible'}>"


def find_iis(model: Model, *, time_limit: float | None = None) -> IIS:
    """Explains why a model is infeasible; raises `ValueError` if it is not.

    After `time_limit` seconds it returns the set that it has, with `irreducible` false.
    """
    require_model(model)
    Options(time_limit=time_limit)  # refuses a bad limit
    deadline = inf if time_limit is None else perf_counter() + time_limit
    members = np.isfinite(bounds_of(model))
    first = solve(_with_only(model, members), method="dual", time_limit=time_limit)
    if first.status == Status.OPTIMAL:
        raise ValueError("the model is feasible, so it has no infeasible set")
    if first.status != Status.INFEASIBLE:
        return _described(model, members, infeasible=False, irreducible=False)
    members &= _touched_by(first, model)
    if (used := _used_by(first, model, members)) is not None:
        members = used
    compact, variables = _compact(model, members)
    with internal_solves():
        members[:, variables], irreducible = _deletion_filter(compact, deadline)
    return _described(model, members, infeasible=True, irreducible=irreducible)


def _deletion_filter(model: Model, deadline: float) -> tuple[Mask, bool]:
    """Leaves out each bound of an infeasible model in turn, and for good if it stays infeasible."""

    def out_of_time(_: object = None) -> bool:
        return perf_counter() >= deadline

    callback = out_of_time if deadline < inf else None
    solver = Solver(model, method="dual", presolve=False, callback=callback)
    members = np.isfinite(bounds_of(model))
    needed, untried = np.zeros_like(members), members.copy()
    while untried.any() and not out_of_time():
        bound = np.unravel_index(untried.argmax(), untried.shape)
        trial = members.copy()
        trial[bound] = untried[bound] = False
        _set_bounds(solver, np.where(trial, bounds_of(model), NO_BOUNDS))
        for result in _attempts(solver, callback):
            if result.status == Status.OPTIMAL:
                needed[bound] = True
                break
            if (used := _used_by(result, model, trial)) is not None:
                members, untried = used, used & ~needed  # undecided bounds get another try
                break
    return members, not (members & ~needed).any()


def _attempts(solver: Solver, callback: Callable[[object], bool] | None) -> Iterator[Result]:
    """A hot solve; then, should that settle nothing, cold ones that take other paths."""
    yield solver.solve()
    for method in ("dual", "primal"):
        yield solve(solver.model, method=method, callback=callback)


def _set_bounds(solver: Solver, bounds: FloatArray) -> None:
    rows, cols = solver.model.shape
    changed = (bounds != bounds_of(solver.model)).any(axis=0)
    for edit, first, count in (solver.set_col_bounds, 0, cols), (solver.set_row_bounds, cols, rows):
        indices = np.flatnonzero(changed[first : first + count])
        if len(indices):
            edit(indices, *bounds[:, first + indices])


def _touched_by(proof: Result, model: Model) -> Mask:
    """The variables that have any part in a proof of infeasibility."""
    y = proof.farkas
    if y is None:
        lower, upper = bounds_of(model)
        first_crossed: Mask = np.arange(len(lower)) == (lower > upper).argmax()
        return first_crossed
    return np.concatenate((abs(model.A).T @ abs(y), y)).astype(np.bool_)


def _used_by(result: Result, model: Model, members: Mask) -> Mask | None:
    """The members that `result` proves infeasible, if its proof is exact but for rounding."""
    if result.status != Status.INFEASIBLE:
        return None
    if result.farkas is None:
        return members & _touched_by(result, model)
    A, size = model.A, abs(result.farkas)
    for noise in NOISE_LEVELS:
        y = np.where(size > noise * size.max(), result.farkas, 0.0)
        weight = np.concatenate((-(A.T @ y), y))
        rounding = np.concatenate((SURELY_ZERO * (abs(A).T @ abs(y)), np.zeros(len(y))))
        used = np.array([weight > rounding, weight < -rounding])
        proof = Result(status=Status.INFEASIBLE, farkas=y)
        if members[used].all() and verify(_with_only(model, used), proof).ok:
            return used
    return None


def _with_only(model: Model, members: Mask) -> Model:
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


def _compact(model: Model, members: Mask) -> tuple[Model, Indices]:
    """`_with_only`, less the rows and columns that no member involves; and the variables kept."""
    kept_cols, kept_rows = np.split(members.any(axis=0), [model.shape[1]])
    kept_cols |= abs(model.A).T @ kept_rows > 0
    compact = replaced(
        restricted(_with_only(model, members), kept_rows, kept_cols),
        row_names=tuple(row_label(model, int(row)) for row in np.flatnonzero(kept_rows)),
        col_names=tuple(col_label(model, int(col)) for col in np.flatnonzero(kept_cols)),
    )
    return compact, np.flatnonzero(np.concatenate((kept_cols, kept_rows)))


def _described(model: Model, members: Mask, *, infeasible: bool, irreducible: bool) -> IIS:
    of_cols, of_rows = np.split(members.T, [model.shape[1]])
    rows, cols = np.flatnonzero(of_rows.any(axis=1)), np.flatnonzero(of_cols.any(axis=1))
    return IIS(
        rows=frozen(rows),
        cols=frozen(cols),
        row_sides=tuple(SIDE_NAMES[lower, upper] for lower, upper in of_rows[rows].tolist()),
        col_sides=tuple(SIDE_NAMES[lower, upper] for lower, upper in of_cols[cols].tolist()),
        infeasible=infeasible,
        irreducible=irreducible,
        model=_compact(model, members)[0],
    )
