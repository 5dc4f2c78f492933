"""The ways in which the primal method brings its basic values within bounds and keeps them there.

Phase 1 gives each violating variable a cost that pushes it back. Otherwise only working bounds of
basic variables change, so no value ever jumps.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import UPPER
    from sparsimplex.lu.work_vector import WorkVector
    from sparsimplex.native.arrays import Arena, fabs
    from sparsimplex.simplex.state import State

# Relative size of the perturbation: a few tolerances, so that the ratio test tells ties apart.
PERTURBATION = 5e-7


class PrimalFeasibility:
    def __init__(self, state: State) -> None:
        self.arena = Arena()
        self.state = state
        self.penalty = self.arena.reals(self.state.rows)
        self.violated = 0
        self.strength = 0.0

    def penalize_all(self) -> float:
        """Sets the phase 1 costs, and returns the sum of the violations."""
        cost = self.state.cost
        for variable in range(self.state.size):
            cost[variable] = 0.0
        objective = 0.0
        self.violated = 0
        for position in range(self.state.rows):
            self.penalty[position] = penalty = self.penalty_at(position)
            if penalty != 0.0:
                cost[self.state.basic[position]] += penalty
                objective += self.state.primal_violation(position)
                self.violated += 1
        return objective

    def is_contradiction(self) -> bool:
        """Whether the penalised variables, taken together, still violate the present bounds."""
        total = 0.0
        for position in range(self.state.rows):
            value = self.state.basic_value[position]
            if self.penalty[position] > 0.0:
                total += value - self.state.basic_upper[position]
            elif self.penalty[position] < 0.0:
                total += self.state.basic_lower[position] - value
        return total > self.state.primal_tolerance

    def penalty_at(self, position: int) -> float:
        value, tolerance = self.state.basic_value[position], self.state.primal_tolerance
        above = 1.0 if value - self.state.basic_upper[position] > tolerance else 0.0
        return above - (1.0 if self.state.basic_lower[position] - value > tolerance else 0.0)

    def release(self, position: int) -> float:
        """Takes the penalty off the leaving variable's cost, and returns it."""
        penalty, cost = self.penalty[position], self.state.cost
        cost[self.state.basic[position]] -= penalty
        self.penalty[position] = 0.0
        self.violated -= 1 if penalty != 0.0 else 0
        return penalty

    def update_penalties(self, change: WorkVector) -> bool:
        """Follows a step along the column; `change` becomes the change of the basic costs."""
        change.clear()
        cost = self.state.cost
        for k in range(self.state.column.count):
            position = self.state.column.index[k]
            old, new = self.penalty[position], self.penalty_at(position)
            if new != old:
                self.violated += (1 if new != 0.0 else 0) - (1 if old != 0.0 else 0)
                self.penalty[position] = new
                cost[self.state.basic[position]] += new - old
                change.push(position, new - old)
        return change.count > 0

    def perturb_all(self, strength: float) -> None:
        self.strength = strength
        for position in range(self.state.rows):
            self.perturb(position)

    def perturb(self, position: int) -> None:
        """Widens by random amounts the bounds of a basic variable that are still the true ones."""
        variable = self.state.basic[position]
        lower, upper = self.state.lower[variable], self.state.upper[variable]
        if self.strength == 0.0 or lower == upper:
            return
        size = self.strength * PERTURBATION * (1.0 + self.state.random())
        if lower == self.state.true_lower[variable]:
            lower -= size * max(1.0, fabs(lower))
        if upper == self.state.true_upper[variable]:
            upper += size * max(1.0, fabs(upper))
        self.set_bounds(position, lower, upper)

    def shift_violated(self) -> None:
        """Moves out the bounds that rounding has left violated in phase 2."""
        for position in range(self.state.rows):
            penalty = self.penalty_at(position)
            if penalty != 0.0:
                room = self.state.primal_tolerance * (1.0 + self.state.random())
                bound = self.state.basic_value[position] + penalty * room
                lower, upper = self.state.basic_lower[position], self.state.basic_upper[position]
                self.set_bounds(position, min(lower, bound), max(upper, bound))

    def shift_to_value(self, position: int, side: int) -> None:
        """Lets a variable that is slightly beyond its bound leave the basis where it is."""
        value = self.state.basic_value[position]
        lower, upper = self.state.basic_lower[position], self.state.basic_upper[position]
        if lower == upper:
            self.set_bounds(position, value, value)
        elif side == UPPER:
            self.set_bounds(position, lower, max(upper, value))
        else:
            self.set_bounds(position, min(lower, value), upper)

    def set_bounds(self, position: int, lower: float, upper: float) -> None:
        variable = self.state.basic[position]
        self.state.lower[variable] = self.state.basic_lower[position] = lower
        self.state.upper[variable] = self.state.basic_upper[position] = upper
