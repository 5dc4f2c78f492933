"""Rows, and columns, that are multiples of each other.

Of two parallel rows one takes the bounds of both. Two parallel columns with proportional costs
become one; with other costs, one may be dominated.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, FREE, LOWER, UPPER, Solution
    from sparsimplex.native.arrays import INFINITY
    from sparsimplex.transforms.presolve.fixed_column import fix_column
    from sparsimplex.transforms.presolve.parallel_vectors import ParallelFinder
    from sparsimplex.transforms.presolve.reduction_record import MERGED_COLUMNS, ReductionRecord
    from sparsimplex.transforms.presolve.store import Store, difference
    from sparsimplex.transforms.presolve.transferred_bounds import transfer_bounds


def remove_parallel_rows(store: Store, finder: ParallelFinder) -> int:
    finder.begin(store.rows)
    removed = 0
    for row in range(store.row_count):
        if store.rows.end[row] > store.rows.start[row] and not store.infeasible:
            kept = finder.match(store.rows, store.cols, row)
            if kept >= 0:
                store.remove_row(row)
                first = store.col_count
                removed += transfer_bounds(
                    store, first + row, first + kept, finder.ratio, 0.0, -1, 0.0
                )
    return removed


def remove_parallel_columns(store: Store, finder: ParallelFinder) -> int:
    finder.begin(store.cols)
    removed = 0
    for col in range(store.col_count):
        if store.cols.end[col] == store.cols.start[col] or store.lower[col] == store.upper[col]:
            continue
        known = finder.match(store.cols, store.rows, col)
        if known < 0 or store.unbounded:
            continue
        excess = difference(store.cost[col], finder.ratio * store.cost[known])
        if excess == 0.0:
            removed += merge_columns(store, known, col, finder.ratio)
        elif fix_if_dominated(store, col, known, finder.ratio, excess):
            removed += 1
        elif fix_if_dominated(store, known, col, 1.0 / finder.ratio, -excess / finder.ratio):
            finder.table[finder.cell] = col
            removed += 1
    return removed


def fix_if_dominated(store: Store, col: int, other: int, ratio: float, excess: float) -> int:
    """The reduced cost of `col` is `ratio` times that of `other`, plus `excess`.

    If `other` lacks a bound, its reduced cost has a sign, which may agree with that of `excess`.
    """
    if (ratio > 0.0) == (excess > 0.0):
        unlimited = store.upper[other] == INFINITY
    else:
        unlimited = store.lower[other] == -INFINITY
    if unlimited:
        fix_column(store, col, LOWER if excess > 0.0 else UPPER)
        store.certificate[other] = -ratio * store.certificate[col]  # its part in a ray
    return 1 if unlimited else 0


def merge_columns(store: Store, kept: int, dropped: int, ratio: float) -> int:
    """`kept` comes to stand for itself plus `ratio` times `dropped`."""
    lower, upper = store.lower[kept], store.upper[kept]
    dropped_lower, dropped_upper = store.lower[dropped], store.upper[dropped]
    new_lower = lower + min(ratio * dropped_lower, ratio * dropped_upper)
    new_upper = upper + max(ratio * dropped_lower, ratio * dropped_upper)
    kept_value = value_on(nonbasic_side(lower, upper), lower, upper)
    dropped_value = value_on(
        nonbasic_side(dropped_lower, dropped_upper), dropped_lower, dropped_upper
    )
    if (
        new_lower == -INFINITY
        and new_upper == INFINITY
        and kept_value + ratio * dropped_value != 0.0
    ):
        return 0  # the sum could end nonbasic at zero, where no two bounds would put it
    store.record.push(kept, lower)
    store.record.push(0, upper)
    store.record.push(dropped, dropped_lower)
    store.record.push(0, dropped_upper)
    store.record.push(MERGED_COLUMNS, ratio)
    store.lower[kept], store.upper[kept] = new_lower, new_upper
    store.remove_column(dropped)
    store.bounds_changed(kept)
    return 1


def undo_merged_columns(record: ReductionRecord, solution: Solution) -> None:
    _, ratio = record.pop()
    _, dropped_upper = record.pop_datum()
    dropped, dropped_lower = record.pop_datum()
    _, upper = record.pop_datum()
    kept, lower = record.pop_datum()
    status, value, total = solution.status, solution.value, solution.value[kept]
    solution.multiplier[dropped] = ratio * solution.multiplier[kept]
    status[dropped] = nonbasic_side(dropped_lower, dropped_upper)
    if status[kept] == FREE:
        status[kept] = nonbasic_side(lower, upper)
    elif status[kept] != BASIC:
        status[dropped] = UPPER if (status[kept] == UPPER) == (ratio > 0.0) else LOWER
    value[dropped] = value_on(status[dropped], dropped_lower, dropped_upper)
    value[kept] = total - ratio * value[dropped]
    if status[kept] == BASIC and not lower <= value[kept] <= upper:
        status[kept], status[dropped] = LOWER if value[kept] < lower else UPPER, BASIC
    if status[kept] != BASIC:
        value[kept] = value_on(status[kept], lower, upper)
    if status[dropped] == BASIC:
        value[dropped] = (total - value[kept]) / ratio


def nonbasic_side(lower: float, upper: float) -> int:
    return LOWER if lower > -INFINITY else UPPER if upper < INFINITY else FREE


def value_on(side: int, lower: float, upper: float) -> float:
    return lower if side == LOWER else upper if side == UPPER else 0.0
