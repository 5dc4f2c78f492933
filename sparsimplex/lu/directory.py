"""Where each entry of a very long row or column lies, so that a pivot need not search it.

A full row and column meet every pivot. Searched each time, they make the elimination quadratic.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.lu.vector_pool import VectorPool
    from sparsimplex.native.arrays import Arena, Integers

# A vector is listed if it has at least LONG_VECTOR entries, TIMES_THE_MEAN times the mean length,
# and a density of 1 / SPARSEST. The last condition bounds the memory.
LONG_VECTOR = 200
TIMES_THE_MEAN = 10
SPARSEST = 32


class Directory:
    """`page[vector]` is -1 for a vector that is not listed, and valid only if `count` is not 0."""

    def __init__(self, pool: VectorPool, size: int) -> None:
        self.arena = Arena()
        self.pool, self.size = pool, size
        self.count = self.capacity = 0

    def open(self, active: Integers, count: int, entries: int) -> int:
        """Lists the long ones among the `count` active vectors, which have so many entries."""
        start, end = self.pool.start, self.pool.end
        least = max(LONG_VECTOR, TIMES_THE_MEAN * (entries // (count + 1)), self.size // SPARSEST)
        self.count = 0
        for k in range(count if count >= least else 0):
            self.count += 1 if end[active[k]] - start[active[k]] >= least else 0
        if self.count > self.capacity:
            with cython.gil:
                self.arena, self.capacity = Arena(), self.count
                self.page = self.arena.integers(self.size)
                self.offset = self.arena.blank_integers(self.capacity * self.size)
        page = 0
        for k in range(count if self.count > 0 else 0):
            vector = active[k]
            self.page[vector] = page if end[vector] - start[vector] >= least else -1
            if self.page[vector] >= 0:
                for index in range(self.size):
                    self.offset[page * self.size + index] = -1
                for place in range(start[vector], end[vector]):
                    self.note(vector, place)
                page += 1
        return 0

    def note(self, vector: int, place: int) -> None:
        """Records that an entry now stands at that place in the pool."""
        cell = self.page[vector] * self.size + self.pool.index[place]
        self.offset[cell] = place - self.pool.start[vector]

    def find(self, vector: int, index: int) -> int:
        """The entry's place in the pool, or -1."""
        offset = self.offset[self.page[vector] * self.size + index]
        return self.pool.start[vector] + offset if offset >= 0 else -1

    def release(self, vector: int, index: int) -> int:
        """Returns the entry's place, to which the caller moves the last entry of the vector."""
        page, place = self.page[vector] * self.size, self.find(vector, index)
        self.offset[page + self.pool.index[self.pool.end[vector] - 1]] = self.offset[page + index]
        self.offset[page + index] = -1
        return place
