"""A basis for a point that has none: the variables deepest inside their bounds, if independent.

The others that are inside their bounds stay there, as superbasic variables. So the basic solution
is the point itself if that is feasible.
"""

from __future__ import annotations

import cython
import numpy as np

from sparsimplex.arguments import LARGE_BOUND

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, LOWER, Problem
    from sparsimplex.lu.elimination import SMALLEST_PIVOT
    from sparsimplex.native.arrays import Arena, Integers, Reals, export_reals, fabs
    from sparsimplex.simplex.infeasibilities import keep_all_values
    from sparsimplex.simplex.state import State

# A candidate for the first basis counts as dependent if it offers no larger pivot.
LEAST_STARTING_PIVOT = 1e-4
# Its inverse should have no larger entry. So many exchanges may go into that.
LARGEST_INVERSE, MOST_REPAIRS = 1e7, 1000
# A value this near to a bound, relative to its size, is on it: other solvers stop as far away.
ON_BOUND = 1e-7
# A larger value says nothing of the optimum, and would swamp the other terms of its rows.
LARGEST_VALUE = LARGE_BOUND


def start_at(state: State, problem: Problem, x: Reals) -> int:
    """For a new state. `x` has the columns' values in the user's units."""
    arena = Arena()
    value, depth = arena.reals(state.size), arena.reals(state.size)
    for col in range(state.cols):
        given = min(max(x[col], -LARGEST_VALUE), LARGEST_VALUE) / problem.unit[col]
        given = min(max(given, state.lower[col]), state.upper[col])
        value[col] = given
        for k in range(problem.start[col], problem.start[col + 1]):
            value[state.cols + problem.row[k]] += problem.value[k] * given
    for variable in range(state.size):
        below = value[variable] - state.lower[variable]
        above = state.upper[variable] - value[variable]
        if min(below, above) > ON_BOUND * (1.0 + fabs(value[variable])):
            depth[variable] = min(below, above)
        else:
            value[variable] = state.lower[variable] if below < above else state.upper[variable]
    depths = export_reals(depth, 0, state.size)
    inside = np.flatnonzero(depths).astype(np.int32)
    ranking = inside[np.argsort(-depths[inside], kind="stable")]
    choose_basis(state, arena.borrow_integers(ranking), len(ranking))
    for variable in range(state.size):
        if state.status[variable] != BASIC:
            state.value[variable] = value[variable]
    keep_all_values(state)
    state.valued = False
    return 0


def choose_basis(state: State, ranking: Integers, count: int) -> int:
    """Of so many ranked variables the first that are clearly independent, filled up with slacks.

    Candidate `size` is an empty column. The LU sees the matrix shrunk, so that what it takes
    for too small a pivot is `LEAST_STARTING_PIVOT`.
    """
    matrix, arena = state.matrix, Arena()
    start, shrunk = arena.integers(state.size + 2), arena.reals(matrix.entries)
    status, candidates = arena.bytes(state.size + 1), arena.integers(state.rows)
    with cython.nogil:
        for position in range(state.rows):
            candidates[position] = ranking[position] if position < count else state.size
        for variable in range(state.size):
            start[variable] = matrix.start[variable]
            status[variable] = LOWER
        start[state.size] = start[state.size + 1] = matrix.entries
        for k in range(matrix.entries):
            shrunk[k] = matrix.value[k] * (SMALLEST_PIVOT / LEAST_STARTING_PIVOT)
        missing = state.factor.factorize(start, matrix.row, shrunk, candidates, state.watch)
        for k in range(missing):
            slack = state.cols + state.factor.record.active_rows[k]
            candidates[state.factor.record.active_positions[k]] = slack
        for position in range(state.rows):
            status[candidates[position]] = BASIC
        state.set_basis(status)
        threshold = state.factor.threshold
        for _ in range(MOST_REPAIRS):
            if not state.factored:
                state.factorize()
                state.factor.threshold = threshold  # a singular basis is no fault of the pivoting
            if not repair(state):
                if state.factor.updates == 0:
                    break
                state.factored = False
    return 0


def repair(state: State) -> int:
    """A huge entry of B⁻¹ shows which slack must replace which variable (Schork & Gondzio 2020).

    Large pivots do not rule that out: a chain of rows can multiply a value again and again. Returns
    whether it has found such an entry.
    """
    for row in range(state.rows):
        state.scratch.value[row] = state.random() - 0.5
    state.solve_finely(transposed=False)
    state.watch.spend(state.solve_work(state.rows))
    if not state.scratch.largest() > LARGEST_INVERSE:
        return 0
    state.solve_inverse_row(state.scratch.place_of_largest())
    slack = state.cols + max(state.inverse_row.place_of_largest(), 0)
    state.solve_column(slack)
    if state.status[slack] == BASIC or not state.column.largest() > 1.0:
        return 0
    position = state.column.place_of_largest()
    state.solve_inverse_row(position)
    state.pivot(position, slack, LOWER, 0.0)
    return 1
