"""Recognises a network: factors for the rows, under which each column's two entries cancel.

A column may also have one entry, or none. The columns read so far always cancel, so the first that
cannot is the misfit, and the search ends there.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import Problem
    from sparsimplex.native.arrays import INFINITY, Arena, fabs

# Two entries cancel within this share of their size: the rounding of factors along a long path.
MISMATCH = 1e-13
# A chain with a loss in each link is a network in units that grow along it. Beyond this factor from
# the model's own units, one tolerance would not serve all its arcs.
WIDEST_SCALE = 1e9


class Incidence:
    """The factors of so many nodes."""

    def __init__(self, nodes: int) -> None:
        self.arena = arena = Arena()
        self.factor, self.unit = arena.reals(nodes), arena.blank_reals(nodes)
        self.group, self.members = arena.blank_integers(nodes), arena.blank_integers(nodes)
        self.neighbour, self.misfit = arena.blank_integers(nodes), -1

    def read_columns(self, problem: Problem) -> int:
        """With the rows for nodes. Returns the misfit."""
        start, row, value = problem.start, problem.row, problem.value
        for col in range(problem.cols):
            k, length = start[col], start[col + 1] - start[col]
            if length == 1:
                self.meet(row[k], value[k])
            elif length > 2 or (
                length == 2 and not self.link(row[k], value[k], row[k + 1], value[k + 1])
            ):
                return col
        for node in range(problem.rows):
            self.meet(node, 1.0)
        return -1

    def read_rows(self, problem: Problem, drops_slacks: bool) -> int:
        """With the columns for nodes. In the dual, presolve makes a bound of a slack column."""
        seen, first = self.arena.bytes(problem.rows), self.arena.blank_integers(problem.rows)
        first_entry = self.arena.blank_reals(problem.rows)
        for col in range(problem.cols):
            start, stop = problem.start[col], problem.start[col + 1]
            width = problem.upper[col] - problem.lower[col]
            if drops_slacks and stop - start == 1 and width == INFINITY:
                continue
            for k in range(start, stop):
                row, entry = problem.row[k], problem.value[k]
                if seen[row] == 0:
                    first[row], first_entry[row] = col, entry
                elif seen[row] == 2 or not self.link(first[row], first_entry[row], col, entry):
                    return row
                seen[row] += 1
        return -1

    def meet(self, node: int, entry: float) -> None:
        """A node starts as a group of its own, with a first entry of size 1."""
        if self.factor[node] == 0.0:
            self.unit[node], self.factor[node] = fabs(entry), 1.0 / fabs(entry)
            self.group[node] = self.neighbour[node] = node
            self.members[node] = 1

    def link(self, one: int, entry: float, other: int, other_entry: float) -> bool:
        """Whether the entries of an arc cancel, if need be with new factors for one group."""
        self.meet(one, entry)
        self.meet(other, other_entry)
        term, other_term = self.factor[one] * entry, self.factor[other] * other_entry
        group, other_group = self.group[one], self.group[other]
        if group == other_group:
            return fabs(term + other_term) <= MISMATCH * fabs(term)
        if self.members[group] >= self.members[other_group]:
            return self.merge(group, other_group, -term / other_term)
        return self.merge(other_group, group, -other_term / term)

    def merge(self, kept: int, moved: int, ratio: float) -> bool:
        """Multiplies the factors of one group, and joins it to the other."""
        node = moved
        for _ in range(self.members[moved]):
            self.factor[node] *= ratio
            if not 1.0 / WIDEST_SCALE <= fabs(self.factor[node]) * self.unit[node] <= WIDEST_SCALE:
                return False
            self.group[node], node = kept, self.neighbour[node]
        self.members[kept] += self.members[moved]
        self.neighbour[kept], self.neighbour[moved] = self.neighbour[moved], self.neighbour[kept]
        return True


def incidence_of(problem: Problem) -> Incidence:
    incidence = Incidence(problem.rows)
    incidence.misfit = incidence.read_columns(problem)
    return incidence


def has_network_dual(problem: Problem, drops_slacks: bool) -> bool:
    return Incidence(problem.cols).read_rows(problem, drops_slacks) < 0
