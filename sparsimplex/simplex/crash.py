"""A better start than the slack basis: columns in the place of fixed slacks (Bixby 1992).

A fixed slack has to leave the basis anyway. A column takes its place only in a row that no column
chosen before it touches, so the basis stays triangular and cannot be singular.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import LOWER
    from sparsimplex.native.arrays import INFINITY, Arena, Bytes, Integers, fabs
    from sparsimplex.simplex.state import State

# A pivot is at least this share of its column's largest entry, which keeps B⁻¹ small.
PIVOT_SHARE = 0.1
# Longer columns close too many rows to others, and make the factors dense from the start.
LONGEST_COLUMN = 12
# Columns that each depend on the one before, as stocks do, make B⁻¹ as full as their chain is long.
LONGEST_CHAIN = 64


def crash(state: State, keep_duals: bool) -> int:
    """Tries free columns first, then short ones. Returns how many it brought in.

    With `keep_duals`, only columns without cost qualify, so that all duals stay zero.
    """
    arena = Arena()
    closed, start, open_rows = arena.bytes(state.rows), state.matrix.start, 0
    for row in range(state.rows):
        closed[row] = state.lower[state.cols + row] < state.upper[state.cols + row]
        open_rows += 0 if closed[row] else 1
    count = 0
    chain = arena.integers(state.rows)
    for wanted in range(LONGEST_COLUMN + 1 if open_rows else 0):
        for col in range(state.cols):
            free = state.lower[col] == -INFINITY and state.upper[col] == INFINITY
            if (0 if free else start[col + 1] - start[col]) != wanted:
                continue
            if state.lower[col] == state.upper[col] or (keep_duals and state.cost[col] != 0.0):
                continue
            row = open_pivot_row(state, col, closed)
            if row < 0:
                continue
            chain[row] = 1 + longest_chain(state, col, chain)
            if chain[row] > LONGEST_CHAIN:
                closed[row], chain[row] = True, 0
                continue
            state.exchange(row, col, LOWER)
            for k in range(start[col], start[col + 1]):
                closed[state.matrix.row[k]] = True
            count += 1
    return count


def longest_chain(state: State, col: int, chain: Integers) -> int:
    """Among the chains that end in the column's rows."""
    longest = 0
    for k in range(state.matrix.start[col], state.matrix.start[col + 1]):
        longest = max(longest, chain[state.matrix.row[k]])
    return longest


def open_pivot_row(state: State, col: int, closed: Bytes) -> int:
    """The open row with the column's largest entry, if that is large enough; else -1."""
    row, value = state.matrix.row, state.matrix.value
    best, pivot, largest = -1, 0.0, 0.0
    for k in range(state.matrix.start[col], state.matrix.start[col + 1]):
        largest = max(largest, fabs(value[k]))
        if not closed[row[k]] and fabs(value[k]) > pivot:
            best, pivot = row[k], fabs(value[k])
    return best if pivot >= PIVOT_SHARE * largest else -1
