"""The record of a Gaussian elimination under way, shared by its three stages.

A column of B is named by its *position*; the kth pivot fills *slot* k. In slot order B is

    | U  U  U  U |   unit columns (slacks, mostly)
    |    U  U  U |   other column singletons: their rows of U are rows of B, untouched
    |       L    |   row singletons: their columns of L are columns of B, divided by the pivot
    |       L  * |   the bump (or nucleus), the only part that needs arithmetic
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.lu.vector_pool import VectorPool
    from sparsimplex.native.arrays import Arena

# With entries scaled to about 1, a smaller pivot is more likely rounding than data.
SMALLEST_PIVOT = 1e-11


class Elimination:
    def __init__(self, arena: Arena, size: int, slot_count: int) -> None:
        self.arena = arena
        self.size = size
        self.row_of_slot = self.arena.integers(size)
        self.position_of_slot = self.arena.integers(slot_count)
        self.inverse_pivot = self.arena.reals(slot_count)
        self.slot_of_row = self.arena.integers(size)
        self.slot_of_position = self.arena.integers(size)
        self.active_positions = self.arena.integers(size + 1)
        self.active_rows = self.arena.integers(size + 1)
        self.lower = VectorPool(self.arena, size, size)
        self.upper = VectorPool(self.arena, size, size)
        self.columns = VectorPool(self.arena, size, size)
        self.rows = VectorPool(self.arena, size, size, False)
        self.reset()

    def reset(self) -> None:
        self.count = self.unit_count = self.triangle_count = self.singleton_count = 0
        self.active_count = 0
        self.work = 0
        self.lower.used = self.upper.used = self.columns.used = self.rows.used = 0
        slot_of_row, slot_of_position = self.slot_of_row, self.slot_of_position
        for k in range(self.size):
            slot_of_row[k] = -1
            slot_of_position[k] = -1

    def take(self, row: int, position: int, pivot: float) -> int:
        """Records the next pivot and returns its slot."""
        slot = self.count
        self.row_of_slot[slot] = row
        self.position_of_slot[slot] = position
        self.slot_of_row[row] = slot
        self.slot_of_position[position] = slot
        self.inverse_pivot[slot] = 1.0 / pivot
        self.count = slot + 1
        return slot

    def list_active(self) -> None:
        """Drops from the two active lists what has been pivoted since."""
        positions, rows = self.active_positions, self.active_rows
        kept_positions = 0
        kept_rows = 0
        for k in range(self.active_count):
            position, row = positions[k], rows[k]
            positions[kept_positions] = position
            kept_positions += 1 if self.slot_of_position[position] < 0 else 0
            rows[kept_rows] = row
            kept_rows += 1 if self.slot_of_row[row] < 0 else 0
        self.active_count = kept_rows
