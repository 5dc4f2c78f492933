"""The last stage of the LU: what is left of the bump, once it is nearly full, as a dense block.

Row and column k of the block are `record.active_rows[k]` and `record.active_positions[k]`.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.lu.elimination import SMALLEST_PIVOT, Elimination
    from sparsimplex.lu.markowitz import CANCELLED
    from sparsimplex.native.arrays import Arena, fabs, subtract_multiple
    from sparsimplex.watching.watch import Watch


class DenseFinish:
    def __init__(self, record: Elimination, size: int) -> None:
        self.arena = Arena()
        self.record = record
        self.size = self.capacity = 0
        self.block = self.arena.reals(0)
        self.local_row = self.arena.integers(size)
        self.row_length = self.arena.integers(size)

    def eliminate(self, threshold: float, watch: Watch) -> int:
        self.load()
        step = 0
        usable = self.size
        while step < usable:
            row = self.choose_row(step, threshold)
            if row < 0:
                usable -= 1
                self.swap_columns(step, usable)
                continue
            before = self.record.work
            self.swap_rows(step, row)
            self.pivot(step)
            step += 1
            watch.spend(self.record.work - before)
        self.record.list_active()
        return 0

    def load(self) -> int:
        """Fills the block, shortest columns first so that the zeros last longest."""
        self.size = size = self.record.active_count
        if self.size * self.size > self.capacity:
            with cython.gil:
                self.block = self.arena.resize_reals(self.block, 2 * self.size * self.size)
                self.capacity = 2 * self.size * self.size
        start, end = self.record.columns.start, self.record.columns.end
        positions, block = self.record.active_positions, self.block
        for k in range(size):
            row, position = self.record.active_rows[k], positions[k]
            self.local_row[row] = k
            self.row_length[k] = self.record.rows.end[row] - self.record.rows.start[row]
            length = end[position] - start[position]
            place = k
            while place > 0 and end[positions[place - 1]] - start[positions[place - 1]] > length:
                positions[place] = positions[place - 1]
                place -= 1
            positions[place] = position
        for cell in range(self.size * self.size):
            block[cell] = 0.0
        for k in range(size):
            for entry in range(start[positions[k]], end[positions[k]]):
                local = self.local_row[self.record.columns.index[entry]]
                block[k * self.size + local] = self.record.columns.value[entry]
        return 0

    def choose_row(self, step: int, threshold: float) -> int:
        """The row that began shortest among those large enough in column `step`, or -1."""
        block, column = self.block, step * self.size
        largest = 0.0
        for row in range(step, self.size):
            largest = max(largest, fabs(block[column + row]))
        least = max(threshold * largest, SMALLEST_PIVOT)
        best = -1
        best_cost = self.size + 2.0
        for row in range(step, self.size):
            entry = fabs(block[column + row])
            if entry >= least and self.row_length[row] - entry / largest < best_cost:
                best, best_cost = row, self.row_length[row] - entry / largest
        return best

    def swap_rows(self, step: int, other: int) -> None:
        block, rows, length = self.block, self.record.active_rows, self.row_length
        rows[step], rows[other] = rows[other], rows[step]
        length[step], length[other] = length[other], length[step]
        for col in range(step, self.size):
            here, there = col * self.size + step, col * self.size + other
            block[here], block[there] = block[there], block[here]

    def swap_columns(self, step: int, other: int) -> None:
        block, positions = self.block, self.record.active_positions
        positions[step], positions[other] = positions[other], positions[step]
        for row in range(step, self.size):
            here, there = step * self.size + row, other * self.size + row
            block[here], block[there] = block[there], block[here]

    def pivot(self, step: int) -> int:
        block, size, rows = self.block, self.size, self.record.active_rows
        column, below = step * size, size - step - 1
        slot = self.record.take(
            rows[step], self.record.active_positions[step], block[column + step]
        )
        inverse = self.record.inverse_pivot[slot]
        self.record.lower.reserve(below)
        index, value, used = (
            self.record.lower.index,
            self.record.lower.value,
            self.record.lower.used,
        )
        for row in range(step + 1, size):
            entry = block[column + row]
            multiplier = entry * inverse if fabs(entry) > CANCELLED else 0.0
            block[column + row] = multiplier
            index[used] = rows[row]
            value[used] = multiplier
            used += 1 if multiplier != 0.0 else 0
        self.record.lower.close(slot, used)

        self.record.upper.reserve(below)
        index, value, used = (
            self.record.upper.index,
            self.record.upper.value,
            self.record.upper.used,
        )
        for col in range(step + 1, size):
            entry = block[col * size + step]
            if fabs(entry) > CANCELLED:
                index[used] = self.record.active_positions[col]
                value[used] = entry
                used += 1
                subtract_multiple(
                    block, col * size + step + 1, block, column + step + 1, entry, below
                )
        self.record.work += 10 * below + (used - self.record.upper.used) * (10 + (below >> 2))
        self.record.upper.close(slot, used)
        return 0
