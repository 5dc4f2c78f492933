"""The CVXPY plug-in: `problem.solve(solver="SPARSIMPLEX")`, or `solver=Sparsimplex()`.

CVXPY hands over `minimise c @ x` with `A @ x = b` in the first rows and `A @ x <= b` in the rest.
Its multipliers belong to the Lagrangian `c @ x + y @ (A @ x - b)`, so they are ours negated.
"""

from math import inf, nan
from typing import Any

import numpy as np
from cvxpy import settings
from cvxpy.reductions.solution import Solution, failure_solution
from cvxpy.reductions.solvers import defines
from cvxpy.reductions.solvers.conic_solvers.conic_solver import ConicSolver
from cvxpy.reductions.solvers.utilities import extract_dual_value, get_dual_values

from sparsimplex.arguments import FloatArray
from sparsimplex.installation.version import __version__
from sparsimplex.interfaces.running import all_iterations, solve_for_library, spelled_options
from sparsimplex.io.model_file import write
from sparsimplex.model import Model
from sparsimplex.result import Result, Status

__all__ = ["Sparsimplex"]

STATUSES = {
    Status.OPTIMAL: settings.OPTIMAL,
    Status.INFEASIBLE: settings.INFEASIBLE,
    Status.UNBOUNDED: settings.UNBOUNDED,
    Status.TIME_LIMIT: settings.USER_LIMIT,
    Status.ITERATION_LIMIT: settings.USER_LIMIT,
    Status.INTERRUPTED: settings.USER_LIMIT,
    Status.NUMERICAL_FAILURE: settings.SOLVER_ERROR,
}
# Arguments of `problem.solve` for options whose names CVXPY takes for itself, such as `method`.
NESTED_OPTIONS = ("highs_options", "sparsimplex_options")


class Sparsimplex(ConicSolver):
    """Takes the options of `sparsimplex.solve`; those given to `problem.solve` override them."""

    MIP_CAPABLE = False
    # For a solver that takes bounds, CVXPY 1.9 derives some for its own variables, and gets them
    # wrong where 0 meets infinity. So all bounds come as rows, which presolve turns back.
    BOUNDED_VARIABLES = False

    def __init__(self, **options: Any) -> None:
        super().__init__()
        self._checked = spelled_options(options)
        self._options = options

    # CVXPY keeps its compiled problem and the warm start only while the solver compares equal.
    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sparsimplex) and self._checked == other._checked

    def __hash__(self) -> int:
        return hash(self.name())

    def name(self) -> str:
        return "SPARSIMPLEX"

    def import_solver(self) -> None:
        """CVXPY's test for an installed solver, which this module has passed by being imported."""

    def cite(self, data: dict[str, Any]) -> str:
        return f"@misc{{sparsimplex, title = {{sparsimplex}}, note = {{Version {__version__}}}}}"

    def solve_via_data(
        self,
        data: dict[str, Any],
        warm_start: bool,
        verbose: bool,
        solver_opts: dict[str, Any],
        solver_cache: dict[str, Result] | None = None,
    ) -> Result:
        given = {**self._options, **solver_opts}
        given.pop("use_quad_obj", None)  # CVXPY's own, which it passes on to every solver
        for nest in NESTED_OPTIONS:
            given |= given.pop(nest, {})
        model = _model_of(data)
        if path := given.pop("write_model_file", None):
            write(model, path)
        cache = {} if solver_cache is None else solver_cache
        earlier = cache.get(self.name()) if warm_start else None
        result = solve_for_library(model, spelled_options(given), verbose=verbose, earlier=earlier)
        cache[self.name()] = result
        return result

    def invert(self, result: Result, inverse_data: Any) -> Solution:
        status = STATUSES[result.status]
        statistics = {
            settings.SOLVE_TIME: result.seconds,
            settings.NUM_ITERS: all_iterations(result),
            settings.EXTRA_STATS: result,
        }
        constraints = inverse_data[self.EQ_CONSTR] + inverse_data[self.NEQ_CONSTR]
        duals = _duals_by_constraint(
            result.farkas if result.x is None else result.duals, constraints
        )
        if status not in settings.SOLUTION_PRESENT:
            solution = failure_solution(status, statistics)
            if result.farkas is not None:
                solution.dual_vars = duals
            return solution
        value = (nan if result.objective is None else result.objective) + inverse_data[
            settings.OFFSET
        ]
        point = {inverse_data[self.VAR_ID]: np.array(result.x)}
        return Solution(status, value, point, duals, statistics)


def register() -> None:
    """Not in `settings.SOLVERS`, or CVXPY would refuse an instance for taking a name of its own."""
    solver = Sparsimplex()
    lists = defines.CONIC_SOLVERS, defines.INSTALLED_SOLVERS, defines.INSTALLED_CONIC_SOLVERS
    defines.SOLVER_MAP_CONIC.setdefault(solver.name(), solver)
    for names in lists:
        if solver.name() not in names:
            names.append(solver.name())


def _model_of(data: dict[str, Any]) -> Model:
    row_upper = data[settings.B]
    is_equation = np.arange(len(row_upper)) < data[ConicSolver.DIMS].zero
    row_lower = np.where(is_equation, row_upper, -inf)
    return Model(data[settings.C], data[settings.A], row_lower, row_upper, col_lower=-inf)


def _duals_by_constraint(multipliers: FloatArray | None, constraints: list[Any]) -> Any:
    """NaN if there are none, or CVXPY would go on showing those of an earlier solve."""
    if multipliers is None:
        multipliers = np.full(sum(constraint.size for constraint in constraints), nan)
    return get_dual_values(0.0 - multipliers, extract_dual_value, constraints)
