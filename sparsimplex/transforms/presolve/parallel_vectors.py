"""Finds rows or columns that are multiples of each other, by hashing (Tomlin & Welch 1986).

Parallel vectors have the same product with a random vector, but for its sign, once each is divided
by its largest entry. A match is confirmed entry by entry, so a collision is harmless.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import Arena, fabs, next_random
    from sparsimplex.transforms.presolve.axis import Axis

# Entries are proportional if they differ by no more than this share: a few roundings.
PARALLEL = 1e-15
# The product is hashed in so many steps, coarse enough that rounding seldom crosses one.
KEY_STEPS = 2.0**30
# After so many occupied cells a vector is taken to have no match, which keeps the search linear.
MOST_PROBES = 16


class ParallelFinder:
    def __init__(self, size: int) -> None:
        """`size` is the greater of the numbers of rows and columns."""
        self.arena = Arena()
        self.table = self.arena.integers(4 * size + 4)
        self.key = self.arena.integers(size)
        self.weight = self.arena.reals(size)
        state = next_random(1)
        for vector in range(cython.cast(cython.int, size)):
            state = next_random(state)
            self.weight[vector] = 1.0 + (state >> 40) / 16777216.0

    def begin(self, axis: Axis) -> None:
        self.mask = 1
        while self.mask < 2 * axis.alive_count:
            self.mask = 2 * self.mask + 1
        for cell in range(self.mask + 1):
            self.table[cell] = -1

    def match(self, axis: Axis, other: Axis, vector: int) -> int:
        """An earlier vector of which this one is `ratio` times; or -1, and it is remembered."""
        self.key[vector] = key = self.key_of(axis, vector)
        for probe in range(MOST_PROBES):
            self.cell = (key + probe) & self.mask
            known = self.table[self.cell]
            if known < 0:
                self.table[self.cell] = vector
                break
            if self.key[known] == key and self.are_parallel(axis, other, vector, known):
                return known
        return -1

    def key_of(self, axis: Axis, vector: int) -> int:
        index, value, weight = axis.index, axis.value, self.weight
        lowest = index[axis.start[vector]]
        product = largest = 0.0
        for k in range(axis.start[vector], axis.end[vector]):
            product += weight[index[k]] * value[k]
            lowest, largest = min(lowest, index[k]), max(largest, fabs(value[k]))
        share = fabs(product) / (8.0 * largest + fabs(product))
        steps = cython.cast(cython.int, KEY_STEPS * share) if share <= 1.0 else 0
        return next_random(next_random(steps) ^ next_random(lowest)) >> 34

    def are_parallel(self, axis: Axis, other: Axis, vector: int, known: int) -> bool:
        if axis.length(vector) != axis.length(known):
            return False
        axis.scatter(known, other, 1.0)
        first = axis.start[vector]
        parallel = other.scattered[axis.index[first]] != 0.0
        if parallel:
            self.ratio = axis.value[first] / other.scattered[axis.index[first]]
            for k in range(first, axis.end[vector]):
                error = axis.value[k] - self.ratio * other.scattered[axis.index[k]]
                parallel = parallel and fabs(error) <= PARALLEL * fabs(axis.value[k])
        axis.scatter(known, other, 0.0)
        return parallel
