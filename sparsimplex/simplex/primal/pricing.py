"""The primal method's choice of the entering variable from reduced costs that are all kept.

The choice has the greatest squared dual violation over its weight. Under steepest edge, weight j
is exactly 1 + |B⁻¹ A_j|², the squared length of the jth basic direction (Goldfarb & Reid 1977).
Devex estimates that length within a reference frame (Harris 1973), Dantzig's rule takes it as 1,
and Bland's takes the first variable that gains.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, FREE
    from sparsimplex.lu.work_vector import WorkVector
    from sparsimplex.native.arrays import Arena, fabs, if_beyond
    from sparsimplex.simplex.search.candidates import Candidates
    from sparsimplex.simplex.search.rules import BLAND, DEVEX, DEVEX_DRIFT, STEEPEST_EDGE
    from sparsimplex.simplex.state import State

# Drifted weights that Devex puts up with before it starts a new frame.
DEVEX_FAULTS = 3


class PrimalPricing:
    def __init__(self, state: State) -> None:
        self.arena = Arena()
        self.state = state
        self.rule = self.known_basis = -1
        self.candidates = Candidates(self.state.size)
        self.overlap = WorkVector(self.arena, self.state.rows)
        self.products = self.arena.reals(self.state.size)
        self.in_reference = self.arena.bytes(self.state.size)

    def use_rule(self, rule: int) -> None:
        """With `compute_edge_norms`, makes the weights those of this rule and the present basis."""
        self.next_norm = self.state.size
        if rule != self.rule or self.known_basis != self.state.basis_version:
            self.rule, self.known_basis = rule, -1
            self.reset_weights()
            self.next_norm = 0 if rule == STEEPEST_EDGE else self.state.size

    def compute_edge_norms(self) -> int:
        """Returns 0 if it has paused."""
        start, value, first = self.state.matrix.start, self.state.matrix.value, self.next_norm
        slack_basis = True
        for position in range(self.state.rows if first < self.state.size else 0):
            slack_basis = slack_basis and self.state.basic[position] >= self.state.cols
        for k in range(first, self.state.matrix.movable_count):
            if k > first and self.state.watch.is_due():
                self.next_norm = k
                return 0
            variable = self.state.matrix.order[k]
            norm = 0.0
            if slack_basis:
                for entry in range(start[variable], start[variable + 1]):
                    norm += value[entry] * value[entry]
            else:
                self.state.matrix.load_column(variable, self.overlap)
                self.state.factor.solve(self.overlap, self.overlap, entering=False)
                norm = self.overlap.squared_norm()
                self.state.watch.spend(self.state.solve_work(self.overlap.count))
            self.candidates.weight[variable] = 1.0 + norm
        self.known_basis = self.state.basis_version
        return 1

    def reset_weights(self) -> None:
        for variable in range(self.state.size):
            self.candidates.weight[variable] = 1.0
            self.in_reference[variable] = self.state.status[variable] != BASIC
        self.faults = 0
        self.candidates.forget()

    def score_all(self) -> None:
        direction, reduced_cost = self.state.direction, self.state.reduced_cost
        score, status, tolerance = (
            self.candidates.score,
            self.state.status,
            self.state.dual_tolerance,
        )
        for variable in range(self.state.size):
            score[variable] = 0.0
            if (
                direction[variable] * reduced_cost[variable] < -tolerance
                or status[variable] == FREE
            ):
                self.score(variable)
        self.candidates.forget()

    def score(self, variable: int) -> None:
        reduced_cost = self.state.reduced_cost[variable]
        gain = -self.state.direction[variable] * reduced_cost
        if self.state.status[variable] == FREE:
            gain = fabs(reduced_cost)
        self.candidates.score[variable] = if_beyond(gain * gain, gain, self.state.dual_tolerance)

    def rescore(self, variable: int) -> None:
        self.score(variable)
        self.candidates.touch_one(variable)

    def choose_entering(self) -> int:
        """The entering variable, or -1 if none gains."""
        if self.rule != BLAND:
            return self.candidates.best()
        for variable in range(self.state.size):
            if self.candidates.score[variable] > 0.0:
                return variable
        return -1

    def update_weights(self, position: int, entering: int) -> None:
        """Called before the pivot, with its column and row in the state."""
        if self.rule == STEEPEST_EDGE:
            self.update_steepest_edge(position)
        elif self.rule == DEVEX:
            self.update_devex(position, entering)
        self.known_basis += 1

    def update_steepest_edge(self, position: int) -> None:
        inverse_pivot = 1.0 / self.state.column.value[position]
        entering_weight = 1.0 + self.state.column.squared_norm()
        self.state.factor.solve_transposed(self.state.column, self.overlap, leaving=False)
        self.state.matrix.dot_listed(self.overlap, self.state.pivot_row, self.products)
        listed, entry = self.state.pivot_row.variable, self.state.pivot_row.value
        weight, products = self.candidates.weight, self.products
        for k in range(self.state.pivot_row.count):
            ratio = entry[k] * inverse_pivot
            updated = weight[listed[k]] + ratio * (ratio * entering_weight - 2.0 * products[k])
            weight[listed[k]] = max(updated, 1.0 + ratio * ratio)
        weight[self.state.basic[position]] = entering_weight * inverse_pivot * inverse_pivot

    def update_devex(self, position: int, entering: int) -> None:
        index, column = self.state.column.index, self.state.column.value
        listed, entry = self.state.pivot_row.variable, self.state.pivot_row.value
        weight = self.candidates.weight
        exact = 1.0 * self.in_reference[entering]
        for k in range(self.state.column.count):
            row = index[k]
            exact += self.in_reference[self.state.basic[row]] * column[row] * column[row]
        exact = max(exact, 1.0)
        self.faults += 1 if weight[entering] > DEVEX_DRIFT * exact else 0
        if self.faults > DEVEX_FAULTS:
            self.reset_weights()
            return
        new_weight = exact / (column[position] * column[position])
        for k in range(self.state.pivot_row.count):
            weight[listed[k]] = max(weight[listed[k]], new_weight * entry[k] * entry[k])
        weight[self.state.basic[position]] = max(new_weight, 1.0)

    def move_prices(self, change: WorkVector) -> None:
        """Follows a change of the duals. It overwrites the pivot row."""
        self.state.matrix.price(change, self.state.pivot_row)
        self.move_reduced_costs(1.0)

    def move_reduced_costs(self, step: float) -> None:
        """Subtracts `step` times the pivot row from the reduced costs, and scores them again."""
        listed, entry = self.state.pivot_row.variable, self.state.pivot_row.value
        reduced_cost, direction = self.state.reduced_cost, self.state.direction
        score, tolerance = self.candidates.score, self.state.dual_tolerance
        for k in range(self.state.pivot_row.count):
            variable = listed[k]
            reduced_cost[variable] = moved = reduced_cost[variable] - step * entry[k]
            gain = -direction[variable] * moved if direction[variable] != 0.0 else fabs(moved)
            score[variable] = if_beyond(gain * gain, gain, tolerance)
        self.candidates.touch(listed, self.state.pivot_row.count)
