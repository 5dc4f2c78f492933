"""Where each entry of a very long line lies, so that a pivot need not search that line.

A full row and column meet every pivot. Searched each time, they make the elimination quadratic.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.lu.lines import Lines
    from sparsimplex.native.arrays import Arena, Integers

# A line is listed if it has so many entries, so many times those of the mean line, and one in so
# many places; the last bounds the memory.
LONG_LINE = 200
TIMES_THE_MEAN = 10
SPARSEST = 32


class Directory:
    """`page[line]` is -1 for a line that is not listed, and valid only if `count` is not 0."""

    def __init__(self, lines: Lines, size: int) -> None:
        self.arena = Arena()
        self.lines, self.size = lines, size
        self.count = self.capacity = 0

    def open(self, active: Integers, count: int, entries: int) -> int:
        """Lists the long ones among the `count` active lines, which have so many entries."""
        start, end = self.lines.start, self.lines.end
        least = max(LONG_LINE, TIMES_THE_MEAN * (entries // (count + 1)), self.size // SPARSEST)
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
            line = active[k]
            self.page[line] = page if end[line] - start[line] >= least else -1
            if self.page[line] >= 0:
                for index in range(self.size):
                    self.offset[page * self.size + index] = -1
                for place in range(start[line], end[line]):
                    self.note(line, place)
                page += 1
        return 0

    def note(self, line: int, place: int) -> None:
        """An entry has come to that place in the pool."""
        cell = self.page[line] * self.size + self.lines.index[place]
        self.offset[cell] = place - self.lines.start[line]

    def find(self, line: int, index: int) -> int:
        """The entry's place in the pool, or -1."""
        offset = self.offset[self.page[line] * self.size + index]
        return self.lines.start[line] + offset if offset >= 0 else -1

    def release(self, line: int, index: int) -> int:
        """Returns the entry's place, to which the caller moves the last entry of the line."""
        page, place = self.page[line] * self.size, self.find(line, index)
        self.offset[page + self.lines.index[self.lines.end[line] - 1]] = self.offset[page + index]
        self.offset[page + index] = -1
        return place
