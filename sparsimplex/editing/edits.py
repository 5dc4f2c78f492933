"""Edits of a model. Each returns a new `Model` or refuses, so a refusal loses nothing."""

import itertools
from collections.abc import Iterable
from math import inf
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sparsimplex.arguments import (
    Columns,
    FloatArray,
    bound_vector,
    finite_vector,
    frozen,
    matrix_columns,
    name_tuple,
    real_array,
)
from sparsimplex.model import Model, columns_of, replaced

Indices = NDArray[np.intp]


def index_array(name: str, indices: ArrayLike, size: int, distinct: bool = True) -> Indices:
    """One index or a sequence of them, each from 0 to `size - 1`."""
    if (
        isinstance(indices, int | np.integer)
        and not isinstance(indices, bool)
        and 0 <= indices < size
    ):
        return np.array([indices], np.intp)
    array = np.asarray(indices)
    if array.ndim > 1 or (array.size and array.dtype.kind not in "iu"):
        raise ValueError(f"{name} must be an integer or a sequence of integers")
    array = array.ravel()
    outside = (array < 0) | (array >= size)
    if np.count_nonzero(outside):
        position = int(outside.argmax())
        raise ValueError(f"{name}[{position}] is {array[position]}; it must be 0 to {size - 1}")
    array = array.astype(np.intp, copy=False)
    if distinct:
        _require_distinct(name, array)
    return array


def with_costs(model: Model, cols: ArrayLike, values: ArrayLike) -> Model:
    places = index_array("cols", cols, model.shape[1])
    costs = finite_vector("values", values, len(places))
    return replaced(model, c=_with_entries(model.c, places, costs))


def with_bounds(
    model: Model, kind: str, lines: ArrayLike, lower: ArrayLike, upper: ArrayLike
) -> Model:
    """`kind` is "row" or "col"."""
    old_lower, old_upper = getattr(model, f"{kind}_lower"), getattr(model, f"{kind}_upper")
    places = index_array(f"{kind}s", lines, len(old_lower))
    new_lower = bound_vector("lower", lower, len(places), -inf)
    new_upper = bound_vector("upper", upper, len(places), inf)
    bounds = {
        f"{kind}_lower": _with_entries(old_lower, places, new_lower),
        f"{kind}_upper": _with_entries(old_upper, places, new_upper),
    }
    return replaced(model, **bounds)


def with_coefficients(model: Model, rows: ArrayLike, cols: ArrayLike, values: ArrayLike) -> Model:
    row_count, col_count = model.shape
    row = index_array("rows", rows, row_count, distinct=False)
    col = index_array("cols", cols, col_count, distinct=False)
    if len(row) != len(col) and np.ndim(rows) and np.ndim(cols):
        raise ValueError(f"rows has {len(row)} indices and cols {len(col)}; they must pair up")
    row, col = np.broadcast_arrays(row, col)
    value = finite_vector("values", values, len(row))
    place = col * row_count + row
    _require_distinct("(rows, cols)", place)
    old_row, old_col, old_value = _entries(columns_of(model))
    kept = ~np.isin(old_col * row_count + old_row, place)
    entries = _joined((old_row[kept], old_col[kept], old_value[kept]), (row, col, value))
    return replaced(model, _columns=_assembled(row_count, col_count, *entries))


def with_rows(
    model: Model, A: Any, lower: ArrayLike, upper: ArrayLike, names: Iterable[str] | None
) -> Model:
    row_count, col_count = model.shape
    new = matrix_columns("A", _as_matrix(A, (1, -1)))
    if len(new.start) - 1 != col_count:
        raise ValueError(f"A has {len(new.start) - 1} columns; the model has {col_count}")
    row, col, value = _entries(new)
    entries = _joined(_entries(columns_of(model)), (row + row_count, col, value))
    return replaced(
        model,
        row_lower=_extended(model.row_lower, bound_vector("lower", lower, new.row_count, -inf)),
        row_upper=_extended(model.row_upper, bound_vector("upper", upper, new.row_count, inf)),
        row_names=_extended_names(model.row_names, row_count, names, new.row_count, "R"),
        _columns=_assembled(row_count + new.row_count, col_count, *entries),
    )


