"""One side, rows or columns, of a matrix whose entries come and go.

Each entry stands on both sides, and `twin` is its place on the other, so that it can be removed
from both in constant time. A line holds its live entries only, in no order.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import Problem
    from sparsimplex.native.arrays import LARGEST_POOL, Arena


class Side:
    """All lines start alive and queued."""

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
        self.twin = self.arena.blank_integers(self.capacity)
        self.value = self.arena.blank_reals(self.capacity)
        self.queue = self.arena.integers(size)
        self.queued = self.arena.bytes(size)
        self.scattered = self.arena.reals(size)
        self.seen = self.arena.integers(size)
        for line in range(self.size):
            self.alive[line] = self.queued[line] = True
            self.queue[line] = line

    def load_both(self, problem: Problem, rows: Side) -> None:
        """Fills this side with the columns, and `rows` with the rows."""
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
                self.index[k], self.value[k], self.twin[k] = index[k], value[k], place
                rows.index[place], rows.value[place], rows.twin[place] = col, value[k], k

    def length(self, line: int) -> int:
        return self.end[line] - self.start[line]

    def enqueue(self, line: int) -> None:
        if not self.queued[line]:
            self.queued[line] = True
            tail = self.queue_head + self.queue_length
            self.queue[tail if tail < self.size else tail - self.size] = line
            self.queue_length += 1

    def dequeue(self) -> int:
        """The live line that has waited longest, or -1."""
        while self.queue_length > 0:
            line = self.queue[self.queue_head]
            self.queue_head = self.queue_head + 1 if self.queue_head + 1 < self.size else 0
            self.queue_length -= 1
            self.queued[line] = False
            if self.alive[line]:
                return line
        return -1

    def remove_entry(self, line: int, entry: int, other: Side) -> None:
        """Removes an entry from this side only; the line's last entry takes its place."""
        self.end[line] = last = self.end[line] - 1
        if entry != last:
            self.index[entry], self.value[entry] = self.index[last], self.value[last]
            self.twin[entry] = self.twin[last]
            other.twin[self.twin[entry]] = entry
        self.enqueue(line)

    def remove_line(self, line: int, other: Side) -> None:
        for k in range(self.start[line], self.end[line]):
            other.remove_entry(self.index[k], self.twin[k], self)
        self.end[line] = self.start[line]
        self.alive[line] = False
        self.alive_count -= 1

    def add_entry(self, line: int, crossing: int, value: float, other: Side) -> int:
        """Adds a new entry to both sides. It may move `line` and `crossing`."""
        if self.end[line] == self.limit[line]:
            self.widen(line, other)
        if other.end[crossing] == other.limit[crossing]:
            other.widen(crossing, self)
        here, there = self.end[line], other.end[crossing]
        self.index[here], self.value[here], self.twin[here] = crossing, value, there
        other.index[there], other.value[there], other.twin[there] = line, value, here
        self.end[line], other.end[crossing] = here + 1, there + 1
        return 0

    def widen(self, line: int, other: Side) -> int:
        """Moves a line to the end of the pool, with room to double."""
        old, new, length = self.start[line], self.used, self.length(line)
        needed = cython.cast(cython.longlong, new) + 2 * length + 2
        if needed > self.capacity:
            with cython.gil:
                if needed > LARGEST_POOL:
                    raise MemoryError("the presolved matrix has too many nonzeros")
                self.capacity = min(2 * needed, LARGEST_POOL)
                self.index = self.arena.resize_integers(self.index, self.capacity)
                self.twin = self.arena.resize_integers(self.twin, self.capacity)
                self.value = self.arena.resize_reals(self.value, self.capacity)
        for k in range(length):
            self.index[new + k], self.value[new + k] = self.index[old + k], self.value[old + k]
            self.twin[new + k] = self.twin[old + k]
            other.twin[self.twin[new + k]] = new + k
        self.start[line], self.end[line] = new, new + length
        self.limit[line] = self.used = needed
        return 0

    def scatter(self, line: int, other: Side, factor: float) -> None:
        """Writes `factor` times the line into `other.scattered`; a factor of zero clears it."""
        for k in range(self.start[line], self.end[line]):
            other.scattered[self.index[k]] = factor * self.value[k]
