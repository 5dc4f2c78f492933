"""The basic solution of a tree, computed afresh from the problem's own numbers.

So none of the rounding of the pivots or of the rows' factors is in it. An artificial arc in the
tree stands for its row's activity.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.allowances import ROUNDING
    from sparsimplex.form.problem import BASIC, FREE, LOWER, UPPER, Problem, Solution
    from sparsimplex.native.arrays import INFINITY, Arena, Reals, copy_reals, fabs
    from sparsimplex.network.graph import ROOT
    from sparsimplex.network.simplex import NetworkSimplex
    from sparsimplex.network.tree import Tree


def solution_of(simplex: NetworkSimplex) -> Solution:
    tree, problem = simplex.tree, simplex.graph.problem
    solution = Solution(problem.rows, problem.cols)
    set_statuses(tree, solution)
    compute_values(tree, solution)
    compute_duals(tree, solution)
    compute_reduced_costs(problem, solution)
    solution.has_certificate = simplex.is_infeasible or simplex.has_ray
    if simplex.is_infeasible:
        find_cut(tree, solution)
    elif simplex.has_ray:
        copy_reals(solution.certificate, 0, simplex.ray, problem.cols)
    return solution


def progress_of(simplex: NetworkSimplex) -> tuple[float, float]:
    """The objective in the user's units, and the sum of the bound violations."""
    problem, solution = simplex.graph.problem, solution_of(simplex)
    objective = violations = 0.0
    for variable in range(problem.cols + problem.rows):
        value = solution.value[variable]
        objective += problem.cost[variable] * value
        violations += max(problem.lower[variable] - value, value - problem.upper[variable], 0.0)
    return objective * problem.objective_unit + problem.offset, violations


def set_statuses(tree: Tree, solution: Solution) -> None:
    graph, status = tree.graph, solution.status
    for variable in range(solution.cols + solution.rows):
        status[variable] = LOWER
    for arc in range(graph.arcs):
        if graph.sense[arc] < 0:
            variable = graph.variable[arc]
            status[variable] = UPPER if graph.problem.upper[variable] < INFINITY else FREE
    for node in range(1, tree.nodes):
        status[graph.variable[tree.arc[node]]] = BASIC


def compute_values(tree: Tree, solution: Solution) -> int:
    """From the leaves up, each row gives the value of the arc to its parent.

    A value that is within the rounding of its terms of a bound, or of zero, is put there.
    """
    problem, status, arena = tree.graph.problem, solution.status, Arena()
    total, sizes = arena.reals(problem.rows), arena.reals(problem.rows)
    for variable in range(problem.cols + problem.rows):
        if status[variable] == LOWER or status[variable] == UPPER:
            bounds = problem.lower if status[variable] == LOWER else problem.upper
            if bounds[variable] != 0.0:
                solution.value[variable] = value = bounds[variable]
                add_terms(problem, variable, value, fabs(value), total, sizes)
    node = tree.previous[ROOT]
    while node != ROOT:
        row, variable = tree.row[node], tree.graph.variable[tree.arc[node]]
        entry = entry_of(problem, row, variable)
        value, size = 0.0 - total[row] / entry, sizes[row] / fabs(entry)
        nearest = problem.lower[variable]
        if not fabs(value - nearest) <= fabs(value - problem.upper[variable]):
            nearest = problem.upper[variable]
        nearest = nearest if fabs(value - nearest) <= fabs(value) else 0.0
        solution.value[variable] = nearest if fabs(value - nearest) <= ROUNDING * size else value
        add_terms(problem, variable, value, size, total, sizes)
        node = tree.previous[node]
    return 0


def add_terms(
    problem: Problem, variable: int, value: float, size: float, total: Reals, sizes: Reals
) -> None:
    """To the sums of `A x - r`."""
    if variable >= problem.cols:
        total[variable - problem.cols] -= value
        sizes[variable - problem.cols] += size
        return
    for k in range(problem.start[variable], problem.start[variable + 1]):
        total[problem.row[k]] += problem.value[k] * value
        sizes[problem.row[k]] += fabs(problem.value[k]) * size


def compute_duals(tree: Tree, solution: Solution) -> int:
    """From the root down, each arc gives the dual of the row below it."""
    problem, dual, arena = tree.graph.problem, solution.multiplier, Arena()
    cols, sizes, node = problem.cols, arena.reals(problem.rows), tree.next[ROOT]
    while node != ROOT:
        row, variable = tree.row[node], tree.graph.variable[tree.arc[node]]
        total, size = problem.cost[variable], fabs(problem.cost[variable])
        if tree.parent[node] != ROOT:
            above = tree.row[tree.parent[node]]
            entry = entry_of(problem, above, variable)
            total, size = total - entry * dual[cols + above], size + fabs(entry) * sizes[above]
        entry = entry_of(problem, row, variable)
        dual[cols + row] = total / entry if fabs(total) > ROUNDING * size else 0.0
        sizes[row], node = size / fabs(entry), tree.next[node]
    return 0


def compute_reduced_costs(problem: Problem, solution: Solution) -> None:
    """A fixed variable rests on the side that its reduced cost asks for."""
    cols, multiplier, status = problem.cols, solution.multiplier, solution.status
    for col in range(cols):
        total = problem.cost[col]
        for k in range(problem.start[col], problem.start[col + 1]):
            total -= problem.value[k] * multiplier[cols + problem.row[k]]
        multiplier[col] = 0.0 if status[col] == BASIC else total
    for variable in range(cols + problem.rows):
        if problem.lower[variable] == problem.upper[variable] and multiplier[variable] < 0.0:
            status[variable] = UPPER


def find_cut(tree: Tree, solution: Solution) -> None:
    """The Farkas vector: the nodes whose supply cannot get out, and those that none can reach."""
    graph, side, node = tree.graph, 0.0, tree.next[ROOT]
    while node != ROOT:
        arc, row = tree.arc[node], tree.row[node]
        if tree.parent[node] == ROOT:
            side = 0.0 if arc < graph.arcs else 1.0 if graph.head[arc] == node else -1.0
        solution.certificate[solution.cols + row] = side * graph.incidence.factor[row]
        node = tree.next[node]


def entry_of(problem: Problem, row: int, variable: int) -> float:
    """Of `[A -I]`, where there is one."""
    if variable >= problem.cols:
        return -1.0
    k = problem.start[variable]
    return problem.value[k if problem.row[k] == row else k + 1]
