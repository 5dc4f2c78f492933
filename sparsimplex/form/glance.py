"""Two passes over the matrix, for a contradiction that presolve would meet at once.

It is only a sign, and proves nothing. It costs a small part of setting up a start.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import Problem
    from sparsimplex.native.arrays import Arena, fabs

# Relative to one plus the bound: well beyond the default tolerance, so that presolve sees it too.
CLEAR_MISS = 1e-5


def looks_infeasible(problem: Problem) -> bool:
    """Whether a row is out of reach within the bounds, those that singleton rows set included."""
    arena, cols, start, row = Arena(), problem.cols, problem.start, problem.row
    length = arena.integers(problem.rows)
    least, most = arena.reals(problem.rows), arena.reals(problem.rows)
    for k in range(problem.entries):
        length[row[k]] += 1
    for col in range(cols):
        lower, upper = problem.lower[col], problem.upper[col]
        for k in range(start[col], start[col + 1]):
            if length[row[k]] == 1 and problem.value[k] != 0.0:
                one = problem.lower[cols + row[k]] / problem.value[k]
                other = problem.upper[cols + row[k]] / problem.value[k]
                lower, upper = max(lower, min(one, other)), min(upper, max(one, other))
        if exceeds(lower, upper):
            return True
        for k in range(start[col], start[col + 1]):
            one, other = problem.value[k] * lower, problem.value[k] * upper
            least[row[k]] += min(one, other)
            most[row[k]] += max(one, other)
    for index in range(problem.rows):
        lower, upper = problem.lower[cols + index], problem.upper[cols + index]
        if exceeds(least[index], upper) or exceeds(lower, most[index]):
            return True
    return False


def exceeds(value: float, limit: float) -> bool:
    return value > limit + CLEAR_MISS * (1.0 + fabs(limit))
