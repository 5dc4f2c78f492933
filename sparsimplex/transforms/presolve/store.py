"""The problem as presolve has left it so far, under the indices of the original.

No rule loosens a bound: what comes out is within the original's, to the rounding of its arithmetic.
Every change queues the rows and columns on which a rule might now act.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.activity import activity_range
    from sparsimplex.form.problem import Problem
    from sparsimplex.native.arrays import INFINITY, Arena, fabs
    from sparsimplex.transforms.presolve.axis import Axis
    from sparsimplex.transforms.presolve.reduction_record import ReductionRecord

# A difference that keeps less than this share of its terms is a rounded zero. Only results of
# presolve's own arithmetic are ever dropped, never a coefficient of the model.
CANCELLED = 1e-14
# The rounding error of a bound, as a share of the terms that it was computed from.
ROUNDED = 4e-16
# A row or a pair of bounds that misses by this share of those terms is infeasible beyond doubt.
CLEAR_VIOLATION = 1e-12
# A row's activity is measured again once it has had a change for so many entries; otherwise a long
# row would be read once for each of its columns.
ENTRIES_PER_CHANGE = 40


class Store:
    def __init__(self, rows: int, cols: int, entries: int) -> None:
        self.arena = Arena()
        self.row_count, self.col_count = rows, cols
        self.rows = Axis(rows, entries)
        self.cols = Axis(cols, entries)
        self.cost = self.arena.reals(self.col_count)
        self.lower = self.arena.reals(self.col_count + self.row_count)
        self.upper = self.arena.reals(self.col_count + self.row_count)
        self.terms = self.arena.reals(self.col_count + self.row_count)
        self.certificate = self.arena.reals(self.col_count + self.row_count)
        self.least = self.arena.reals(self.row_count)
        self.most = self.arena.reals(self.row_count)
        self.least_infinite = self.arena.integers(self.row_count)
        self.most_infinite = self.arena.integers(self.row_count)
        self.changes = self.arena.integers(self.row_count)
        self.record = ReductionRecord(self.row_count + self.col_count)
        self.work = 0
        self.infeasible = self.unbounded = False

    def load(self, problem: Problem) -> None:
        self.cols.load_both(problem, self.rows)
        self.offset = 0.0
        for col in range(self.col_count):
            self.cost[col] = problem.cost[col]
        for variable in range(self.col_count + self.row_count):
            self.lower[variable] = problem.lower[variable]
            self.upper[variable] = problem.upper[variable]
        for row in range(self.row_count):
            self.changes[row] = self.col_count + 1

    def is_equation(self, row: int) -> bool:
        return self.lower[self.col_count + row] == self.upper[self.col_count + row]

    def row_changed(self, row: int) -> None:
        self.changes[row] = self.changes[row] + 1
        if not self.rows.queued[row]:
            self.rows.enqueue(row)

    def bounds_changed(self, variable: int) -> None:
        if variable < self.col_count:
            self.cols.enqueue(variable)
            self.work += self.cols.end[variable] - self.cols.start[variable]
            for k in range(self.cols.start[variable], self.cols.end[variable]):
                self.row_changed(self.cols.index[k])
        else:
            row = variable - self.col_count
            self.rows.enqueue(row)
            self.work += self.rows.end[row] - self.rows.start[row]
            for k in range(self.rows.start[row], self.rows.end[row]):
                self.cols.enqueue(self.rows.index[k])

    def shift_row(self, row: int, amount: float) -> None:
        """Subtracts `amount` from both bounds of a row."""
        variable = self.col_count + row
        self.terms[variable] = self.terms[variable] + fabs(amount)
        self.lower[variable] = self.shifted(variable, self.lower[variable], amount)
        self.upper[variable] = self.shifted(variable, self.upper[variable], amount)

    def shifted(self, variable: int, bound: float, amount: float) -> float:
        rounding = ROUNDED * max(self.terms[variable], fabs(amount))
        return 0.0 if fabs(bound - amount) <= rounding < INFINITY else bound - amount

    def shift_cost(self, col: int, amount: float) -> None:
        self.cost[col] = difference(self.cost[col], amount)

    def remove_row(self, row: int) -> None:
        self.rows.remove_vector(row, self.cols)

    def remove_column(self, col: int) -> None:
        for k in range(self.cols.start[col], self.cols.end[col]):
            self.changes[self.cols.index[k]] = self.changes[self.cols.index[k]] + 1
        self.cols.remove_vector(col, self.rows)

    def measure(self, row: int) -> bool:
        """Brings the row's activity bounds up to date, unless it is too early; says if they are."""
        first, last = self.rows.start[row], self.rows.end[row]
        if self.changes[row] == 0:
            return True
        if self.changes[row] <= (last - first) // ENTRIES_PER_CHANGE:
            return False
        least, least_infinite, most, most_infinite = activity_range(
            self.rows.index, self.rows.value, first, last, self.lower, self.upper
        )
        self.least[row], self.least_infinite[row] = least, least_infinite
        self.most[row], self.most_infinite[row] = most, most_infinite
        self.changes[row] = 0
        self.work += last - first
        return True


def difference(value: float, amount: float) -> float:
    return difference_at_scale(value, amount, fabs(amount))


def difference_at_scale(value: float, amount: float, scale: float) -> float:
    """`value - amount`, or zero if that is only the rounding error of terms as large as `scale`."""
    result = value - amount
    return 0.0 if fabs(result) <= CANCELLED * scale else result
