"""For wide problems: the dual method works on a small set of columns, which only ever grows.

A column that is set aside counts as fixed, so no pivot row contains it. At each rebuild all reduced
costs are known, and the columns whose sign has gone most wrong are admitted (after Bixby, Gregory,
Lustig, Marsten & Shanno 1992).
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import UPPER
    from sparsimplex.native.arrays import INFINITY, Arena, fabs
    from sparsimplex.simplex.search.candidates import Candidates
    from sparsimplex.simplex.state import LEAST_PIVOT, State

# With fewer columns for each row, the iterations that sifting adds outweigh the pricing it saves.
WIDE = 15.0
# With fewer rows, the solve is over in too few iterations for sifting to matter.
FEWEST_ROWS = 200
# With shorter columns, nearly all singletons, pivot rows stay short by themselves.
SHORTEST_MEAN_COLUMN = 1.5
# The columns that each row brings into the first set. A later round admits one for each row.
FIRST_PER_ROW = 8
# An admitted column must be able to flip, so one without a second bound gets an artificial one, at
# this many times the largest row bound. The engine goes on from an optimum on it.
ARTIFICIAL_RANGE = 100.0


def is_wide(state: State) -> bool:
    coupled = state.matrix.entries > SHORTEST_MEAN_COLUMN * state.cols
    return coupled and state.rows >= FEWEST_ROWS and state.cols > WIDE * state.rows


class Sifting:
    """Does nothing while no column is aside."""

    def __init__(self, state: State) -> None:
        self.state = state
        self.aside_count = 0

    def begin(self) -> int:
        """Sets aside all but the most promising columns of each row."""
        with cython.gil:
            self.arena = Arena()
            self.aside = self.arena.bytes(self.state.size)
            self.candidates = Candidates(self.state.cols, self.state.rows)
        start = self.state.matrix.start
        for col in range(self.state.cols):
            self.aside[col] = self.state.direction[col] != 0.0
            self.candidates.weight[col] = start[col + 1] - start[col] + 1.0
        self.range = ARTIFICIAL_RANGE
        for row in range(self.state.rows):
            bound = fabs(self.state.lower[self.state.cols + row])
            bound = bound if bound < INFINITY else fabs(self.state.upper[self.state.cols + row])
            self.range = max(self.range, ARTIFICIAL_RANGE * bound if bound < INFINITY else 0.0)
            for _ in range(FIRST_PER_ROW):
                self.keep_best_of_row(row)
        for col in range(self.state.cols):
            if self.aside[col]:
                self.state.direction[col] = 0.0
                self.state.matrix.set_movable(col, False)
                self.aside_count += 1
        return 0

    def end(self) -> None:
        """Brings all columns back, with their true bounds."""
        if self.aside_count > 0:
            self.state.restore_bounds()
            self.state.adopt_bounds()
            self.aside_count = 0

    def keep_best_of_row(self, row: int) -> None:
        listed, weight = self.state.matrix.row_variable, self.candidates.weight
        best, least = -1, INFINITY
        for k in range(self.state.matrix.row_start[row], self.state.matrix.row_split[row]):
            col = listed[k]
            if self.aside[col] and self.margin(col) < least * weight[col]:
                best, least = col, self.margin(col) / weight[col]
        if best >= 0:
            self.aside[best] = False

    def margin(self, col: int) -> float:
        """How far the column's reduced cost is on the right side of zero."""
        return (-1.0 if self.state.status[col] == UPPER else 1.0) * self.state.reduced_cost[col]

    def admit(self, col: int) -> None:
        self.aside[col] = False
        self.aside_count -= 1
        if self.state.upper[col] == INFINITY:
            self.state.upper[col] = self.state.lower[col] + self.range
        elif self.state.lower[col] == -INFINITY:
            self.state.lower[col] = self.state.upper[col] - self.range
        self.state.rest(col, self.state.status[col])
        self.state.matrix.set_movable(col, True)

    def admit_violated(self) -> int:
        """Needs fresh reduced costs. Returns how many columns it admitted."""
        if self.aside_count == 0:
            return 0
        for col in range(self.state.cols):
            violation = -self.margin(col) - self.state.dual_tolerance
            self.candidates.score[col] = violation if self.aside[col] else 0.0
        return self.admit_listed()

    def admit_helpers(self, sign: float) -> int:
        """Admits columns that could make the leaving row feasible, if none in the set can."""
        if self.aside_count == 0:
            return 0
        for col in range(self.state.cols):
            score = 0.0
            if self.aside[col]:
                rate = sign * self.state.matrix.dot_column(col, self.state.inverse_row.value)
                rate = -rate if self.state.status[col] == UPPER else rate
                score = (rate - LEAST_PIVOT) / (fabs(self.margin(col)) + self.state.dual_tolerance)
            self.candidates.score[col] = score
        return self.admit_listed()

    def admit_listed(self) -> int:
        self.candidates.relist()
        if self.candidates.count > self.candidates.keep:
            self.candidates.thin()
        for k in range(self.candidates.count):
            self.admit(self.candidates.items[k])
        return self.candidates.count
