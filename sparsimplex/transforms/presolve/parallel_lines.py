"""Finds lines that are multiples of each other, by hashing (Tomlin & Welch 1986).

Parallel lines have the same product with a random vector, but for its sign, once each is divided
by its largest entry. A match is confirmed entry by entry, so a collision is harmless.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import Arena, fabs, next_random
    from sparsimplex.transforms.presolve.side import Side

# Entries are proportional if they differ by no more than this share: a few roundings.
PARALLEL = 1e-15
# The product is hashed in so many steps, coarse enough that rounding seldom crosses one.
KEY_STEPS = 2.0**30
# After so many occupied cells a line is taken to have no match, which keeps the search linear.
MOST_PROBES = 16


class ParallelFinder:
    def __init__(self, size: int) -> None:
        """`size` is the greater of the numbers of rows and columns."""
        self.arena = Arena()
        self.table = self.arena.integers(4 * size + 4)
        self.key = self.arena.integers(size)
        self.weight = self.arena.reals(size)
        state = next_random(1)
        for line in range(cython.cast(cython.int, size)):
            state = next_random(state)
            self.weight[line] = 1.0 + (state >> 40) / 16777216.0

    def begin(self, side: Side) -> None:
        self.mask = 1
        while self.mask < 2 * side.alive_count:
            self.mask = 2 * self.mask + 1
        for cell in range(self.mask + 1):
            self.table[cell] = -1

    def match(self, side: Side, other: Side, line: int) -> int:
        """An earlier line that `line` is `ratio` times; or else -1, and `line` is remembered."""
        self.key[line] = key = self.key_of(side, line)
        for probe in range(MOST_PROBES):
            self.cell = (key + probe) & self.mask
            known = self.table[self.cell]
            if known < 0:
                self.table[self.cell] = line
                break
            if self.key[known] == key and self.are_parallel(side, other, line, known):
                return known
        return -1

    def key_of(self, side: Side, line: int) -> int:
        index, value, weight = side.index, side.value, self.weight
        lowest = index[side.start[line]]
        product = largest = 0.0
        for k in range(side.start[line], side.end[line]):
            product += weight[index[k]] * value[k]
            lowest, largest = min(lowest, index[k]), max(largest, fabs(value[k]))
        share = fabs(product) / (8.0 * largest + fabs(product))
        steps = cython.cast(cython.int, KEY_STEPS * share) if share <= 1.0 else 0
        return next_random(next_random(steps) ^ next_random(lowest)) >> 34

    def are_parallel(self, side: Side, other: Side, line: int, known: int) -> bool:
        if side.length(line) != side.length(known):
            return False
        side.scatter(known, other, 1.0)
        first = side.start[line]
        parallel = other.scattered[side.index[first]] != 0.0
        if parallel:
            self.ratio = side.value[first] / other.scattered[side.index[first]]
            for k in range(first, side.end[line]):
                error = side.value[k] - self.ratio * other.scattered[side.index[k]]
                parallel = parallel and fabs(error) <= PARALLEL * fabs(side.value[k])
        side.scatter(known, other, 0.0)
        return parallel
