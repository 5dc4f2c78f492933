"""An inequality that some optimum meets exactly becomes an equation, for the other rules to use.

That is so if a column can move one way without end and at no cost, and only this row stops it.
The column's reduced cost then gives the row's dual the sign that the inequality needs.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, LOWER, UPPER, Solution
    from sparsimplex.native.arrays import INFINITY
    from sparsimplex.transforms.presolve.journal import TIGHT_ROW, Journal
    from sparsimplex.transforms.presolve.store import Store


def sole_obstacle(store: Store, col: int, way: float) -> int:
    """The column's entry in the one row that opposes a move that `way`, or -1.

    It is -1 too if the move costs something, or if that row is an equation already.
    """
    if way * store.cost[col] > 0.0:
        return -1
    obstacle = -1
    for k in range(store.cols.start[col], store.cols.end[col]):
        variable = store.col_count + store.cols.index[k]
        room = store.upper[variable] if way * store.cols.value[k] > 0.0 else -store.lower[variable]
        if room < INFINITY:
            if obstacle >= 0 or store.lower[variable] == store.upper[variable]:
                return -1
            obstacle = k
    return obstacle


def tighten_obstacle(store: Store, col: int) -> int:
    for rising in range(2):
        way = 1.0 if rising else -1.0
        if (store.upper[col] if rising else -store.lower[col]) == INFINITY:
            entry = sole_obstacle(store, col, way)
            if entry >= 0:
                side = UPPER if way * store.cols.value[entry] > 0.0 else LOWER
                return make_tight(store, store.cols.index[entry], side)
    return 0


def make_tight(store: Store, row: int, side: int) -> int:
    variable = store.col_count + row
    bound = store.upper[variable] if side == UPPER else store.lower[variable]
    store.lower[variable] = store.upper[variable] = bound
    store.bounds_changed(variable)
    store.journal.push(variable, side)
    store.journal.push(TIGHT_ROW, 0.0)
    return 1


def undo_tight_row(journal: Journal, solution: Solution) -> None:
    journal.pop()
    variable, side = journal.pop()
    if solution.status[variable] != BASIC:
        solution.status[variable] = cython.cast(cython.int, side)
