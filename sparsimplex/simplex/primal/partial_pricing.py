"""Partial pricing: only the duals are kept, and only a segment of the columns is priced.

No pivot row is computed, and `state.reduced_cost` is current only for the columns just priced. The
segments take turns, and optimality is declared only after a whole round without a gain.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.lu.work_vector import WorkVector
    from sparsimplex.native.arrays import Arena
    from sparsimplex.simplex.state import State

# More segments choose worse columns; and the two solves of an iteration cost about as much as
# pricing the smallest segment anyway.
SEGMENTS = 8
SMALLEST_SEGMENT = 30


class PartialPricing:
    def __init__(self, state: State) -> None:
        self.arena = Arena()
        self.state = state
        self.cursor = self.priced = 0
        self.dual = self.arena.reals(self.state.rows)
        self.weight = self.arena.reals(self.state.size)
        start, value = self.state.matrix.start, self.state.matrix.value
        for variable in range(self.state.size):
            norm = 1.0
            for k in range(start[variable], start[variable + 1]):
                norm += value[k] * value[k]
            self.weight[variable] = norm

    def compute_duals(self) -> None:
        """Solves uᵀB = c_B."""
        self.state.scratch.clear()
        for position in range(self.state.rows):
            self.state.scratch.value[position] = self.state.cost[self.state.basic[position]]
        self.state.scratch.list_nonzeros()
        self.state.factor.solve_transposed(self.state.scratch, self.state.scratch, leaving=False)
        for row in range(self.state.rows):
            self.dual[row] = self.state.scratch.value[row]

    def choose_entering(self) -> int:
        """The best variable of the next segment that has one, or -1."""
        movable = self.state.matrix.movable_count
        segment = max(movable // SEGMENTS, SMALLEST_SEGMENT)
        best, merit = -1, 0.0
        for priced in range(movable):
            if best >= 0 and priced >= segment:
                break
            self.cursor = self.cursor + 1 if self.cursor + 1 < movable else 0
            variable = self.state.matrix.order[self.cursor]
            price = self.state.matrix.dot_column(variable, self.dual)
            self.state.reduced_cost[variable] = self.state.cost[variable] - price
            self.priced += 1
            gain = self.state.dual_violation(variable)
            if gain > self.state.dual_tolerance and gain * gain > merit * self.weight[variable]:
                best, merit = variable, gain * gain / self.weight[variable]
        return best

    def move_duals(self, change: WorkVector, step: float) -> None:
        dual = self.dual
        for k in range(change.count):
            dual[change.index[k]] += step * change.value[change.index[k]]
