"""The ways in which the dual method makes and keeps its reduced costs of the right sign.

All of them change only working costs and bounds, and all changes of cost go towards feasibility.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, FREE, LOWER, UPPER
    from sparsimplex.native.arrays import INFINITY, fabs
    from sparsimplex.simplex.state import State

# Relative size of the perturbation: well above the tolerance, so that the ratio test tells ties
# apart, yet so small that few primal steps undo it.
PERTURBATION = 1e-5
# Phase 1 gives free variables this much more room, so that they enter the basis first.
FREE_RANGE = 1000.0


def perturb_costs(state: State, strength: float, basic_too: bool) -> None:
    """Makes the columns' reduced costs distinct, against degenerate steps (Koberstein 2005)."""
    for col in range(state.cols):
        cost = state.cost[col]
        size = strength * PERTURBATION * (1.0 + fabs(cost)) * (1.0 + state.random())
        way = state.direction[col]
        if basic_too and way == 0.0 and state.lower[col] < state.upper[col]:
            way = 1.0 if state.lower[col] > -INFINITY else 0.0
            if state.upper[col] < INFINITY and (way == 0.0 or cost < 0.0):
                way = -1.0
        state.cost[col] = cost + way * size


def unflippable_violation(state: State) -> float:
    """The largest dual violation that no bound flip can remove."""
    direction, reduced_cost, status, largest = (
        state.direction,
        state.reduced_cost,
        state.status,
        0.0,
    )
    for variable in range(state.size):
        if direction[variable] * reduced_cost[variable] >= -largest and status[variable] != FREE:
            continue
        if state.upper[variable] - state.lower[variable] == INFINITY:
            largest = max(largest, state.dual_violation(variable))
    return largest


def use_phase_one_bounds(state: State) -> None:
    """Boxes every variable so that the optimum is minus the least sum of dual violations.

    Any basis is dual feasible for a boxed problem, so phase 1 is phase 2 on these bounds
    (Koberstein & Suhl 2007).
    """
    for variable in range(state.size):
        no_lower, no_upper = state.lower[variable] == -INFINITY, state.upper[variable] == INFINITY
        room = FREE_RANGE if no_lower and no_upper else 1.0
        state.lower[variable] = -room if no_lower else 0.0
        state.upper[variable] = room if no_upper else 0.0
    state.adopt_bounds()


def shift_costs(state: State) -> None:
    """Turns each wrong reduced cost round, so that no variable has to move."""
    for variable in range(state.size):
        if (
            state.status[variable] != BASIC
            and state.dual_violation(variable) > state.dual_tolerance
        ):
            slope = state.reduced_cost[variable]
            wanted = state.direction[variable] * fabs(slope)
            state.cost[variable] = state.cost[variable] + wanted - slope
            state.reduced_cost[variable] = wanted


def flip_or_shift(state: State) -> None:
    """Removes each dual violation by a bound flip, or else by shifting the variable's cost."""
    tolerance, reduced_cost = state.dual_tolerance, state.reduced_cost
    for variable in range(state.size):
        way = state.direction[variable]
        if way * reduced_cost[variable] >= -tolerance and (
            state.status[variable] != FREE or fabs(reduced_cost[variable]) <= tolerance
        ):
            continue
        if state.upper[variable] - state.lower[variable] < INFINITY:
            state.rest(variable, UPPER if way > 0.0 else LOWER)
            state.valued = False
        else:
            wanted = way * tolerance * (1.0 + state.random())
            state.cost[variable] = state.cost[variable] + wanted - reduced_cost[variable]
            reduced_cost[variable] = wanted
