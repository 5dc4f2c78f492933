"""Checks a Farkas vector or a ray, each of whose sums must vanish against its own terms."""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.allowances import ROUNDING, UNDERFLOW, near_zero
    from sparsimplex.form.problem import Solution
    from sparsimplex.native.arrays import INFINITY, Reals, fabs
    from sparsimplex.proof.check import BLUR, LOOSE, REFUSED, SENSITIVE, SURE, Check


def contradiction(check: Check, solution: Solution, is_exact: bool) -> int:
    """Loose, if a point of the size of the solution's own might be within the tolerance.

    The sums must hold the solution's row activities. Without a point, each row counts as large.
    """
    sums, problem, y = check.sums, check.problem, solution.certificate
    sums.add_columns(y, 0.0)
    cols, margin, size, reach, rounding = problem.cols, 0.0, 0.0, 0.0, 0.0
    least_terms = 1.0 if check.lacks_point else 0.0
    for variable in range(cols + problem.rows):
        weight = sums.total[variable] if variable < cols else y[variable]
        bound = problem.lower[variable] if weight > 0.0 else problem.upper[variable]
        if variable >= cols:
            reach += fabs(weight) * check.reach(max(sums.size[variable], least_terms), 0.0)
            rounding += fabs(weight) * sums.size[variable]
        if weight == 0.0:
            continue
        if variable < cols and check.vanishing(variable, INFINITY) > REFUSED:
            reach += fabs(weight * solution.value[variable])
            continue
        margin += weight * bound - fabs(weight) * near_zero(bound)
        size += fabs(bound) * (sums.size[variable] if variable < cols else fabs(weight))
    if not margin > 2.0 * ROUNDING * size + UNDERFLOW:
        return REFUSED
    check.leans = 2.0 * negligible_part(check, y, False) > margin
    if check.leans or not (is_exact or margin > check.dependence * max(size, rounding)):
        return SENSITIVE
    clear = check.primal_tolerance * size if check.least_size == 0.0 else INFINITY
    return SURE if margin > min(reach, clear) else LOOSE


def endless_gain(check: Check, ray: Reals, is_exact: bool) -> int:
    problem = check.problem
    check.sums.add_rows(ray)
    for variable in range(problem.cols, problem.cols + problem.rows):
        if must_vanish(check, variable) and check.vanishing(variable, INFINITY) == REFUSED:
            return REFUSED
    gain = size = 0.0
    for col in range(problem.cols):
        gain -= problem.cost[col] * ray[col]
        size += fabs(problem.cost[col] * ray[col])
    if not gain > 2.0 * ROUNDING * size + UNDERFLOW:
        return REFUSED
    check.leans = 2.0 * negligible_part(check, ray, True) > gain
    return SURE if not check.leans and (is_exact or gain > BLUR * size) else SENSITIVE


def negligible_part(check: Check, vector: Reals, is_ray: bool) -> float:
    """Of the margin or gain: from the entries that are negligible in all their sums, of which one
    or more cancel. The other entries form a dependence, and these only take up its rounding."""
    problem, sums, cols, part = check.problem, check.sums, check.problem.cols, 0.0
    counts, cancels = sums.arena.bytes(cols + problem.rows), sums.arena.bytes(cols + problem.rows)
    for col in range(cols):
        for k in range(problem.start[col], problem.start[col + 1]):
            row = cols + problem.row[k]
            term, total = col if is_ray else row, row if is_ray else col
            if fabs(problem.value[k] * vector[term]) > BLUR * sums.size[total]:
                counts[term] = 1
            elif fabs(sums.total[total]) < BLUR * sums.size[total]:
                cancels[term] = 1
    for variable in range(cols + problem.rows):
        if cancels[variable] and not counts[variable] and vector[variable] != 0.0:
            bound = problem.lower[variable] if vector[variable] > 0.0 else problem.upper[variable]
            part += max(vector[variable] * (-problem.cost[variable] if is_ray else bound), 0.0)
    return part


def must_vanish(check: Check, variable: int) -> bool:
    """Whether a Farkas vector's weight on a column lacks its bound, or a ray's change of a row
    heads for one."""
    sums, problem = check.sums, check.sums.problem
    if variable < problem.cols:
        bound = problem.lower[variable] if sums.total[variable] > 0.0 else problem.upper[variable]
        return fabs(bound) == INFINITY
    bound = problem.upper[variable] if sums.total[variable] > 0.0 else problem.lower[variable]
    return fabs(bound) < INFINITY or not sums.size[variable] < INFINITY
