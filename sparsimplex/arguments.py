"""Turns what a user passes into checked arrays; every refusal names the argument and position.

What leaves this module is a private, read-only copy that a kernel can trust.
"""

from collections.abc import Container, Iterable, Sequence
from math import inf
from struct import pack
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sparsimplex.errors import warn
from sparsimplex.labels import Labelled, are_positions, indexes_of, name_for, names_for

FloatArray = NDArray[np.float64]
IndexArray = NDArray[np.int32]

# By the convention of MPS files and of other solvers, a bound this large is no bound.
INFINITE_BOUND = 1e20
# A bound this large is real, but more often a modeller's stand-in for none. A variable resting on
# it rounds the others by the whole tolerance, so the solver first tries to do without it.
LARGE_BOUND = 1e9
# Kernels index with 32-bit integers, and their work arrays are a few times the model's size.
LARGEST_COUNT = 2**28


class Columns(NamedTuple):
    """A matrix by columns: rows ascend within a column, with no duplicate and no stored zero."""

    row_count: int
    start: IndexArray
    row: IndexArray
    value: FloatArray


def frozen(array: NDArray[Any]) -> NDArray[Any]:
    """A one-dimensional copy that cannot be made writable again."""
    return np.frombuffer(array.tobytes(), array.dtype)


def real_array(name: str, values: ArrayLike) -> FloatArray:
    """`values` as floats, of any shape."""
    try:
        if hasattr(values, "filled"):  # a masked array, told without importing numpy.ma
            values = np.ma.asarray(values, np.float64).filled(np.nan)
        array = np.asarray(values)
        if array.dtype.kind == "O" and any(element is None for element in array.flat):
            raise TypeError("it has None; a missing bound is -inf or inf")
        if isinstance(values, dict):
            raise TypeError("it is a dict; give a list, an array or a pandas Series")
        if array.dtype.kind not in "fiubO":
            raise TypeError(f"its elements are of type {array.dtype}")
        return array.astype(np.float64, copy=False)
    except (TypeError, ValueError, OverflowError) as error:
        raise ValueError(f"{name} must hold real numbers: {error}") from None


def real_vector(name: str, values: ArrayLike, length: int) -> FloatArray:
    """`values` as `length` floats; a scalar is repeated."""
    array = real_array(name, values)
    if array.ndim == 0:
        return array.repeat(length)
    if array.shape != (length,):
        raise ValueError(f"{name} has shape {array.shape}; expected a scalar or shape ({length},)")
    return array


def truth_value(name: str, value: object) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise ValueError(f"{name} must be True or False, not {value!r}")
    return bool(value)


def finite_number(name: str, value: ArrayLike) -> float:
    number = real_array(name, value)
    if number.ndim != 0 or not -inf < float(number) < inf:
        raise ValueError(f"{name} must be one finite number, not {value!r}")
    return float(number)


def finite_vector(name: str, values: ArrayLike, length: int) -> FloatArray:
    array = real_vector(name, values, length)
    finite = np.isfinite(array)
    if np.count_nonzero(finite) < length:
        position = int(finite.argmin())
        raise ValueError(f"{name}[{position}] is {array[position]}; it must be finite")
    return frozen(array)


def bound_vector(name: str, values: ArrayLike, length: int, absent: float) -> FloatArray:
    """Bounds of one side; `absent` is -inf for lower bounds and inf for upper bounds."""
    if isinstance(values, (float, int)) and (values == absent or abs(values) < INFINITE_BOUND):
        return np.frombuffer(pack("d", values) * length)
    array = real_vector(name, values, length)
    ordinary = np.abs(array) < INFINITE_BOUND
    if np.count_nonzero(ordinary) < length:
        sound = ordinary | (array < 0 if absent < 0 else array > 0)
        if np.count_nonzero(sound) < length:
            position = int(sound.argmin())
            raise ValueError(
                f"{name}[{position}] is {array[position]}; it must be a number of size "
                f"below {INFINITE_BOUND:g}, or {absent} for no bound"
            )
        array = np.where(ordinary, array, absent)
    return frozen(array)


def name_tuple(name: str, names: Iterable[str] | None, length: int) -> tuple[str, ...] | None:
    if names is None:
        return None
    if isinstance(names, (str, bytes)) or not isinstance(names, (tuple, list, Iterable)):
        raise ValueError(f"{name} must be a sequence of strings, not {type(names).__name__}")
    result = tuple(names_for(names) if hasattr(names, "nlevels") else names)
    if len(result) != length:
        raise ValueError(f"{name} has {len(result)} names; expected {length}")
    if set(map(type, result)) <= {str, Labelled} and len(set(result)) == length:
        return result
    seen: dict[str, int] = {}
    for position, item in enumerate(result):
        if not isinstance(item, str):
            raise ValueError(f"{name}[{position}] is {item!r}; it must be a string")
        if seen.setdefault(item, position) != position:
            raise ValueError(f"{name}[{position}] repeats {name}[{seen[item]}], {item!r}")
    return tuple(item if type(item) is Labelled else str(item) for item in result)


def labels_of(values: Any) -> list[list[Any]]:
    """The labels along each dimension of an array of pandas or xarray. Other input has none."""
    return [index.tolist() for index in indexes_of(values)]


def by_label(
    name: str,
    values: Any,
    *wanted: Sequence[Any] | None,
    known: Container[str] = (),
    default: float | None = None,
) -> Any:
    """`values` in the order of the `wanted` names of each dimension, where its labels are those.

    known: all the names, if only some are wanted.
    default: the value of a name that the labels leave out, if they may.
    """
    if hasattr(values, "to_dict") and len(dimensions := labels_of(values)) == len(wanted):
        for axis, (labels, names) in enumerate(zip(dimensions, wanted, strict=True)):
            order = label_order(name, labels, names, known, may_lack=default is not None)
            if order is not None:
                array = real_array(name, values)
                values = np.insert(array, len(labels), default or 0.0, axis).take(order, axis)
    return values


