"""The public face of the LU. Its factors always belong to the matrix in `self._columns`.

The kernels' tolerances assume entries of about 1, so rows and columns are scaled by powers of two,
which changes no digit.
"""

from __future__ import annotations

import operator
import threading
from typing import Any

import numpy as np
from numpy.linalg import LinAlgError
from numpy.typing import ArrayLike

from sparsimplex.arguments import (
    Columns,
    FloatArray,
    IndexArray,
    finite_vector,
    matrix_columns,
    real_array,
)
from sparsimplex.lu.array_factor import ArrayFactor
from sparsimplex.watching.watch import Watch

# An update whose pivot is a smaller share of the solved column would cost the later solves that
# many digits; a fresh factorisation, which may pivot elsewhere, does not.
LEAST_UPDATE_PIVOT = 1e-5
# Scale factors stay this many binary digits clear of overflow.
LARGEST_SCALE_EXPONENT = 1000


class SparseLU:
    """The LU factors of a square sparse matrix whose columns can be replaced.

    Parameters
    ----------
    B : sparse matrix or array_like
        If it is singular to working precision, ``numpy.linalg.LinAlgError`` is raised.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> lu = sx.SparseLU([[2, 0], [1, 4]])
    >>> lu.replace_column(1, [1, 1])
    >>> lu.solve([3, 2])
    array([1., 1.])
    """

    def __init__(self, B: Any) -> None:
        columns = matrix_columns("B", B)
        size = len(columns.start) - 1
        if columns.row_count != size:
            raise ValueError(f"B has shape ({columns.row_count}, {size}); it must be square")
        self._size = size
        self._lock = threading.Lock()
        self._factorize(columns)

    @property
    def shape(self) -> tuple[int, int]:
        return self._size, self._size

    @property
    def nnz(self) -> int:
        """The number of entries in the factors, updates included."""
        return self._factor.counts()["entries"]

    def solve(self, b: ArrayLike, trans: bool = False) -> FloatArray:
        """Solves `B @ x = b`, or `B.T @ x = b` if `trans`. `b` is a vector or a matrix."""
        if not isinstance(trans, int | np.bool_) or trans not in (0, 1):
            raise ValueError(f"trans must be True or False, not {trans!r}")
        sides = real_array("b", _dense(b))
        if sides.ndim not in (1, 2) or len(sides) != self._size:
            raise ValueError(f"b has shape {sides.shape}; expected {self._size} rows")
        with self._lock:
            if sides.ndim == 1:
                return self._solve(finite_vector("b", sides, self._size), trans)
            result = np.empty(sides.shape)
            for k, side in enumerate(sides.T):
                result[:, k] = self._solve(finite_vector(f"b[:, {k}]", side, self._size), trans)
            return result

    def replace_column(self, j: int, column: ArrayLike) -> None:
        """Puts `column` in the place of column `j`, by an update or a new factorisation.

        If that would make the matrix singular it raises `LinAlgError` and changes nothing.
        """
        if not isinstance(j, int | np.integer) or not 0 <= j < self._size:
            raise ValueError(f"j must be a column index from 0 to {self._size - 1}, not {j!r}")
        dense = real_array("column", _dense(column))
        if dense.shape not in ((self._size,), (self._size, 1)):
            raise ValueError(f"column has shape {dense.shape}; expected ({self._size},)")
        dense = finite_vector("column", dense.ravel(), self._size)
        rows = _nonzero_places(dense)
        with self._lock:
            self._replace(operator.index(j), rows, dense[rows])

    def __repr__(self) -> str:
        counts = self._factor.counts()
        size = f"{self._size} x {self._size}"
        return f"<SparseLU: {size}, {counts['entries']} entries, {counts['updates']} updates>"

    def _solve(self, side: FloatArray, transposed: bool) -> FloatArray:
        before, after = self._row_scale, self._col_scale
        if transposed:
            before, after = after, before
        places = _nonzero_places(side)
        size = _scale_for(np.abs(side).max(initial=0.0))  # so that nothing overflows on the way
        entries = side[places] * size * before[places]
        return self._factor.solve(places, entries, transposed) * after / size

    def _replace(self, j: int, rows: IndexArray, values: FloatArray) -> None:
        scaled = values * self._row_scale[rows]
        scale = _scale_for(np.abs(scaled).max(initial=0.0))
        if self._factor.replace(j, rows, scaled * scale, LEAST_UPDATE_PIVOT):
            self._col_scale[j] = scale
            self._replacements[j] = rows, values
        else:
            self._factorize(_with_columns(self._columns, {**self._replacements, j: (rows, values)}))

    def _factorize(self, columns: Columns) -> None:
        """Changes nothing unless it succeeds."""
        size, start, row, value = columns
        col = np.repeat(np.arange(size), np.diff(start))
        factor = ArrayFactor(size)
        watch = Watch()
        # Scaling rows first hides a badly scaled column's neighbours, and the other way round.
        for row_scale, col_scale in (
            _equilibrate(row, col, value, size),
            _equilibrate(col, row, value, size)[::-1],
        ):
            scaled = Columns(size, start, row, value * row_scale[row] * col_scale[col])
            positions, _ = factor.factorize(scaled, np.arange(size, dtype=np.int32), watch)
            if len(positions) == 0:
                break
        else:
            raise LinAlgError(
                f"the matrix is singular: its rank is {size - len(positions)} of {size}, "
                f"and column {positions[0]} depends on the others"
            )
        self._factor, self._row_scale, self._col_scale = factor, row_scale, col_scale
        self._columns = columns
        self._replacements: dict[int, tuple[IndexArray, FloatArray]] = {}


def _dense(values: Any) -> Any:
    return values.toarray() if hasattr(values, "toarray") else values


def _nonzero_places(vector: FloatArray) -> IndexArray:
    return (vector != 0.0).nonzero()[0].astype(np.int32)


def _equilibrate(first: Any, second: Any, value: FloatArray, size: int) -> list[FloatArray]:
    """Scale factors along one axis, then the other. `first` and `second` index the entries."""
    scale = _scale_for(_largest_by(first, value, size))
    return [scale, _scale_for(_largest_by(second, value * scale[first], size))]


def _largest_by(index: Any, value: FloatArray, size: int) -> FloatArray:
    largest = np.zeros(size)
    np.maximum.at(largest, index, np.abs(value))
    return largest


def _scale_for(largest: Any) -> Any:
    """The power of two that brings `largest` into [1, 2)."""
    exponent = 1 - np.frexp(largest)[1]
    return np.ldexp(1.0, np.minimum(exponent, LARGEST_SCALE_EXPONENT))


def _with_columns(columns: Columns, new: dict[int, tuple[IndexArray, FloatArray]]) -> Columns:
    size, start, row, value = columns
    lengths = np.diff(start)
    rows, values, done = [], [], 0
    for j, (new_rows, new_values) in sorted(new.items()):
        rows += [row[done : start[j]], new_rows]
        values += [value[done : start[j]], new_values]
        lengths[j], done = len(new_rows), start[j + 1]
    return Columns(
        size,
        np.concatenate(([0], np.cumsum(lengths))).astype(np.int32),
        np.concatenate((*rows, row[done:])),
        np.concatenate((*values, value[done:])),
    )
