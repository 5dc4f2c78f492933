"""General features of a problem at its slack basis, from which the policy chooses."""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import Problem
    from sparsimplex.native.arrays import INFINITY, Arena, Reals, fabs


class Features:
    def __init__(self, problem: Problem) -> None:
        given = cython.cast(Problem, problem)
        self.rows, self.cols, self.entries = given.rows, given.cols, given.entries
        self.equations = self.primal_infeasible = self.boxed = self.costed = (
            self.dual_infeasible
        ) = 0
        self.slacks = self.longest = 0
        arena = Arena()
        activity = arena.reals(self.rows)
        self.count_columns(problem, activity)
        self.count_rows(problem, activity)

    def count_columns(self, problem: Problem, activity: Reals) -> None:
        for col in range(self.cols):
            lower, upper, cost = problem.lower[col], problem.upper[col], problem.cost[col]
            length = problem.start[col + 1] - problem.start[col]
            value = lower if fabs(lower) <= fabs(upper) else upper
            value = value if fabs(value) < INFINITY else 0.0
            self.boxed += 1 if upper - lower < INFINITY else 0
            self.costed += 1 if cost != 0.0 else 0
            self.dual_infeasible += (
                1 if (cost > 0.0 and value > lower) or (cost < 0.0 and value < upper) else 0
            )
            self.slacks += 1 if length == 1 and upper - lower == INFINITY else 0
            self.longest = max(self.longest, length)
            if value != 0.0:
                for k in range(problem.start[col], problem.start[col + 1]):
                    activity[problem.row[k]] += problem.value[k] * value

    def count_rows(self, problem: Problem, activity: Reals) -> None:
        for row in range(self.rows):
            lower, upper = problem.lower[self.cols + row], problem.upper[self.cols + row]
            self.equations += 1 if lower == upper else 0
            self.primal_infeasible += 0 if lower <= activity[row] <= upper else 1