def with_cols(
    model: Model,
    c: ArrayLike,
    A: Any,
    lower: ArrayLike,
    upper: ArrayLike,
    names: Iterable[str] | None,
) -> Model:
    row_count, start, row, value = columns_of(model)
    new = matrix_columns("A", _as_matrix(A, (-1, 1)))
    if new.row_count != row_count:
        raise ValueError(f"A has {new.row_count} rows; the model has {row_count}")
    count = len(new.start) - 1
    arrays = _joined((start, row, value), (new.start[1:] + start[-1], new.row, new.value))
    return replaced(
        model,
        c=_extended(model.c, finite_vector("c", c, count)),
        col_lower=_extended(model.col_lower, bound_vector("lower", lower, count, -inf)),
        col_upper=_extended(model.col_upper, bound_vector("upper", upper, count, inf)),
        col_names=_extended_names(model.col_names, len(model.c), names, count, "C"),
        _columns=matrix_columns("A", Columns(row_count, *arrays)),
    )


def restricted(model: Model, kept_rows: NDArray[np.bool_], kept_cols: NDArray[np.bool_]) -> Model:
    """The model with only the marked rows and columns."""
    row, col, value = _entries(columns_of(model))
    kept = kept_rows[row] & kept_cols[col]
    new_row, new_col = kept_rows.cumsum() - 1, kept_cols.cumsum() - 1
    shape = int(kept_rows.sum()), int(kept_cols.sum())
    return replaced(
        model,
        c=frozen(model.c[kept_cols]),
        row_lower=frozen(model.row_lower[kept_rows]),
        row_upper=frozen(model.row_upper[kept_rows]),
        col_lower=frozen(model.col_lower[kept_cols]),
        col_upper=frozen(model.col_upper[kept_cols]),
        row_names=model.row_names and tuple(itertools.compress(model.row_names, kept_rows)),
        col_names=model.col_names and tuple(itertools.compress(model.col_names, kept_cols)),
        _columns=_assembled(*shape, new_row[row[kept]], new_col[col[kept]], value[kept]),
    )


def _require_distinct(name: str, keys: Indices) -> None:
    if len(keys) > 1:
        order = keys.argsort(kind="stable")
        repeats = np.flatnonzero(np.diff(keys[order]) == 0)
        if len(repeats):
            first, second = order[repeats[0]], order[repeats[0] + 1]
            raise ValueError(f"{name}[{second}] repeats {name}[{first}]")


def _with_entries(vector: FloatArray, places: Indices, values: FloatArray) -> FloatArray:
    copy = vector.copy()
    copy[places] = values
    return frozen(copy)


def _extended(vector: FloatArray, more: FloatArray) -> FloatArray:
    return frozen(np.concatenate((vector, more)))


def _extended_names(
    old: tuple[str, ...] | None, size: int, names: Iterable[str] | None, count: int, prefix: str
) -> tuple[str, ...] | None:
    """Lines without a name get `prefix` and their index, or the next number that is free."""
    new = name_tuple("names", names, count)
    if old is None and new is None:
        return None
    taken = {*(old or ()), *(new or ())}
    if old is not None and new is not None and len(taken) < size + count:
        raise ValueError(f"names has {min(set(old) & set(new))!r}, which the model has already")
    numbers = itertools.count(0 if old is None else size)
    unused = (name for number in numbers if (name := f"{prefix}{number}") not in taken)
    if old is None:
        old = tuple(itertools.islice(unused, size))
    return old + (tuple(itertools.islice(unused, count)) if new is None else new)


def _as_matrix(A: Any, vector_shape: tuple[int, int]) -> Any:
    """A vector stands for one line."""
    matrix = A if hasattr(A, "tocsc") else real_array("A", A)
    if len(matrix.shape) != 1:
        return matrix
    return matrix.reshape([matrix.shape[0] if size < 0 else size for size in vector_shape])


def _entries(columns: Columns) -> tuple[Indices, Indices, FloatArray]:
    col = np.arange(len(columns.start) - 1).repeat(np.diff(columns.start))
    return columns.row.astype(np.intp), col, columns.value


def _joined(first: tuple[Any, ...], second: tuple[Any, ...]) -> list[Any]:
    return [np.concatenate(pair) for pair in zip(first, second, strict=True)]


def _assembled(rows: int, cols: int, row: Indices, col: Indices, value: FloatArray) -> Columns:
    """From distinct entries. They come as two sorted runs, which a stable sort merges at once."""
    order = (col * rows + row).argsort(kind="stable")
    order = order[value[order] != 0.0]
    start: Any = col[order].searchsorted(np.arange(cols + 1))
    return matrix_columns("A", Columns(rows, start, row[order].astype(np.int32), value[order]))