def label_order(
    name: str,
    labels: list[Any],
    wanted: Sequence[Any] | None,
    known: Container[str] = (),
    may_lack: bool = False,
) -> NDArray[np.intp] | None:
    """Where each wanted name is among the labels, or -1; `None` if the values go by position."""
    if wanted and type(wanted[0]) is Labelled:
        texts = list(map(name_for, labels))
        if not are_positions(labels):
            labels = texts
        elif texts != list(wanted) and set(texts) == set(wanted):
            warn(
                f"{name} has the labels 0, 1, 2 and so on, so it is taken by position, though the "
                "model has them in another order; give it the same index, or none"
            )
    if wanted is None or labels == list(wanted):
        return None
    names = set(wanted)
    place = {
        label: position
        for position, label in enumerate(labels)
        if isinstance(label, str | tuple) and (label in names or label in known)
    }
    if not place and (len(labels) == len(wanted) or any(type(one) is int for one in labels)):
        _warn_of_respelling(name, labels, wanted)
        return None
    order = np.array([place.get(one, -1) for one in wanted], np.intp)
    used, lacking = set(place.values()), [one for one in wanted if one not in place]
    spare = [label for position, label in enumerate(labels) if position not in used]
    if not spare and (may_lack or not lacking):
        return order
    repeated = [one for one in spare if isinstance(one, str | tuple) and one in place]
    faults = [f"{lacking[0]!r} is missing"] if lacking and not may_lack else []
    if spare:
        faults.append(f"{repeated[0]!r} is repeated" if repeated else f"{spare[0]!r} is no name")
    match = f"{len(wanted) - len(lacking)} of {len(wanted)} names: {', and '.join(faults)}"
    if place and not lacking and not repeated:
        warn(f"the labels of {name} match {match}; those are taken by name, and the rest ignored")
        return order
    if len(labels) != len(wanted):
        raise ValueError(f"{name} has {len(labels)} labels, which match {match}")
    warn(f"the labels of {name} match {match}; so all its values are taken by position")
    return None


def _warn_of_respelling(name: str, labels: list[Any], wanted: Sequence[Any]) -> None:
    """If a label is the name of another position, but for its case or the spaces around it."""
    if not any(isinstance(label, str) for label in labels):
        return
    names = {one.strip().casefold(): one for one in wanted if isinstance(one, str)}
    for label, own in zip(labels, wanted, strict=False):
        meant = names.get(label.strip().casefold(), own) if isinstance(label, str) else own
        if meant != own:
            warn(
                f"no label of {name} is a name, so its values are taken by position: "
                f"{label!r} goes to {str(own)!r}; did you mean {str(meant)!r}?"
            )
            return


def matrix_columns(name: str, matrix: Any) -> Columns:
    """Any SciPy sparse matrix or dense two-dimensional array; duplicate entries are summed."""
    if isinstance(matrix, Columns):
        columns = matrix
    elif hasattr(matrix, "tocsc"):
        columns = _sparse_columns(name, matrix)
    else:
        columns = _dense_columns(name, matrix)
    _check_counts(name, columns.row_count, len(columns.start), len(columns.value))
    finite = np.isfinite(columns.value)
    if np.count_nonzero(finite) < len(finite):
        entry = int(finite.argmin())
        col = int(np.searchsorted(columns.start, entry, side="right")) - 1
        raise ValueError(
            f"{name}[{columns.row[entry]}, {col}] is {columns.value[entry]}; it must be finite"
        )
    return Columns(
        columns.row_count,
        frozen(columns.start.astype(np.int32, copy=False)),
        frozen(columns.row.astype(np.int32, copy=False)),
        frozen(columns.value),
    )


def _check_counts(name: str, *counts: int) -> None:
    if max(counts) > LARGEST_COUNT:
        raise ValueError(f"{name} has more than {LARGEST_COUNT} rows, columns or nonzeros")


def _dense_columns(name: str, matrix: ArrayLike) -> Columns:
    array = real_array(name, matrix)
    if array.ndim != 2:
        raise ValueError(f"{name} has shape {array.shape}; it must be two-dimensional")
    _check_counts(name, *array.shape)
    cols, rows = array.T.nonzero()
    start: Any = cols.searchsorted(np.arange(array.shape[1] + 1))
    return Columns(array.shape[0], start, rows, array[rows, cols])  # type: ignore[arg-type]


def _sparse_columns(name: str, matrix: Any) -> Columns:
    if len(matrix.shape) != 2:
        raise ValueError(f"{name} has shape {matrix.shape}; it must be two-dimensional")
    if matrix.dtype.kind not in "fiub":
        raise ValueError(f"{name} must hold real numbers: its elements are of type {matrix.dtype}")
    _check_counts(name, *matrix.shape)
    try:
        # SciPy's conversions trust the index arrays, so a private copy is checked first.
        own = matrix.copy() if hasattr(matrix, "check_format") else matrix.tocoo().copy()
        if hasattr(own, "check_format"):
            own.check_format(full_check=True)
            if np.any(np.diff(own.indptr) < 0):
                raise ValueError("its index pointer decreases")
        own.data = own.data.astype(np.float64, copy=False)
        own = own.tocsc()
    except (ValueError, IndexError) as error:
        raise ValueError(f"{name} is not a valid sparse matrix: {error}") from None
    own.sum_duplicates()
    own.eliminate_zeros()
    return Columns(own.shape[0], own.indptr, own.indices, own.data)
