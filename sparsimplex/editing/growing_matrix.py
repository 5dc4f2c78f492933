"""The matrix of a model under edit, by columns, with room to grow.

An entry that is there is changed where it lies. Any other joins a list of *pending* entries, which
`merge_pending` merges in one pass. So an edit costs what it touches. The first edit copies the
arrays.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython

from sparsimplex.arguments import LARGEST_COUNT, Columns, frozen

if TYPE_CHECKING:
    from sparsimplex.arguments import IndexArray

if not cython.compiled:
    from sparsimplex.form.problem import Problem
    from sparsimplex.native.arrays import Arena, Integers, export_integers, export_reals

MOST = LARGEST_COUNT


class GrowingMatrix:
    """`version` changes with every edit. Indices must have been checked."""

    def __init__(self, columns: Columns) -> None:
        self.arena, self.pending_arena = Arena(), Arena()
        self.rows, self.cols = columns.row_count, len(columns.start) - 1
        self.entries = len(columns.value)
        self.start = self.arena.borrow_integers(columns.start)
        self.row = self.arena.borrow_integers(columns.row)
        self.value = self.arena.borrow_reals(columns.value)
        self.col_capacity = self.entry_capacity = -1
        self.pending = self.pending_capacity = self.version = 0
        self.has_zeros = False
        self.pending_row = self.pending_arena.integers(1)
        self.pending_col = self.pending_arena.integers(1)
        self.pending_value = self.pending_arena.reals(1)

    def reserve(self, rows: int, cols: int, entries: int) -> int:
        """Makes room, so that adding so many cannot fail. A `Problem` keeps the old arrays."""
        if max(self.cols + cols, self.entries + self.pending + entries, self.rows + rows) >= MOST:
            raise ValueError(f"the model would have {MOST} rows, columns or nonzeros, or more")
        if self.pending + entries > self.pending_capacity:
            capacity = 2 * self.pending + entries
            self.pending_row = self.pending_arena.resize_integers(self.pending_row, capacity)
            self.pending_col = self.pending_arena.resize_integers(self.pending_col, capacity)
            self.pending_value = self.pending_arena.resize_reals(self.pending_value, capacity)
            self.pending_capacity = capacity
        cols, entries = self.cols + cols, self.entries + self.pending + entries
        if cols <= self.col_capacity and entries <= self.entry_capacity:
            return 0
        arena = Arena()
        cols, entries = cols + (cols >> 1), entries + (entries >> 1)
        start, row = arena.blank_integers(cols + 1), arena.blank_integers(entries)
        value = arena.blank_reals(entries)
        for col in range(self.cols + 1):
            start[col] = self.start[col]
        for k in range(self.entries):
            row[k], value[k] = self.row[k], self.value[k]
        self.arena, self.start, self.row, self.value = arena, start, row, value
        self.col_capacity, self.entry_capacity = cols, entries
        return 0

    def grow(self, rows: int, cols: int) -> int:
        """Appends empty rows and columns. Every edit begins with it."""
        for col in range(self.cols, self.cols + cols):
            self.start[col + 1] = self.entries
        self.rows, self.cols, self.version = self.rows + rows, self.cols + cols, self.version + 1
        return 0

    def set_entry(self, row: int, col: int, value: float) -> None:
        first, last = self.start[col], self.start[col + 1]
        first = last if first < last and self.row[last - 1] < row else first
        while first < last:
            middle = (first + last) >> 1
            if self.row[middle] < row:
                first = middle + 1
            else:
                last = middle
        if first < self.start[col + 1] and self.row[first] == row:
            self.value[first] = value
        else:
            self.pending_row[self.pending], self.pending_col[self.pending] = row, col
            self.pending_value[self.pending] = value
            self.pending += 1
        self.has_zeros = self.has_zeros or value == 0.0

    def merge_pending(self) -> int:
        if self.pending == 0 and not self.has_zeros:
            return 0
        arena = Arena()
        order, by_row = arena.blank_integers(self.pending), arena.blank_integers(self.pending)
        counts = arena.blank_integers(max(self.rows, self.cols) + 1)
        for k in range(self.pending):
            order[k] = k
        self.sort(order, self.pending_row, self.rows, counts, by_row)
        self.sort(by_row, self.pending_col, self.cols, counts, order)
        self.merge(order)
        if self.has_zeros:
            for row in range(self.rows):
                counts[row] = row
            self.compact(counts)
        return 0

    def sort(
        self, given: Integers, key: Integers, keys: int, following: Integers, result: Integers
    ) -> None:
        """A stable counting sort of the pending entries."""
        for k in range(keys + 1):
            following[k] = 0
        for k in range(self.pending):
            following[key[k] + 1] += 1
        for k in range(keys):
            following[k + 1] += following[k]
        for k in range(self.pending):
            result[following[key[given[k]]]] = given[k]
            following[key[given[k]]] += 1

    def merge(self, order: Integers) -> None:
        """From the back, so that nothing is overwritten. Of equal places the latest counts."""
        start, row, value = self.start, self.row, self.value
        left, col = self.pending, self.cols
        self.entries, self.pending = self.entries + left, 0
        while left > 0:
            col -= 1
            old, later_row = start[col + 1], -1
            start[col + 1] = old + left
            while left > 0 and self.pending_col[order[left - 1]] == col:
                new_row = self.pending_row[order[left - 1]]
                while old > start[col] and row[old - 1] > new_row:
                    old -= 1
                    row[old + left], value[old + left] = row[old], value[old]
                left -= 1
                row[old + left], value[old + left] = new_row, self.pending_value[order[left]]
                if new_row == later_row:
                    value[old + left], self.has_zeros = 0.0, True
                later_row = new_row
            for k in range(old - 1, start[col] - 1 if left > 0 else old - 1, -1):
                row[k + left], value[k + left] = row[k], value[k]

    def compact(self, new_row: Integers) -> None:
        """Renumbers the rows, and drops the zeros and the entries of rows that get no number."""
        start, row, value = self.start, self.row, self.value
        used = first = 0
        for col in range(self.cols):
            for k in range(first, start[col + 1]):
                row[used], value[used] = new_row[row[k]], value[k]
                used += 1 if row[used] >= 0 and value[used] != 0.0 else 0
            first, start[col + 1] = start[col + 1], used
        self.entries, self.has_zeros = used, False

    def delete(self, new_rows: IndexArray, new_cols: IndexArray, rows: int, cols: int) -> int:
        """Takes each row's and column's new index or -1, and the new shape."""
        self.reserve(0, 0, 0)
        self.merge_pending()
        arena = Arena()
        new_row, new_col = arena.borrow_integers(new_rows), arena.borrow_integers(new_cols)
        for col in range(self.cols):
            for k in range(self.start[col], self.start[col + 1] if new_col[col] < 0 else 0):
                self.value[k] = 0.0
        self.compact(new_row)
        for col in range(self.cols):
            if new_col[col] >= 0:
                self.start[new_col[col] + 1] = self.start[col + 1]
        self.rows, self.cols, self.version = rows, cols, self.version + 1
        return 0

    def problem(self) -> Problem:
        """Without costs and bounds. It shares the matrix, so it must not be read after an edit."""
        self.merge_pending()
        problem = Problem(self.rows, self.cols, self.entries)
        problem.start, problem.row, problem.value = self.start, self.row, self.value
        problem.matrix_owner, problem.matrix_version = self.arena, self.version
        return problem

    def columns(self) -> Columns:
        self.merge_pending()
        start = export_integers(self.start, 0, self.cols + 1)
        row, value = (
            export_integers(self.row, 0, self.entries),
            export_reals(self.value, 0, self.entries),
        )
        return Columns(self.rows, frozen(start), frozen(row), frozen(value))
