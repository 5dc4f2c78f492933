"""Rewrites the long lines of a triangle so that each begins with a run of consecutive indices.

Fill gathers in the last slots, so a line is densest at its high end. That end becomes the run,
padded with zeros, as far down as a vector loop over it is cheaper than following the indices.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.lu.lines import Lines
    from sparsimplex.native.arrays import Arena, Integers, Reals, highest_bit

# What a place in a run costs a solve, and what starting on a run does, in indexed entries.
RUN_ENTRY = 0.4
RUN_OVERHEAD = 8
SHORTEST_RUN = 24
# Rewriting a triangle pays if its long lines hold this share of its entries.
WORTHWHILE_SHARE = 0.3


class Runs:
    def __init__(self) -> None:
        self.arena = Arena()
        self.copy = Lines(0, 0)
        self.tally = self.arena.integers(32)
        self.lowest = self.highest = 0

    def gather(self, lines: Lines, first: int, stop: int, spare: bool) -> int:
        """For lines that fill the pool in order. `spare` leaves each some room to grow."""
        entries = in_long_lines = 0
        for line in range(first, stop):
            length = lines.end[line] - lines.start[line]
            entries += length
            in_long_lines += length if length >= SHORTEST_RUN else 0
        if in_long_lines <= WORTHWHILE_SHARE * entries:
            return 0
        self.copy.reserve(lines.used)
        index, value = self.copy.index, self.copy.value
        for line in range(first, stop):
            for k in range(lines.start[line], lines.end[line]):
                index[k], value[k] = lines.index[k], lines.value[k]
        lines.used = lines.labelled = 0
        for line in range(first, stop):
            room = lines.limit[line] - lines.end[line] if spare else 0
            self.append(lines, line, index, value, lines.start[line], lines.end[line])
            lines.reserve(room)
            lines.limit[line] = lines.used = lines.used + room
        return 0

    def forget(self, lines: Lines, stop: int) -> None:
        """Before the lines are made anew."""
        if lines.saving > 0:
            for line in range(stop):
                lines.run[line] = 0
        lines.padding = lines.saving = 0

    def find(self, index: Integers, first: int, last: int) -> float:
        """Sets the ends of the best run among these entries, and returns what it saves."""
        if last - first < SHORTEST_RUN:
            return 0.0
        tally, highest, lowest = self.tally, index[first], index[first]
        for k in range(first, last):
            highest, lowest = max(highest, index[k]), min(lowest, index[k])
        self.highest, self.lowest = highest, lowest
        saving = last - first - RUN_ENTRY * (highest - lowest + 1) - RUN_OVERHEAD
        if highest - lowest < 1.25 * (last - first):
            return saving
        levels = highest_bit(highest - lowest + 1) + 1
        for level in range(levels):
            tally[level] = 0
        for k in range(first, last):
            tally[highest_bit(highest - index[k] + 1)] += 1
        count = 0
        for level in range(levels - 1):
            count += tally[level]
            span = (2 << level) - 1
            if count - RUN_ENTRY * span - RUN_OVERHEAD > saving:
                saving, self.lowest = count - RUN_ENTRY * span - RUN_OVERHEAD, highest - span + 1
        return saving

    def append(
        self, lines: Lines, line: int, index: Integers, value: Reals, first: int, last: int
    ) -> int:
        """Writes these entries at the end of the pool, as `line`."""
        saving = self.find(index, first, last)
        span = self.highest - self.lowest + 1 if saving >= 1.0 else 0
        lines.reserve(span + last - first)
        start, new_index, new_value, lowest = lines.used, lines.index, lines.value, self.lowest
        for k in range(span):
            new_index[start + k], new_value[start + k] = lowest + k, 0.0
        used = start + span
        for k in range(first, last):
            if span > 0 and index[k] >= lowest:
                new_value[start + index[k] - lowest] = value[k]
            else:
                new_index[used], new_value[used] = index[k], value[k]
                used += 1
        lines.close(line, used)
        lines.run[line] = span
        if span > 0:
            padding = used - start - (last - first)
            lines.padding += padding
            lines.saving += cython.cast(cython.int, saving) + padding
        return 0
