"""Triangular solves on one vector `x`, indexed by slot, which is all zero between solves.

Slot order is the order of elimination, so a solve only has to visit the nonzeros in ascending or
descending order. While they are few, the solve is hyper-sparse: a two-level bitmap finds them
(`marks` has a bit for each slot, `summary` a bit for each word of `marks`) and the cost follows the
nonzeros touched. Once the marking has cost about as much as a plain scan would, the solve goes on
by scanning. Where most slots will be nonzero, it is faster still to `stream` the whole triangle.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.lu.vector_pool import VectorPool
    from sparsimplex.lu.work_vector import WorkVector
    from sparsimplex.native.arrays import (
        Arena,
        Integers,
        Reals,
        bit,
        fabs,
        highest_bit,
        if_beyond,
        lowest_bit,
        subtract_multiple,
    )

# A right-hand side with more nonzeros than this share of the slots is scanned from the start.
SPARSE_INPUT_SHARE = 0.1
# Marks are given up after visiting this many entries for each slot.
SPARSE_WORK_SHARE = 0.5

# With more etas, a sparse solve does better to follow its nonzeros than to visit each eta.
FEW_ETAS = 100


class Sweep:
    def __init__(self, arena: Arena, capacity: int, negligible: float) -> None:
        self.arena = arena
        self.slot_count = 0
        self.negligible = negligible
        self.work = 0
        self.x = self.arena.reals(capacity)
        self.marks = self.arena.words((capacity >> 6) + 2)
        self.summary = self.arena.words((capacity >> 12) + 2)

    def load(self, source: WorkVector, slot_of: Integers) -> None:
        x, index, value = self.x, source.index, source.value
        self.sparse = source.count <= SPARSE_INPUT_SHARE * self.slot_count
        self.marking_budget = cython.cast(cython.longlong, SPARSE_WORK_SHARE * self.slot_count)
        lowest = self.slot_count
        for k in range(source.count):
            slot = slot_of[index[k]]
            x[slot] = value[index[k]]
            lowest = min(lowest, slot)
            if self.sparse:
                self.mark(slot)
        self.lowest = lowest

    def rescale(self, source: WorkVector, slot_of: Integers, scale: Reals) -> None:
        """Multiplies what was just loaded from `source` by `scale`."""
        x = self.x
        for k in range(source.count):
            x[slot_of[source.index[k]]] *= scale[slot_of[source.index[k]]]

    def mark(self, slot: int) -> None:
        self.marks[slot >> 6] |= bit(slot)
        self.summary[slot >> 12] |= bit(slot >> 6)

    def next_mark(self, slot: int) -> int:
        """The first marked slot from `slot` on, or `slot_count`."""
        word = slot >> 6
        bits = self.marks[word] & ~(bit(slot) - 1)
        if bits == 0:
            group = (word + 1) >> 6
            bits = self.summary[group] & ~(bit(word + 1) - 1)
            while bits == 0:
                group += 1
                if group > self.slot_count >> 12:
                    return self.slot_count
                bits = self.summary[group]
            word = (group << 6) + lowest_bit(bits)
            bits = self.marks[word]
        return (word << 6) + lowest_bit(bits)

    def give_up_marks(self) -> None:
        self.sparse = False
        for word in range((self.slot_count >> 6) + 1):
            self.marks[word] = 0
        for group in range((self.slot_count >> 12) + 1):
            self.summary[group] = 0

    def subtract_marking(self, pool: VectorPool, slot: int, entry: float) -> bool:
        """Subtracts `entry` times a vector from `x`; returns whether marking still pays."""
        x, index, value = self.x, pool.index, pool.value
        first, last = pool.start[slot], pool.end[slot]
        for k in range(first, last):
            x[index[k]] -= entry * value[k]
            self.mark(index[k])
        self.marking_budget -= last - first
        self.work += last - first + 1
        return self.marking_budget >= 0

    def subtract_vector(self, pool: VectorPool, slot: int, entry: float) -> None:
        x, index, value, first = self.x, pool.index, pool.value, pool.start[slot]
        if pool.saving > 0 and pool.run[slot] > 0:
            subtract_multiple(x, index[first], value, first, entry, pool.run[slot])
            first += pool.run[slot]
        for k in range(first, pool.end[slot]):
            x[index[k]] -= entry * value[k]

    def solve_forward(self, pool: VectorPool, first: int, stop: int) -> None:
        """Solves in place with the unit lower triangle of `pool` from `first` to `stop`."""
        x, negligible = self.x, self.negligible
        first = max(first, self.lowest)
        while self.sparse:
            slot = self.next_mark(first)
            if slot >= stop:
                return
            first = slot + 1
            if fabs(x[slot]) > negligible and not self.subtract_marking(pool, slot, x[slot]):
                self.give_up_marks()
        self.work += stop - first
        for slot in range(first, stop):
            entry = x[slot]
            if fabs(entry) > negligible:
                self.subtract_vector(pool, slot, entry)

    def stream(self, pool: VectorPool, backward: bool) -> None:
        """Solves in place with a unit triangle by reading its labelled pool straight through.

        It skips no zero, but has no branch that the processor could mispredict.
        """
        if self.sparse:
            self.give_up_marks()
        x, index, owner, value = self.x, pool.index, pool.owner, pool.value
        if backward:
            for k in range(pool.used - 1, -1, -1):
                x[index[k]] -= value[k] * x[owner[k]]
        else:
            for k in range(pool.used):
                x[index[k]] -= value[k] * x[owner[k]]

    def solve_backward(
        self,
        pool: VectorPool,
        scale: Reals,
        unscaled: bool,
        first: int,
        stop: int,
        index_of: Integers,
        result: WorkVector,
    ) -> None:
        """Solves with a unit upper triangle. `x` times `scale` moves to `result[index_of]`."""
        result.clear()
        if self.sparse:
            stop = self.solve_backward_sparse(pool, scale, unscaled, first, index_of, result)
        x, negligible = self.x, self.negligible
        result_index, result_value, count = result.index, result.value, result.count
        self.work += stop
        for slot in range(stop - 1, first - 1, -1):
            entry = x[slot]
            if entry != 0.0:
                x[slot] = 0.0
                solved = entry if unscaled else entry * scale[slot]
                if fabs(solved) > negligible:
                    result_index[count] = index_of[slot]
                    result_value[index_of[slot]] = solved
                    count += 1
                    self.subtract_vector(pool, slot, entry)
        # The slots before `first` have no vectors: list them without a branch, then move them.
        listed = count
        for slot in range(min(first, stop)):
            entry = x[slot] if unscaled else x[slot] * scale[slot]
            x[slot] = if_beyond(entry, fabs(entry), negligible)
            result_index[count] = slot
            count += 1 if fabs(entry) > negligible else 0
        for k in range(listed, count):
            slot = result_index[k]
            result_index[k] = index_of[slot]
            result_value[index_of[slot]] = x[slot]
            x[slot] = 0.0
        result.count = count

    def solve_backward_sparse(
        self,
        pool: VectorPool,
        scale: Reals,
        unscaled: bool,
        first: int,
        index_of: Integers,
        result: WorkVector,
    ) -> int:
        """The sparse part of `solve_backward`; returns the number of slots left to scan."""
        x, marks, summary, negligible = self.x, self.marks, self.summary, self.negligible
        index, value, count = result.index, result.value, result.count
        for group in range(self.slot_count >> 12, -1, -1):
            while summary[group] != 0:
                word = (group << 6) + highest_bit(summary[group])
                while marks[word] != 0 and (word << 6) + 64 > first:
                    slot = (word << 6) + highest_bit(marks[word])
                    marks[word] ^= bit(slot)
                    entry = x[slot]
                    x[slot] = 0.0
                    solved = entry if unscaled else entry * scale[slot]
                    if fabs(solved) > negligible:
                        index[count], value[index_of[slot]] = index_of[slot], solved
                        count += 1
                        if slot >= first and not self.subtract_marking(pool, slot, entry):
                            self.give_up_marks()
                            result.count = count
                            return slot
                # The slots before `first` have no vectors. A retired slot shares its position
                # with a live one, and adds zero to it.
                bits, marks[word] = marks[word], 0
                while bits != 0:
                    slot = (word << 6) + lowest_bit(bits)
                    bits &= bits - 1
                    solved = x[slot] if unscaled else x[slot] * scale[slot]
                    x[slot] = 0.0
                    index[count] = index_of[slot]
                    value[index_of[slot]] += if_beyond(solved, fabs(solved), negligible)
                    count += 1 if fabs(solved) > negligible else 0
                summary[group] ^= bit(word)
        result.count = count
        return 0

    def unload(
        self, scale: Reals, unscaled: bool, stop: int, index_of: Integers, result: WorkVector
    ) -> None:
        """Ends a streamed solve as `solve_backward` would.

        A live slot overwrites the earlier, retired slots of the same position.
        """
        x, negligible, index, value = self.x, self.negligible, result.index, result.value
        count = 0
        for slot in range(stop):
            entry = x[slot] if unscaled else x[slot] * scale[slot]
            x[slot] = 0.0
            index[count] = place = index_of[slot]
            value[place] = if_beyond(entry, fabs(entry), negligible)
            count += 1 if fabs(entry) > negligible else 0
        result.count = count

    def discard(self) -> None:
        """Ends a solve without its result."""
        x = self.x
        if self.sparse:
            slot = self.next_mark(0)
            while slot < self.slot_count:
                x[slot] = 0.0
                slot = self.next_mark(slot + 1)
            self.give_up_marks()
        else:
            for slot in range(self.slot_count):
                x[slot] = 0.0

    def apply_etas(self, etas: VectorPool, first: int) -> None:
        """Eta k gives the new slot `first + k` the negated product of its row and `x`."""
        x, end, index, value = self.x, etas.end, etas.index, etas.value
        entry = 0
        for eta in range(self.slot_count - first):
            total = 0.0
            while entry < end[eta]:
                total -= value[entry] * x[index[entry]]
                entry += 1
            x[first + eta] = total
            if self.sparse and total != 0.0:
                self.mark(first + eta)

    def discard_retired(self, scale: Reals, replaced: Integers, count: int) -> None:
        """Zeroes the `count` slots in `replaced`, which are those whose `scale` is zero."""
        x = self.x
        if self.sparse and count > FEW_ETAS:
            slot = self.next_mark(self.lowest)
            while slot < self.slot_count:
                x[slot] = x[slot] if scale[slot] != 0.0 else 0.0
                slot = self.next_mark(slot + 1)
        else:
            for eta in range(count):
                x[replaced[eta]] = 0.0

    def apply_etas_transposed(self, etas: VectorPool, first: int) -> None:
        x, index, value = self.x, etas.index, etas.value
        slot = self.slot_count
        while slot > first:
            slot -= 1
            entry = x[slot]
            if entry == 0.0:
                if self.sparse and self.marks[slot >> 6] == 0:
                    slot &= ~63
            elif self.sparse:
                x[slot] = 0.0
                if not self.subtract_marking(etas, slot - first, entry):
                    self.give_up_marks()
            else:
                x[slot] = 0.0
                for k in range(etas.start[slot - first], etas.end[slot - first]):
                    x[index[k]] -= entry * value[k]
                self.work += etas.end[slot - first] - etas.start[slot - first]

    def pack(self, index: Integers, value: Reals) -> int:
        """Copies out the nonzeros of `x` and returns their number."""
        x, negligible = self.x, self.negligible
        count = 0
        if self.sparse:
            slot = self.next_mark(self.lowest)
            while slot < self.slot_count:
                index[count] = slot
                value[count] = x[slot]
                count += 1 if fabs(x[slot]) > negligible else 0
                slot = self.next_mark(slot + 1)
        else:
            for slot in range(self.lowest, self.slot_count):
                index[count] = slot
                value[count] = x[slot]
                count += 1 if fabs(x[slot]) > negligible else 0
        return count
