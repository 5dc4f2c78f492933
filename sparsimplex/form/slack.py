"""The solution at the slack basis, for a solve that has ended before it had an engine."""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, FREE, LOWER, UPPER, Problem, Solution
    from sparsimplex.native.arrays import INFINITY


def slack_solution(problem: Problem) -> Solution:
    """Each column rests as near to zero as a bound is. The row activities are left out."""
    solution = Solution(problem.rows, problem.cols)
    for col in range(problem.cols):
        lower, upper = problem.lower[col], problem.upper[col]
        if upper < -lower and lower < upper:
            solution.status[col], solution.value[col] = UPPER, upper
        elif lower > -INFINITY:
            solution.status[col], solution.value[col] = LOWER, lower
        else:
            solution.status[col] = FREE
    for row in range(problem.rows):
        solution.status[problem.cols + row] = BASIC
    return solution
