"""Sparse vectors, the rows or the columns of a matrix, each free to grow, in one pool.

    index, value:  | vector 2 . . | (abandoned) | vector 0 | vector 1 . . . |          |
                   start      end limit                                    used   capacity

A vector that outgrows its `limit` moves to the end of the pool. Since it then doubles its room, the
abandoned space stays proportional to the live space, and the pool is never compacted.
A vector may begin with a `run`: so many entries whose indices are consecutive, which a solve passes
with vector instructions. Its gaps hold zeros, so code that ignores runs is still right.
Whatever can grow the pool invalidates local copies of `index` and `value`.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import LARGEST_POOL, Arena

# A larger pool grows only on demand: most pools of a large, sparse basis stay nearly empty.
MOST_FIRST_CAPACITY = 1 << 14


class VectorPool:
    def __init__(
        self, arena: Arena, vector_count: int, capacity: int, has_values: bool = True
    ) -> None:
        self.arena = arena
        self.has_values = has_values
        self.used = self.labelled = 0
        self.capacity = capacity = min(capacity, MOST_FIRST_CAPACITY)
        self.start = self.arena.integers(vector_count)
        self.end = self.arena.integers(vector_count)
        self.limit = self.arena.integers(vector_count)
        self.run = self.arena.integers(vector_count if has_values else 0)
        self.padding = self.saving = 0
        self.index = self.arena.blank_integers(capacity)
        self.value = self.arena.blank_reals(capacity if has_values else 0)
        self.owner = self.arena.blank_integers(capacity if has_values else 0)

    def reserve(self, extra: int) -> int:
        """Makes room for `extra` entries past `used`, and one more for branch-free loops."""
        if self.used + extra >= self.capacity:
            with cython.gil:
                self.grow(self.used + extra + 1)
        return 0

    def grow(self, needed: int) -> int:
        if needed > LARGEST_POOL:
            raise MemoryError("the factors of the basis have too many nonzeros")
        capacity = min(2 * needed, LARGEST_POOL)
        self.index = self.arena.resize_integers(self.index, capacity)
        if self.has_values:
            self.value = self.arena.resize_reals(self.value, capacity)
            self.owner = self.arena.resize_integers(self.owner, capacity)
        self.capacity = capacity
        return 0

    def clear(self, vector_count: int) -> None:
        self.used = 0
        for vector in range(vector_count):
            self.start[vector] = self.end[vector] = self.limit[vector] = 0

    def close(self, vector: int, end: int) -> None:
        """Declares the entries written from `used` up to `end` to be `vector`."""
        self.start[vector] = self.used
        self.end[vector] = end
        self.limit[vector] = end
        self.used = end

    def widen(self, vector: int, extra: int) -> int:
        """Moves `vector` to where it has room for at least `extra` more entries."""
        old = self.start[vector]
        length = self.end[vector] - old
        room = 2 * length + extra + 3
        self.reserve(room)
        new, index, value = self.used, self.index, self.value
        for k in range(length):
            index[new + k] = index[old + k]
        if self.has_values:
            for k in range(length):
                value[new + k] = value[old + k]
        self.close(vector, new + room)
        self.end[vector] = new + length
        return 0

    def append_across(self, source: VectorPool, vector: int, new_index: int) -> int:
        """Mirrors a new vector of `source`, the transpose of this matrix, under `new_index`."""
        for k in range(source.start[vector], source.end[vector]):
            minor = source.index[k]
            if source.value[k] == 0.0:
                continue
            if self.end[minor] == self.limit[minor]:
                self.widen(minor, 1)
            place = self.end[minor]
            self.index[place] = new_index
            self.value[place] = source.value[k]
            self.end[minor] = place + 1
        return 0

    def transpose(self, source: VectorPool, first: int, size: int, spare: bool) -> int:
        """Becomes the transpose of `source`, which fills its pool without gaps.

        The vectors of `source` before `first` are taken as empty. `spare` leaves room to grow.
        """
        self.used = self.labelled = 0
        self.reserve(source.used + (source.used >> 1))
        start, end, limit = self.start, self.end, self.limit
        index, value = self.index, self.value
        source_index, source_value = source.index, source.value
        for vector in range(size):
            end[vector] = 0
        for k in range(source.used):
            end[source_index[k]] += 1
        used = 0
        for vector in range(size):
            length = end[vector]
            start[vector] = used
            end[vector] = used
            used += length + (length >> 1) if spare else length
            limit[vector] = used
        self.used = used
        for vector in range(first, size):
            for k in range(source.start[vector], source.end[vector]):
                place = end[source_index[k]]
                end[source_index[k]] = place + 1
                index[place] = vector
                value[place] = source_value[k]
        return 0

    def label(self, first: int, stop: int) -> None:
        """Brings `owner` up to date, for a pool that holds vectors `first` to `stop` in order."""
        owner = self.owner
        for vector in range(max(first, self.labelled), stop):
            for k in range(self.start[vector], self.end[vector]):
                owner[k] = vector
        self.labelled = stop

    def erase(self, vector: int) -> None:
        """Empties a vector, also for loops that read the pool straight through."""
        for k in range(self.start[vector], self.end[vector]):
            self.value[k] = 0.0
            self.owner[k] = vector
        self.end[vector], self.run[vector] = self.start[vector], 0
