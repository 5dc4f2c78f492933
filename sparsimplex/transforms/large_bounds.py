"""Leaves out the bounds that are most likely a modeller's stand-in for none.

This only relaxes the problem, so there is nothing to undo; the check, which has the bounds, may
object to the answer.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython

from sparsimplex.arguments import LARGE_BOUND

if TYPE_CHECKING:
    from sparsimplex.basis import StatusArray

if not cython.compiled:
    from sparsimplex.form.problem import LOWER, UPPER, Problem, Solution
    from sparsimplex.native.arrays import INFINITY, Arena, if_beyond

LARGE = LARGE_BOUND


def has_large_bounds(problem: Problem) -> bool:
    lower, upper, large, count = problem.lower, problem.upper, LARGE, 0
    for variable in range(problem.cols + problem.rows):
        below = if_beyond(-lower[variable], lower[variable], -INFINITY)
        count += (
            1 if max(below, if_beyond(upper[variable], INFINITY, upper[variable])) >= large else 0
        )
    return count > 0


class WithoutLargeBounds:
    """Drops those that leave room, and on which no variable rests under `statuses`."""

    keeps_variables, keeps_bounds = True, False

    def __init__(self, problem: Problem, statuses: StatusArray) -> None:
        self.problem = cython.cast(Problem, problem).sibling()
        self.drop(statuses)

    def drop(self, statuses: StatusArray) -> int:
        problem, arena = self.problem, Arena()
        status = arena.borrow_bytes(statuses)
        for variable in range(problem.cols + problem.rows):
            lower, upper = problem.lower[variable], problem.upper[variable]
            if lower <= -LARGE < upper and status[variable] != LOWER:
                problem.lower[variable] = -INFINITY
            if lower < LARGE <= upper and status[variable] != UPPER:
                problem.upper[variable] = INFINITY
        return 0

    def undo(self, solution: Solution) -> Solution:
        return solution
