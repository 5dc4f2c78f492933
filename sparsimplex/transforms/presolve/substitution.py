"""Eliminates a column that is free or implied free, by a row that is known to be tight.

It is a step of Gaussian elimination on the problem. The column comes back basic, and the row's
dual is what makes the column's reduced cost zero.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, UPPER, Solution
    from sparsimplex.native.arrays import fabs
    from sparsimplex.transforms.presolve.axis import Axis
    from sparsimplex.transforms.presolve.fixed_column import BY_SIGN, side_by_sign
    from sparsimplex.transforms.presolve.reduction_record import SUBSTITUTION, ReductionRecord
    from sparsimplex.transforms.presolve.store import Store, difference_at_scale


def substitute(store: Store, row: int, col: int, pivot: float, side: int) -> int:
    """`pivot` is the entry where the two cross, and `side` the row's tight bound."""
    variable = store.col_count + row
    bound = store.upper[variable] if side == UPPER else store.lower[variable]
    store.record.push_vector(store.rows, row)
    store.record.push_vector(store.cols, col)
    store.record.push(side, bound)
    store.record.push(0, pivot)
    store.record.push(SUBSTITUTION, store.cost[col])

    dual = store.cost[col] / pivot
    if dual != 0.0:
        store.offset += dual * bound
        for k in range(store.rows.start[row], store.rows.end[row]):
            store.shift_cost(store.rows.index[k], dual * store.rows.value[k])
    for k in range(store.cols.start[col], store.cols.end[col]):
        store.shift_row(store.cols.index[k], store.cols.value[k] / pivot * bound)
    if store.cols.length(col) > 1:
        by_rows = crossing_entries(store.cols, col, store.rows)
        by_cols = crossing_entries(store.rows, row, store.cols)
        if by_rows < by_cols:
            store.work += by_rows - subtract_product(store.rows, store.cols, col, row, pivot)
        else:
            store.work += by_cols - subtract_product(store.cols, store.rows, row, col, pivot)
    store.remove_row(row)
    store.remove_column(col)
    return 1


def undo_substitution(record: ReductionRecord, solution: Solution) -> None:
    """The column's value and the row's dual are still zero, so the sums leave them out."""
    _, cost = record.pop_datum()
    _, pivot = record.pop()
    side, bound = record.pop_datum()
    col = record.pop_vector()
    dual = record.remainder(cost, solution.multiplier, solution.cols) / pivot
    variable = solution.cols + record.pop_vector()
    solution.value[col] = record.remainder(bound, solution.value, 0) / pivot
    solution.status[col] = BASIC
    solution.multiplier[variable] = dual
    solution.status[variable] = side_by_sign(dual) if side == BY_SIGN else side


def changed_entry(axis: Axis, place: int, amount: float) -> float:
    """An entry that changes repeatedly has the rounding error of its greatest size so far."""
    peak = axis.last_peak if place == axis.last_changed else 0.0
    axis.last_changed, axis.last_peak = place, max(peak, fabs(amount), fabs(axis.value[place]))
    return difference_at_scale(axis.value[place], amount, max(peak, fabs(amount)))


def subtract_product(along: Axis, across: Axis, factors: int, vector: int, pivot: float) -> int:
    """Subtracts multiples of `vector` from the other vectors that cross `factors`.

    The entries of `factors` itself, a vector of the other axis, stay as they are. Where a long row
    and a long column cross, one entry changes repeatedly, so its place is remembered. Returns
    how many entries that has saved reading.
    """
    spared = 0
    along.scatter(vector, across, 1.0)
    across.scattered[factors] = 0.0
    for k in range(along.start[vector], along.end[vector]):
        across.seen[along.index[k]] = -1
    for entry in range(across.start[factors], across.end[factors]):
        target, factor = across.index[entry], across.value[entry] / pivot
        if target == vector:
            continue
        first, last, known = along.start[target], along.end[target], along.last_changed
        if along.length(vector) == 2 and first <= known < last:  # noqa: SIM102
            if across.scattered[along.index[known]] != 0.0:
                spared, first, last = spared + last - first - 1, known, known + 1
        for k in range(last - 1, first - 1, -1):
            crossing = along.index[k]
            if across.scattered[crossing] != 0.0:
                value = changed_entry(along, k, factor * across.scattered[crossing])
                across.seen[crossing] = target
                along.value[k] = across.value[along.mirror[k]] = value
                if value == 0.0:
                    across.remove_entry(crossing, along.mirror[k], along)
                    along.remove_entry(target, k, across)
        for k in range(along.start[vector], along.end[vector]):
            crossing, value = along.index[k], -factor * along.value[k]
            if across.seen[crossing] != target and crossing != factors and value != 0.0:
                along.add_entry(target, crossing, value, across)
    along.scatter(vector, across, 0.0)
    return spared


def crossing_entries(axis: Axis, vector: int, other: Axis) -> int:
    """The total length of the vectors that cross `vector`."""
    total = 0
    for k in range(axis.start[vector], axis.end[vector]):
        total += other.end[axis.index[k]] - other.start[axis.index[k]]
    return total


def fill_of(store: Store, row: int, col: int) -> int:
    """By how many entries the substitution would grow the matrix, if none cancelled."""
    row_length, col_length = store.rows.length(row), store.cols.length(col)
    store.cols.scatter(col, store.rows, 1.0)
    present = 0
    for entry in range(store.rows.start[row], store.rows.end[row]):
        other = store.rows.index[entry]
        store.work += store.cols.end[other] - store.cols.start[other]
        for k in range(store.cols.start[other], store.cols.end[other]):
            present += 1 if store.rows.scattered[store.cols.index[k]] != 0.0 else 0
    store.cols.scatter(col, store.rows, 0.0)
    return (
        cython.cast(cython.longlong, row_length) * col_length
        - present
        - (row_length + col_length - 1)
    )
