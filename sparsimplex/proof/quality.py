"""The residuals that a result reports, as a user would compute them: absolute, and relative to one
plus the bound or the cost. They decide nothing."""

from __future__ import annotations

from dataclasses import replace

import cython
import numpy as np

from sparsimplex.basis import statuses_of
from sparsimplex.form.problem import problem_of
from sparsimplex.model import Model
from sparsimplex.result import (
    DEFINITE,
    IN_DOUBT,
    INFEASIBLE,
    OPTIMAL,
    UNBOUNDED,
    Quality,
    Result,
    Status,
)

if not cython.compiled:
    from sparsimplex.form.problem import Problem, Solution
    from sparsimplex.form.sums import Sums
    from sparsimplex.native.arrays import INFINITY, Reals, copy_reals, fabs
    from sparsimplex.proof.check import USERS_TOLERANCE

NOTHING = (None, None)


def quality_fields(
    problem: Problem,
    solution: Solution,
    status: Status,
    objective: float,
    sure: bool,
    is_inside: bool,
) -> tuple:  # type: ignore[type-arg]
    """Of a `Quality`, for a solution with its activities and reduced costs. It may be known that
    the point `is_inside` its bounds."""
    cols, size = problem.cols, problem.cols + problem.rows
    if status is INFEASIBLE:
        return sure, *NOTHING, *NOTHING, *unbalanced(problem, solution.certificate, False), None
    rows = violations(problem, solution.value, cols, size)
    bounds = violations(problem, solution.value, 0, 0 if is_inside else cols)
    if status is OPTIMAL:
        duals = dual_violations(problem, solution)
        gap = duals[2] / (1.0 + fabs(objective))
        return sure, rows[0], rows[1], bounds[0], bounds[1], duals[0], duals[1], gap
    signs = unbalanced(problem, solution.certificate, True) if status is UNBOUNDED else NOTHING
    return sure, rows[0], rows[1], bounds[0], bounds[1], *signs, None


def violations(problem: Problem, value: Reals, first: int, stop: int) -> tuple[float, float]:
    lower, upper, largest, relative = problem.lower, problem.upper, 0.0, 0.0
    for k in range(first, stop):
        excess = max(lower[k] - value[k], value[k] - upper[k])
        if excess > relative:  # which is at most the largest
            largest = max(largest, excess)
            bound = lower[k] if value[k] < lower[k] else upper[k]
            relative = max(relative, excess / (1.0 + fabs(bound)))
    return largest, relative


def dual_violations(problem: Problem, solution: Solution) -> tuple[float, float, float]:
    """Of the multipliers whose variables are not on the bounds that they ask for; and the gap."""
    value, multiplier = solution.value, solution.multiplier
    lower, upper = problem.lower, problem.upper
    largest = relative = gap = 0.0
    for k in range(problem.cols + problem.rows):
        if multiplier[k] == 0.0:
            continue
        bound = lower[k] if multiplier[k] > 0.0 else upper[k]
        if value[k] == bound:
            continue
        if fabs(value[k] - bound) <= USERS_TOLERANCE * (1.0 + fabs(value[k])):
            gap += multiplier[k] * (value[k] - bound)
        else:
            gap += multiplier[k] * value[k]
            largest = max(largest, fabs(multiplier[k]))
            relative = max(relative, fabs(multiplier[k]) / (1.0 + fabs(problem.cost[k])))
    return largest, relative, fabs(gap)


def unbalanced(problem: Problem, certificate: Reals, is_ray: bool) -> tuple:  # type: ignore[type-arg]
    """What is left of a certificate's sums that must vanish, and that as a share of their terms."""
    sums, cols, largest, relative = Sums(problem, False), problem.cols, 0.0, 0.0
    if is_ray:
        sums.add_rows(certificate)
    else:
        sums.add_columns(certificate, 0.0)
    for k in range(cols if is_ray else 0, cols + problem.rows if is_ray else cols):
        bound = problem.upper[k] if (sums.total[k] > 0.0) == is_ray else problem.lower[k]
        if sums.total[k] != 0.0 and (fabs(bound) < INFINITY) == is_ray:
            largest = max(largest, fabs(sums.total[k]))
            relative = max(relative, fabs(sums.total[k]) / sums.size[k])
    return largest, relative


def with_quality(result: Result, model: Model) -> Result:
    """For a result that does not come straight from the check. Its message says if it is sure."""
    if result.x is None and result.farkas is None:
        return replace(result, quality=None)
    problem, solution = problem_of(model), solution_of(result, model.shape, model.maximize)
    complete(problem, solution)
    sure = result.status in DEFINITE and IN_DOUBT not in result.message
    fields = quality_fields(problem, solution, result.status, result.objective or 0.0, sure, False)
    return replace(result, quality=Quality(*fields))


def complete(problem: Problem, solution: Solution) -> None:
    """Computes the row activities and the reduced costs."""
    sums = Sums(problem, False)
    sums.add_rows(solution.value)
    sums.add_columns(solution.multiplier, 1.0)
    copy_reals(solution.multiplier, 0, sums.total, problem.cols)
    for variable in range(problem.cols, problem.cols + problem.rows):
        solution.value[variable] = sums.total[variable]


def solution_of(result: Result, shape: tuple[int, int], maximize: bool) -> Solution:
    """Without the row activities and the reduced costs. What the result lacks is zero."""
    rows, cols = shape
    value, multiplier, certificate = np.zeros((3, cols + rows))
    for target, first, given in (
        (value, 0, result.x),
        (multiplier, cols, result.duals),
        (certificate, 0, result.ray),
        (certificate, cols, result.farkas),
    ):
        if given is not None:
            target[first : first + len(given)] = given
    statuses = np.zeros(cols + rows, np.int8) if result.basis is None else statuses_of(result.basis)
    solution = Solution(rows, cols)
    solution.load(value, -multiplier if maximize else multiplier, certificate, statuses)
    return solution
