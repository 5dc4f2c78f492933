"""What edits have done to a basic solution, so that the strategy can choose who mends it.

No nonbasic variable moves unless a bound pushes it. The dual method would have each jump to the
bound that its reduced cost asks for, and a far bound can spoil hundreds of rows.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, FREE, LOWER, UPPER, Problem
    from sparsimplex.native.arrays import INFINITY, fabs
    from sparsimplex.simplex.dual.trial import count_violated
    from sparsimplex.simplex.state import State


def take_bounds(state: State, problem: Problem) -> None:
    """For a state that has its true bounds, as between solves."""
    lower, upper, changed = problem.lower, problem.upper, 0
    for variable in range(problem.cols + problem.rows):
        if lower[variable] != state.lower[variable] or upper[variable] != state.upper[variable]:
            state.lower[variable] = state.true_lower[variable] = lower[variable]
            state.upper[variable] = state.true_upper[variable] = upper[variable]
            changed += 1 if state.status[variable] == BASIC else 0
            hold(state, variable)
    if changed:
        state.adopt_basic_bounds()


def hold_all(state: State) -> None:
    for variable in range(state.size):
        hold(state, variable)
    state.adopt_basic_bounds()


def hold(state: State, variable: int) -> None:
    lower, upper, value = state.lower[variable], state.upper[variable], state.value[variable]
    movable = state.status[variable] != BASIC and lower < upper
    if movable != (state.matrix.rank[variable] < state.matrix.movable_count):
        state.matrix.set_movable(variable, movable)
    if state.status[variable] == BASIC:
        return
    if lower < value < upper:
        state.status[variable], state.direction[variable] = FREE, 0.0
        state.held_end = max(state.held_end, variable + 1)
    else:
        state.rest(variable, LOWER if value <= lower else UPPER)
        state.valued = state.valued and state.value[variable] == value


class Damage:
    """Of a state whose factors, values and reduced costs are current."""

    def __init__(self, state: State, repriced: bool) -> None:
        self.repriced, self.unsettled, self.stuck = repriced, 0, 0
        self.count_jumps(state)
        self.violated = self.violated_after_jumps = count_violated(state)
        self.try_jumps(state)

    def count_jumps(self, state: State) -> None:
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
                self.unsettled += 1
                if fabs(goal) < INFINITY:
                    jump = goal - state.value[variable]
                    state.matrix.add_listed_column(variable, jump, state.scratch)
                else:
                    self.stuck += 1

    def try_jumps(self, state: State) -> None:
        if state.scratch.count > 0:
            state.factor.solve(state.scratch, state.scratch, entering=False)
        tolerance = state.primal_tolerance
        for k in range(state.scratch.count):
            position = state.scratch.index[k]
            value = state.basic_value[position] - state.scratch.value[position]
            violation = max(
                state.basic_lower[position] - value, value - state.basic_upper[position]
            )
            self.violated_after_jumps += 1 if violation > tolerance else 0
            self.violated_after_jumps -= 1 if state.primal_violation(position) > tolerance else 0
