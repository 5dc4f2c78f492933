"""Only some entries of a solve with U, from its rows.

One dense column in the basis makes a whole solution dense. But an entry depends only on the slots
that its row of U leads to, and they are few if the rest of the model falls into blocks, as it does
over scenarios or hours. Steepest edge wants its second solve only where the first is not zero.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.lu.elimination import Elimination
    from sparsimplex.lu.vector_pool import VectorPool
    from sparsimplex.lu.work_vector import WorkVector
    from sparsimplex.native.arrays import Arena, Reals, bit, lowest_bit

# What a needed slot costs beyond its entries, each of which is passed twice.
VECTOR_OVERHEAD = 8
# After a plan that was over budget, some solves are skipped: twice as many each time, up to this.
MOST_SKIPS = 64


class PartialSolve:
    def __init__(self, record: Elimination, capacity: int) -> None:
        self.arena = Arena()
        self.record = record
        self.marks = self.arena.words((capacity >> 6) + 1)
        self.needed = self.arena.blank_integers(capacity)
        self.solved = self.arena.blank_reals(capacity)
        self.count = self.skips = self.next_skips = 0

    def should_skip(self) -> bool:
        self.skips -= 1
        return self.skips >= 0

    def plan(self, wanted: WorkVector, rows: VectorPool, stop: int, budget: float) -> bool:
        """Finds the slots that the wanted positions need, unless they cost more than the budget."""
        marks, index, needed = self.marks, rows.index, self.needed
        for k in range(wanted.count):
            slot = self.record.slot_of_position[wanted.index[k]]
            marks[slot >> 6] |= bit(slot)
        count = 0
        for word in range((stop + 63) >> 6):
            while marks[word] != 0 and budget >= 0.0:
                needed[count] = slot = (word << 6) + lowest_bit(marks[word])
                count += 1
                for k in range(rows.start[slot], rows.end[slot]):
                    marks[index[k] >> 6] |= bit(index[k])
                marks[word] ^= bit(slot)
                budget -= VECTOR_OVERHEAD + 2 * (rows.end[slot] - rows.start[slot])
            marks[word] = 0
        self.count = count
        if budget >= 0.0:
            self.skips, self.next_skips = 0, self.next_skips >> 1
            return True
        self.skips, self.next_skips = self.next_skips, min(2 * self.next_skips + 1, MOST_SKIPS)
        return False

    def solve(self, x: Reals, rows: VectorPool, result: Reals) -> None:
        """`x` is by slot, and `result` by position. A retired slot has no part in others."""
        solved, index, value, scale = self.solved, rows.index, rows.value, self.record.inverse_pivot
        for done in range(self.count - 1, -1, -1):
            slot = self.needed[done]
            total = x[slot]
            for k in range(rows.start[slot], rows.end[slot]):
                total -= value[k] * solved[index[k]]
            if scale[slot] == 0.0:
                solved[slot] = 0.0
            else:
                solved[slot], result[self.record.position_of_slot[slot]] = (
                    total,
                    total * scale[slot],
                )
