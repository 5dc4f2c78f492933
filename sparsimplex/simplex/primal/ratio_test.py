"""The primal method's choice of the leaving variable.

In phase 2 every bound of a basic variable blocks. In phase 1 the objective is the sum of
violations, so a bound is a breakpoint that the step may pass while the sum still falls.
A breakpoint's item is twice the position, plus one for an upper bound.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import LOWER, UPPER
    from sparsimplex.native.arrays import INFINITY, fabs
    from sparsimplex.simplex.search.breakpoints import FAR, Breakpoints
    from sparsimplex.simplex.state import State

# What `choose_leaving` returns in place of a position.
FLIP, NO_LIMIT = -1, -2
# Bland's rule takes the lowest index only among pivots of at least this share of the best.
BLAND_PIVOT_SHARE = 0.01


class PrimalRatioTest:
    def __init__(self, state: State, breakpoints: Breakpoints) -> None:
        self.state = state
        self.breakpoints = breakpoints
        self.lowest_index = False

    def choose_leaving(self, entering: int, way: float, goal: float, least_pivot: float) -> int:
        """The leaving position when the entering variable moves that `way` (+1 or -1).

        FLIP if it reaches its own `goal` first, and NO_LIMIT if nothing stops it.
        """
        self.breakpoints.begin(fabs(self.state.reduced_cost[entering]), self.state.primal_tolerance)
        if self.state.phase == 1:
            self.collect_phase_one(way, least_pivot)
        else:
            self.collect_bounds(way, least_pivot)
        chosen = self.breakpoints.choose()
        self.step = way * (goal - self.state.value[entering])
        if chosen < 0:
            return FLIP if self.step < INFINITY else NO_LIMIT
        if self.lowest_index:
            chosen = self.lowest_tied(chosen)
        if self.step <= self.breakpoints.step(chosen):
            return FLIP
        self.step = self.breakpoints.step(chosen)
        self.side = UPPER if self.breakpoints.item[chosen] & 1 else LOWER
        return self.breakpoints.item[chosen] >> 1

    def collect_bounds(self, way: float, least_pivot: float) -> None:
        index, column = self.state.column.index, self.state.column.value
        value, lower, upper = self.state.basic_value, self.state.basic_lower, self.state.basic_upper
        horizon = FAR
        for k in range(self.state.column.count):
            position = index[k]
            fall = way * column[position]
            reached = value[position] - horizon * fall
            if min(reached - lower[position], upper[position] - reached) > 0.0:
                continue
            if fall > least_pivot and lower[position] > -INFINITY:
                distance = value[position] - lower[position]
                horizon = self.breakpoints.add(2 * position, distance, fall, INFINITY)
            elif -fall > least_pivot and upper[position] < INFINITY:
                distance = upper[position] - value[position]
                horizon = self.breakpoints.add(2 * position + 1, distance, -fall, INFINITY)

    def collect_phase_one(self, way: float, least_pivot: float) -> None:
        index, column = self.state.column.index, self.state.column.value
        value, lower, upper = self.state.basic_value, self.state.basic_lower, self.state.basic_upper
        tolerance, horizon = self.state.primal_tolerance, FAR
        for k in range(self.state.column.count):
            position = index[k]
            rate = fabs(column[position])
            if rate <= least_pivot:
                continue
            # The bound that a feasible variable heads for, and the one behind it.
            rising = 1 if way * column[position] < 0.0 else 0
            ahead = (
                upper[position] - value[position] if rising else value[position] - lower[position]
            )
            behind = (
                lower[position] - value[position] if rising else value[position] - upper[position]
            )
            if tolerance < behind <= horizon * rate:
                horizon = self.breakpoints.add(2 * position + 1 - rising, behind, rate, rate)
            if -tolerance <= ahead <= horizon * rate:
                horizon = self.breakpoints.add(2 * position + rising, ahead, rate, rate)

    def lowest_tied(self, chosen: int) -> int:
        item, basic = self.breakpoints.item, self.state.basic
        least = BLAND_PIVOT_SHARE * self.breakpoints.rate[chosen]
        if chosen >= self.breakpoints.last_group:
            for k in range(self.breakpoints.last_group, self.breakpoints.passed):
                lower_index = basic[item[k] >> 1] < basic[item[chosen] >> 1]
                if lower_index and self.breakpoints.rate[k] >= least:
                    chosen = k
        return chosen
