"""Finds the columns that can be substituted out: those whose bounds the rows already imply."""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import LOWER, UPPER
    from sparsimplex.native.arrays import INFINITY, fabs
    from sparsimplex.transforms.presolve.axis import Axis
    from sparsimplex.transforms.presolve.fixed_column import BY_SIGN
    from sparsimplex.transforms.presolve.store import ROUNDED, Store
    from sparsimplex.transforms.presolve.substitution import fill_of, substitute
    from sparsimplex.transforms.presolve.tight_row import sole_lock
    from sparsimplex.transforms.presolve.transferred_bounds import transfer_bounds

# A pivot is at least this share of the largest entry in its row or its column, which bounds the
# growth of entries and of errors in postsolve.
PIVOT_SHARE = 0.01
# In a doubleton equation only one ratio matters, and it may be more extreme.
DOUBLETON_PIVOT_SHARE = 1e-3
# A substitution may add this many entries to the matrix: about what a row costs the simplex.
MOST_FILL = 12
# With a greater product of the two lengths, the fill is too seldom low to be worth counting.
LARGEST_PRODUCT = 400
# Subtracting a term this many times the others from an activity cancels too many digits.
CANCELLATION_RATIO = 1e3
# Summing a longer row again for each of its columns would take quadratic time.
LONGEST_RECOUNT = 200


def remove_doubleton_equation(store: Store, row: int) -> int:
    """The longer column takes over the bounds of the shorter, which is then free."""
    dropped, kept = store.rows.start[row], store.rows.start[row] + 1
    if store.cols.length(store.rows.index[dropped]) > store.cols.length(store.rows.index[kept]):
        dropped, kept = kept, dropped
    if fabs(store.rows.value[dropped]) < DOUBLETON_PIVOT_SHARE * fabs(store.rows.value[kept]):
        dropped, kept = kept, dropped
    col, pivot, entry = store.rows.index[dropped], store.rows.value[dropped], store.rows.value[kept]
    if store.lower[col] == store.upper[col]:
        return 0
    shift = store.lower[store.col_count + row] / pivot
    transfer_bounds(store, col, store.rows.index[kept], -entry / pivot, shift, row, entry)
    return 1 if store.infeasible else substitute(store, row, col, pivot, BY_SIGN)


def remove_free_singleton(store: Store, col: int) -> int:
    """A free singleton column fixes its row's dual, whose sign says which bound is tight."""
    if not is_implied_free(store, col):
        return 0
    row, pivot = store.cols.index[store.cols.start[col]], store.cols.value[store.cols.start[col]]
    if store.is_equation(row):
        return substitute(store, row, col, pivot, BY_SIGN)
    lower, upper = store.lower[store.col_count + row], store.upper[store.col_count + row]
    dual = store.cost[col] / pivot
    if dual >= 0.0 and lower > -INFINITY:
        return substitute(store, row, col, pivot, LOWER)
    if dual <= 0.0 and upper < INFINITY:
        return substitute(store, row, col, pivot, UPPER)
    return 0


def substitute_if_free(store: Store, col: int) -> int:
    entry, side = shortest_equation(store, col), BY_SIGN
    for rising in range(2):
        if entry < 0:
            direction = 1.0 if rising else -1.0
            entry = sole_lock(store, col, direction)
            side = UPPER if entry >= 0 and direction * store.cols.value[entry] > 0.0 else LOWER
    if entry < 0:
        return 0
    row = store.cols.index[entry]
    others = (store.rows.length(row) - 1.0) * (store.cols.length(col) - 1.0)
    if (others > LARGEST_PRODUCT and store.cols.length(col) > 2) or not is_implied_free(store, col):
        return 0
    store.work += store.rows.length(row)
    if fabs(store.cols.value[entry]) < PIVOT_SHARE * largest_of(store.cols, col) and fabs(
        store.cols.value[entry]
    ) < PIVOT_SHARE * largest_of(store.rows, row):
        return 0
    most_fill = others - store.rows.length(row) - store.cols.length(col) + 1.0
    if most_fill > MOST_FILL and fill_of(store, row, col) > MOST_FILL:
        return 0
    return substitute(store, row, col, store.cols.value[entry], side)


