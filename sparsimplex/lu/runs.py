"""Rewrites the long vectors of a triangle so that each begins with a run of consecutive indices.

Fill gathers in the last slots, so a vector is densest at its high end. That end becomes the run,
padded with zeros, as far down as a vector loop over it is cheaper than following the indices.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.lu.vector_pool import VectorPool
    from sparsimplex.native.arrays import Arena, Integers, Reals, highest_bit

# What a place in a run costs a solve, and what starting on a run does, in indexed entries.
RUN_ENTRY = 0.4
RUN_OVERHEAD = 8
SHORTEST_RUN = 24
# Rewriting a triangle pays if its long vectors hold this share of its entries.
WORTHWHILE_SHARE = 0.3


class Runs:
    def __init__(self, arena: Arena) -> None:
        self.arena = arena
        self.copy = VectorPool(self.arena, 0, 0)
        self.histogram = self.arena.integers(32)
        self.lowest = self.highest = 0

    def gather(self, pool: VectorPool, first: int, stop: int, spare: bool) -> int:
        """For vectors that fill the pool in order. `spare` leaves each some room to grow."""
        entries = in_long_vectors = 0
        for vector in range(first, stop):
            length = pool.end[vector] - pool.start[vector]
            entries += length
            in_long_vectors += length if length >= SHORTEST_RUN else 0
        if in_long_vectors <= WORTHWHILE_SHARE * entries:
            return 0
        self.copy.reserve(pool.used)
        index, value = self.copy.index, self.copy.value
        for vector in range(first, stop):
            for k in range(pool.start[vector], pool.end[vector]):
                index[k], value[k] = pool.index[k], pool.value[k]
        pool.used = pool.labelled = 0
        for vector in range(first, stop):
            room = pool.limit[vector] - pool.end[vector] if spare else 0
            self.append(pool, vector, index, value, pool.start[vector], pool.end[vector])
            pool.reserve(room)
            pool.limit[vector] = pool.used = pool.used + room
        return 0

    def clear(self, pool: VectorPool, stop: int) -> None:
        """Called before the pool is filled anew."""
        if pool.saving > 0:
            for vector in range(stop):
                pool.run[vector] = 0
        pool.padding = pool.saving = 0

    def find(self, index: Integers, first: int, last: int) -> float:
        """Sets the ends of the best run among these entries, and returns what it saves."""
        if last - first < SHORTEST_RUN:
            return 0.0
        histogram, highest, lowest = self.histogram, index[first], index[first]
        for k in range(first, last):
            highest, lowest = max(highest, index[k]), min(lowest, index[k])
        self.highest, self.lowest = highest, lowest
        saving = last - first - RUN_ENTRY * (highest - lowest + 1) - RUN_OVERHEAD
        if highest - lowest < 1.25 * (last - first):
            return saving
        levels = highest_bit(highest - lowest + 1) + 1
        for level in range(levels):
            histogram[level] = 0
        for k in range(first, last):
            histogram[highest_bit(highest - index[k] + 1)] += 1
        count = 0
        for level in range(levels - 1):
            count += histogram[level]
            span = (2 << level) - 1
            if count - RUN_ENTRY * span - RUN_OVERHEAD > saving:
                saving, self.lowest = count - RUN_ENTRY * span - RUN_OVERHEAD, highest - span + 1
        return saving

    def append(
        self, pool: VectorPool, vector: int, index: Integers, value: Reals, first: int, last: int
    ) -> int:
        """Writes these entries at the end of the pool, as `vector`."""
        saving = self.find(index, first, last)
        span = self.highest - self.lowest + 1 if saving >= 1.0 else 0
        pool.reserve(span + last - first)
        start, new_index, new_value, lowest = pool.used, pool.index, pool.value, self.lowest
        for k in range(span):
            new_index[start + k], new_value[start + k] = lowest + k, 0.0
        used = start + span
        for k in range(first, last):
            if span > 0 and index[k] >= lowest:
                new_value[start + index[k] - lowest] = value[k]
            else:
                new_index[used], new_value[used] = index[k], value[k]
                used += 1
        pool.close(vector, used)
        pool.run[vector] = span
        if span > 0:
            padding = used - start - (last - first)
            pool.padding += padding
            pool.saving += cython.cast(cython.int, saving) + padding
        return 0
