"""A singleton column without cost is its row's slack: it goes, and the row's range widens.

One with a cost stays. Passing that cost, often a large penalty, on to the row's other columns would
spoil the dual method's start.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, LOWER, UPPER, Solution
    from sparsimplex.native.arrays import INFINITY
    from sparsimplex.transforms.presolve.reduction_record import SLACK_COLUMN, ReductionRecord
    from sparsimplex.transforms.presolve.store import Store


def remove_slack_column(store: Store, col: int) -> int:
    row, entry = store.cols.index[store.cols.start[col]], store.cols.value[store.cols.start[col]]
    variable = store.col_count + row
    lower, upper = store.lower[variable], store.upper[variable]
    if store.cost[col] != 0.0 or (lower == -INFINITY and upper == INFINITY):
        return 0
    store.remove_column(col)
    store.record.push_vector(store.rows, row)
    store.record.push(col, entry)
    store.record.push(0, lower)
    store.record.push(0, upper)
    store.record.push(0, store.lower[col])
    store.record.push(SLACK_COLUMN, store.upper[col])
    one, other = entry * store.lower[col], entry * store.upper[col]
    store.lower[variable] = lower - max(one, other)
    store.upper[variable] = upper - min(one, other)
    store.bounds_changed(variable)
    return 1


def undo_slack_column(record: ReductionRecord, solution: Solution) -> None:
    _, col_upper = record.pop_datum()
    _, col_lower = record.pop_datum()
    _, upper = record.pop_datum()
    _, lower = record.pop_datum()
    col, entry = record.pop()
    variable = solution.cols + record.pop_vector()
    status, multiplier = solution.status, solution.multiplier
    others = -record.remainder(0.0, solution.value, 0)
    # The column's sides, and its terms there, that make the row's activity least and greatest.
    low_side, high_side = (LOWER, UPPER) if entry > 0.0 else (UPPER, LOWER)
    low, high = min(entry * col_lower, entry * col_upper), max(entry * col_lower, entry * col_upper)

    if status[variable] != BASIC:
        status[col] = high_side if status[variable] == LOWER else low_side
    elif low > -INFINITY and others + low >= lower:
        status[col] = low_side
    elif high < INFINITY and others + high <= upper:
        status[col] = high_side
    else:
        status[col] = BASIC
        status[variable] = LOWER if low > -INFINITY or upper == INFINITY else UPPER

    if status[col] == BASIC:
        solution.value[col] = ((lower if status[variable] == LOWER else upper) - others) / entry
    else:
        solution.value[col] = col_lower if status[col] == LOWER else col_upper
    multiplier[col] = -entry * multiplier[variable]
