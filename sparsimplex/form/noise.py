"""By how much each row may miss, beyond its share of its own terms, for terms that are noise.

Those are the terms of tiny coefficients, as cos(π/2) gives one, and of tiny values, as the tail of
a distribution has. A row in which all else is zero cannot be held to them. Sizes are the user's.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.allowances import TINY_ENTRY
    from sparsimplex.form.components import Components
    from sparsimplex.form.problem import Problem
    from sparsimplex.native.arrays import Arena, Reals, fabs

# A value is tiny below this, and below the second share of the largest value.
TINY_VALUE, TINY_VALUE_SHARE = 9e-14, 9e-15
# A term counts only up to this share of the tolerance, which their sum must still meet.
TOLERANCE_SHARE = 0.01
# The simplex method cannot pivot on a smaller entry, in the problem's own units.
UNSEEN_ENTRY = 1e-11


class Noise:
    def __init__(self, problem: Problem) -> None:
        self.arena = Arena()
        self.problem, self.components = problem, Components(problem)
        cols, unit = self.problem.cols, self.problem.unit
        self.largest = largest = self.arena.reals(cols + self.problem.rows)
        self.unseen = self.arena.reals(cols + self.problem.rows)
        self.size = self.arena.reals(cols + self.problem.rows)
        for col in range(cols):
            factor, of_col = 1.0 / unit[col], 0.0
            for k in range(self.problem.start[col], self.problem.start[col + 1]):
                variable = cols + self.problem.row[k]
                entry = fabs(self.problem.value[k]) * unit[variable] * factor
                of_col, largest[variable] = max(of_col, entry), max(largest[variable], entry)
            largest[col] = of_col

    def measure(self, value: Reals, tolerance: float) -> None:
        cols, unit, entry, tiny = self.problem.cols, self.problem.unit, self.problem.value, 0.0
        for col in range(cols):
            tiny = max(tiny, min(TINY_VALUE_SHARE * fabs(value[col]) * unit[col], TINY_VALUE))
        for variable in range(cols, cols + self.problem.rows):
            floor = min(tiny * self.largest[variable], TOLERANCE_SHARE * tolerance)
            self.unseen[variable], self.size[variable] = 0.0, floor / unit[variable]
        for col in range(cols):
            for k in range(self.problem.start[col], self.problem.start[col + 1]):
                variable, term = cols + self.problem.row[k], entry[k] * value[col]
                most = TINY_ENTRY * min(self.largest[col], self.largest[variable], 1.0) * unit[col]
                if term == 0.0 or fabs(entry[k]) * unit[variable] > most:
                    continue
                if fabs(term) * unit[variable] <= TOLERANCE_SHARE * tolerance:
                    self.size[variable] = self.size[variable] + fabs(term)
                    if fabs(entry[k]) <= UNSEEN_ENTRY:
                        self.unseen[variable] = self.unseen[variable] + term

    def is_final(self, variable: int) -> bool:
        """Whether the row's block is too large for more digits to be worth their cost."""
        return not self.components.is_small(variable)
