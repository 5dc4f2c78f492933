"""The linopy plug-in: `solve(model)` in place of `model.solve()`.

linopy's matrices leave masked variables and constraints out, and it takes values back by label.
Only an optimum is assigned, and no value of an earlier solve is left on the model.
"""

from math import inf, nan
from typing import Any

import linopy
import numpy as np
from linopy import constants
from linopy.constants import SolverStatus, TerminationCondition

from sparsimplex.arguments import FloatArray
from sparsimplex.interfaces.refusal import not_linear_message
from sparsimplex.interfaces.running import options_of, solve_for_library
from sparsimplex.model import Model
from sparsimplex.result import Status

__all__ = ["solve"]

STATUSES = {
    Status.OPTIMAL: (SolverStatus.ok, TerminationCondition.optimal),
    Status.INFEASIBLE: (SolverStatus.warning, TerminationCondition.infeasible),
    Status.UNBOUNDED: (SolverStatus.warning, TerminationCondition.unbounded),
    Status.TIME_LIMIT: (SolverStatus.aborted, TerminationCondition.time_limit),
    Status.ITERATION_LIMIT: (SolverStatus.aborted, TerminationCondition.iteration_limit),
    Status.INTERRUPTED: (SolverStatus.aborted, TerminationCondition.user_interrupt),
    Status.NUMERICAL_FAILURE: (SolverStatus.error, TerminationCondition.internal_solver_error),
}


def solve(model: linopy.Model, **options: Any) -> tuple[str, str]:
    """Solves in memory with the options of `sparsimplex.solve`, and assigns values and duals.

    Returns linopy's status and termination condition, such as `("ok", "optimal")`.
    """
    checked = options_of(options)
    _require_linear(model)
    matrices = model.matrices
    result = solve_for_library(_model_of(matrices, model.sense == "max"), checked, verbose=False)
    solution = None
    if result.status == Status.OPTIMAL:
        primal = _by_label(result.x, matrices.vlabels, model.variables)
        dual = _by_label(result.duals, matrices.clabels, model.constraints)
        solution = constants.Solution(primal, dual, result.objective)
    model.reset_solution()
    model.solver = None
    model.objective.set_value(nan)
    status = constants.Status(*STATUSES[result.status])
    answer: tuple[str, str] = model.assign_result(
        constants.Result(status, solution, solver_name="sparsimplex")
    )
    return answer


def _require_linear(model: linopy.Model) -> None:
    if not isinstance(model, linopy.Model):
        raise ValueError(f"model must be a linopy.Model, not {type(model).__name__}")
    variables = model.variables
    causes = [
        f"{name} is {kind}"
        for kind, names in {
            "a binary variable": variables.binaries,
            "an integer variable": variables.integers,
            "a semi-continuous variable": variables.semi_continuous,
            "a special ordered set": variables.sos,
        }.items()
        for name in names
    ]
    if model.is_quadratic:
        causes.append("the objective is quadratic")
    if causes:
        raise ValueError(not_linear_message(causes[0]))


def _model_of(matrices: Any, maximize: bool) -> Model:
    return Model(
        matrices.c,
        np.zeros((0, len(matrices.c))) if matrices.A is None else matrices.A,
        np.where(matrices.sense == "<", -inf, matrices.b),
        np.where(matrices.sense == ">", inf, matrices.b),
        matrices.lb,
        matrices.ub,
        maximize=maximize,
    )


def _by_label(values: FloatArray | None, labels: Any, components: Any) -> FloatArray:
    spread = np.full(max((one.range[1] for _, one in components.items()), default=0), nan)
    spread[labels] = values
    return spread
