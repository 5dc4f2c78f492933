"""The record of the reductions, which postsolve replays: one stack of (index, value) pairs.

A rule pushes its data and last its kind; its undo pops the same data in reverse. Popping only
moves `top`, so the record can be played back more than once.

A ray is a point, and a Farkas vector a dual solution, of the *homogeneous* problem, whose costs and
finite bounds are zero. So the same undos carry both back, if they read those data as zero.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import INFINITY, Arena, Reals, fabs
    from sparsimplex.transforms.presolve.axis import Axis

FIXED_COLUMN, FORCING_ROW, TRANSFERRED_BOUNDS, SUBSTITUTION = range(4)
SLACK_COLUMN, MERGED_COLUMNS, TIGHT_ROW = range(4, 7)

# A sum that keeps less than this share of its terms is a rounded zero.
ROUNDED_ZERO = 8e-16


class ReductionRecord:
    def __init__(self, capacity: int) -> None:
        self.arena = Arena()
        self.top, self.capacity, self.is_homogeneous = 0, capacity, False
        self.index = self.arena.blank_integers(capacity)
        self.value = self.arena.blank_reals(capacity)

    def reserve(self, extra: int) -> int:
        if self.top + extra > self.capacity:
            with cython.gil:
                self.index = self.arena.resize_integers(self.index, 2 * (self.top + extra))
                self.value = self.arena.resize_reals(self.value, 2 * (self.top + extra))
                self.capacity = 2 * (self.top + extra)
        return 0

    def push(self, index: int, value: float) -> int:
        self.reserve(1)
        self.index[self.top], self.value[self.top] = index, value
        self.top += 1
        return 0

    def push_vector(self, axis: Axis, vector: int) -> int:
        first, length = axis.start[vector], axis.end[vector] - axis.start[vector]
        self.reserve(length)
        for k in range(length):
            self.index[self.top + k] = axis.index[first + k]
            self.value[self.top + k] = axis.value[first + k]
        self.top += length
        return self.push(vector, length)

    def pop(self) -> tuple[int, float]:
        self.top -= 1
        return self.index[self.top], self.value[self.top]

    def pop_datum(self) -> tuple[int, float]:
        """For a cost or a bound."""
        index, datum = self.pop()
        return index, 0.0 if self.is_homogeneous and fabs(datum) < INFINITY else datum

    def pop_vector(self) -> int:
        """Returns the index of the row or column; its entries stand from `first` to `last`."""
        vector, length = self.pop()
        self.last = self.top
        self.first = self.top = self.top - cython.cast(cython.int, length)
        return vector

    def remainder(self, constant: float, vector: Reals, shift: int) -> float:
        """`constant` less the popped entries times the part of `vector` that begins at `shift`."""
        total, size = constant, 0.0
        for k in range(self.first, self.last):
            term = self.value[k] * vector[shift + self.index[k]]
            total -= term
            size += fabs(term)
        return total if fabs(total) > ROUNDED_ZERO * size else 0.0
