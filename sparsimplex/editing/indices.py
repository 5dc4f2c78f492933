"""Which rows or columns a user means: by index, name, mask or slice. Refusals name the position."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sparsimplex.arguments import label_order, labels_of
from sparsimplex.labels import have_labels, place_of, suggestion

Indices = NDArray[np.intp]
Selection: TypeAlias = ArrayLike | slice | str | Sequence[str]
# Gives the index of each name. It is called only if a name is used.
Directory = Callable[[], Mapping[str, int]]


def selected(name: str, selection: Selection, size: int, directory: Directory) -> Indices:
    """The indices, in the order given, and not always distinct."""
    if isinstance(selection, (int, np.integer)):
        if not 0 <= selection < size and place_of(selection, directory()) is not None:
            raise ValueError(f"{name} must be 0 to {size - 1}, or a label as text: '{selection}'")
        return index_array(name, selection, size)
    if isinstance(selection, slice):
        try:
            return np.arange(*selection.indices(size))
        except (TypeError, ValueError) as error:
            raise ValueError(f"{name} is {selection}: {error}") from None
    if isinstance(selection, str):
        return _looked_up(name, [selection], directory())
    if _is_label(selection) and (place := place_of(selection, directory())) is not None:
        return np.array([place], np.intp)
    is_listed = isinstance(selection, list) and selection and _is_label(selection[0])
    if is_listed and have_labels(directory()):
        return _looked_up(name, selection, directory(), size)  # type: ignore[arg-type]
    array = np.asarray(selection)
    if array.dtype.kind == "M" and hasattr(selection, "nlevels"):
        return _looked_up(name, list(selection), directory())  # type: ignore[arg-type]
    if array.dtype.kind in "UOT" and array.ndim == 1 and array.size:
        items = selection if isinstance(selection, list | tuple) else array.tolist()
        return _looked_up(name, items, directory(), size)
    if array.dtype.kind == "b" and array.ndim == 1:
        if len(array) != size:
            raise ValueError(f"{name} is a mask of length {len(array)}; expected {size}")
        labels = labels_of(selection)
        order = label_order(name, labels[0], list(directory()) or None) if labels else None
        return array.nonzero()[0] if order is None else order.argsort()[array]
    if array.dtype.kind == "O" and array.ndim == 0:
        raise ValueError(
            f"{name} must be indices, names, a mask or a slice, not {type(selection).__name__}"
        )
    return index_array(name, array, size)


def _is_label(key: object) -> bool:
    """Whether it may be one: a date, a period, an interval, a float or a tuple, but no integer."""
    if isinstance(key, tuple | float):
        return isinstance(key, float) or len(key) > 1
    return (hasattr(key, "strftime") or hasattr(key, "mid")) and not hasattr(key, "nlevels")


def index_array(name: str, indices: ArrayLike, size: int) -> Indices:
    """One index or a sequence of them, each from 0 to `size - 1`."""
    if isinstance(indices, (int, np.integer)) and 0 <= indices < size and type(indices) is not bool:
        return np.array([indices], np.intp)
    array = np.asarray(indices)
    if array.ndim > 1 or (array.size and array.dtype.kind not in "iu"):
        raise ValueError(f"{name} must be an integer or a sequence of integers")
    places = array.astype(np.intp, copy=False).ravel()
    outside = places.view(np.uintp) >= size  # a negative index wraps round to a huge one
    if np.count_nonzero(outside):
        position = int(outside.argmax())
        raise ValueError(
            f"{name}[{position}] is {array.flat[position]}; it must be 0 to {size - 1}"
        )
    return places


def require_distinct(name: str, keys: NDArray[Any]) -> None:
    if len(keys) > 1 and np.count_nonzero(keys[1:] <= keys[:-1]):
        order = keys.argsort(kind="stable")
        repeats = np.flatnonzero(np.diff(keys[order]) == 0)
        if len(repeats):
            first, second = order[repeats[0]], order[repeats[0] + 1]
            raise ValueError(f"{name}[{second}] repeats {name}[{first}]")


def _looked_up(
    name: str, items: Sequence[Any], places: Mapping[str, int], size: int = 0
) -> Indices:
    """Indices may stand among the names."""
    found = []
    for position, item in enumerate(items):
        if isinstance(item, int | np.integer):
            place = int(item) if 0 <= item < size and type(item) is not bool else None
        else:
            place = place_of(item, places)
        if place is None:
            fault = f"the model has no such name or index{suggestion(item, places)}"
            raise ValueError(f"{name}[{position}] is {item!r}; {fault}")
        found.append(place)
    return np.array(found, np.intp)
