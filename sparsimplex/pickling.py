"""Pickles that load under every NumPy that we support, whichever wrote them.

NumPy's own pickles name its private modules, and those moved: NumPy 2 writes `numpy._core`, which
1.26.0 lacks. Ours name only `numpy.ndarray` and `numpy.dtype`. Loading gives ordinary arrays, and
needs nothing from this module.
"""

from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

PLAIN_TYPES = frozenset({str, int, float, bool, type(None)})


class PortablePickle:
    """A base class that pickles the attributes through `portable`."""

    def __getstate__(self) -> Any:
        return portable(vars(self))

    def __copy__(self) -> Self:
        duplicate = object.__new__(type(self))
        vars(duplicate).update(vars(self))
        return duplicate


def portable(value: Any) -> Any:
    """`value` with Python scalars for NumPy's and a stand-in for each array, within containers too.

    `pickle` and `copy.deepcopy` turn a stand-in back into an array. `copy.copy` does not, so a
    class whose state holds one needs a `__copy__`.
    """
    kind = type(value)
    if kind is np.ndarray:
        return _ArrayStandIn(value)
    if isinstance(value, np.generic):
        return float(value) if isinstance(value, np.floating) else value.item()
    if kind is dict and not PLAIN_TYPES.issuperset(map(type, value.values())):
        return {key: portable(item) for key, item in value.items()}
    if kind in (tuple, list) and not PLAIN_TYPES.issuperset(map(type, value)):
        return kind(map(portable, value))
    return value


class _ArrayStandIn:
    """Pickles as NumPy's own state of the array, applied to an empty `numpy.ndarray`."""

    def __init__(self, array: NDArray[Any]) -> None:
        self.array = array

    def __reduce__(self) -> tuple[object, ...]:
        return np.ndarray, (0,), self.array.__reduce__()[2]
