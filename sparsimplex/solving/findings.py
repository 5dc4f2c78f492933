"""An answer in the user's terms. What few programs read is made only on request."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import cython

from sparsimplex.basis import Basis, trusted_basis
from sparsimplex.result import IN_DOUBT, INFEASIBLE, MESSAGES, OPTIMAL, UNBOUNDED

if TYPE_CHECKING:
    from sparsimplex.arguments import FloatArray

if not cython.compiled:
    from sparsimplex.form.problem import Problem, Solution
    from sparsimplex.native.arrays import copy_reals, export_reals
    from sparsimplex.proof.answer import Answer
    from sparsimplex.proof.quality import quality_fields
    from sparsimplex.watching.monitor import Monitor


def fields_of(answer: Answer, problem: Problem, monitor: Monitor) -> dict[str, Any]:
    """Those of a `Result` that differ from its defaults, and the source of the deferred ones."""
    status, solution, sure = answer.status, answer.solution, answer.grade > 0 and not answer.doubt
    message = MESSAGES[status] + IN_DOUBT + answer.doubt if answer.doubt else MESSAGES[status]
    quality = quality_fields(problem, solution, status, answer.objective, sure, answer.is_inside)
    source = Findings(answer, monitor.sign, monitor.stats)
    source.keep_data(problem)
    found = {"status": status, "message": message, "_quality": quality, "_source": source}
    if status is INFEASIBLE:
        found["farkas"] = solution.farkas()
    else:
        found["x"] = export_reals(solution.value, 0, solution.cols)
    if status is UNBOUNDED:
        found["ray"] = solution.ray()
    elif status is OPTIMAL:
        found["objective"] = monitor.sign * answer.objective + 0.0  # the sum turns -0.0 into 0.0
    return found


class Findings:
    def __init__(self, answer: Answer, sign: float, figures: dict[str, Any]) -> None:
        self.answer, self.sign, self.figures = answer, sign, figures
        self.solution: Solution = self.answer.solution

    def keep_data(self, problem: Problem) -> int:
        """Copies, as a `Solver` goes on editing them."""
        size = problem.cols + problem.rows
        self.data = self.solution.arena.blank_reals(2 * size + problem.cols)
        copy_reals(self.data, 0, problem.lower, size)
        copy_reals(self.data, size, problem.upper, size)
        copy_reals(self.data, 2 * size, problem.cost, problem.cols)
        return 0

    def _data(self) -> tuple[FloatArray, FloatArray, FloatArray]:
        cols, size = self.solution.cols, self.solution.cols + self.solution.rows
        cost = self.sign * export_reals(self.data, 2 * size, 2 * size + cols) + 0.0
        return export_reals(self.data, 0, size), export_reals(self.data, size, 2 * size), cost

    def row_activity(self) -> FloatArray | None:
        if self.answer.status is INFEASIBLE:
            return None
        cols = self.solution.cols
        return export_reals(self.solution.value, cols, cols + self.solution.rows)

    def reduced_costs(self) -> FloatArray | None:
        return self.multipliers(0, self.solution.cols)

    def duals(self) -> FloatArray | None:
        return self.multipliers(self.solution.cols, self.solution.cols + self.solution.rows)

    def multipliers(self, first: int, stop: int) -> FloatArray | None:
        if self.answer.status is not OPTIMAL:
            return None
        part = export_reals(self.solution.multiplier, first, stop)
        return part if self.sign > 0.0 else 0.0 - part  # negation gives -0.0

    def basis(self) -> Basis | None:
        if not self.answer.has_basis:
            return None
        return trusted_basis(self.solution.statuses(), self.solution.cols)

    def stats(self) -> dict[str, Any]:
        return self.figures
