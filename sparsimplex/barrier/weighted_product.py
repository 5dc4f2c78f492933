"""The product of `[A -I] W [A -I]ᵀ` with a vector, for a diagonal W. Threads share it.

The columns are cut into stretches that depend on the matrix alone. Each stretch has its own sums,
and those are added in order.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.cholesky.crew import PART, Crew, Job
    from sparsimplex.native.arrays import Arena, Reals
    from sparsimplex.simplex.matrix import Matrix

# A stretch has at least so many entries, and so many for each of its sums.
FEWEST_ENTRIES, ENTRIES_PER_SUM = 50_000, 5
# The product is about half of a step of conjugate residuals, so more threads gain little.
MOST_STRETCHES = 4
GATHER, ADD_UP = range(2)


class WeightedProduct(Job):
    """The caller keeps `weight`, the diagonal of W."""

    def __init__(self, matrix: Matrix, crew: Crew) -> None:
        self.arena, self.matrix, self.crew = Arena(), matrix, crew
        rows, size, entries = self.matrix.rows, self.matrix.size, self.matrix.entries
        affordable = min(entries // FEWEST_ENTRIES, entries // (ENTRIES_PER_SUM * rows + 1))
        self.stretches = max(min(affordable, MOST_STRETCHES), 1)
        self.first = self.arena.integers(self.stretches + 1)
        for variable in range(size):
            stretch = self.matrix.start[variable] // (entries // self.stretches + 1)
            self.first[stretch + 1] += 1
        for stretch in range(self.stretches):
            self.first[stretch + 1] += self.first[stretch]
        self.weight, self.sums = self.arena.reals(size), self.arena.reals(self.stretches * rows)
        self.given = self.result = self.sums

    def multiply(self, vector: Reals, result: Reals) -> int:
        self.given, self.result = vector, result
        self.crew.share(self, GATHER, self.stretches, 1)
        return self.crew.share(self, ADD_UP, self.matrix.rows, PART)

    def do_part(self, loop: int, first: int, last: int, worker: int) -> None:
        rows, sums, result = self.matrix.rows, self.sums, self.result
        if loop == GATHER:
            self.gather(self.first[first], self.first[last], first * rows)
            return
        for row in range(first, last):
            result[row], sums[row] = sums[row], 0.0
        for stretch in range(1, self.stretches):
            for row in range(first, last):
                result[row] += sums[stretch * rows + row]
                sums[stretch * rows + row] = 0.0

    def gather(self, first: int, last: int, at: int) -> None:
        """Into the sums from `at` on. Two totals hide each other's latency."""
        start, row, value = self.matrix.start, self.matrix.row, self.matrix.value
        weight, given, sums = self.weight, self.given, self.sums
        for variable in range(first, last):
            if weight[variable] == 0.0:
                continue
            begin, end, even, odd = start[variable], start[variable + 1], 0.0, 0.0
            for k in range(begin, end - 1, 2):
                even += value[k] * given[row[k]]
                odd += value[k + 1] * given[row[k + 1]]
            if (end - begin) & 1:
                even += value[end - 1] * given[row[end - 1]]
            total = weight[variable] * (even + odd)
            for k in range(begin, end):
                sums[at + row[k]] += total * value[k]
