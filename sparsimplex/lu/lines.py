"""The rows or the columns of a sparse matrix, each free to grow, in one pool.

    index, value:  | line 2 . . | (abandoned) | line 0 | line 1 . . . |          |
                   start    end limit                                used   capacity

A line that outgrows its `limit` moves to the end of the pool. Since it then doubles its room, the
abandoned space stays proportional to the live space, and the pool is never compacted.
A line may begin with a `run`: so many entries whose indices are consecutive, which a solve passes
with vector instructions. Its gaps hold zeros, so whoever ignores runs is still right.
Whatever can grow the pool invalidates local copies of `index` and `value`.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import LARGEST_POOL, Arena


class Lines:
    def __init__(self, line_count: int, capacity: int, has_values: bool = True) -> None:
        self.arena = Arena()
        self.has_values = has_values
        self.used = self.labelled = 0
        self.capacity = capacity
        self.start = self.arena.integers(line_count)
        self.end = self.arena.integers(line_count)
        self.limit = self.arena.integers(line_count)
        self.run = self.arena.integers(line_count if has_values else 0)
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

    def clear(self, line_count: int) -> None:
        self.used = 0
        for line in range(line_count):
            self.start[line] = self.end[line] = self.limit[line] = 0

    def close(self, line: int, end: int) -> None:
        """Declares the entries written from `used` up to `end` to be `line`."""
        self.start[line] = self.used
        self.end[line] = end
        self.limit[line] = end
        self.used = end

    def widen(self, line: int, extra: int) -> int:
        """Moves `line` to where it has room for at least `extra` more entries."""
        old = self.start[line]
        length = self.end[line] - old
        room = 2 * length + extra + 3
        self.reserve(room)
        new, index, value = self.used, self.index, self.value
        for k in range(length):
            index[new + k] = index[old + k]
        if self.has_values:
            for k in range(length):
                value[new + k] = value[old + k]
        self.close(line, new + room)
        self.end[line] = new + length
        return 0

    def append_across(self, source: Lines, line: int, name: int) -> int:
        """Mirrors a new line of `source`, the transpose of this matrix, under the index `name`."""
        for k in range(source.start[line], source.end[line]):
            crossing = source.index[k]
            if source.value[k] == 0.0:
                continue
            if self.end[crossing] == self.limit[crossing]:
                self.widen(crossing, 1)
            place = self.end[crossing]
            self.index[place] = name
            self.value[place] = source.value[k]
            self.end[crossing] = place + 1
        return 0

    def transpose(self, source: Lines, first: int, size: int, spare: bool) -> int:
        """Becomes the transpose of `source`, which fills its pool without gaps.

        The lines of `source` before `first` are taken as empty. `spare` leaves room to grow.
        """
        self.used = self.labelled = 0
        self.reserve(source.used + (source.used >> 1))
        start, end, limit = self.start, self.end, self.limit
        index, value = self.index, self.value
        source_index, source_value = source.index, source.value
        for line in range(size):
            end[line] = 0
        for k in range(source.used):
            end[source_index[k]] += 1
        used = 0
        for line in range(size):
            length = end[line]
            start[line] = used
            end[line] = used
            used += length + (length >> 1) if spare else length
            limit[line] = used
        self.used = used
        for line in range(first, size):
            for k in range(source.start[line], source.end[line]):
                place = end[source_index[k]]
                end[source_index[k]] = place + 1
                index[place] = line
                value[place] = source_value[k]
        return 0

    def label(self, first: int, stop: int) -> None:
        """Brings `owner` up to date, for a pool that holds lines `first` to `stop` in order."""
        owner = self.owner
        for line in range(max(first, self.labelled), stop):
            for k in range(self.start[line], self.end[line]):
                owner[k] = line
        self.labelled = stop

    def erase(self, line: int) -> None:
        """Empties a line, also for those who read the pool straight through."""
        for k in range(self.start[line], self.end[line]):
            self.value[k] = 0.0
            self.owner[k] = line
        self.end[line], self.run[line] = self.start[line], 0
