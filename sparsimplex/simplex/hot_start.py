"""Carries a state over edits of the matrix: basis and values stay, and the factors where they can.

Rows and columns are only ever appended. A new column starts from zero. A new row takes the place
of a *spare* one, whose free slack has been basic all along, at the position of the row's own index.
A new row or a changed basic column costs the factors one Forrest–Tomlin update.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, FREE, Problem
    from sparsimplex.native.arrays import Reals, fabs
    from sparsimplex.simplex.infeasibilities import keep_all_values
    from sparsimplex.simplex.matrix import Matrix
    from sparsimplex.simplex.state import State

# More updates than this cost as much as new factors.
MOST_UPDATES = 6
# A pivot of a smaller share of its column would cost the later solves that many digits.
LEAST_PIVOT_SHARE = 1e-4


def take_entries(state: State, problem: Problem) -> int:
    """From a problem with the same pattern."""
    col, updates = state.matrix.next_changed(problem, 0), 0
    while col >= 0:
        state.matrix.take_column(problem, col)
        for position in range(state.rows if state.factored and state.status[col] == BASIC else 0):
            if state.basic[position] == col:
                updates += 1
                replace_column(state, position, updates)
        col = state.matrix.next_changed(problem, col + 1)
    state.priced = state.valued = False
    state.basis_version += 1
    return 0


def take_basis(state: State, old: State) -> None:
    """For a new state. If it has as many rows, it has been given the old factors."""
    added = state.cols - old.cols
    for variable in range(state.size):
        state.status[variable] = FREE if variable < state.cols else BASIC
    for variable in range(old.size):
        new = variable if variable < old.cols else variable + added
        state.status[new], state.value[new] = old.status[variable], old.value[variable]
    for position in range(state.rows):
        variable = old.basic[position] if position < old.rows else old.cols + position
        state.basic[position] = variable if variable < old.cols else variable + added
    state.factored, old.factored = old.factored and state.rows == old.rows, False


def take_matrix(state: State, problem: Problem, old: Matrix, old_rows: int, weight: Reals) -> int:
    """Fills the state's new matrix. `weight` gets the new rows' steepest-edge weights."""
    state.matrix.copy_columns(problem)
    state.load_costs_and_bounds(problem)
    keep_all_values(state)
    state.matrix.copy_rows()
    state.matrix.copy_dense_rows()
    updates = problem.rows - old_rows
    state.factored = state.factored and updates <= MOST_UPDATES
    for row in range(old_rows, problem.rows):
        if state.factored:
            weight[row] = append_row(state, row)
    for position in range(old_rows if state.factored else 0):
        col = state.basic[position]
        if col < old.size - old.rows and not old.has_column_of(problem, col, old_rows):
            updates += 1
            replace_column(state, position, updates)
    state.priced = state.valued = False
    state.basis_version += 1
    return 0


def append_row(state: State, row: int) -> float:
    """The slack replaces itself, by a row eta that clears the row's basic entries. The solve for
    that is the new row of B⁻¹, whose squared norm is returned."""
    matrix, entry = state.matrix, state.matrix.accumulator
    for k in range(matrix.row_split[row], matrix.row_start[row + 1]):
        entry[matrix.row_variable[k]] = matrix.row_value[k]
    entry[state.cols + row] = 1.0
    state.inverse_row.clear()
    for position in range(row + 1):
        if entry[state.basic[position]] != 0.0:
            state.inverse_row.push(position, entry[state.basic[position]])
    for k in range(matrix.row_split[row], matrix.row_start[row + 1]):
        entry[matrix.row_variable[k]] = 0.0
    state.solve_column(state.cols + row)
    state.factor.solve_transposed(state.inverse_row, state.inverse_row, leaving=True)
    state.update_factors(row)
    return state.inverse_row.squared_norm()


def replace_column(state: State, position: int, updates: int) -> int:
    """The basic column's new entries enter for its old ones."""
    if not state.factored or updates > MOST_UPDATES:
        state.factored = False
        return 0
    state.solve_column(state.basic[position])
    if fabs(state.column.value[position]) > LEAST_PIVOT_SHARE * max(state.column.largest(), 1.0):
        state.solve_inverse_row(position)
        return state.update_factors(position)
    state.factored = False
    return 0
