"""A problem as a flow: row `i` is node `i + 1`, and each variable that can move is an arc.

A row's activity, and a column with one entry, are arcs to or from the root. An arc outside the tree
is always empty: one that fills up is reversed. A free variable is two opposite arcs.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import Problem
    from sparsimplex.native.arrays import INFINITY, Arena, fabs
    from sparsimplex.network.incidence import Incidence

ROOT = 0


class Graph:
    def __init__(self, problem: Problem, incidence: Incidence) -> None:
        self.arena = arena = Arena()
        self.problem, self.incidence = problem, incidence
        self.nodes, self.arcs, self.largest_cost = self.problem.rows + 1, 0, 0.0
        size = self.count_arcs() + self.problem.rows
        self.tail, self.head = arena.blank_integers(size), arena.blank_integers(size)
        self.cost, self.capacity = arena.blank_reals(size), arena.blank_reals(size)
        self.variable, self.sense = arena.blank_integers(size), arena.bytes(size)
        self.supply = arena.reals(self.nodes)
        self.add_variables()

    def count_arcs(self) -> int:
        lower, upper, count = self.problem.lower, self.problem.upper, 0
        for variable in range(self.problem.cols + self.problem.rows):
            count += 1 if lower[variable] < upper[variable] else 0
            count += 1 if lower[variable] == -INFINITY and upper[variable] == INFINITY else 0
        return count

    def add_variables(self) -> None:
        """An arc leaves the node where its scaled entry is negative."""
        problem, factor = self.problem, self.incidence.factor
        for variable in range(problem.cols + problem.rows):
            one, other, entry = ROOT, ROOT, 1.0
            if variable >= problem.cols:
                one, entry = variable - problem.cols + 1, -factor[variable - problem.cols]
            elif problem.start[variable] < problem.start[variable + 1]:
                k = problem.start[variable]
                one, entry = problem.row[k] + 1, problem.value[k] * factor[problem.row[k]]
                other = problem.row[k + 1] + 1 if k + 1 < problem.start[variable + 1] else ROOT
            tail = one if entry < 0.0 else other
            self.add_variable(variable, tail, one + other - tail, fabs(entry))

    def add_variable(self, variable: int, tail: int, head: int, scale: float) -> None:
        """A 1 of the variable is a flow of `scale`."""
        lower, upper = self.problem.lower[variable], self.problem.upper[variable]
        cost, value = self.problem.cost[variable] / scale, resting_value(lower, upper)
        if value != 0.0:
            self.supply[tail] -= scale * value
            self.supply[head] += scale * value
        if value < upper:
            self.put(self.arcs, variable, tail, head, cost, scale * (upper - value))
            self.arcs += 1
        if value > lower:
            self.put(self.arcs, variable, tail, head, cost, scale * (value - lower))
            self.reverse(self.arcs)
            self.arcs += 1
        if lower < upper:
            self.largest_cost = max(self.largest_cost, fabs(cost))

    def put(
        self, arc: int, variable: int, tail: int, head: int, cost: float, capacity: float
    ) -> None:
        self.variable[arc], self.sense[arc] = variable, 1
        self.tail[arc], self.head[arc] = tail, head
        self.cost[arc], self.capacity[arc] = cost, capacity

    def reverse(self, arc: int) -> None:
        self.tail[arc], self.head[arc] = self.head[arc], self.tail[arc]
        self.cost[arc], self.sense[arc] = -self.cost[arc], -self.sense[arc]

    def scale_of(self, variable: int) -> float:
        problem, factor = self.problem, self.incidence.factor
        if variable >= problem.cols:
            return fabs(factor[variable - problem.cols])
        k = problem.start[variable]
        is_empty = k == problem.start[variable + 1]
        return 1.0 if is_empty else fabs(problem.value[k] * factor[problem.row[k]])


def resting_value(lower: float, upper: float) -> float:
    """At the start: the bound that is nearer to zero, or zero for want of one."""
    value = lower if fabs(lower) <= fabs(upper) else upper
    return value if fabs(value) < INFINITY else 0.0
