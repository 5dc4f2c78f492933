"""Columns whose value is known: fixed, empty, or without a lock towards a bound (dual fixing)."""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import FREE, LOWER, UPPER, Solution
    from sparsimplex.native.arrays import INFINITY, fabs
    from sparsimplex.transforms.presolve.reduction_record import FIXED_COLUMN, ReductionRecord
    from sparsimplex.transforms.presolve.store import Store

# In place of a side, for a variable with equal bounds.
BY_SIGN = -1


def fix_column(store: Store, col: int, side: int) -> int:
    """Removes a column at that bound. If it has none there, it is a ray."""
    value = 0.0
    if side != FREE:
        value = store.upper[col] if side == UPPER else store.lower[col]
    if fabs(value) == INFINITY:
        store.unbounded, store.certificate[col] = True, 1.0 if side == UPPER else -1.0
        return 1
    store.record.push_vector(store.cols, col)
    store.record.push(BY_SIGN if store.lower[col] == store.upper[col] else side, value)
    store.record.push(FIXED_COLUMN, store.cost[col])
    if value != 0.0:
        store.offset += store.cost[col] * value
        for k in range(store.cols.start[col], store.cols.end[col]):
            store.shift_row(store.cols.index[k], store.cols.value[k] * value)
    store.remove_column(col)
    return 1


def undo_fixed_column(record: ReductionRecord, solution: Solution) -> None:
    _, cost = record.pop_datum()
    side, value = record.pop_datum()
    col = record.pop_vector()
    solution.value[col] = value
    solution.multiplier[col] = record.remainder(cost, solution.multiplier, solution.cols)
    solution.status[col] = side_by_sign(solution.multiplier[col]) if side == BY_SIGN else side


def fix_if_unlocked(store: Store, col: int) -> int:
    """Fixes a column if neither its cost nor a row locks one direction; says if it did."""
    cost = store.cost[col]
    may_fall = 1 if cost > 0.0 or (cost == 0.0 and store.lower[col] > -INFINITY) else 0
    may_rise = 1 if cost < 0.0 or (cost == 0.0 and store.upper[col] < INFINITY) else 0
    for k in range(store.cols.start[col], store.cols.end[col]):
        variable = store.col_count + store.cols.index[k]
        no_lower = 1 if store.lower[variable] == -INFINITY else 0
        no_upper = 1 if store.upper[variable] == INFINITY else 0
        may_fall &= no_lower if store.cols.value[k] > 0.0 else no_upper
        may_rise &= no_upper if store.cols.value[k] > 0.0 else no_lower
        if not may_fall and not may_rise:
            return 0
    return fix_column(store, col, LOWER if may_fall else UPPER if may_rise else FREE)


def side_by_sign(multiplier: float) -> int:
    return UPPER if multiplier < 0.0 else LOWER
