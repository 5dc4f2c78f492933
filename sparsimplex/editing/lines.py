"""The rows, or the columns, of a model under edit: bounds, costs and names, with room to grow.

Each method checks all that it is given before it changes anything.
"""

import itertools
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sparsimplex.arguments import FloatArray, finite_vector, name_tuple
from sparsimplex.editing.indices import Indices, Selection, require_distinct, selected


class Lines:
    """Only the first `count` places of `lower`, `upper` and `cost` mean anything."""

    def __init__(self, prefix: str, names: tuple[str, ...] | None, *vectors: FloatArray) -> None:
        self.prefix, self.count = prefix, len(vectors[0])
        self._names: list[str] | None = None if names is None else list(names)
        self._tuple, self._places = names, dict[str, int]()
        self._use(np.array(vectors))

    def _use(self, table: FloatArray) -> None:
        self._table = table
        self.lower, self.upper, self.cost = table

    def names(self) -> tuple[str, ...] | None:
        if self._tuple is None and self._names is not None:
            self._tuple = tuple(self._names)
        return self._tuple

    def directory(self) -> dict[str, int]:
        names, known = self._names or [], len(self._places)
        if known < len(names):
            self._places.update(zip(names[known:], itertools.count(known)))
        return self._places

    def find(self, name: str, selection: Selection) -> Indices:
        return selected(name, selection, self.count, self.directory)

    def find_distinct(self, name: str, selection: Selection) -> Indices:
        places = selected(name, selection, self.count, self.directory)
        require_distinct(name, places)
        return places

    def sparse_vector(self, name: str, values: Mapping[Any, float]) -> tuple[Indices, FloatArray]:
        """Of a mapping from names or indices."""
        places = self.find_distinct(f"keys of {name}", list(values))
        return places, finite_vector(f"values of {name}", list(values.values()), len(places))

    def vector(self, name: str, values: Any) -> FloatArray:
        """A finite number for each line; those that a mapping leaves out are zero."""
        if not isinstance(values, Mapping):
            return finite_vector(name, values, self.count)
        vector = np.zeros(self.count)
        places, numbers = self.sparse_vector(name, values)
        vector[places] = numbers
        return vector

    def new_names(self, names: Iterable[str] | None, count: int) -> list[str] | None:
        """What `append` needs. A line without a name gets the prefix and a number that is free."""
        given = name_tuple("names", names, count)
        if given is None and self._names is None:
            return None
        taken = self.directory()
        if given is None:
            return self._unused(self.count, count, taken)
        if repeated := [name for name in given if name in taken]:
            raise ValueError(f"names has {repeated[0]!r}, which the model has already")
        earlier = self._unused(0, self.count, {*given}) if self._names is None else []
        return [*earlier, *given]

    def _unused(self, first: int, count: int, taken: Any) -> list[str]:
        numbered = (f"{self.prefix}{number}" for number in itertools.count(first))
        return list(itertools.islice((name for name in numbered if name not in taken), count))

    def reserve(self, count: int) -> None:
        if self.count + count > len(self.lower):
            table = np.zeros((len(self._table), 2 * self.count + count))
            table[:, : self.count] = self._table[:, : self.count]
            self._use(table)

    def append(
        self, names: list[str] | None, lower: FloatArray, upper: FloatArray, cost: Any
    ) -> None:
        """After `reserve`."""
        new = slice(self.count, self.count + len(lower))
        self.lower[new], self.upper[new], self.cost[new] = lower, upper, cost
        self.count = new.stop
        if names is not None:
            self._names, self._tuple = self._names or [], None
            self._names += names

    def keep(self, kept: NDArray[np.bool_]) -> None:
        self._use(self._table[:, : self.count].compress(kept, axis=1))
        self.count, self._tuple, self._places = len(self.lower), None, {}
        if self._names is not None:
            self._names = list(itertools.compress(self._names, kept.tolist()))
