"""An inequality that some optimum meets exactly becomes an equation, for the other rules to use.

That is so if a column has no bound and no cost in one direction, and this row is its only lock.
The column's reduced cost then gives the row's dual the sign that the inequality needs.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, LOWER, UPPER, Solution
    from sparsimplex.native.arrays import INFINITY
    from sparsimplex.transforms.presolve.reduction_record import TIGHT_ROW, ReductionRecord
    from sparsimplex.transforms.presolve.store import Store


def sole_lock(store: Store, col: int, direction: float) -> int:
    """The column's entry in the only row that locks it in that `direction`, or -1.

    It is -1 too if the move costs something, or if that row is an equation already.
    """
    if direction * store.cost[col] > 0.0:
        return -1
    lock = -1
    for k in range(store.cols.start[col], store.cols.end[col]):
        variable = store.col_count + store.cols.index[k]
        room = (
            store.upper[variable]
            if direction * store.cols.value[k] > 0.0
            else -store.lower[variable]
        )
        if room < INFINITY:
            if lock >= 0 or store.lower[variable] == store.upper[variable]:
                return -1
            lock = k
    return lock


def tighten_locking_row(store: Store, col: int) -> int:
    for rising in range(2):
        direction = 1.0 if rising else -1.0
        if (store.upper[col] if rising else -store.lower[col]) == INFINITY:
            entry = sole_lock(store, col, direction)
            if entry >= 0:
                side = UPPER if direction * store.cols.value[entry] > 0.0 else LOWER
                return make_tight(store, store.cols.index[entry], side)
    return 0


def make_tight(store: Store, row: int, side: int) -> int:
    variable = store.col_count + row
    bound = store.upper[variable] if side == UPPER else store.lower[variable]
    store.lower[variable] = store.upper[variable] = bound
    store.bounds_changed(variable)
    store.record.push(variable, side)
    store.record.push(TIGHT_ROW, 0.0)
    return 1


def undo_tight_row(record: ReductionRecord, solution: Solution) -> None:
    record.pop()
    variable, side = record.pop()
    if solution.status[variable] != BASIC:
        solution.status[variable] = cython.cast(cython.int, side)
