"""Two dense solves for the price of one. The methods are those of `Sweep`, in two lanes.

The vectors are interleaved in `x`, which is zero between solves, so that the compiler serves both
with one vector instruction for each entry of the factors.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.lu.vector_pool import VectorPool
    from sparsimplex.lu.work_vector import WorkVector
    from sparsimplex.native.arrays import (
        SPARE_PLACES,
        Arena,
        Integers,
        Reals,
        fabs,
        if_beyond,
        list_beyond,
        subtract_multiples,
    )

# From this mean length on, the mispredicted end of a vector costs less than streaming its entries.
LONG_VECTOR = 8.0
# Streaming forgoes the runs, and so many times what they save counts against it.
RUN_ADVANTAGE = 3.0
# The second result's density is estimated from one slot in so many.
SAMPLING = 7


class PairSweep:
    def __init__(self, arena: Arena, capacity: int, negligible: float) -> None:
        self.arena = arena
        self.negligible = negligible
        self.x = self.arena.reals(2 * capacity)
        self.second = self.arena.reals(capacity)
        self.slots = self.arena.blank_integers(capacity + SPARE_PLACES)

    def load(self, source: WorkVector, slot_of: Integers, lane: int) -> None:
        x, index, value = self.x, source.index, source.value
        for k in range(source.count):
            x[2 * slot_of[index[k]] + lane] = value[index[k]]

    def solve(self, pool: VectorPool, first: int, stop: int, backward: bool) -> None:
        """With the unit triangle whose vectors are `first` to `stop`."""
        if pool.used + RUN_ADVANTAGE * pool.saving < LONG_VECTOR * (stop - first):
            pool.label(first, stop)
            self.stream(pool, backward)
        else:
            for k in range(stop - first):
                self.subtract_vector(pool, stop - 1 - k if backward else first + k)

    def subtract_vector(self, pool: VectorPool, slot: int) -> None:
        x, index, value = self.x, pool.index, pool.value
        one, other = x[2 * slot], x[2 * slot + 1]
        if one != 0.0 or other != 0.0:
            start, run = pool.start[slot], pool.run[slot]
            if run > 0:
                subtract_multiples(x, 2 * index[start], value, start, one, other, run)
            for k in range(start + run, pool.end[slot]):
                target, entry = index[k], value[k]
                first, second = x[2 * target] - entry * one, x[2 * target + 1] - entry * other
                x[2 * target], x[2 * target + 1] = first, second

    def stream(self, pool: VectorPool, backward: bool) -> None:
        x, index, owner, value = self.x, pool.index, pool.owner, pool.value
        k, step = (pool.used - 1, -1) if backward else (0, 1)
        for _ in range(pool.used):
            source, target, entry = owner[k], index[k], value[k]
            one = x[2 * target] - entry * x[2 * source]
            other = x[2 * target + 1] - entry * x[2 * source + 1]
            x[2 * target], x[2 * target + 1] = one, other
            k += step

    def apply_etas(self, etas: VectorPool, first: int, count: int) -> None:
        x, index, value = self.x, etas.index, etas.value
        for eta in range(count):
            one = other = 0.0
            for k in range(etas.start[eta], etas.end[eta]):
                source = index[k]
                one, other = one - value[k] * x[2 * source], other - value[k] * x[2 * source + 1]
            x[2 * (first + eta)], x[2 * (first + eta) + 1] = one, other

    def pack_first(self, slot_count: int, index: Integers, value: Reals) -> int:
        x, count = self.x, list_beyond(self.x, slot_count, self.negligible, index)
        for k in range(count):
            value[k] = x[2 * index[k]]
        return count

    def unload(self, slot_count: int, scale: Reals, index_of: Integers, first: WorkVector) -> int:
        """Writes both results where the first is not zero, and returns about how many nonzeros
        they have in all."""
        x, second, negligible = self.x, self.second, self.negligible
        index, value, slots = first.index, first.value, self.slots
        first.clear()
        count = sampled = 0
        for k in range(list_beyond(x, slot_count, 0.0, slots)):
            slot = slots[k]
            position, entry = index_of[slot], x[2 * slot] * scale[slot]
            second[position] = x[2 * slot + 1] * scale[slot]
            value[position] = if_beyond(entry, fabs(entry), negligible)
            index[count] = position
            count += 1 if fabs(entry) > negligible else 0
        for slot in range(slot_count // SAMPLING):
            sampled += 1 if fabs(x[2 * SAMPLING * slot + 1]) > negligible else 0
        for k in range(2 * slot_count):
            x[k] = 0.0
        first.count = count
        return count + SAMPLING * sampled
