"""The row-wise or the column-wise copy of a matrix whose entries come and go.

A *vector* is a row in the first and a column in the second. Each entry is stored on both axes, and
`mirror` is its place on the other, so that it can be removed from both in constant time. A vector
holds its live entries only, in no order.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import Problem
    from sparsimplex.native.arrays import LARGEST_POOL, Arena


class Axis:
    """All vectors start alive and queued."""

    def __init__(self, size: int, entries: int) -> None:
        self.arena = Arena()
        self.size = self.alive_count = self.queue_length = size
        self.queue_head = self.last_changed = 0
        self.last_peak = 0.0
        self.used = entries
        self.capacity = self.used + (self.used >> 1) + 16
        self.alive = self.arena.bytes(size)
        self.start = self.arena.integers(size)
        self.end = self.arena.integers(size)
        self.limit = self.arena.integers(size)
        self.index = self.arena.blank_integers(self.capacity)
        self.mirror = self.arena.blank_integers(self.capacity)
        self.value = self.arena.blank_reals(self.capacity)
        self.queue = self.arena.integers(size)
        self.queued = self.arena.bytes(size)
        self.scattered = self.arena.reals(size)
        self.seen = self.arena.integers(size)
        for vector in range(self.size):
            self.alive[vector] = self.queued[vector] = True
            self.queue[vector] = vector

    def load_both(self, problem: Problem, rows: Axis) -> None:
        """Fills this axis with the columns, and `rows` with the rows."""
        row_end, index, value = rows.end, problem.row, problem.value
        for k in range(problem.entries):
            row_end[index[k]] += 1
        used = 0
        for row in range(problem.rows):
            rows.start[row] = used
            used += row_end[row]
            row_end[row], rows.limit[row] = rows.start[row], used
        for col in range(problem.cols):
            self.start[col] = problem.start[col]
            self.end[col] = self.limit[col] = problem.start[col + 1]
            for k in range(problem.start[col], problem.start[col + 1]):
                place = row_end[index[k]]
                row_end[index[k]] = place + 1
                self.index[k], self.value[k], self.mirror[k] = index[k], value[k], place
                rows.index[place], rows.value[place], rows.mirror[place] = col, value[k], k

    def length(self, vector: int) -> int:
        return self.end[vector] - self.start[vector]

    def enqueue(self, vector: int) -> None:
        if not self.queued[vector]:
            self.queued[vector] = True
            tail = self.queue_head + self.queue_length
            self.queue[tail if tail < self.size else tail - self.size] = vector
            self.queue_length += 1

    def dequeue(self) -> int:
        """The live vector that has waited longest, or -1."""
        while self.queue_length > 0:
            vector = self.queue[self.queue_head]
            self.queue_head = self.queue_head + 1 if self.queue_head + 1 < self.size else 0
            self.queue_length -= 1
            self.queued[vector] = False
            if self.alive[vector]:
                return vector
        return -1

    def remove_entry(self, vector: int, entry: int, other: Axis) -> None:
        """Removes an entry from this axis only; the vector's last entry takes its place."""
        self.end[vector] = last = self.end[vector] - 1
        if entry != last:
            self.index[entry], self.value[entry] = self.index[last], self.value[last]
            self.mirror[entry] = self.mirror[last]
            other.mirror[self.mirror[entry]] = entry
        self.enqueue(vector)

    def remove_vector(self, vector: int, other: Axis) -> None:
        for k in range(self.start[vector], self.end[vector]):
            other.remove_entry(self.index[k], self.mirror[k], self)
        self.end[vector] = self.start[vector]
        self.alive[vector] = False
        self.alive_count -= 1

    def add_entry(self, vector: int, crossing: int, value: float, other: Axis) -> int:
        """Adds a new entry to both axes. It may move `vector` and `crossing`."""
        if self.end[vector] == self.limit[vector]:
            self.widen(vector, other)
        if other.end[crossing] == other.limit[crossing]:
            other.widen(crossing, self)
        here, there = self.end[vector], other.end[crossing]
        self.index[here], self.value[here], self.mirror[here] = crossing, value, there
        other.index[there], other.value[there], other.mirror[there] = vector, value, here
        self.end[vector], other.end[crossing] = here + 1, there + 1
        return 0

    def widen(self, vector: int, other: Axis) -> int:
        """Moves a vector to the end of the pool, with room to double."""
        old, new, length = self.start[vector], self.used, self.length(vector)
        needed = cython.cast(cython.longlong, new) + 2 * length + 2
        if needed > self.capacity:
            with cython.gil:
                if needed > LARGEST_POOL:
                    raise MemoryError("the presolved matrix has too many nonzeros")
                self.capacity = min(2 * needed, LARGEST_POOL)
                self.index = self.arena.resize_integers(self.index, self.capacity)
                self.mirror = self.arena.resize_integers(self.mirror, self.capacity)
                self.value = self.arena.resize_reals(self.value, self.capacity)
        for k in range(length):
            self.index[new + k], self.value[new + k] = self.index[old + k], self.value[old + k]
            self.mirror[new + k] = self.mirror[old + k]
            other.mirror[self.mirror[new + k]] = new + k
        self.start[vector], self.end[vector] = new, new + length
        self.limit[vector] = self.used = needed
        return 0

    def scatter(self, vector: int, other: Axis, factor: float) -> None:
        """Writes `factor` times the vector into `other.scattered`; a factor of zero clears it."""
        for k in range(self.start[vector], self.end[vector]):
            other.scattered[self.index[k]] = factor * self.value[k]
