"""New rows or columns, however they are given, as checked entries. The cost follows their size."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import cython
import numpy as np

from sparsimplex.arguments import Columns, matrix_columns, real_array

if not cython.compiled:
    from sparsimplex.editing.axis import Axis
    from sparsimplex.editing.fast_input import is_plain_vector, numbers
    from sparsimplex.native.arrays import Arena


class Entries:
    """`A` is a matrix; or, for one row or column, a vector or a mapping from `other_axis`."""

    def __init__(self, A: Any, other_axis: Axis, are_rows: bool) -> None:
        self.arena, self.vector_count = Arena(), 1
        if is_plain_vector(A, other_axis.count):
            self.take_vector(A, other_axis.count)
        elif isinstance(A, Mapping):
            places, values = other_axis.sparse_vector("A", A)
            self.take(np.zeros_like(places), places, values)
        else:
            self.take_matrix(A if hasattr(A, "tocsc") else real_array("A", A), other_axis, are_rows)

    def take_vector(self, vector: Any, length: int) -> int:
        given = numbers(self.arena, "A", vector, length, 0.0)
        self.major, self.count = self.arena.integers(length), 0
        self.minor, self.value = self.arena.blank_integers(length), self.arena.blank_reals(length)
        for k in range(length):
            if given[k] != 0.0:
                self.minor[self.count], self.value[self.count] = k, given[k]
                self.count += 1
        return 0

    def take_matrix(self, matrix: Any, other_axis: Axis, are_rows: bool) -> int:
        if len(matrix.shape) == 1:
            _require_length(matrix.shape[0], other_axis, are_rows)
            dense = matrix.toarray() if hasattr(matrix, "tocsc") else matrix
            return self.take_vector(dense, other_axis.count)
        stored = _as_it_is_stored(matrix)
        by_rows = stored is not None and matrix.format == "csr"
        _, start, inner, values = stored or matrix_columns("A", matrix)
        self.vector_count, length = matrix.shape if are_rows else matrix.shape[::-1]
        _require_length(length, other_axis, are_rows)
        outer = np.arange(len(start) - 1).repeat(np.diff(start))
        return (
            self.take(outer, inner, values)
            if by_rows == are_rows
            else self.take(inner, outer, values)
        )

    def take(self, major: Any, minor: Any, value: Any) -> int:
        self.count, self.value = len(value), self.arena.borrow_reals(value.copy())
        self.major = self.arena.borrow_integers(major.astype(np.int32))
        self.minor = self.arena.borrow_integers(minor.astype(np.int32))
        return 0


def _require_length(length: int, other_axis: Axis, are_rows: bool) -> None:
    if length != other_axis.count:
        kind = "columns" if are_rows else "rows"
        raise ValueError(f"A has {length} {kind}; the model has {other_axis.count}")


def _as_it_is_stored(matrix: Any) -> Columns | None:
    """The arrays of a sound CSC or CSR matrix in ascending order. SciPy's own checks are slow."""
    if getattr(matrix, "format", "") not in ("csc", "csr") or matrix.dtype != np.float64:
        return None
    start, index, value = matrix.indptr, matrix.indices, matrix.data
    vector_count, length = matrix.shape if matrix.format == "csr" else matrix.shape[::-1]
    if (start.shape, index.shape) != ((vector_count + 1,), value.shape) or index.ndim != 1:
        return None
    if (
        start.dtype.kind != "i"
        or index.dtype.kind != "i"
        or (start[0], start[vector_count]) != (0, len(index))
    ):
        return None
    lengths = np.diff(start)
    if np.count_nonzero(lengths < 0) or np.count_nonzero((index < 0) | (index >= length)):
        return None
    key = (length * np.arange(vector_count, dtype=np.int64)).repeat(lengths) + index
    if np.count_nonzero(np.diff(key) <= 0) or np.count_nonzero(np.isfinite(value)) < len(value):
        return None
    return Columns(length, start, index, value)
