"""Results and progress as SciPy's `OptimizeResult`. The caller may change their arrays."""

from math import inf
from typing import Any

import numpy as np
from scipy.optimize import OptimizeResult

from sparsimplex.arguments import FloatArray
from sparsimplex.basis import BasisStatus
from sparsimplex.form.sums import lagrangian
from sparsimplex.interfaces.linprog_problem import LinprogProblem
from sparsimplex.interfaces.running import all_iterations
from sparsimplex.result import IN_DOUBT, Result, Status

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


def point_fields(problem: LinprogProblem, x: FloatArray, activity: FloatArray) -> dict[str, Any]:
    inequalities = len(problem.b_ub)
    return {
        "x": x.copy(),
        "fun": float(problem.c @ x),
        "slack": problem.b_ub - activity[:inequalities],
        "con": problem.b_eq - activity[inequalities:],
    }


def optimize_result(problem: LinprogProblem, result: Result, keep_point: bool) -> OptimizeResult:
    """`keep_point` asks for the last point of a solve that found no optimum."""
    status, message = STATUSES[result.status]
    if status in (2, 4) or IN_DOUBT in result.message:
        message = f"{message} ({result.message})"
    barrier = result.stats.get("barrier", {})
    answer = OptimizeResult(
        NO_POINT,
        status=status,
        success=status == 0,
        message=message,
        nit=all_iterations(result),
        crossover_nit=barrier.get("primal_pushes", 0) + barrier.get("dual_pushes", 0),
        basis=result.basis,
    )
    if result.x is not None and result.row_activity is not None and (status == 0 or keep_point):
        answer.update(point_fields(problem, result.x, result.row_activity))
    if status == 3 and keep_point:
        answer["fun"] = -inf
    residuals: tuple[Any, ...] = (None,) * 4
    marginals = residuals
    if status == 0 and problem.instance is not None:
        x = answer["x"]
        residuals = answer["slack"], answer["con"], x - problem.lower, problem.upper - x
        marginals = _marginals(problem, result)
        # `c @ x` varies in its last bits with the path of the pivots, which SciPy's check of the
        # marginals would see as a slope. In the Lagrangian the rounding errors of `x` cancel.
        answer["fun"] = lagrangian(problem.instance.problem, x, np.concatenate(marginals[:2]))
        answer.update(mip_node_count=0, mip_dual_bound=0.0, mip_gap=0.0)
    for part, name in enumerate(("ineqlin", "eqlin", "lower", "upper")):
        answer[name] = OptimizeResult(residual=residuals[part], marginals=marginals[part])
    return answer


def _marginals(problem: LinprogProblem, result: Result) -> tuple[Any, ...]:
    """A reduced cost goes to the bound at which its column rests; if fixed, by its sign."""
    duals, costs = result.duals, result.reduced_costs
    assert duals is not None
    assert costs is not None
    fixed = problem.lower == problem.upper
    rests = result.basis is None or result.basis.col_status != BasisStatus.BASIC.value
    at_lower = np.where(fixed, costs > 0, rests & (result.x == problem.lower))
    at_upper = np.where(fixed, costs < 0, rests & (result.x == problem.upper))
    inequalities = len(problem.b_ub)
    return (
        duals[:inequalities].copy(),
        duals[inequalities:].copy(),
        np.where(at_lower, costs, 0.0),
        np.where(at_upper, costs, 0.0),
    )
