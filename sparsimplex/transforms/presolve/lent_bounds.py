"""One variable takes over the bounds of another that moves in step with it.

That is all there is to a singleton row (a column takes the row's bounds) and to parallel rows, and
the first half of a doubleton equation. The lender comes back basic, unless the borrower ended on a
borrowed bound: then the two change places.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, LOWER, UPPER, Solution
    from sparsimplex.native.arrays import INFINITY, fabs
    from sparsimplex.transforms.presolve.fixed_column import side_by_sign
    from sparsimplex.transforms.presolve.journal import LENT_BOUNDS, Journal
    from sparsimplex.transforms.presolve.store import CLEAR_VIOLATION, Store, difference

# Which bounds the borrower took; their sum stands for both.
LOWER_LENT, UPPER_LENT = 1, 2


def remove_singleton_row(store: Store, row: int) -> int:
    col, entry = store.rows.index[store.rows.start[row]], store.rows.value[store.rows.start[row]]
    store.remove_row(row)
    return lend_bounds(store, store.col_count + row, col, entry, 0.0, -1, 0.0)


def lend_bounds(
    store: Store,
    lender: int,
    borrower: int,
    ratio: float,
    shift: float,
    equation: int,
    entry: float,
) -> int:
    """For lender = ratio × borrower + shift.

    If a row says so, that is `equation`, in which the borrower has the coefficient `entry`.
    """
    one = store.shifted(lender, store.lower[lender], shift) / ratio
    other = store.shifted(lender, store.upper[lender], shift) / ratio
    lower, upper = store.lower[borrower], store.upper[borrower]
    new_lower, new_upper = max(lower, min(one, other)), min(upper, max(one, other))
    if new_lower == lower and new_upper == upper:
        return 1
    if new_lower == INFINITY or new_upper == -INFINITY:
        store.infeasible = True
        return 1
    terms = max(store.terms[borrower], (store.terms[lender] + fabs(shift)) / fabs(ratio))
    store.terms[borrower] = terms
    if new_lower > new_upper:
        store.infeasible = new_lower - new_upper > CLEAR_VIOLATION * (terms + fabs(new_lower))
        new_lower = new_upper = upper if new_upper == upper else lower
        lent = LOWER_LENT if min(one, other) > lower else UPPER_LENT
    else:
        lent = (LOWER_LENT if new_lower > lower else 0) + (UPPER_LENT if new_upper < upper else 0)
    store.lower[borrower], store.upper[borrower] = new_lower, new_upper
    store.bounds_changed(borrower)
    store.journal.push(equation, entry)
    store.journal.push(lender, ratio)
    store.journal.push(borrower, lent)
    store.journal.push(LENT_BOUNDS, 0.0)
    return 1


def undo_lent_bounds(journal: Journal, solution: Solution) -> None:
    journal.pop()
    borrower, lent = journal.pop()
    lender, ratio = journal.pop()
    equation, entry = journal.pop()
    status, multiplier = solution.status, solution.multiplier
    at_upper = status[borrower] == UPPER
    if status[borrower] == BASIC or lent == (LOWER_LENT if at_upper else UPPER_LENT):
        return
    if equation >= 0:
        variable = solution.cols + equation
        multiplier[variable] = difference(multiplier[variable], -multiplier[borrower] / entry)
        status[variable] = side_by_sign(multiplier[variable])
    status[lender] = UPPER if at_upper == (ratio > 0.0) else LOWER
    multiplier[lender] = multiplier[borrower] / ratio
    status[borrower], multiplier[borrower] = BASIC, 0.0
