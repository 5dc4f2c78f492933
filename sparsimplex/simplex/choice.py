"""Which method to start with, from general features of the problem at its slack basis.

The dual method is faster on most models and seldom much slower. The exception is a wide system of
equations without upper bounds: the dual's ratio test then has nothing to flip, so it advances one
of many columns at a time, while the primal needs a few pivots for each row, if its start is near
feasibility.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import INFINITY
    from sparsimplex.simplex.implied_bounds import ImpliedBounds
    from sparsimplex.simplex.state import State

# Columns for each row; shares of the rows; and a share of the columns, implied bounds included.
WIDE = 4.0
MANY_EQUATIONS = 0.5
FEW_VIOLATED = 0.2
FEW_BOXED = 0.5


def favours_primal(state: State, implied: ImpliedBounds) -> bool:
    if state.cols < WIDE * state.rows:
        return False
    equations = violated = boxed = 0
    for variable in range(state.cols, state.size):
        equations += 1 if state.lower[variable] == state.upper[variable] else 0
        violated += 1 if state.lower[variable] > 0.0 or state.upper[variable] < 0.0 else 0
    if equations <= MANY_EQUATIONS * state.rows or violated > FEW_VIOLATED * state.rows:
        return False
    implied.derive(state)
    for col in range(state.cols):
        boxed += 1 if implied.upper[col] - implied.lower[col] < INFINITY else 0
    return boxed < FEW_BOXED * state.cols
