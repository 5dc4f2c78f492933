"""Eliminates a column whose bounds need no watching, by a row that is known to be tight.

It is a step of Gaussian elimination on the problem. The column comes back basic, and the row's
dual is what makes the column's reduced cost zero.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, UPPER, Solution
    from sparsimplex.native.arrays import fabs
    from sparsimplex.transforms.presolve.fixed_column import BY_SIGN, side_by_sign
    from sparsimplex.transforms.presolve.journal import SUBSTITUTION, Journal
    from sparsimplex.transforms.presolve.side import Side
    from sparsimplex.transforms.presolve.store import Store, difference_at_scale


def substitute(store: Store, row: int, col: int, pivot: float, side: int) -> int:
    """`pivot` is the entry where the two cross, and `side` the row's tight bound."""
    variable = store.col_count + row
    bound = store.upper[variable] if side == UPPER else store.lower[variable]
    store.journal.push_line(store.rows, row)
    store.journal.push_line(store.cols, col)
    store.journal.push(side, bound)
    store.journal.push(0, pivot)
    store.journal.push(SUBSTITUTION, store.cost[col])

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


def undo_substitution(journal: Journal, solution: Solution) -> None:
    """The column's value and the row's dual are still zero, so the sums leave them out."""
    _, cost = journal.pop()
    _, pivot = journal.pop()
    side, bound = journal.pop()
    col = journal.pop_line()
    dual = journal.remainder(cost, solution.multiplier, solution.cols) / pivot
    variable = solution.cols + journal.pop_line()
    solution.value[col] = journal.remainder(bound, solution.value, 0) / pivot
    solution.status[col] = BASIC
    solution.multiplier[variable] = dual
    solution.status[variable] = side_by_sign(dual) if side == BY_SIGN else side


def changed_entry(side: Side, place: int, amount: float) -> float:
    """An entry that changes time after time keeps the rounding of its greatest size."""
    peak = side.last_peak if place == side.last_changed else 0.0
    side.last_changed, side.last_peak = place, max(peak, fabs(amount), fabs(side.value[place]))
    return difference_at_scale(side.value[place], amount, max(peak, fabs(amount)))


def subtract_product(along: Side, across: Side, factors: int, line: int, pivot: float) -> int:
    """Subtracts multiples of `line` from the other lines that cross `factors`.

    The entries of `factors` itself, a line of the other side, stay as they are. Where a long row
    and a long column cross, one entry changes time after time, so its place is remembered. Returns
    the entries whose reading that has spared.
    """
    spared = 0
    along.scatter(line, across, 1.0)
    across.scattered[factors] = 0.0
    for k in range(along.start[line], along.end[line]):
        across.seen[along.index[k]] = -1
    for entry in range(across.start[factors], across.end[factors]):
        target, factor = across.index[entry], across.value[entry] / pivot
        if target == line:
            continue
        first, last, known = along.start[target], along.end[target], along.last_changed
        if along.length(line) == 2 and first <= known < last:  # noqa: SIM102
            if across.scattered[along.index[known]] != 0.0:
                spared, first, last = spared + last - first - 1, known, known + 1
        for k in range(last - 1, first - 1, -1):
            crossing = along.index[k]
            if across.scattered[crossing] != 0.0:
                value = changed_entry(along, k, factor * across.scattered[crossing])
                across.seen[crossing] = target
                along.value[k] = across.value[along.twin[k]] = value
                if value == 0.0:
                    across.remove_entry(crossing, along.twin[k], along)
                    along.remove_entry(target, k, across)
        for k in range(along.start[line], along.end[line]):
            crossing, value = along.index[k], -factor * along.value[k]
            if across.seen[crossing] != target and crossing != factors and value != 0.0:
                along.add_entry(target, crossing, value, across)
    along.scatter(line, across, 0.0)
    return spared


def crossing_entries(side: Side, line: int, other: Side) -> int:
    """The total length of the lines that cross `line`."""
    total = 0
    for k in range(side.start[line], side.end[line]):
        total += other.end[side.index[k]] - other.start[side.index[k]]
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
