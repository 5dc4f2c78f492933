"""Predicts how dense a solve's result will be, and so which way to solve is faster.

The prediction is the running mean over earlier solves of the same kind whose input had about as
many nonzeros. It depends on counts alone, never on a clock, so runs repeat bit for bit.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.lu.vector_pool import VectorPool
    from sparsimplex.native.arrays import Arena, highest_bit

COLUMN, ENTERING_COLUMN, PAIR, PAIRED_COLUMN, ROW, LEAVING_ROW = range(6)

# What visiting one vector of a triangle costs, in entries: two branches that are hard to predict.
MISSED_BRANCHES = 12.0
# A streamed entry costs more than one in a visited vector, since it also fetches its multiplier.
STREAMED_ENTRY = 1.3
# The weight of the latest solve in the mean.
RECENCY = 0.2


class Forecast:
    def __init__(self, arena: Arena, size: int) -> None:
        self.arena = arena
        self.size = size
        self.density = self.arena.reals(32 * (LEAVING_ROW + 1))
        self.current = 0

    def begin(self, kind: int, input_count: int) -> None:
        self.current = 32 * kind + highest_bit(input_count + 1)

    def favours_stream(self, pool: VectorPool, first: int, extra: float) -> bool:
        """Whether reading all of a triangle beats visiting only the vectors needed.

        Its vectors begin at slot `first`, and streaming also costs `extra` entries for each slot.
        A pair has the benefit of runs either way.
        """
        entries = pool.used - (pool.saving if self.current >> 5 != PAIR else 0)
        sparse_cost = self.density[self.current] * (MISSED_BRANCHES * (self.size - first) + entries)
        return sparse_cost > STREAMED_ENTRY * pool.used + extra * self.size

    def expected(self) -> float:
        return self.density[self.current]

    def cost(self, pool: VectorPool, first: int, extra: float) -> float:
        """Of the cheaper way, in entries."""
        sparse_cost = self.density[self.current] * (
            MISSED_BRANCHES * (self.size - first) + pool.used
        )
        return min(sparse_cost, STREAMED_ENTRY * pool.used + extra * self.size)

    def observe(self, result_count: int) -> None:
        """For a pair, the count is that of both results."""
        old = self.density[self.current]
        self.density[self.current] = old + RECENCY * (result_count / (self.size + 1.0) - old)
