"""The matrix [0 Aᵀ; A 0] of Newton's equations, with a node for each column and each row.

The first `kept` nodes form the system that is factorised. The others have only kept neighbours,
and are eliminated beforehand, each by a division. Every list of neighbours ascends.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython

if TYPE_CHECKING:
    from sparsimplex.arguments import IndexArray

if not cython.compiled:
    from sparsimplex.cholesky.pattern import Pattern
    from sparsimplex.form.problem import Problem
    from sparsimplex.native.arrays import Arena, Integers
    from sparsimplex.watching.watch import Watch

# In units of work: placing an entry, and a product of two entries of an eliminated node.
ENTRY_WORK = 12
PRODUCT_WORK = 1


class Graph:
    """`order` has the variable of each node. A fixed column has no neighbours."""

    def __init__(self, problem: Problem, order: IndexArray, kept: int, watch: Watch) -> None:
        self.arena = Arena()
        self.problem, self.watch = problem, watch
        self.size, self.kept = len(order), kept
        self.variable = self.arena.borrow_integers(order)
        self.node = self.arena.integers(self.size)
        self.start, self.later = self.arena.integers(self.size + 1), self.arena.integers(self.size)
        self.eliminated = self.arena.integers(self.size)
        self.neighbour = self.arena.blank_integers(2 * self.problem.entries)
        self.value = self.arena.blank_reals(2 * self.problem.entries)
        self.mirror, scratch = self.arena.blank_integers(2 * self.problem.entries), Arena()
        self.cursor = scratch.integers(self.size)
        with cython.nogil:
            self.lay_out()
            self.fill()

    def lay_out(self) -> None:
        start, row, cols, node = self.problem.start, self.problem.row, self.problem.cols, self.node
        for place in range(self.size):
            node[self.variable[place]] = place
        for col in range(cols):
            if self.problem.lower[col] < self.problem.upper[col]:
                self.start[node[col] + 1] = start[col + 1] - start[col]
                for k in range(start[col], start[col + 1]):
                    self.start[node[cols + row[k]] + 1] += 1
        for place in range(self.size):
            self.start[place + 1] += self.start[place]
            self.cursor[place] = self.start[place]

    def fill(self) -> int:
        """The columns, in their order, write the rows' lists; then the rows write the columns'."""
        start, cols = self.problem.start, self.problem.cols
        for place in range(self.size):
            col = self.variable[place]
            if col < cols and self.start[place] < self.start[place + 1]:
                for k in range(start[col], start[col + 1]):
                    self.append(self.node[cols + self.problem.row[k]], place, self.problem.value[k])
                self.watch.spend(ENTRY_WORK * (start[col + 1] - start[col] + 2))
        for place in range(self.size):
            if self.variable[place] >= cols:
                for k in range(self.start[place], self.start[place + 1]):
                    mirror = self.cursor[self.neighbour[k]]
                    self.mirror[k], self.mirror[mirror] = mirror, k
                    self.append(self.neighbour[k], place, self.value[k])
        for place in range(self.size):
            k = self.start[place]
            while k < self.start[place + 1] and self.neighbour[k] < place:
                k += 1
            self.later[place] = k
            while k < self.start[place + 1] and self.neighbour[k] < self.kept:
                k += 1
            self.eliminated[place] = k
        return 0

    def append(self, place: int, neighbour: int, value: float) -> None:
        self.neighbour[self.cursor[place]], self.value[self.cursor[place]] = neighbour, value
        self.cursor[place] += 1

    def triangle(self, most_entries: float) -> Pattern | None:
        """The pattern of the kept system; None if it has more entries."""
        triangle, scratch = Pattern(self.kept, self.start[self.size] + self.kept), Arena()
        seen = scratch.integers(self.kept)
        with cython.nogil:
            for place in range(self.kept):
                if triangle.entries <= most_entries:
                    triangle.reserve(self.kept - place + 1)
                    self.watch.spend(self.list_column(place, triangle, seen))
        return triangle if triangle.entries <= most_entries else None

    def list_column(self, place: int, triangle: Pattern, seen: Integers) -> int:
        """Returns its work."""
        neighbour, index, used, work = self.neighbour, triangle.index, triangle.entries + 1, 10
        index[triangle.entries] = place
        for k in range(self.later[place], self.start[place + 1]):
            other, first, last = neighbour[k], k, k + 1
            if other >= self.kept:
                first, last = self.mirror[k] + 1, self.start[other + 1]
            for reached in range(first, last):
                index[used] = row = neighbour[reached]
                used += 1 if seen[row] != place + 1 else 0
                seen[row] = place + 1
            work += ENTRY_WORK + PRODUCT_WORK * (last - first)
        triangle.start[place + 1] = triangle.entries = used
        return work
