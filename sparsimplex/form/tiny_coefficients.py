"""The part of each row's activity that comes from entries which look like rounded zeros.

Such an entry, as cos(π/2) gives one, is below the last bit of the largest of its row, and of the
largest of its column. A row in which all else is zero cannot be held to it. Sizes are the user's.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import Problem
    from sparsimplex.native.arrays import INFINITY, Arena, Reals, fabs

TINY_SHARE = 9e-16
# A term counts only up to this share of the tolerance, which their sum must still meet.
TOLERANCE_SHARE = 1e-3


def has_tiny_coefficients(problem: Problem) -> bool:
    """A quick test that clears nearly every problem which is in the user's units."""
    least, largest = INFINITY, 0.0
    for k in range(problem.entries):
        least, largest = min(least, fabs(problem.value[k])), max(largest, fabs(problem.value[k]))
    return least <= TINY_SHARE * largest


class TinyCoefficients:
    def __init__(self, problem: Problem) -> None:
        self.arena = Arena()
        self.problem = problem
        cols, unit = self.problem.cols, self.problem.unit
        self.largest = largest = self.arena.reals(cols + self.problem.rows)
        self.total = self.arena.reals(cols + self.problem.rows)
        self.size = self.arena.reals(cols + self.problem.rows)
        for col in range(cols):
            factor, of_col = 1.0 / unit[col], 0.0
            for k in range(self.problem.start[col], self.problem.start[col + 1]):
                variable = cols + self.problem.row[k]
                entry = fabs(self.problem.value[k]) * unit[variable] * factor
                of_col, largest[variable] = max(of_col, entry), max(largest[variable], entry)
            largest[col] = of_col

    def add_rows(self, value: Reals, tolerance: float, largest_entry: float) -> None:
        """No entry above `largest_entry`, in the problem's own units, counts."""
        cols, unit, entry = self.problem.cols, self.problem.unit, self.problem.value
        for variable in range(cols, cols + self.problem.rows):
            self.total[variable] = self.size[variable] = 0.0
        for col in range(cols):
            if value[col] == 0.0:
                continue
            for k in range(self.problem.start[col], self.problem.start[col + 1]):
                variable, term = cols + self.problem.row[k], entry[k] * value[col]
                if fabs(entry[k]) > largest_entry:
                    continue
                most = TINY_SHARE * min(self.largest[col], self.largest[variable]) * unit[col]
                limit = TOLERANCE_SHARE * tolerance
                if fabs(entry[k]) * unit[variable] <= most and fabs(term) * unit[variable] <= limit:
                    self.total[variable] = self.total[variable] + term
                    self.size[variable] = self.size[variable] + fabs(term)
