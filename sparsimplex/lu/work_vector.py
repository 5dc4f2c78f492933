"""A vector as a dense array and a list of places: every nonzero is listed, and none twice."""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import Arena, fabs

# Past this share of nonzeros, one sweep over the array is cheaper than following the list.
CLEAR_BY_INDEX_SHARE = 0.15


class WorkVector:
    def __init__(self, arena: Arena, size: int) -> None:
        self.arena = arena
        self.size = size
        self.count = 0
        self.value = self.arena.reals(size)
        self.index = self.arena.integers(size + 1)  # branch-free loops write one past the end

    def clear(self) -> None:
        value, index = self.value, self.index
        if self.count < CLEAR_BY_INDEX_SHARE * self.size:
            for k in range(self.count):
                value[index[k]] = 0.0
        else:
            for k in range(self.size):
                value[k] = 0.0
        self.count = 0

    def push(self, place: int, value: float) -> None:
        """Sets a place that is not listed yet."""
        self.value[place] = value
        self.index[self.count] = place
        self.count += 1

    def list_nonzeros(self) -> None:
        """Restores the invariant after `value` was written directly."""
        value, index = self.value, self.index
        count = 0
        for place in range(self.size):
            index[count] = place
            count += 1 if value[place] != 0.0 else 0
        self.count = count

    def scale(self, factor: float) -> None:
        if factor != 1.0:
            for k in range(self.count):
                self.value[self.index[k]] *= factor

    def largest(self) -> float:
        largest = 0.0
        for k in range(self.count):
            largest = max(largest, fabs(self.value[self.index[k]]))
        return largest

    def place_of_largest(self) -> int:
        """-1 if all is zero."""
        largest, place = 0.0, -1
        for k in range(self.count):
            if fabs(self.value[self.index[k]]) > largest:
                largest, place = fabs(self.value[self.index[k]]), self.index[k]
        return place

    def squared_norm(self) -> float:
        total = 0.0
        for k in range(self.count):
            entry = self.value[self.index[k]]
            total += entry * entry
        return total
