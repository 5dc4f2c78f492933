"""Rows and columns that are dependent to rounding are dependent.

A basis leaves all the rounding of such a dependence on its one nonbasic column, or its one basic
row. It then looks like a small pivot, gain or infeasibility, and a step on it leads to values near
1/ε. Here it is told by the terms of the whole dependence, and spread back over its members.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC
    from sparsimplex.native.arrays import INFINITY, Arena, Reals, fabs
    from sparsimplex.simplex.state import State

# A larger pivot is believed without a look at its terms.
SMALL_PIVOT = 1e-5
# Each costs a solve or more. A problem with more dependences than this has other troubles.
MOST_DEPENDENCES = 500


def is_rounded_zero(state: State, position: int, entering: int) -> bool:
    """Of the pivot whose column and row of B⁻¹ have just been computed."""
    index, column, weight = state.column.index, state.column.value, state.inverse_row.value
    if fabs(column[position]) > SMALL_PIVOT:
        return False
    terms = column_terms(state, entering, weight)
    for k in range(state.column.count):
        terms += fabs(column[index[k]]) * column_terms(state, state.basic[index[k]], weight)
    return fabs(column[position]) <= state.dependence * terms


def column_terms(state: State, variable: int, weight: Reals) -> float:
    total, start = 0.0, state.matrix.start
    for k in range(start[variable], start[variable + 1]):
        total += fabs(state.matrix.value[k] * weight[state.matrix.row[k]])
    return total


def spread_over_columns(state: State, variable: int, cost: Reals, allowed: Reals) -> bool:
    """Shifts `cost`, of each column by at most what it is `allowed`, so that the nonbasic variable
    has no reduced cost. Returns whether that was possible."""
    index, column, reduced_cost, room = (
        state.scratch.index,
        state.scratch.value,
        cost[variable],
        0.0,
    )
    state.matrix.load_column(variable, state.scratch)
    state.factor.solve(state.scratch, state.scratch, entering=False)
    for k in range(state.scratch.count):
        basic, entry = state.basic[index[k]], column[index[k]]
        reduced_cost -= cost[basic] * entry
        room += fabs(entry) * allowed[basic] if basic < state.cols else 0.0
    own = allowed[variable] if variable < state.cols else 0.0
    if not 0.0 < fabs(reduced_cost) <= room + own:
        return False
    share = reduced_cost / (room + own)
    cost[variable] -= share * own
    for k in range(state.scratch.count):
        basic, entry = state.basic[index[k]], column[index[k]]
        if basic < state.cols and entry != 0.0:
            cost[basic] += (share if entry > 0.0 else -share) * allowed[basic]
    return True


def spread_over_rows(state: State, position: int, allowed: Reals) -> bool:
    """Shifts each row's bounds by at most what it is `allowed`, so that the basic variable is on
    its bound. Returns whether that was possible."""
    basic, value = state.basic[position], state.basic_value[position]
    index, row = state.inverse_row.index, state.inverse_row.value
    excess = value - min(max(value, state.basic_lower[position]), state.basic_upper[position])
    state.solve_inverse_row(position)
    room = 0.0
    for k in range(state.inverse_row.count):
        room += fabs(row[index[k]]) * allowed[state.cols + index[k]]
    if not 0.0 < fabs(excess) <= room:
        return False
    for k in range(state.inverse_row.count):
        slack, entry = state.cols + index[k], row[index[k]]
        if entry != 0.0 and (slack == basic or state.status[slack] != BASIC):
            shift = (-excess if entry > 0.0 else excess) / room * allowed[slack]
            state.lower[slack] = state.true_lower[slack] = state.lower[slack] + shift
            state.upper[slack] = state.true_upper[slack] = state.upper[slack] + shift
    state.adopt_bounds()
    state.refine_values()
    return True


def balance_farkas(state: State) -> int:
    """Spreads what is left on the columns whose products with the Farkas vector must vanish."""
    arena, y, cols, tries = Arena(), state.inverse_row.value, state.cols, 0
    allowed, product = arena.reals(state.size), arena.reals(state.size)
    for row in range(state.rows):
        y[row] = state.certificate[cols + row]
    state.inverse_row.list_nonzeros()
    for col in range(cols):
        allowed[col] = state.dependence * column_terms(state, col, y)
        product[col] = 0.0 if state.status[col] == BASIC else state.matrix.dot_column(col, y)
    for col in range(cols):
        bound = state.true_upper[col] if product[col] > 0.0 else state.true_lower[col]
        if (
            fabs(product[col]) > allowed[col]
            and fabs(bound) == INFINITY
            and tries < MOST_DEPENDENCES
        ):
            tries += 1
            spread_over_columns(state, col, product, allowed)
    state.scratch.clear()
    for position in range(state.rows if tries else 0):
        state.scratch.value[position] = -product[state.basic[position]]
    state.solve_finely(transposed=True)
    for row in range(state.rows if tries else 0):
        state.certificate[cols + row] += state.scratch.value[row]
    return 0