def largest_of(axis: Axis, vector: int) -> float:
    largest = 0.0
    for k in range(axis.start[vector], axis.end[vector]):
        largest = max(largest, fabs(axis.value[k]))
    return largest


def shortest_equation(store: Store, col: int) -> int:
    """The column's entry in the shortest equation that it meets, or -1."""
    best, shortest = -1, store.col_count + 1
    for k in range(store.cols.start[col], store.cols.end[col]):
        row = store.cols.index[k]
        length = store.rows.end[row] - store.rows.start[row]
        if length < shortest and store.is_equation(row):
            best, shortest = k, length
    return best


def is_implied_free(store: Store, col: int) -> bool:
    lower, upper = store.lower[col], store.upper[col]
    lower_implied, upper_implied = lower == -INFINITY, upper == INFINITY
    for k in range(store.cols.start[col], store.cols.end[col]):
        if lower_implied and upper_implied:
            break
        row, entry = store.cols.index[k], store.cols.value[k]
        if not store.measure(row) or min(store.most_infinite[row], store.least_infinite[row]) > 1:
            continue
        low, high = min(entry * lower, entry * upper), max(entry * lower, entry * upper)
        most = residual_activity(store.most[row], store.most_infinite[row], high)
        least = -residual_activity(-store.least[row], store.least_infinite[row], -low)
        one, other = implied_range(store, row, entry, least, most)
        implies_more = (one >= lower and not lower_implied) or (
            other <= upper and not upper_implied
        )
        if implies_more and (risks_cancellation(most, high) or risks_cancellation(least, low)):
            if store.rows.length(row) > LONGEST_RECOUNT:
                continue
            least, most = range_without(store, row, store.cols.mirror[k])
            one, other = implied_range(store, row, entry, least, most)
        lower_implied, upper_implied = (
            lower_implied or one >= lower,
            upper_implied or other <= upper,
        )
    return lower_implied and upper_implied


def implied_range(
    store: Store, row: int, entry: float, least: float, most: float
) -> tuple[float, float]:
    """The bounds that the row implies for a column with that entry, narrowed by a rounding.

    `least` and `most` are the activity bounds of the row's other terms.
    """
    variable = store.col_count + row
    one, other = store.lower[variable] - most, store.upper[variable] - least
    one = 0.0 if fabs(one) < ROUNDED * fabs(most) else one / entry
    other = 0.0 if fabs(other) < ROUNDED * fabs(least) else other / entry
    low, high = min(one, other), max(one, other)
    low *= 1.0 + (ROUNDED if low > 0.0 else -ROUNDED)
    high *= 1.0 - (ROUNDED if high > 0.0 else -ROUNDED)
    return low, high


def risks_cancellation(others: float, own: float) -> bool:
    return CANCELLATION_RATIO * fabs(others) < fabs(own) < INFINITY


def range_without(store: Store, row: int, entry: int) -> tuple[float, float]:
    """The row's least and greatest activity, summed again without that entry."""
    first, last, value = store.rows.start[row], store.rows.end[row], store.rows.value
    least = most = 0.0
    for k in range(first, last):
        col = store.rows.index[k]
        one, other = value[k] * store.lower[col], value[k] * store.upper[col]
        least += min(one, other) if k != entry else 0.0
        most += max(one, other) if k != entry else 0.0
    store.work += last - first
    return least, most


def residual_activity(total: float, infinite: int, own: float) -> float:
    """A greatest activity, given by its finite part and infinite terms, without the term `own`."""
    if own == INFINITY:
        return total if infinite == 1 else INFINITY
    return total - own if infinite == 0 else INFINITY
