"""Quick looks at a problem, for the policy. Each is only a sign, and proves nothing."""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import Problem
    from sparsimplex.native.arrays import INFINITY, Arena, Reals, fabs

# Relative to one plus the bound: well beyond the default tolerance, so that presolve sees it too.
CLEAR_MISS = 1e-5
# Within this factor of 1, a number is far from every tolerance.
PLAIN = 1e5
# Scaling would change little if the largest numbers are within this factor of 1.
BALANCED = 32.0


def has_plain_numbers(problem: Problem) -> bool:
    size = problem.cols + problem.rows
    return (
        are_plain(problem.value, problem.entries)
        and are_plain(problem.cost, problem.cols)
        and are_plain(problem.lower, size)
        and are_plain(problem.upper, size)
    )


def are_plain(numbers: Reals, count: int) -> bool:
    for k in range(count):
        size = fabs(numbers[k])
        if not 1.0 / PLAIN < size < PLAIN and size != 0.0 and size != INFINITY:
            return False
    return True


def has_fixed_column(problem: Problem) -> bool:
    for col in range(problem.cols):
        if problem.lower[col] == problem.upper[col]:
            return True
    return False


def is_balanced(problem: Problem) -> bool:
    """By the largest entry of each row and column, and the largest cost."""
    arena, cols, cost = Arena(), problem.cols, 0.0
    largest = arena.reals(cols + problem.rows)
    for col in range(cols):
        cost, of_column = max(cost, fabs(problem.cost[col])), 0.0
        for k in range(problem.start[col], problem.start[col + 1]):
            row, entry = cols + problem.row[k], fabs(problem.value[k])
            largest[row], of_column = max(largest[row], entry), max(of_column, entry)
        largest[col] = of_column
    for variable in range(cols + problem.rows):
        if not 1.0 / BALANCED <= largest[variable] <= BALANCED:
            return False
    return cost >= 1.0 / BALANCED


def looks_infeasible(problem: Problem) -> bool:
    """Whether a row is out of reach within the bounds, those that singleton rows set included.

    Presolve would meet that at once. This costs a small part of setting up a start.
    """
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
