"""Where a symmetric matrix has entries, by columns, each in any order.

A *triangle* has those on and below the diagonal, the diagonal first. A *graph* has all but the
diagonal.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython

if TYPE_CHECKING:
    from sparsimplex.arguments import IndexArray

if not cython.compiled:
    from sparsimplex.native.arrays import LARGEST_POOL, Arena, export_integers
    from sparsimplex.watching.watch import Watch


class Pattern:
    """Its maker writes the columns in order, and keeps `entries` current."""

    def __init__(self, size: int, capacity: int) -> None:
        self.arena = Arena()
        self.size, self.capacity, self.entries = size, capacity, 0
        self.start = self.arena.integers(self.size + 1)
        self.index = self.arena.blank_integers(self.capacity)

    def reserve(self, extra: int) -> int:
        """Invalidates local copies of `index`."""
        if self.entries + extra > self.capacity:
            with cython.gil:
                if self.entries + extra > LARGEST_POOL // 4:
                    raise MemoryError("the matrix to factorise has too many nonzeros")
                self.capacity = 2 * (self.entries + extra)
                self.index = self.arena.resize_integers(self.index, self.capacity)
        return 0

    def arrays(self) -> tuple[IndexArray, IndexArray]:
        start = export_integers(self.start, 0, self.size + 1)
        return start, export_integers(self.index, 0, self.entries)

    def graph(self, watch: Watch) -> Pattern:
        """Of a triangle."""
        graph = Pattern(self.size, 2 * (self.entries - self.size))
        start, index, scratch = self.start, self.index, Arena()
        end = scratch.integers(self.size)
        with cython.nogil:
            for col in range(self.size):
                end[col] += start[col + 1] - start[col] - 1
                for k in range(start[col] + 1, start[col + 1]):
                    end[index[k]] += 1
            for col in range(self.size):
                graph.start[col + 1], end[col] = graph.start[col] + end[col], graph.start[col]
            for col in range(self.size):
                for k in range(start[col] + 1, start[col + 1]):
                    graph.index[end[col]], graph.index[end[index[k]]] = index[k], col
                    end[col] += 1
                    end[index[k]] += 1
                watch.spend(6 * (start[col + 1] - start[col]))
        graph.entries = graph.capacity
        return graph


def pattern_of(start: IndexArray, index: IndexArray) -> Pattern:
    pattern = Pattern(len(start) - 1, 0)
    pattern.start = pattern.arena.borrow_integers(start)
    pattern.index = pattern.arena.borrow_integers(index)
    pattern.entries = pattern.capacity = len(index)
    return pattern
