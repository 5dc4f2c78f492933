"""New rows or columns, however they are given, as checked entries. The cost follows their size."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import cython
import numpy as np

from sparsimplex.arguments import Columns, matrix_columns, real_array

if not cython.compiled:
    from sparsimplex.editing.given import is_plain_vector, numbers
    from sparsimplex.editing.lines import Lines
    from sparsimplex.native.arrays import Arena


class Entries:
    """`A` is a matrix; or, for one line, a vector or a mapping from the `crossed` lines."""

    def __init__(self, A: Any, crossed: Lines, are_rows: bool) -> None:
        self.arena, self.lines = Arena(), 1
        if is_plain_vector(A, crossed.count):
            self.take_vector(A, crossed.count)
        elif isinstance(A, Mapping):
            places, values = crossed.sparse_vector("A", A)
            self.take(np.zeros_like(places), places, values)
        else:
            self.take_matrix(A if hasattr(A, "tocsc") else real_array("A", A), crossed, are_rows)

    def take_vector(self, vector: Any, length: int) -> int:
        given = numbers(self.arena, "A", vector, length, 0.0)
        self.line, self.count = self.arena.integers(length), 0
        self.crossed, self.value = self.arena.blank_integers(length), self.arena.blank_reals(length)
        for k in range(length):
            if given[k] != 0.0:
                self.crossed[self.count], self.value[self.count] = k, given[k]
                self.count += 1
        return 0

    def take_matrix(self, matrix: Any, crossed: Lines, are_rows: bool) -> int:
        if len(matrix.shape) == 1:
            _require_length(matrix.shape[0], crossed, are_rows)
            dense = matrix.toarray() if hasattr(matrix, "tocsc") else matrix
            return self.take_vector(dense, crossed.count)
        stored = _as_it_is_stored(matrix)
        by_rows = stored is not None and matrix.format == "csr"
        _, start, minor, values = stored or matrix_columns("A", matrix)
        self.lines, length = matrix.shape if are_rows else matrix.shape[::-1]
        _require_length(length, crossed, are_rows)
        major = np.arange(len(start) - 1).repeat(np.diff(start))
        return (
            self.take(major, minor, values)
            if by_rows == are_rows
            else self.take(minor, major, values)
        )

    def take(self, line: Any, crossed: Any, value: Any) -> int:
        self.count, self.value = len(value), self.arena.borrow_reals(value.copy())
        self.line = self.arena.borrow_integers(line.astype(np.int32))
        self.crossed = self.arena.borrow_integers(crossed.astype(np.int32))
        return 0


def _require_length(length: int, crossed: Lines, are_rows: bool) -> None:
    if length != crossed.count:
        kind = "columns" if are_rows else "rows"
        raise ValueError(f"A has {length} {kind}; the model has {crossed.count}")


def _as_it_is_stored(matrix: Any) -> Columns | None:
    """The arrays of a sound CSC or CSR matrix in ascending order. SciPy's own checks are slow."""
    if getattr(matrix, "format", "") not in ("csc", "csr") or matrix.dtype != np.float64:
        return None
    start, index, value = matrix.indptr, matrix.indices, matrix.data
    lines, length = matrix.shape if matrix.format == "csr" else matrix.shape[::-1]
    if (start.shape, index.shape) != ((lines + 1,), value.shape) or index.ndim != 1:
        return None
    if (
        start.dtype.kind != "i"
        or index.dtype.kind != "i"
        or (start[0], start[lines]) != (0, len(index))
    ):
        return None
    lengths = np.diff(start)
    if np.count_nonzero(lengths < 0) or np.count_nonzero((index < 0) | (index >= length)):
        return None
    key = (length * np.arange(lines, dtype=np.int64)).repeat(lengths) + index
    if np.count_nonzero(np.diff(key) <= 0) or np.count_nonzero(np.isfinite(value)) < len(value):
        return None
    return Columns(length, start, index, value)
