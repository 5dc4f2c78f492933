"""The rows, or the columns, of a model under edit: bounds, costs and names, with room to grow.

Each method checks all that it is given before it changes anything.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Mapping
from typing import Any

import cython
import numpy as np
from numpy.typing import NDArray

from sparsimplex.arguments import FloatArray, by_label, finite_vector, frozen, name_tuple
from sparsimplex.editing.indices import Indices, Selection, require_distinct, selected
from sparsimplex.labels import indexes_of, own_names

if not cython.compiled:
    from sparsimplex.editing.fast_input import Places
    from sparsimplex.native.arrays import Arena, Reals, copy_reals, export_reals


class Axis:
    """`kind` is "rows" or "cols", as the arguments are called."""

    def __init__(
        self, kind: str, names: tuple[str, ...] | None, vectors: tuple[FloatArray, ...]
    ) -> None:
        self.kind, self.count = kind, len(vectors[0])
        self._names: list[str] | None = None if names is None else list(names)
        self._tuple, self._places = names, dict[str, int]()
        self.arena = Arena()
        self.lower, self.upper = (
            self.arena.borrow_reals(vectors[0]),
            self.arena.borrow_reals(vectors[1]),
        )
        self.cost, self.capacity = self.arena.borrow_reals(vectors[2]), -1
        self.reserve(0)

    def vectors(self) -> tuple[FloatArray, ...]:
        """Frozen copies of the lower bounds, the upper bounds and the costs."""
        lower, upper = (
            export_reals(self.lower, 0, self.count),
            export_reals(self.upper, 0, self.count),
        )
        return frozen(lower), frozen(upper), frozen(export_reals(self.cost, 0, self.count))

    def names(self) -> tuple[str, ...] | None:
        if self._tuple is None and self._names is not None:
            self._tuple = tuple(self._names)
        return self._tuple

    def directory(self) -> dict[str, int]:
        names, known = self._names or [], len(self._places)
        if known < len(names):
            self._places.update(zip(names[known:], itertools.count(known)))
        return self._places

    def find(self, selection: Selection) -> Indices:
        return selected(self.kind, selection, self.count, self.directory)

    def find_distinct(self, selection: Selection, name: str = "") -> Indices:
        places = selected(name or self.kind, selection, self.count, self.directory)
        require_distinct(name or self.kind, places)
        return places

    def places(self, selection: Selection) -> Places:
        return Places(selection, self.count, self.find_distinct)

    def names_at(self, places: Places) -> list[str] | None:
        if self._names is None:
            return None
        return [self._names[places.index[k]] for k in range(places.count)]

    def ordered(self, name: str, values: Any, places: Places) -> Any:
        """`values` in the order of `places`, if their labels are names."""
        if self._names is None or not hasattr(values, "to_dict"):
            return values
        return by_label(name, values, self.names_at(places), known=self.directory())

    def sparse_vector(self, name: str, values: Mapping[Any, float]) -> tuple[Indices, FloatArray]:
        """Of a mapping from names or indices."""
        places = self.find_distinct(list(values), f"keys of {name}")
        return places, finite_vector(f"values of {name}", list(values.values()), len(places))

    def vector(self, name: str, values: Any) -> FloatArray:
        """A finite number for each row or column; those that names leave out are zero."""
        if not isinstance(values, Mapping):
            if hasattr(values, "to_dict"):
                values = by_label(name, values, self._names, default=0.0)
            return finite_vector(name, values, self.count)
        vector = np.zeros(self.count)
        places, numbers = self.sparse_vector(name, values)
        vector[places] = numbers
        return vector

    def new_names(self, names: Iterable[str] | None, count: int) -> list[str] | None:
        """What `append` needs. Without names, each gets R or C and an unused number."""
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

    def unused_labels(self, table: Any, dimension: int) -> list[str] | None:
        """The table's own names, unless the model has one of them already."""
        names = own_names(indexes_of(table)[dimension])
        return names if names and self.directory().keys().isdisjoint(names) else None

    def _unused(self, first: int, count: int, taken: Any) -> list[str]:
        numbered = (f"{self.kind[0].upper()}{number}" for number in itertools.count(first))
        return list(itertools.islice((name for name in numbered if name not in taken), count))

    def reserve(self, count: int) -> int:
        if self.count + count > self.capacity:
            arena, capacity = Arena(), self.count + count + (self.count if count else 0)
            lower, upper, cost = arena.reals(capacity), arena.reals(capacity), arena.reals(capacity)
            copy_reals(lower, 0, self.lower, self.count)
            copy_reals(upper, 0, self.upper, self.count)
            copy_reals(cost, 0, self.cost, self.count)
            self.arena, self.lower, self.upper, self.cost, self.capacity = (
                arena,
                lower,
                upper,
                cost,
                capacity,
            )
        return 0

    def append(self, count: int, names: list[str] | None, lower: Reals, upper: Reals) -> int:
        """`reserve` must have made room."""
        copy_reals(self.lower, self.count, lower, count)
        copy_reals(self.upper, self.count, upper, count)
        self.count += count
        if names is not None:
            self._names, self._tuple = self._names or [], None
            self._names += names
        return 0

    def keep(self, kept: NDArray[np.bool_]) -> int:
        arena, count = Arena(), 0
        stays = arena.borrow_bytes(kept)
        for index in range(self.count):
            self.lower[count], self.upper[count] = self.lower[index], self.upper[index]
            self.cost[count] = self.cost[index]
            count += stays[index]
        if count < self.count and self._names is not None:
            self._names = list(itertools.compress(self._names, kept.tolist()))
            self._tuple, self._places = None, {}
        self.count = count
        return 0
