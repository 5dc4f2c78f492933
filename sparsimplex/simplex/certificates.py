"""Iterative refinement of the certificate that a method has just found, on its fresh factors.

The proof asks each sum that should vanish to do so against its own terms, however small they are.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import fabs
    from sparsimplex.simplex.state import State

# The first step finds what the solves had dropped, and the second takes out what that got wrong.
STEPS = 2
# An entry that a step leaves less than this share of was the rounding of a zero.
CANCELLED = 1e-3


def refine_farkas(state: State) -> None:
    """The vector's product with a basic column is meant to be -1, 0 or 1."""
    dual = state.inverse_row.value
    for _ in range(STEPS):
        for row in range(state.rows):
            dual[row] = state.certificate[state.cols + row]
        state.inverse_row.list_nonzeros()
        state.scratch.clear()
        for position in range(state.rows):
            product = state.matrix.dot_column(state.basic[position], dual)
            meant = 1.0 if product > 0.5 else -1.0 if product < -0.5 else 0.0
            state.scratch.value[position] = meant - product
        state.solve_finely(transposed=True)
        for row in range(state.rows):
            correct(state, state.cols + row, state.scratch.value[row])


def refine_ray(state: State) -> None:
    for _ in range(STEPS):
        state.scratch.clear()
        for variable in range(state.size):
            if state.certificate[variable] != 0.0:
                state.matrix.add_column(variable, -state.certificate[variable], state.scratch.value)
        state.solve_finely(transposed=False)
        for position in range(state.rows):
            correct(state, state.basic[position], state.scratch.value[position])


def correct(state: State, variable: int, change: float) -> None:
    entry = state.certificate[variable] + change
    state.certificate[variable] = entry if fabs(entry) > CANCELLED * fabs(change) else 0.0
