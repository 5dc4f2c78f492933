"""The linopy plug-in. After `sparsimplex.register()`, linopy and PyPSA know the solver by name.

`solve` and `find_conflict` need no registration, and change nothing in linopy.
"""

from typing import Any, NamedTuple

import linopy

from sparsimplex.analysis.iis import find_iis
from sparsimplex.interfaces.linopy.program import program_of
from sparsimplex.interfaces.linopy.solver import NAME, Sparsimplex
from sparsimplex.interfaces.running import solve_for_library, spelled_options

__all__ = ["Conflict", "find_conflict", "solve"]


class Conflict(NamedTuple):
    """Constraints and bounds that cannot all hold, by linopy's labels."""

    constraints: list[int]
    bounds: dict[int, str]  # for each variable: "lower", "upper" or "both"
    infeasible: bool  # False if the search stopped before it had proved even that
    irreducible: bool  # False if it stopped before it had proved every member needed


def solve(model: linopy.Model, **options: Any) -> tuple[str, str]:
    """Solves in memory with the options of `sparsimplex.solve`, and assigns values and duals.

    Returns linopy's status and termination condition, such as `("ok", "optimal")`.
    """
    checked = spelled_options(options)
    program, labels = program_of(model)
    outcome = labels.outcome(solve_for_library(program, checked, verbose=False))
    model.reset_solution()
    model.solver = None
    answer: tuple[str, str] = model.assign_result(
        linopy.constants.Result(*outcome, solver_name=NAME)
    )
    return answer


def find_conflict(model: Any, *, time_limit: float | None = None) -> Conflict:
    """An irreducible infeasible set of a linopy model, or of what an open solver of ours holds.

    Raises `ValueError` if that is feasible.
    """
    program, labels = model.program() if isinstance(model, Sparsimplex) else program_of(model)
    found = find_iis(program, time_limit=time_limit)
    bounds = dict(zip(labels.cols[found.cols].tolist(), found.col_sides, strict=True))
    return Conflict(labels.rows[found.rows].tolist(), bounds, found.infeasible, found.irreducible)
