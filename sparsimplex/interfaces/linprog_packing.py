"""The small, dense and valid calls of `linprog`, straight to kernel arrays.

All else is declined, and goes to `linprog_problem`, which converts it or names its fault.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import INFINITY, Arena, Reals, copy_plain
    from sparsimplex.packing import Packed, is_small, plain_length, take


def pack_call(c: Any, A_ub: Any, b_ub: Any, A_eq: Any, b_eq: Any, bounds: Any) -> Packed | None:
    """The rows of `A_ub` come first."""
    cols, inequalities, equations = plain_length(c), row_count(A_ub, b_ub), row_count(A_eq, b_eq)
    if min(inequalities, equations) < 0 or not is_small(inequalities + equations, cols):
        return None
    packed, scratch, middle = Packed(inequalities + equations, cols), Arena(), cols + inequalities
    cells = scratch.blank_reals(packed.rows * cols)
    is_plain = (
        (A_ub is None or copy_plain(cells, 0, A_ub, inequalities, cols))
        and (A_eq is None or copy_plain(cells, inequalities * cols, A_eq, equations, cols))
        and packed.take_matrix(cells)
        and take(packed.cost, 0, c, cols, 0.0)
        and (A_ub is None or take(packed.upper, cols, b_ub, inequalities, 0.0))
        and (A_eq is None or take(packed.upper, middle, b_eq, equations, 0.0))
        and take_bounds(packed, bounds)
    )
    for variable in range(cols, middle + equations):
        packed.lower[variable] = -INFINITY if variable < middle else packed.upper[variable]
    return packed if is_plain else None


def row_count(A: Any, b: Any) -> int:
    """Or -1."""
    if A is None:
        return 0 if b is None else -1
    return plain_length(A) if plain_length(A) == plain_length(b) else -1


def take_bounds(packed: Packed, bounds: Any) -> bool:
    """One pair, or a pair for each column."""
    if take_pair(packed, (0, None) if bounds is None else bounds, 0, packed.cols):
        return True
    if plain_length(bounds) != packed.cols:
        return False
    for col in range(packed.cols):
        if not take_pair(packed, bounds[col], col, 1):
            return False
    return True


def take_pair(packed: Packed, pair: Any, first: int, count: int) -> bool:
    return (
        plain_length(pair) == 2
        and take_bound(packed.lower, first, pair[0], count, -INFINITY)
        and take_bound(packed.upper, first, pair[1], count, INFINITY)
    )


def take_bound(target: Reals, first: int, bound: Any, count: int, absent: float) -> bool:
    is_number = bound is None or plain_length(bound) < 0
    return is_number and take(target, first, absent if bound is None else bound, count, absent)
