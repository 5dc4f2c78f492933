"""Results and progress as SciPy's `OptimizeResult`. The caller may change their arrays."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import cython
from scipy.optimize import OptimizeResult

from sparsimplex.deferred import state_of
from sparsimplex.result import IN_DOUBT, Result, Status

if TYPE_CHECKING:
    from sparsimplex.arguments import FloatArray
    from sparsimplex.interfaces.linprog_problem import LinprogProblem

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, Problem, Solution
    from sparsimplex.form.sums import lagrangian
    from sparsimplex.native.arrays import INFINITY, Arena, Reals, export_reals
    from sparsimplex.solving.findings import Findings

# SciPy's code for each status, and the words with which its message begins.
STATUSES = {
    Status.OPTIMAL: (0, "Optimization terminated successfully."),
    Status.TIME_LIMIT: (1, "Time limit reached."),
    Status.ITERATION_LIMIT: (1, "Iteration limit reached."),
    Status.INFEASIBLE: (2, "The problem is infeasible."),
    Status.UNBOUNDED: (3, "The problem is unbounded."),
    Status.NUMERICAL_FAILURE: (4, "Numerical difficulties encountered."),
}
NO_POINT = dict.fromkeys(("x", "fun", "slack", "con"))
NO_BARRIER = dict.fromkeys(("iterations", "primal_pushes", "dual_pushes"), 0)
NO_BRANCHING = {"mip_node_count": 0, "mip_dual_bound": 0.0, "mip_gap": 0.0}


def point_fields(problem: LinprogProblem, values: FloatArray) -> dict[str, Any]:
    """`values` has `x`, and then the row activities."""
    arena = Arena()
    return fields_at(problem.given, problem.inequalities, arena.borrow_reals(values))


def fields_at(given: Problem, inequalities: int, value: Reals) -> dict[str, Any]:
    arena, middle, objective = Arena(), given.cols + inequalities, 0.0
    room = arena.reals(given.cols + given.rows)
    for col in range(given.cols):
        objective += given.cost[col] * value[col]
    for variable in range(given.cols, given.cols + given.rows):
        room[variable] = given.upper[variable] - value[variable]
    return {
        "x": export_reals(value, 0, given.cols),
        "fun": objective,
        "slack": export_reals(room, given.cols, middle),
        "con": export_reals(room, middle, given.cols + given.rows),
    }


def optimize_result(problem: LinprogProblem, result: Result, keep_point: bool) -> OptimizeResult:
    """`keep_point` asks for the last point of a solve that found no optimum."""
    status, message = STATUSES[result.status]
    if status in (2, 4) or IN_DOUBT in result.message:
        message = f"{message} ({result.message})"
    found: Findings = state_of(result).get("_source")
    barrier = NO_BARRIER if found is None else found.figures.get("barrier", NO_BARRIER)
    if result.x is not None and (status == 0 or keep_point):
        fields = fields_at(problem.given, problem.inequalities, found.solution.value)
    else:
        fields = NO_POINT.copy()
    fields["status"], fields["success"], fields["message"] = status, status == 0, message
    fields["nit"] = result.iterations + barrier["iterations"]
    fields["crossover_nit"] = barrier["primal_pushes"] + barrier["dual_pushes"]
    fields["basis"] = result.basis
    if status == 0:
        add_marginals(fields, problem.given, problem.inequalities, found.solution)
        return OptimizeResult(fields)
    if status == 3 and keep_point:
        fields["fun"] = -INFINITY
    for name in ("ineqlin", "eqlin", "lower", "upper"):
        fields[name] = part(None, None)
    return OptimizeResult(fields)


def add_marginals(
    fields: dict[str, Any], given: Problem, inequalities: int, solution: Solution
) -> None:
    """A reduced cost goes to the bound at which its column rests; if fixed, by its sign."""
    arena, cols, middle = Arena(), given.cols, given.cols + inequalities
    below, above = arena.reals(cols), arena.reals(cols)
    at_lower, at_upper = arena.reals(cols), arena.reals(cols)
    for col in range(cols):
        value, cost = solution.value[col], solution.multiplier[col]
        below[col], above[col] = value - given.lower[col], given.upper[col] - value
        if given.lower[col] == given.upper[col]:
            at_lower[col], at_upper[col] = cost if cost > 0.0 else 0.0, cost if cost < 0.0 else 0.0
        elif fields["basis"] is None or solution.status[col] != BASIC:
            at_lower[col] = cost if value == given.lower[col] else 0.0
            at_upper[col] = cost if value == given.upper[col] else 0.0
    # `c @ x` varies in its last bits with the path of the pivots, which SciPy's check of the
    # marginals would see as a slope. In the Lagrangian the rounding errors of `x` cancel.
    fields["fun"] = lagrangian(given, solution.value, solution.multiplier)
    fields.update(NO_BRANCHING)
    duals = solution.multiplier
    fields["ineqlin"] = part(fields["slack"], export_reals(duals, cols, middle))
    fields["eqlin"] = part(fields["con"], export_reals(duals, middle, cols + given.rows))
    fields["lower"] = part(export_reals(below, 0, cols), export_reals(at_lower, 0, cols))
    fields["upper"] = part(export_reals(above, 0, cols), export_reals(at_upper, 0, cols))


def part(residual: FloatArray | None, marginals: FloatArray | None) -> OptimizeResult:
    return OptimizeResult(residual=residual, marginals=marginals)
