"""An edit's indices and numbers as kernel arrays.

A call of NumPy costs as much as a pivot on a small model, so plain, valid arguments are converted
here. All else goes to the general checks, which convert it or name its fault.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import cython
import numpy as np

from sparsimplex.arguments import INFINITE_BOUND, bound_vector, finite_vector

if not cython.compiled:
    from sparsimplex.native.arrays import Arena, Reals, copy_reals, fabs

LARGEST_NUMBER = INFINITE_BOUND
FLOAT = np.dtype(np.float64)
Array, Scalar = np.ndarray, np.generic


class Places:
    """Indices below `size`. `general` finds them if they are not plain and ascending."""

    def __init__(self, selection: Any, size: int, general: Callable[[Any], Any]) -> None:
        self.arena = Arena()
        items = (
            selection.tolist()
            if type(selection) is Array or isinstance(selection, Scalar)
            else selection
        )
        self.is_one = isinstance(items, (int, str))
        self.ascends = self.take([items] if self.is_one else items, size)
        if not self.ascends:
            found = general(selection).astype(np.int32)
            self.count, self.index = len(found), self.arena.borrow_integers(found)
            self.is_one = (
                self.is_one
                or hasattr(items, "isoformat")
                or (type(items) is tuple and len(items) > self.count)
            )

    def take(self, items: Any, size: int) -> bool:
        if type(items) is not list:
            return False
        self.count, self.index = 0, self.arena.blank_integers(len(items))
        for item in items:
            least = self.index[self.count - 1] + 1 if self.count else 0
            if type(item) is not int or not least <= item < size:
                return False
            self.index[self.count] = item
            self.count += 1
        return True


def is_plain_vector(values: Any, length: int) -> bool:
    return (
        type(values) is Array
        and values.dtype is FLOAT
        and values.shape == (length,)
        and values.flags.c_contiguous
    )


def numbers(arena: Arena, name: str, values: Any, count: int, absent: float) -> Reals:
    """Bounds, of which `absent` stands for none; or, if that is zero, finite numbers."""
    result = arena.blank_reals(count)
    if isinstance(values, (float, int)) and (values == absent or abs(values) < LARGEST_NUMBER):
        number = cython.cast(cython.double, values)
        for k in range(count):
            result[k] = number
        return result
    if is_plain_vector(values, count):
        copy_reals(result, 0, arena.borrow_reals(values), count)
        doubtful = 0
        for k in range(count):
            doubtful += 0 if fabs(result[k]) < LARGEST_NUMBER or result[k] == absent else 1
        if doubtful == 0:
            return result
    checked = (
        bound_vector(name, values, count, absent) if absent else finite_vector(name, values, count)
    )
    return arena.borrow_reals(checked)
