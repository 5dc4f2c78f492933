"""Transfers the bounds of a *source* variable to a *target*, of which it is an affine function.

That is the whole reduction of a singleton row (a column takes the row's bounds) and of parallel
rows, and the first half of a doubleton equation. Postsolve makes the source basic, unless the
target is nonbasic at a transferred bound: then the target becomes basic and the source nonbasic.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, LOWER, UPPER, Solution
    from sparsimplex.native.arrays import INFINITY, fabs
    from sparsimplex.transforms.presolve.fixed_column import side_by_sign
    from sparsimplex.transforms.presolve.reduction_record import TRANSFERRED_BOUNDS, ReductionRecord
    from sparsimplex.transforms.presolve.store import CLEAR_VIOLATION, Store, difference

# Which bounds the target took; their sum stands for both.
LOWER_TRANSFERRED, UPPER_TRANSFERRED = 1, 2


def remove_singleton_row(store: Store, row: int) -> int:
    col, entry = store.rows.index[store.rows.start[row]], store.rows.value[store.rows.start[row]]
    store.remove_row(row)
    return transfer_bounds(store, store.col_count + row, col, entry, 0.0, -1, 0.0)


def transfer_bounds(
    store: Store,
    source: int,
    target: int,
    ratio: float,
    shift: float,
    equation: int,
    entry: float,
) -> int:
    """For source = ratio × target + shift.

    If a row says so, that is `equation`, in which the target has the coefficient `entry`.
    """
    one = store.shifted(source, store.lower[source], shift) / ratio
    other = store.shifted(source, store.upper[source], shift) / ratio
    lower, upper = store.lower[target], store.upper[target]
    new_lower, new_upper = max(lower, min(one, other)), min(upper, max(one, other))
    if new_lower == lower and new_upper == upper:
        return 1
    terms = max(store.terms[target], (store.terms[source] + fabs(shift)) / fabs(ratio))
    store.terms[target] = terms
    overflows = new_lower == INFINITY or new_upper == -INFINITY
    if overflows or new_lower - new_upper > CLEAR_VIOLATION * (terms + fabs(new_lower)):
        way = 1.0 if min(one, other) > lower else -1.0
        store.infeasible = True
        store.certificate[source], store.certificate[target] = way / ratio, -way
        if equation >= 0:
            store.certificate[store.col_count + equation] = way / entry
        return 1
    if new_lower > new_upper:
        new_lower = new_upper = upper if new_upper == upper else lower
        transferred = LOWER_TRANSFERRED if min(one, other) > lower else UPPER_TRANSFERRED
    else:
        transferred = (LOWER_TRANSFERRED if new_lower > lower else 0) + (
            UPPER_TRANSFERRED if new_upper < upper else 0
        )
    store.lower[target], store.upper[target] = new_lower, new_upper
    store.bounds_changed(target)
    store.record.push(equation, entry)
    store.record.push(source, ratio)
    store.record.push(target, transferred)
    store.record.push(TRANSFERRED_BOUNDS, 0.0)
    return 1


def undo_transferred_bounds(record: ReductionRecord, solution: Solution) -> None:
    record.pop()
    target, transferred = record.pop()
    source, ratio = record.pop()
    equation, entry = record.pop()
    status, multiplier = solution.status, solution.multiplier
    rests, at_upper = status[target] != BASIC, status[target] == UPPER
    if record.is_homogeneous:  # a certificate has no basis
        rests, at_upper = multiplier[target] != 0.0, multiplier[target] < 0.0
    if not rests or transferred == (LOWER_TRANSFERRED if at_upper else UPPER_TRANSFERRED):
        return
    if equation >= 0:
        variable = solution.cols + equation
        multiplier[variable] = difference(multiplier[variable], -multiplier[target] / entry)
        status[variable] = side_by_sign(multiplier[variable])
    multiplier[source], multiplier[target] = multiplier[target] / ratio, 0.0
    if not record.is_homogeneous:
        status[source], status[target] = UPPER if at_upper == (ratio > 0.0) else LOWER, BASIC
