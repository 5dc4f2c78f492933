"""A linopy model as a `Model`, and a `Result` in linopy's terms.

linopy's matrices leave masked variables and constraints out, and it takes values back by label.
Only an optimum counts as a solution.
"""

from math import inf, nan
from typing import Any

import linopy
import numpy as np
from linopy import constants
from linopy.constants import SolverStatus, TerminationCondition

from sparsimplex.arguments import FloatArray
from sparsimplex.interfaces.refusal import not_linear_message
from sparsimplex.model import Model
from sparsimplex.result import Result, Status

STATUSES = {
    Status.OPTIMAL: (SolverStatus.ok, TerminationCondition.optimal),
    Status.INFEASIBLE: (SolverStatus.warning, TerminationCondition.infeasible),
    Status.UNBOUNDED: (SolverStatus.warning, TerminationCondition.unbounded),
    Status.TIME_LIMIT: (SolverStatus.aborted, TerminationCondition.time_limit),
    Status.ITERATION_LIMIT: (SolverStatus.aborted, TerminationCondition.iteration_limit),
    Status.INTERRUPTED: (SolverStatus.aborted, TerminationCondition.user_interrupt),
    Status.NUMERICAL_FAILURE: (SolverStatus.error, TerminationCondition.internal_solver_error),
}


class Labels:
    """linopy's label of each column and of each row."""

    def __init__(self, model: linopy.Model, matrices: Any) -> None:
        self.cols, self.rows = matrices.vlabels, matrices.clabels
        self.col_count, self.row_count = map(_label_count, (model.variables, model.constraints))

    def named(self, model: Model) -> Model:
        """As in the files that linopy writes."""
        return model.replace(
            col_names=[f"x{label}" for label in self.cols.tolist()],
            row_names=[f"c{label}" for label in self.rows.tolist()],
        )

    def outcome(self, result: Result) -> tuple[constants.Status, constants.Solution]:
        status = constants.Status(*STATUSES[result.status])
        if result.status != Status.OPTIMAL:
            return status, constants.Solution()
        primal = _by_label(result.x, self.cols, self.col_count)
        dual = _by_label(result.duals, self.rows, self.row_count)
        return status, constants.Solution(primal, dual, result.objective)


def program_of(model: linopy.Model) -> tuple[Model, Labels]:
    require_linear(model)
    model.constraints.label_index.invalidate()  # linopy masks rows, and keeps their old index
    matrices = model.matrices
    program = Model(
        matrices.c,
        np.zeros((0, len(matrices.c))) if matrices.A is None else matrices.A,
        np.where(matrices.sense == "<", -inf, matrices.b),
        np.where(matrices.sense == ">", inf, matrices.b),
        matrices.lb,
        matrices.ub,
        maximize=model.sense == "max",
    )
    return program, Labels(model, matrices)


def require_linear(model: linopy.Model) -> None:
    """What is masked out in full does not count."""
    if not isinstance(model, linopy.Model):
        raise ValueError(f"model must be a linopy.Model, not {type(model).__name__}")
    variables = model.variables
    causes = [
        f"{name} is {kind}"
        for kind, components in {
            "a binary variable": variables.binaries,
            "an integer variable": variables.integers,
            "a semi-continuous variable": variables.semi_continuous,
            "a special ordered set": variables.sos,
            "an indicator constraint": model.indicator_constraints,
        }.items()
        for name, component in components.items()
        if (component.labels.values != -1).any()
    ]
    if model.is_quadratic:
        causes.append("the objective is quadratic")
    if causes:
        raise ValueError(not_linear_message(causes[0]))


def _label_count(components: Any) -> int:
    return max((int(one.range[1]) for _, one in components.items()), default=0)


def _by_label(values: FloatArray | None, labels: Any, count: int) -> FloatArray:
    spread = np.full(count, nan)
    spread[labels] = values
    return spread
