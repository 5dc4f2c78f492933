"""The first stage of the LU: pivots that need no arithmetic (Suhl & Suhl 1990).

Afterwards `record.columns` and `record.rows` hold exactly the bump.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.lu.elimination import SMALLEST_PIVOT, Elimination
    from sparsimplex.native.arrays import Arena, Integers, Reals, fabs


class Singletons:
    def __init__(self, arena: Arena, record: Elimination, size: int) -> None:
        self.arena = arena
        self.record = record
        self.live = self.arena.integers(size)
        self.queue = self.arena.integers(size + 1)

    def eliminate(self, start: Integers, row: Integers, value: Reals, basic: Integers) -> int:
        """Starts on the matrix whose column at each position is column `basic[position]`."""
        self.record.reset()
        entries = self.take_unit_columns(start, row, value, basic)
        self.record.columns.reserve(entries)
        self.copy_columns(start, row, value, basic)
        self.record.rows.reserve(self.record.columns.used)
        self.record.lower.reserve(self.record.columns.used)
        self.index_rows()
        self.take_column_singletons()
        self.take_row_singletons()
        self.isolate_bump()
        self.record.work += 8 * self.record.size + 30 * self.record.rows.used + 6 * entries
        return 0

    def take_unit_columns(
        self, start: Integers, row: Integers, value: Reals, basic: Integers
    ) -> int:
        """Lists the other columns and rows as active, and returns their number of entries."""
        slot_of_row = self.record.slot_of_row
        entries = 0
        active = 0
        for position in range(self.record.size):
            first = start[basic[position]]
            length = start[basic[position] + 1] - first
            if length == 1 and slot_of_row[row[first]] < 0 and fabs(value[first]) > SMALLEST_PIVOT:
                self.record.take(row[first], position, value[first])
            else:
                self.record.active_positions[active] = position
                active += 1
                entries += length
        self.record.unit_count = self.record.count
        self.record.active_count = active
        active = 0
        for candidate in range(self.record.size):
            self.record.active_rows[active] = candidate
            active += 1 if slot_of_row[candidate] < 0 else 0
        return entries

    def copy_columns(self, start: Integers, row: Integers, value: Reals, basic: Integers) -> None:
        slot_of_row = self.record.slot_of_row
        copy_row, copy_value = self.record.columns.index, self.record.columns.value
        used = 0
        for active in range(self.record.active_count):
            position = self.record.active_positions[active]
            for k in range(start[basic[position]], start[basic[position] + 1]):
                copy_row[used] = row[k]
                copy_value[used] = value[k]
                used += 1 if slot_of_row[row[k]] < 0 else 0
            self.live[position] = used - self.record.columns.used
            self.record.columns.close(position, used)

    def index_rows(self) -> None:
        start, end, pattern = self.record.rows.start, self.record.rows.end, self.record.rows.index
        column_row = self.record.columns.index
        for active in range(self.record.active_count):
            end[self.record.active_rows[active]] = 0
        for k in range(self.record.columns.used):
            end[column_row[k]] += 1
        used = 0
        for active in range(self.record.active_count):
            row = self.record.active_rows[active]
            start[row] = used
            used += end[row]
            end[row] = start[row]
            self.record.rows.limit[row] = used
        self.record.rows.used = used
        for active in range(self.record.active_count):
            position = self.record.active_positions[active]
            for k in range(self.record.columns.start[position], self.record.columns.end[position]):
                pattern[end[column_row[k]]] = position
                end[column_row[k]] += 1

    def take_column_singletons(self) -> None:
        live, queue, pattern = self.live, self.queue, self.record.rows.index
        column_row, column_value = self.record.columns.index, self.record.columns.value
        queued = 0
        for active in range(self.record.active_count):
            position = self.record.active_positions[active]
            queue[queued] = position
            queued += 1 if live[position] == 1 else 0
        done = 0
        while done < queued:
            position = queue[done]
            done += 1
            if live[position] != 1:
                continue
            entry = self.record.columns.start[position]
            while self.record.slot_of_row[column_row[entry]] >= 0:
                entry += 1
            if fabs(column_value[entry]) <= SMALLEST_PIVOT:
                continue
            row = column_row[entry]
            self.record.take(row, position, column_value[entry])
            for k in range(self.record.rows.start[row], self.record.rows.end[row]):
                other = pattern[k]
                live[other] -= 1
                queue[queued] = other
                queued += 1 if live[other] == 1 else 0
        self.record.triangle_count = self.record.count
        self.record.list_active()

    def take_row_singletons(self) -> None:
        live, queue, pattern = self.live, self.queue, self.record.rows.index
        column_row, column_value = self.record.columns.index, self.record.columns.value
        lower_row, lower_value = self.record.lower.index, self.record.lower.value
        queued = 0
        for active in range(self.record.active_count):
            row = self.record.active_rows[active]
            live[row] = self.record.rows.end[row] - self.record.rows.start[row]
            queue[queued] = row
            queued += 1 if live[row] == 1 else 0
        done = 0
        while done < queued:
            row = queue[done]
            done += 1
            if live[row] != 1:
                continue
            entry = self.record.rows.start[row]
            while self.record.slot_of_position[pattern[entry]] >= 0:
                entry += 1
            position = pattern[entry]
            entry = self.record.columns.start[position]
            while column_row[entry] != row:
                entry += 1
            if fabs(column_value[entry]) <= SMALLEST_PIVOT:
                continue
            slot = self.record.take(row, position, column_value[entry])
            used = self.record.lower.used
            for k in range(self.record.columns.start[position], self.record.columns.end[position]):
                other = column_row[k]
                if self.record.slot_of_row[other] < 0:
                    lower_row[used] = other
                    lower_value[used] = column_value[k] * self.record.inverse_pivot[slot]
                    used += 1
                    live[other] -= 1
                    queue[queued] = other
                    queued += 1 if live[other] == 1 else 0
            self.record.lower.close(slot, used)
        self.record.singleton_count = self.record.count
        self.record.list_active()

    def isolate_bump(self) -> None:
        column_row, column_value = self.record.columns.index, self.record.columns.value
        pattern = self.record.rows.index
        for active in range(self.record.active_count):
            position = self.record.active_positions[active]
            kept = self.record.columns.start[position]
            for k in range(kept, self.record.columns.end[position]):
                row = column_row[k]
                column_row[kept] = row
                column_value[kept] = column_value[k]
                kept += 1 if self.record.slot_of_row[row] < 0 else 0
            self.record.columns.end[position] = kept

            row = self.record.active_rows[active]
            kept = self.record.rows.start[row]
            for k in range(kept, self.record.rows.end[row]):
                position = pattern[k]
                pattern[kept] = position
                kept += 1 if self.record.slot_of_position[position] < 0 else 0
            self.record.rows.end[row] = kept
