"""The scaled matrix [A -I], by columns and by rows, and its products with vectors.

A variable is *movable* if it is nonbasic and not fixed. Only those can enter the basis, so each
row keeps their entries first, and a pivot row is computed for them alone. A row that is largely
full also has a dense copy, over all columns, for vector instructions.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import Problem
    from sparsimplex.lu.work_vector import WorkVector
    from sparsimplex.native.arrays import (
        Arena,
        Integers,
        Reals,
        copy_reals,
        fabs,
        subtract_multiple,
    )

# With entries scaled to about 1, a smaller one in a solve or a pivot row is a rounded zero.
NEGLIGIBLE_ENTRY = 1e-14
# Stands for a sum that has cancelled, so that its place is not listed a second time.
PLACEHOLDER = 1e-50
# Listing the variables that rows touch beats scanning all, up to this many entries for each.
LISTING_SHARE = 0.6
# What starting on a row or column costs, in entries: the loop's end is seldom foreseen.
LINE_OVERHEAD = 6
# What an entry costs by columns, where nothing is stored and every loop's end is foreseen.
COLUMN_ENTRY_COST = 0.7
# Each swap in the order of the columns costs every later pass two wrong guesses.
MOST_DISORDER = 40
# What a place in a dense row costs, in entries; and the fewest columns for which that holds.
DENSE_ENTRY_COST = 0.3
SHORTEST_DENSE_ROW = 48


class PivotRow:
    """A sparse vector over the movable variables, packed."""

    def __init__(self, arena: Arena, size: int) -> None:
        self.arena = arena
        self.count = 0
        self.variable = self.arena.integers(size + 1)
        self.value = self.arena.reals(size + 1)


class Matrix:
    """Every variable starts movable. Rows beyond the problem's are *spare*, and empty."""

    def __init__(self, rows: int, cols: int, entries: int) -> None:
        self.arena = Arena()
        self.rows, self.size, self.entries = rows, cols + rows, entries + rows
        self.start = self.arena.integers(self.size + 1)
        self.row = self.arena.blank_integers(self.entries)
        self.value = self.arena.blank_reals(self.entries)
        self.row_start = self.arena.integers(rows + 1)
        self.row_split = self.arena.integers(rows)
        self.row_variable = self.arena.blank_integers(self.entries)
        self.row_value = self.arena.blank_reals(self.entries)
        self.place = self.arena.blank_integers(self.entries)
        self.origin = self.arena.blank_integers(self.entries)
        self.order = self.arena.integers(self.size + 1)
        self.rank = self.arena.integers(self.size)
        self.by_length = self.arena.integers(self.size)
        self.disorder, self.has_rows = -1, False
        self.dense_start = self.arena.integers(rows)
        self.dense_cost = self.size
        self.accumulator = self.arena.reals(self.size)
        self.movable_count, self.movable_entries = self.size, self.entries

    def copy_columns(self, problem: Problem) -> None:
        start, row, given_start, given_row = self.start, self.row, problem.start, problem.row
        cols, entries = problem.cols, problem.entries
        for col in range(cols):
            start[col] = given_start[col]
        for k in range(entries):
            row[k] = given_row[k]
        copy_reals(self.value, 0, problem.value, entries)
        for index in range(self.rows):
            start[cols + index], row[entries + index], self.value[entries + index] = (
                entries + index,
                index,
                -1.0,
            )
        start[self.size] = self.entries
        for variable in range(self.size):
            self.order[variable] = self.rank[variable] = variable

    def copy_rows(self) -> None:
        """Until now, `set_movable` had no entries to swap."""
        row_start, following, row = self.row_start, self.dense_start, self.row
        for k in range(self.entries):
            following[row[k]] += 1
        for index in range(self.rows):
            row_start[index + 1] = row_start[index] + following[index]
            following[index] = row_start[index]
        self.append_to_rows(0, self.movable_count, following)
        for index in range(self.rows):
            self.row_split[index] = following[index]
        self.append_to_rows(self.movable_count, self.size, following)
        self.has_rows = True

    def append_to_rows(self, first_rank: int, end_rank: int, following: Integers) -> None:
        start, row, value, place = self.start, self.row, self.value, self.place
        origin, row_variable, row_value = self.origin, self.row_variable, self.row_value
        for rank in range(first_rank, end_rank):
            variable = self.order[rank]
            for k in range(start[variable], start[variable + 1]):
                place[k] = here = following[row[k]]
                following[row[k]] = here + 1
                origin[here], row_variable[here], row_value[here] = k, variable, value[k]

    def copy_dense_rows(self) -> int:
        cols, count = self.size - self.rows, 0
        cost = cython.cast(cython.int, DENSE_ENTRY_COST * cols)
        for row in range(self.rows if cols >= SHORTEST_DENSE_ROW else 0):
            self.dense_start[row] = count * cols
            count += 1 if self.row_start[row + 1] - self.row_start[row] > cost else 0
        if count == 0:
            return 0
        self.dense, self.dense_cost = self.arena.reals(count * cols), cost
        for row in range(self.rows):
            if self.row_start[row + 1] - self.row_start[row] > cost:
                for k in range(self.row_start[row], self.row_start[row + 1]):
                    if self.row_variable[k] < cols:
                        self.dense[self.dense_start[row] + self.row_variable[k]] = self.row_value[k]
        return 0

    def has_pattern_of(self, problem: Problem) -> bool:
        """For a problem with as many columns."""
        start, row, given_start, given_row = self.start, self.row, problem.start, problem.row
        differs = 0
        for col in range(problem.cols + 1):
            differs |= given_start[col] ^ start[col]
        for k in range(0 if differs else problem.entries):
            differs |= given_row[k] ^ row[k]
        return differs == 0

    def has_column_of(self, problem: Problem, col: int, rows: int) -> bool:
        """In so many rows, beyond which this matrix has no entries."""
        end, shift = self.start[col + 1], problem.start[col] - self.start[col]
        further = problem.start[col + 1] - shift - end
        if further < 0 or (further > 0 and problem.row[end + shift] < rows):
            return False
        for k in range(self.start[col], end):
            if problem.row[k + shift] != self.row[k] or problem.value[k + shift] != self.value[k]:
                return False
        return True

    def next_changed(self, problem: Problem, col: int) -> int:
        """Of a problem with the same pattern: the first column from this on that differs, or -1."""
        given, value = problem.value, self.value
        for k in range(self.start[col], problem.entries):
            if given[k] != value[k]:
                while self.start[col + 1] <= k:
                    col += 1
                return col
        return -1

    def take_column(self, problem: Problem, col: int) -> None:
        """From a problem with the same pattern."""
        for k in range(self.start[col], self.start[col + 1]):
            row = self.row[k]
            self.value[k] = self.row_value[self.place[k]] = problem.value[k]
            if self.row_start[row + 1] - self.row_start[row] > self.dense_cost:
                self.dense[self.dense_start[row] + col] = problem.value[k]

    def set_movable(self, variable: int, movable: bool) -> None:
        """Swaps the variable, and each of its entries, to the other side of the split."""
        rank = self.rank[variable]
        if (rank < self.movable_count) == movable:
            return
        step, before = (1, 0) if movable else (-1, -1)
        self.order[rank] = other = self.order[self.movable_count + before]
        self.rank[other] = rank
        self.order[self.movable_count + before] = variable
        self.rank[variable] = self.movable_count + before
        self.movable_count += step
        self.disorder += 1 if self.disorder >= 0 else 0
        self.movable_entries += step * (self.start[variable + 1] - self.start[variable])
        if not self.has_rows:
            return

        place, origin, row_split = self.place, self.origin, self.row_split
        row_variable, row_value = self.row_variable, self.row_value
        for k in range(self.start[variable], self.start[variable + 1]):
            here, border = place[k], row_split[self.row[k]] + before
            row_split[self.row[k]] += step
            row_variable[here], row_value[here] = row_variable[border], row_value[border]
            origin[here] = origin[border]
            place[origin[here]] = here
            row_variable[border], row_value[border] = variable, self.value[k]
            origin[border] = k
            place[k] = border

    def sort_by_length(self) -> None:
        """A counting sort, with the counts in `order`, which `restore_order` then rewrites."""
        start, following = self.start, self.order
        for length in range(self.rows + 1):
            following[length] = 0
        for variable in range(self.size):
            following[start[variable + 1] - start[variable]] += 1
        used = 0
        for length in range(self.rows + 1):
            following[length], used = used, used + following[length]
        for variable in range(self.size):
            length = start[variable + 1] - start[variable]
            self.by_length[following[length]] = variable
            following[length] += 1

    def restore_order(self) -> None:
        """Puts columns of equal length together, so that the processor foresees where each ends."""
        if self.disorder < 0:
            self.sort_by_length()
        movable, other = 0, self.movable_count
        for k in range(self.size):
            variable = self.by_length[k]
            is_movable = 1 if self.rank[variable] < self.movable_count else 0
            self.rank[variable] = rank = movable if is_movable else other
            self.order[rank] = variable
            movable, other = movable + is_movable, other + 1 - is_movable
        self.disorder = 0

    def load_column(self, variable: int, vector: WorkVector) -> None:
        vector.clear()
        first = self.start[variable]
        vector.count = self.start[variable + 1] - first
        for k in range(vector.count):
            vector.index[k] = self.row[first + k]
            vector.value[self.row[first + k]] = self.value[first + k]

    def add_column(self, variable: int, factor: float, target: Reals) -> None:
        for k in range(self.start[variable], self.start[variable + 1]):
            target[self.row[k]] += factor * self.value[k]

    def add_listed_column(self, variable: int, factor: float, target: WorkVector) -> None:
        value, index, count = target.value, target.index, target.count
        for k in range(self.start[variable], self.start[variable + 1]):
            row = self.row[k]
            index[count] = row
            count += 1 if value[row] == 0.0 else 0
            total = value[row] + factor * self.value[k]
            value[row] = total if total != 0.0 else PLACEHOLDER
        target.count = count

    def dot_column(self, variable: int, vector: Reals) -> float:
        total = 0.0
        for k in range(self.start[variable], self.start[variable + 1]):
            total += self.value[k] * vector[self.row[k]]
        return total

    def subtract_rows(self, weights: WorkVector, target: Reals) -> None:
        """Subtracts `weights` times the matrix from `target`, for all variables."""
        row_variable, row_value = self.row_variable, self.row_value
        for listed in range(weights.count):
            row = weights.index[listed]
            weight = weights.value[row]
            for k in range(self.row_start[row], self.row_start[row + 1]):
                target[row_variable[k]] -= weight * row_value[k]

    def movable_work(self, weights: WorkVector) -> int:
        """What the rows that `weights` lists cost, in entries. Sets `meets_dense`."""
        work = longest = 0
        for k in range(weights.count):
            length = self.row_split[weights.index[k]] - self.row_start[weights.index[k]]
            work += min(length, self.dense_cost)
            longest = max(longest, length)
        self.meets_dense = longest > self.dense_cost
        return work

    def price(self, weights: WorkVector, result: PivotRow) -> int:
        """`weights` times the movable columns, the cheapest way. Returns the rows' entries."""
        work = self.movable_work(weights)
        by_rows = work + LINE_OVERHEAD * weights.count
        if work <= LISTING_SHARE * self.movable_count and not self.meets_dense:
            self.price_few_rows(weights, result)
        elif by_rows <= COLUMN_ENTRY_COST * (self.movable_entries + self.movable_count):
            self.price_by_rows(weights, result)
        else:
            self.price_by_columns(weights, result)
        return work

    def price_by_columns(self, weights: WorkVector, result: PivotRow) -> None:
        if not 0 <= self.disorder <= MOST_DISORDER:
            self.restore_order()
        listed, product, negligible = result.variable, result.value, NEGLIGIBLE_ENTRY
        count = 0
        for k in range(self.movable_count):
            total = self.dot_column(self.order[k], weights.value)
            listed[count] = self.order[k]
            product[count] = total
            count += 1 if fabs(total) > negligible else 0
        result.count = count

    def accumulate(self, weights: WorkVector) -> None:
        accumulator, row_variable, row_value = self.accumulator, self.row_variable, self.row_value
        for listed in range(weights.count):
            row = weights.index[listed]
            weight = weights.value[row]
            first, last = self.row_start[row], self.row_split[row]
            if last - first > self.dense_cost:
                cols = self.size - self.rows
                subtract_multiple(accumulator, 0, self.dense, self.dense_start[row], -weight, cols)
                accumulator[cols + row] -= weight
            else:
                for k in range(first, last):
                    accumulator[row_variable[k]] += weight * row_value[k]

    def price_by_rows(self, weights: WorkVector, result: PivotRow) -> None:
        self.accumulate(weights)
        if not self.meets_dense:
            self.drain(self.order, self.movable_count, result)
            return
        accumulator, rank, negligible = self.accumulator, self.rank, NEGLIGIBLE_ENTRY
        listed, product, movable_count = result.variable, result.value, self.movable_count
        count = 0
        for variable in range(self.size):
            listed[count], product[count] = variable, accumulator[variable]
            movable = 1 if rank[variable] < movable_count else 0
            count += movable if fabs(accumulator[variable]) > negligible else 0
            accumulator[variable] = 0.0
        result.count = count

    def drain(self, variables: Integers, length: int, result: PivotRow) -> None:
        """Moves these variables' sums out of the accumulator; `variables` may be the result's."""
        accumulator, negligible = self.accumulator, NEGLIGIBLE_ENTRY
        listed, product = result.variable, result.value
        count = 0
        for k in range(length):
            variable = variables[k]
            total = accumulator[variable]
            accumulator[variable] = 0.0
            listed[count] = variable
            product[count] = total
            count += 1 if fabs(total) > negligible else 0
        result.count = count

    def price_few_rows(self, weights: WorkVector, result: PivotRow) -> None:
        """A variable whose sum cancels on the way is listed twice, but is zero the second time."""
        accumulator, row_variable, row_value = self.accumulator, self.row_variable, self.row_value
        listed = result.variable
        touched = 0
        for position in range(weights.count):
            row = weights.index[position]
            weight = weights.value[row]
            for k in range(self.row_start[row], self.row_split[row]):
                variable = row_variable[k]
                total = accumulator[variable]
                accumulator[variable] = total + weight * row_value[k]
                listed[touched] = variable
                touched += 1 if total == 0.0 else 0
        self.drain(listed, touched, result)

    def dot_listed(self, weights: WorkVector, listed: PivotRow, products: Reals) -> None:
        """`products[k]` becomes `weights` times the kth listed column, the cheapest way."""
        mean_length = self.movable_entries // (self.movable_count + 1)
        by_columns = listed.count * (mean_length + LINE_OVERHEAD)
        by_rows = LINE_OVERHEAD * weights.count + listed.count + (self.size >> 2)
        if by_rows < by_columns and by_rows + self.movable_work(weights) < by_columns:
            self.accumulate(weights)
            accumulator = self.accumulator
            for k in range(listed.count):
                products[k] = accumulator[listed.variable[k]]
            for k in range(self.size):
                accumulator[k] = 0.0
        else:
            for k in range(listed.count):
                products[k] = self.dot_column(listed.variable[k], weights.value)
