"""The dual method's choice of the leaving row: the greatest squared violation over its weight.

Under steepest edge, weight i is the squared norm of row i of B⁻¹ (Forrest & Goldfarb 1992): exact
from a slack basis on; after a crash or a warm start, made exact when its row is chosen. Devex
estimates the norm of the pivot row within a reference frame; under Dantzig's rule it is 1.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC
    from sparsimplex.lu.work_vector import WorkVector
    from sparsimplex.native.arrays import Arena, if_beyond
    from sparsimplex.simplex.search.candidates import Candidates
    from sparsimplex.simplex.search.rules import DEVEX, DEVEX_DRIFT, STEEPEST_EDGE
    from sparsimplex.simplex.state import State

# The update subtracts nearly equal numbers; this keeps a weight positive when rounding wins.
LEAST_WEIGHT = 1e-4
# A row chosen with less than this share of its true weight is put back; but only so many in one
# iteration, since after a warm start that may be true of every violated row.
UNDERESTIMATE = 0.25
MOST_RETURNS = 25


class DualPricing:
    def __init__(self, state: State) -> None:
        self.arena = Arena()
        self.state = state
        self.rule = STEEPEST_EDGE
        self.candidates = Candidates(self.state.rows)
        self.in_reference = self.arena.bytes(self.state.size)
        self.reset_weights()

    def use_rule(self, rule: int) -> None:
        """Steepest-edge weights carry over from the last run, as the best estimates there are."""
        if rule != STEEPEST_EDGE or self.rule != STEEPEST_EDGE:
            self.rule = rule
            self.reset_weights()

    def reset_weights(self) -> None:
        for position in range(self.state.rows):
            self.candidates.weight[position] = 1.0
        if self.rule == DEVEX:
            for variable in range(self.state.size):
                self.in_reference[variable] = self.state.status[variable] == BASIC
        self.candidates.forget()

    def score_all(self) -> None:
        for position in range(self.state.rows):
            self.score(position)
        self.candidates.forget()

    def score(self, position: int) -> None:
        value = self.state.basic_value[position]
        below = self.state.basic_lower[position] - value
        violation = max(below, value - self.state.basic_upper[position])
        self.candidates.score[position] = if_beyond(
            violation * violation, violation, self.state.primal_tolerance
        )

    def choose_leaving(self) -> int:
        """The leaving position, with its row of B⁻¹ computed; or -1 if all are feasible."""
        returns = 0
        while True:
            position = self.candidates.best()
            if position < 0:
                return -1
            self.state.solve_inverse_row(position)
            if self.rule != STEEPEST_EDGE:
                return position
            estimate = self.candidates.weight[position]
            exact = max(self.state.inverse_row.squared_norm(), LEAST_WEIGHT)
            self.candidates.weight[position] = exact
            if returns == MOST_RETURNS or not estimate < UNDERESTIMATE * exact:
                return position
            returns += 1
            self.state.watch.spend(self.state.solve_work(self.state.inverse_row.count))

    def solve_column(self, entering: int) -> None:
        """The entering column's solve, and with it the one that the weights need."""
        if self.rule == STEEPEST_EDGE:
            self.state.matrix.load_column(entering, self.state.column)
            self.overlap = self.state.factor.solve_pair(self.state.column, self.state.inverse_row)
        else:
            self.state.solve_column(entering)

    def reject(self, position: int) -> None:
        """Passes over a row until its value next changes."""
        self.candidates.score[position] = 0.0

    def update_weights(self, position: int) -> None:
        if self.rule == STEEPEST_EDGE:
            self.update_steepest_edge(position)
        elif self.rule == DEVEX:
            self.update_devex(position)

    def update_steepest_edge(self, position: int) -> None:
        index, column = self.state.column.index, self.state.column.value
        weight, overlap, least = self.candidates.weight, self.overlap, LEAST_WEIGHT
        new_weight = weight[position] / (column[position] * column[position])
        cross = -2.0 / column[position]
        for k in range(self.state.column.count):
            row = index[k]
            change = column[row] * (column[row] * new_weight + cross * overlap[row])
            weight[row] = max(weight[row] + change, least)
        weight[position] = max(new_weight, least)

    def update_devex(self, position: int) -> None:
        index, column = self.state.column.index, self.state.column.value
        weight = self.candidates.weight
        exact = 1.0 * self.in_reference[self.state.basic[position]]
        for k in range(self.state.pivot_row.count):
            entry = self.state.pivot_row.value[k]
            exact += self.in_reference[self.state.pivot_row.variable[k]] * entry * entry
        exact = max(exact, 1.0)
        if weight[position] > DEVEX_DRIFT * exact:
            self.reset_weights()
            return
        new_weight = exact / (column[position] * column[position])
        for k in range(self.state.column.count):
            row = index[k]
            weight[row] = max(weight[row], new_weight * column[row] * column[row])
        weight[position] = max(new_weight, 1.0)

    def move_values(self, change: WorkVector, step: float) -> None:
        """Subtracts `step` times `change` from the basic values, and scores them again."""
        index, entry, tolerance = change.index, change.value, self.state.primal_tolerance
        value, score = self.state.basic_value, self.candidates.score
        lower, upper = self.state.basic_lower, self.state.basic_upper
        for k in range(change.count):
            row = index[k]
            value[row] = moved = value[row] - step * entry[row]
            violation = max(lower[row] - moved, moved - upper[row])
            score[row] = if_beyond(violation * violation, violation, tolerance)
        self.candidates.touch(index, change.count)

    def rescore(self, position: int) -> None:
        self.score(position)
        self.candidates.touch_one(position)
