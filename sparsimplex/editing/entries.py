"""New rows or columns, however they are given, as checked entries. The cost follows their size."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sparsimplex.arguments import Columns, FloatArray, finite_vector, matrix_columns, real_array
from sparsimplex.editing.lines import Lines


class Entries(NamedTuple):
    """Of `lines` new lines: for each entry its own line, the old line that it crosses, its value."""

    lines: int
    line: NDArray[Any]
    crossed: NDArray[Any]
    value: FloatArray


def entries_of(A: Any, crossed: Lines, are_rows: bool) -> Entries:
    """A vector, or a mapping from names or indices, stands for one line."""
    if type(A) is not np.ndarray and isinstance(A, Mapping):
        places, value = crossed.sparse_vector("A", A)
        return Entries(1, np.zeros(len(places), np.int32), places, value)
    matrix = A if hasattr(A, "tocsc") else real_array("A", A)
    if len(matrix.shape) == 1:
        vector = matrix if isinstance(matrix, np.ndarray) else real_array("A", matrix.toarray())
        _require_length(len(vector), crossed, are_rows)
        places = finite_vector("A", vector, len(vector)).nonzero()[0]
        return Entries(1, np.zeros(len(places), np.int32), places, vector[places])
    if (columns := _as_it_is_stored(matrix)) is None:
        columns, by_rows = matrix_columns("A", matrix), False
    else:
        by_rows = matrix.format == "csr"
    major = np.arange(len(columns.start) - 1).repeat(columns.start[1:] - columns.start[:-1])
    rows, cols = matrix.shape
    _require_length(cols if are_rows else rows, crossed, are_rows)
    line, other = (major, columns.row) if by_rows == are_rows else (columns.row, major)
    return Entries(rows if are_rows else cols, line, other, columns.value)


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
        or (start[0], start[-1]) != (0, len(index))
    ):
        return None
    lengths = start[1:] - start[:-1]
    if np.count_nonzero(lengths < 0) or np.count_nonzero((index < 0) | (index >= length)):
        return None
    key = (length * np.arange(lines)).repeat(lengths) + index
    if np.count_nonzero(key[1:] <= key[:-1]) or np.count_nonzero(np.isfinite(value)) < len(value):
        return None
    return Columns(length, start, index, value)
