"""Rows that the column bounds decide: empty, redundant and forcing ones.

A redundant row needs no undo: every removed row starts out basic, with a dual of zero.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, LOWER, UPPER, Solution
    from sparsimplex.native.arrays import INFINITY, fabs
    from sparsimplex.transforms.presolve.fixed_column import fix_column
    from sparsimplex.transforms.presolve.reduction_record import FORCING_ROW, ReductionRecord
    from sparsimplex.transforms.presolve.store import CLEAR_VIOLATION, ROUNDED, Store, difference


def reduce_by_activity(store: Store, row: int) -> int:
    """Drops the bounds that the row cannot violate, and the row if none is left or it forces."""
    if not store.measure(row):
        return 0
    variable = store.col_count + row
    lower, upper = store.lower[variable], store.upper[variable]
    least = store.least[row] if store.least_infinite[row] == 0 else -INFINITY
    most = store.most[row] if store.most_infinite[row] == 0 else INFINITY
    if upper < INFINITY and least >= upper - ROUNDED * fabs(upper):
        if is_clear_violation(store, row, least - upper):
            return refute_by_row(store, row, -1.0)
        return force_row(store, row, UPPER)
    if lower > -INFINITY and most <= lower + ROUNDED * fabs(lower):
        if is_clear_violation(store, row, lower - most):
            return refute_by_row(store, row, 1.0)
        return force_row(store, row, LOWER)
    if least >= lower and most <= upper:
        store.remove_row(row)
        return 1
    if least >= lower > -INFINITY:
        store.lower[variable] = -INFINITY
        store.bounds_changed(variable)
    elif most <= upper < INFINITY:
        store.upper[variable] = INFINITY
        store.bounds_changed(variable)
    return 0


def is_clear_violation(store: Store, row: int, violation: float) -> bool:
    """Whether the violation is too large to come from rounding."""
    terms = store.terms[store.col_count + row]
    for k in range(store.rows.start[row], store.rows.end[row] if violation > 0.0 else 0):
        col = store.rows.index[k]
        lower, upper = fabs(store.lower[col]), fabs(store.upper[col])
        size = max(lower if lower < INFINITY else 0.0, upper if upper < INFINITY else 0.0)
        terms += fabs(store.rows.value[k]) * (size + store.terms[col])
    return violation > CLEAR_VIOLATION * terms


def refute_by_row(store: Store, row: int, multiplier: float) -> int:
    """The row alone, with that multiplier, is a Farkas vector."""
    store.infeasible, store.certificate[store.col_count + row] = True, multiplier
    for k in range(store.rows.start[row], store.rows.end[row]):
        store.certificate[store.rows.index[k]] = -multiplier * store.rows.value[k]
    return 1


def force_row(store: Store, row: int, side: int) -> int:
    """The row meets its bound on that side only with each of its columns at a bound."""
    for k in range(store.rows.end[row] - 1, store.rows.start[row] - 1, -1):
        col = store.rows.index[k]
        if store.lower[col] == store.upper[col]:
            fix_column(store, col, LOWER)
    store.record.push_vector(store.rows, row)
    store.record.push(FORCING_ROW, 1.0 if side == LOWER else -1.0)
    for k in range(store.rows.end[row] - 1, store.rows.start[row] - 1, -1):
        raises = (store.rows.value[k] > 0.0) == (side == LOWER)
        fix_column(store, store.rows.index[k], UPPER if raises else LOWER)
    store.remove_row(row)
    return 1


def undo_forcing_row(record: ReductionRecord, solution: Solution) -> None:
    """Takes the least dual that gives every column's reduced cost the right sign."""
    _, sign = record.pop()
    variable = solution.cols + record.pop_vector()
    multiplier = solution.multiplier
    dual, entering = 0.0, -1
    for k in range(record.first, record.last):
        needed = multiplier[record.index[k]] / record.value[k]
        if sign * needed > sign * dual:
            dual, entering = needed, record.index[k]
    if entering < 0:
        return
    for k in range(record.first, record.last):
        col = record.index[k]
        multiplier[col] = difference(multiplier[col], dual * record.value[k])
    multiplier[entering], solution.status[entering] = 0.0, BASIC
    multiplier[variable], solution.status[variable] = dual, LOWER if sign > 0.0 else UPPER
