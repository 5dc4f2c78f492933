"""The infeasibilities of a basic solution at a start, by which the policy chooses a method.

No nonbasic variable moves unless a bound pushes it. The dual method would flip each to the
bound that its reduced cost asks for, and a far bound can spoil hundreds of rows.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, FREE, LOWER, UPPER, Problem
    from sparsimplex.native.arrays import INFINITY, fabs
    from sparsimplex.simplex.dual.sifting import is_wide
    from sparsimplex.simplex.state import State


def take_bounds(state: State, problem: Problem) -> None:
    """For a state that has its true bounds, as between solves."""
    lower, upper, changed = problem.lower, problem.upper, 0
    for variable in range(problem.cols + problem.rows):
        if lower[variable] != state.lower[variable] or upper[variable] != state.upper[variable]:
            state.lower[variable] = state.true_lower[variable] = lower[variable]
            state.upper[variable] = state.true_upper[variable] = upper[variable]
            changed += 1 if state.status[variable] == BASIC else 0
            keep_value(state, variable)
    if changed:
        state.adopt_basic_bounds()


def keep_all_values(state: State) -> None:
    for variable in range(state.size):
        keep_value(state, variable)
    state.adopt_basic_bounds()


def keep_value(state: State, variable: int) -> None:
    lower, upper, value = state.lower[variable], state.upper[variable], state.value[variable]
    movable = state.status[variable] != BASIC and lower < upper
    if movable != (state.matrix.rank[variable] < state.matrix.movable_count):
        state.matrix.set_movable(variable, movable)
    if state.status[variable] == BASIC:
        return
    if lower < value < upper:
        state.status[variable], state.direction[variable] = FREE, 0.0
        state.superbasic_end = max(state.superbasic_end, variable + 1)
    else:
        state.rest(variable, LOWER if value <= lower else UPPER)
        state.valued = state.valued and state.value[variable] == value


class Infeasibilities:
    """Of a state whose factors, values and reduced costs are current."""

    def __init__(self, state: State, repriced: bool) -> None:
        self.repriced, self.dual, self.unflippable = repriced, 0, 0
        self.rows, self.is_wide = cython.cast(State, state).rows, is_wide(state)
        self.count_flips(state)
        self.try_flips(state)

    def count_flips(self, state: State) -> None:
        """`scratch` becomes what they would add to A x."""
        state.scratch.clear()
        tolerance, direction, reduced_cost = (
            state.dual_tolerance,
            state.direction,
            state.reduced_cost,
        )
        for variable in range(state.size):
            slope = reduced_cost[variable]
            if direction[variable] * slope >= -tolerance and state.status[variable] != FREE:
                continue
            goal = state.lower[variable] if slope > 0.0 else state.upper[variable]
            if fabs(slope) <= tolerance:
                goal = state.nearest_rest(variable)
            if goal != state.value[variable]:
                self.dual += 1
                if fabs(goal) < INFINITY:
                    change = goal - state.value[variable]
                    state.matrix.add_listed_column(variable, change, state.scratch)
                else:
                    self.unflippable += 1

    def try_flips(self, state: State) -> None:
        tolerance = state.primal_tolerance
        self.primal = self.primal_after_flips = state.count_primal_infeasible(tolerance)
        if state.scratch.count > 0:
            state.factor.solve(state.scratch, state.scratch, entering=False)
        for k in range(state.scratch.count):
            position = state.scratch.index[k]
            value = state.basic_value[position] - state.scratch.value[position]
            violation = max(
                state.basic_lower[position] - value, value - state.basic_upper[position]
            )
            self.primal_after_flips += 1 if violation > tolerance else 0
            self.primal_after_flips -= 1 if state.primal_violation(position) > tolerance else 0
