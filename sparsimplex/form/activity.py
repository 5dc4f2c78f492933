"""The range of a row's activity within its variables' bounds, with infinite terms kept apart."""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import INFINITY, Integers, Reals


def activity_range(
    index: Integers, value: Reals, first: int, stop: int, lower: Reals, upper: Reals
) -> tuple[float, int, float, int]:
    """Of the least and then of the greatest activity: its finite part, and its infinite terms."""
    least = most = 0.0
    least_infinite = most_infinite = 0
    for k in range(first, stop):
        one, other = value[k] * lower[index[k]], value[k] * upper[index[k]]
        low, high = min(one, other), max(one, other)
        least += low if low > -INFINITY else 0.0
        least_infinite += 0 if low > -INFINITY else 1
        most += high if high < INFINITY else 0.0
        most_infinite += 0 if high < INFINITY else 1
    return least, least_infinite, most, most_infinite
