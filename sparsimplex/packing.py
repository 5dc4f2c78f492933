"""A small model in kernel arrays, straight from dense arguments.

A call of NumPy costs as much as a pivot on such a model. So plain, valid arguments are converted
here. All else is declined, and goes to `arguments`, which converts it or names its fault.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import cython
from numpy import ndarray

from sparsimplex.arguments import INFINITE_BOUND, Columns, frozen

if TYPE_CHECKING:
    from sparsimplex.arguments import FloatArray

if not cython.compiled:
    from sparsimplex.native.arrays import (
        INFINITY,
        Arena,
        Reals,
        copy_plain,
        export_integers,
        export_reals,
        fabs,
    )

# With more, the solve is a hundred times as long as NumPy's calls, and a second copy would count.
MOST_CELLS = 10_000
LARGEST_NUMBER = INFINITE_BOUND


def pack(
    c: Any,
    A: Any,
    row_lower: Any,
    row_upper: Any,
    col_lower: Any,
    col_upper: Any,
    maximize: Any,
    offset: Any,
    name: Any,
) -> Packed | None:
    rows, cols = plain_length(A), plain_length(c)
    if not (is_small(rows, cols) and type(maximize) is bool and type(name) is str):
        return None
    if not (is_plain_number(offset) and fabs(offset) < INFINITY):
        return None
    packed, scratch = Packed(rows, cols), Arena()
    packed.maximizes, packed.constant, packed.title = maximize, offset, name
    cells = scratch.blank_reals(rows * cols)
    is_plain = (
        copy_plain(cells, 0, A, rows, cols)
        and packed.take_matrix(cells)
        and take(packed.cost, 0, c, cols, 0.0)
        and take(packed.lower, 0, col_lower, cols, -INFINITY)
        and take(packed.upper, 0, col_upper, cols, INFINITY)
        and take(packed.lower, cols, row_lower, rows, -INFINITY)
        and take(packed.upper, cols, row_upper, rows, INFINITY)
    )
    return packed if is_plain else None


def plain_length(values: Any) -> int:
    """Or -1, if it is no plain sequence or a long one."""
    if type(values) is list or type(values) is tuple or (type(values) is ndarray and values.ndim):
        return len(values) if len(values) <= MOST_CELLS else -1
    return -1


def is_small(rows: int, cols: int) -> bool:
    return rows >= 0 and cols > 0 and rows * cols <= MOST_CELLS


def is_plain_number(value: Any) -> bool:
    return isinstance(value, float) or (type(value) is int and abs(value) < LARGEST_NUMBER)


def take(target: Reals, first: int, values: Any, count: int, absent: float) -> bool:
    """Bounds, of which `absent` stands for none; or, if that is zero, finite numbers."""
    if is_plain_number(values):
        number = cython.cast(cython.double, values)
        for k in range(first, first + count):
            target[k] = number
        return fabs(number) < LARGEST_NUMBER or number == absent
    doubtful = 0 if copy_plain(target, first, values, -1, count) else 1
    for k in range(first, first + count):
        doubtful += 0 if fabs(target[k]) < LARGEST_NUMBER or target[k] == absent else 1
    return doubtful == 0


class Packed:
    """It never changes once it is filled. It is the source of a `Model`'s attributes."""

    def __init__(self, rows: int, cols: int) -> None:
        self.arena = Arena()
        self.rows, self.cols, self.entries = rows, cols, 0
        self.maximizes, self.constant, self.title = False, 0.0, ""
        self.cost = self.arena.reals(self.cols)
        self.lower = self.arena.reals(self.cols + self.rows)
        self.upper = self.arena.reals(self.cols + self.rows)
        self.start = self.arena.integers(self.cols + 1)
        self.row = self.arena.blank_integers(self.rows * self.cols)
        self.value = self.arena.blank_reals(self.rows * self.cols)

    def take_matrix(self, cells: Reals) -> bool:
        """From all its cells, by rows. Says whether they are finite."""
        entries = 0
        for col in range(self.cols):
            for row in range(self.rows):
                cell = cells[row * self.cols + col]
                if not fabs(cell) < INFINITY:
                    return False
                self.row[entries], self.value[entries] = row, cell
                entries += 1 if cell != 0.0 else 0
            self.start[col + 1] = entries
        self.entries = entries
        return True

    def c(self) -> FloatArray:
        return frozen(export_reals(self.cost, 0, self.cols))

    def col_lower(self) -> FloatArray:
        return frozen(export_reals(self.lower, 0, self.cols))

    def col_upper(self) -> FloatArray:
        return frozen(export_reals(self.upper, 0, self.cols))

    def row_lower(self) -> FloatArray:
        return frozen(export_reals(self.lower, self.cols, self.cols + self.rows))

    def row_upper(self) -> FloatArray:
        return frozen(export_reals(self.upper, self.cols, self.cols + self.rows))

    def maximize(self) -> bool:
        return self.maximizes

    def offset(self) -> float:
        return self.constant + 0.0  # never -0.0

    def name(self) -> str:
        return self.title

    def row_names(self) -> None:
        return None

    def col_names(self) -> None:
        return None

    def _columns(self) -> Columns:
        return Columns(
            self.rows,
            frozen(export_integers(self.start, 0, self.cols + 1)),
            frozen(export_integers(self.row, 0, self.entries)),
            frozen(export_reals(self.value, 0, self.entries)),
        )
