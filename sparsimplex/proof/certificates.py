"""Checks a Farkas vector or a ray, each of whose sums must vanish against its own terms."""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.allowances import ROUNDING, UNDERFLOW, near_zero
    from sparsimplex.form.problem import Solution
    from sparsimplex.native.arrays import INFINITY, Reals, fabs
    from sparsimplex.proof.check import BLUR, REFUSED, SENSITIVE, SURE, Check


def contradiction(check: Check, solution: Solution, noise: float) -> int:
    """Sensitive, if a point of the size of the solution's own might be within the tolerance, or if
    the margin is within that `noise` of the rows' terms. The sums must hold its row activities."""
    sums, problem, y = check.sums, check.sums.problem, solution.certificate
    sums.add_columns(y, 0.0)
    cols, grade, margin, size, reach, rounding = problem.cols, SURE, 0.0, 0.0, 0.0, 0.0
    for variable in range(cols + problem.rows):
        weight = sums.total[variable] if variable < cols else y[variable]
        bound = problem.lower[variable] if weight > 0.0 else problem.upper[variable]
        if variable >= cols:
            reach += fabs(weight) * check.reach(sums.size[variable], 0.0)
            rounding += fabs(weight) * noise * sums.size[variable]
        if weight == 0.0:
            continue
        if variable < cols and check.vanishing(variable, INFINITY) > REFUSED:
            grade = min(grade, check.vanishing(variable, INFINITY))
            reach += fabs(weight * solution.value[variable])
            continue
        margin += weight * bound - fabs(weight) * near_zero(bound)
        size += fabs(bound) * (sums.size[variable] if variable < cols else fabs(weight))
    if not margin > 2.0 * ROUNDING * size + UNDERFLOW:
        return REFUSED
    clear = check.primal_tolerance * size if check.least_size == 0.0 else INFINITY
    return grade if margin > max(min(reach, clear), rounding) else min(grade, SENSITIVE)


def endless_gain(check: Check, ray: Reals) -> int:
    problem, grade = check.sums.problem, SURE
    check.sums.add_rows(ray)
    for variable in range(problem.cols, problem.cols + problem.rows):
        if must_vanish(check, variable):
            grade = min(grade, check.vanishing(variable, INFINITY))
    gain = size = 0.0
    for col in range(problem.cols):
        gain -= problem.cost[col] * ray[col]
        size += fabs(problem.cost[col] * ray[col])
    if not gain > 2.0 * ROUNDING * size + UNDERFLOW:
        return REFUSED
    return grade if gain > BLUR * size else min(grade, SENSITIVE)


def must_vanish(check: Check, variable: int) -> bool:
    """Whether a Farkas vector's weight on a column lacks its bound, or a ray's change of a row
    heads for one."""
    sums, problem = check.sums, check.sums.problem
    if variable < problem.cols:
        bound = problem.lower[variable] if sums.total[variable] > 0.0 else problem.upper[variable]
        return fabs(bound) == INFINITY
    bound = problem.upper[variable] if sums.total[variable] > 0.0 else problem.lower[variable]
    return fabs(bound) < INFINITY or not sums.size[variable] < INFINITY
