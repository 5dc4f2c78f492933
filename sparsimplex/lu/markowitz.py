"""The second stage of the LU: sparse elimination of the bump (Markowitz 1957; Suhl & Suhl 1990).

Each pivot keeps (row length - 1)(column length - 1) low among the entries that are at least
`threshold` times the largest of their column. Between pivots, `rows` is the exact pattern of
`columns`, and every active row and column is in the bucket of its length, or waits in bucket 0.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.lu.directory import Directory
    from sparsimplex.lu.elimination import SMALLEST_PIVOT, Elimination
    from sparsimplex.native.arrays import INFINITY, Arena, fabs
    from sparsimplex.watching.watch import Watch

# Searching more rows and columns for a pivot hardly lowers the fill (Zlatev 1980).
VECTORS_SEARCHED = 4
# With entries scaled to about 1, a difference this small is the rounding of an exact zero.
CANCELLED = 1e-14
# An active part this full fills up whatever the pivots, and dense loops finish it faster.
DENSE_SHARE = 0.5
SMALLEST_DENSE_SIZE = 12


class Buckets:
    """Rows or columns in circular lists by length. Node `size + length` heads each list."""

    def __init__(self, size: int) -> None:
        self.arena = Arena()
        self.size = size
        self.following = self.arena.integers(2 * size + 1)
        self.preceding = self.arena.integers(2 * size + 1)

    def reset(self, longest: int) -> None:
        for head in range(self.size, self.size + longest + 1):
            self.following[head] = head
            self.preceding[head] = head

    def add(self, vector: int, length: int) -> None:
        head = self.size + length
        first = self.following[head]
        self.following[vector] = first
        self.preceding[vector] = head
        self.preceding[first] = vector
        self.following[head] = vector

    def remove(self, vector: int) -> None:
        before, after = self.preceding[vector], self.following[vector]
        self.following[before] = after
        self.preceding[after] = before

    def pass_on(self, vector: int, is_barren: bool) -> int:
        """The next of its list. One with no eligible pivot waits at length 0 until it changes."""
        after = self.following[vector]
        if is_barren:
            self.remove(vector)
            self.add(vector, 0)
        return after


class Markowitz:
    def __init__(self, record: Elimination, size: int) -> None:
        self.arena = Arena()
        self.record = record
        self.columns = self.record.columns
        self.rows = self.record.rows
        self.column_buckets = Buckets(size)
        self.row_buckets = Buckets(size)
        self.long_columns, self.long_rows = (
            Directory(self.columns, size),
            Directory(self.rows, size),
        )
        self.largest = self.arena.reals(size)
        self.multiplier = self.arena.reals(size)
        self.seen = self.arena.integers(size)

    def eliminate(self, threshold: float, watch: Watch) -> int:
        """Pivots until nothing eligible is left; returns 1 if it left a dense part instead."""
        self.threshold = threshold
        self.fill_buckets()
        self.long_columns.open(self.record.active_positions, self.record.active_count, self.entries)
        self.long_rows.open(self.record.active_rows, self.record.active_count, self.entries)
        dense = 0
        for remaining in range(self.record.active_count, 0, -1):
            if (
                remaining >= SMALLEST_DENSE_SIZE
                and self.entries > DENSE_SHARE * remaining * remaining
            ):
                dense = 1
                break
            before = self.record.work
            if not self.find_pivot(remaining):
                break
            self.pivot(self.best_row, self.best_position)
            watch.spend(self.record.work - before)
        self.record.list_active()
        return dense

    def fill_buckets(self) -> None:
        self.column_buckets.reset(self.record.active_count)
        self.row_buckets.reset(self.record.active_count)
        self.entries = 0
        for active in range(self.record.active_count):
            position, row = self.record.active_positions[active], self.record.active_rows[active]
            length = self.columns.end[position] - self.columns.start[position]
            self.entries += length
            self.column_buckets.add(position, length)
            self.row_buckets.add(row, self.rows.end[row] - self.rows.start[row])
            self.largest[position] = -1.0
            self.multiplier[row] = 0.0

    def find_pivot(self, remaining: int) -> bool:
        """Searches the shortest rows and columns, and sets `best_row` and `best_position`."""
        size = self.record.size
        self.best_cost = INFINITY
        searched = 0
        for length in range(1, remaining + 1):
            least_cost = (length - 1.0) * (length - 1.0)
            position = self.column_buckets.following[size + length]
            while position < size:
                self.search_column(position, length)
                searched += 1 if self.best_cost < INFINITY else 0
                if searched >= VECTORS_SEARCHED or self.best_cost <= least_cost:
                    return True
                position = self.column_buckets.pass_on(position, self.best_cost == INFINITY)
            least_cost = (length - 1.0) * length
            row = self.row_buckets.following[size + length]
            while row < size:
                self.search_row(row, length)
                searched += 1 if self.best_cost < INFINITY else 0
                if searched >= VECTORS_SEARCHED or self.best_cost <= least_cost:
                    return True
                row = self.row_buckets.pass_on(row, self.best_cost == INFINITY)
        return self.best_cost < INFINITY

    def least_pivot(self, position: int) -> float:
        if self.largest[position] < 0.0:
            largest = 0.0
            for k in range(self.columns.start[position], self.columns.end[position]):
                largest = max(largest, fabs(self.columns.value[k]))
            self.largest[position] = largest
        return max(self.threshold * self.largest[position], SMALLEST_PIVOT)

    def search_column(self, position: int, length: int) -> None:
        least = self.least_pivot(position)
        for k in range(self.columns.start[position], self.columns.end[position]):
            row = self.columns.index[k]
            cost = (length - 1.0) * (self.rows.end[row] - self.rows.start[row] - 1)
            if cost < self.best_cost and fabs(self.columns.value[k]) >= least:
                self.best_cost, self.best_row, self.best_position = cost, row, position
        self.record.work += 20 + 3 * length

    def search_row(self, row: int, length: int) -> None:
        for k in range(self.rows.start[row], self.rows.end[row]):
            position = self.rows.index[k]
            entry = self.columns.start[position]
            cost = (length - 1.0) * (self.columns.end[position] - entry - 1)
            if cost < self.best_cost and not is_listed(self.long_columns, position):
                while self.columns.index[entry] != row:
                    entry += 1
                if fabs(self.columns.value[entry]) >= self.least_pivot(position):
                    self.best_cost, self.best_row, self.best_position = cost, row, position
        self.record.work += 20 + 10 * length

    def pivot(self, row: int, position: int) -> int:
        """Moves the pivot column to L and the pivot row to U, and subtracts their product."""
        self.column_buckets.remove(position)
        self.row_buckets.remove(row)
        slot = self.extract_column(row, position)
        first, last = self.record.lower.start[slot], self.record.lower.end[slot]

        self.record.upper.reserve(self.rows.end[row] - self.rows.start[row])
        used = self.record.upper.used
        for k in range(self.rows.start[row], self.rows.end[row]):
            other = self.rows.index[k]
            if other == position:
                continue
            factor = self.extract_entry(row, other)
            self.record.upper.index[used] = other
            self.record.upper.value[used] = factor
            used += 1
            if is_listed(self.long_columns, other):
                self.update_long_column(other, factor, first, last)
            elif last > first:
                self.update_column(other, factor, first, last)
            self.largest[other] = -1.0
            self.column_buckets.remove(other)
            self.column_buckets.add(other, self.columns.end[other] - self.columns.start[other])
        self.record.upper.close(slot, used)

        for k in range(first, last):
            other = self.record.lower.index[k]
            self.multiplier[other] = 0.0
            self.row_buckets.remove(other)
            self.row_buckets.add(other, self.rows.end[other] - self.rows.start[other])
        self.record.work += 60 + 25 * (last - first + used - self.record.upper.start[slot])
        return 0

    def extract_column(self, row: int, position: int) -> int:
        """Records the pivot, stores and scatters its multipliers, and returns its slot."""
        slot = self.record.take(row, position, self.extract_entry(row, position))
        first, last = self.columns.start[position], self.columns.end[position]
        self.record.lower.reserve(last - first)
        used = self.record.lower.used
        for k in range(first, last):
            other = self.columns.index[k]
            multiplier = self.columns.value[k] * self.record.inverse_pivot[slot]
            self.record.lower.index[used] = other
            self.record.lower.value[used] = multiplier
            used += 1
            self.multiplier[other] = multiplier
            self.seen[other] = -1
            self.remove_from_row(other, position)
        self.record.lower.close(slot, used)
        self.entries -= last - first
        return slot

    def extract_entry(self, row: int, position: int) -> float:
        """Removes an entry from its column, and returns it."""
        index, value = self.columns.index, self.columns.value
        entry, last = self.columns.start[position], self.columns.end[position] - 1
        if is_listed(self.long_columns, position):
            entry = self.long_columns.release(position, row)
        while index[entry] != row:
            entry += 1
        extracted = value[entry]
        index[entry] = index[last]
        value[entry] = value[last]
        self.columns.end[position] = last
        self.entries -= 1
        return extracted

    def remove_from_row(self, row: int, position: int) -> None:
        """Removes an entry from its row's pattern."""
        index = self.rows.index
        entry, last = self.rows.start[row], self.rows.end[row] - 1
        if is_listed(self.long_rows, row):
            entry = self.long_rows.release(row, position)
        while index[entry] != position:
            entry += 1
        index[entry] = index[last]
        self.rows.end[row] = last

    def update_column(self, position: int, factor: float, first: int, last: int) -> int:
        """Subtracts `factor` times the multipliers, which are `first` to `last` of `lower`."""
        multiplier, seen = self.multiplier, self.seen
        index, value = self.columns.index, self.columns.value
        met = 0
        smallest = INFINITY
        for k in range(self.columns.start[position], self.columns.end[position]):
            row = index[k]
            entry = value[k] - factor * multiplier[row]
            value[k] = entry
            seen[row] = position
            met += 1 if multiplier[row] != 0.0 else 0
            smallest = min(smallest, fabs(entry))
        self.record.work += 2 * (self.columns.end[position] - self.columns.start[position])
        if smallest <= CANCELLED:
            self.drop_cancelled(position)
        fill = last - first - met
        if fill == 0:
            return 0
        if self.columns.end[position] + fill > self.columns.limit[position]:
            self.columns.widen(position, fill)
            index, value = self.columns.index, self.columns.value
        end = self.columns.end[position]
        for k in range(first, last):
            row = self.record.lower.index[k]
            if seen[row] != position:
                index[end] = row
                value[end] = -factor * multiplier[row]
                end += 1
                self.add_to_row(row, position)
        self.entries += end - self.columns.end[position]
        self.columns.end[position] = end
        self.record.work += 2 * (last - first) + 8 * fill
        return 0

    def update_long_column(self, position: int, factor: float, first: int, last: int) -> int:
        """`update_column`, at a cost that follows the number of multipliers alone."""
        for k in range(first, last):
            row = self.record.lower.index[k]
            place = self.long_columns.find(position, row)
            if place < 0:
                if self.columns.end[position] == self.columns.limit[position]:
                    self.columns.widen(position, 1)
                place = self.columns.end[position]
                self.columns.index[place], self.columns.value[place] = row, 0.0
                self.columns.end[position], self.entries = place + 1, self.entries + 1
                self.long_columns.note(position, place)
                self.add_to_row(row, position)
            entry = self.columns.value[place] - factor * self.multiplier[row]
            self.columns.value[place] = entry
            if fabs(entry) <= CANCELLED:
                self.extract_entry(row, position)
                self.remove_from_row(row, position)
        self.record.work += 8 * (last - first)
        return 0

    def add_to_row(self, row: int, position: int) -> int:
        if self.rows.end[row] == self.rows.limit[row]:
            self.rows.widen(row, 1)
        place = self.rows.end[row]
        self.rows.index[place], self.rows.end[row] = position, place + 1
        if is_listed(self.long_rows, row):
            self.long_rows.note(row, place)
        return 0

    def drop_cancelled(self, position: int) -> None:
        index, value = self.columns.index, self.columns.value
        kept = self.columns.start[position]
        for k in range(kept, self.columns.end[position]):
            if fabs(value[k]) <= CANCELLED and self.multiplier[index[k]] != 0.0:
                self.remove_from_row(index[k], position)
                self.entries -= 1
            else:
                index[kept] = index[k]
                value[kept] = value[k]
                kept += 1
        self.columns.end[position] = kept


def is_listed(directory: Directory, vector: int) -> bool:
    return directory.count > 0 and directory.page[vector] >= 0
