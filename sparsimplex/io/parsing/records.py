"""The numbers of a file, in the file's order, each with the line that gave it."""

from __future__ import annotations

from typing import NamedTuple

import cython

from sparsimplex.arguments import FloatArray, IndexArray

if not cython.compiled:
    from sparsimplex.native.arrays import Arena, export_integers, export_reals

FIRST_CAPACITY = 1024


class Records(NamedTuple):
    """For a coefficient, `owner` is the column and `target` the row."""

    owner: IndexArray
    target: IndexArray
    value: FloatArray
    line: IndexArray


class RecordList:
    def __init__(self) -> None:
        self.arena = Arena()
        self.count = 0
        self.capacity = FIRST_CAPACITY
        self.owner = self.arena.integers(self.capacity)
        self.target = self.arena.integers(self.capacity)
        self.line = self.arena.integers(self.capacity)
        self.value = self.arena.reals(self.capacity)

    def add(self, owner: int, target: int, value: float, line: int) -> int:
        """Appends a record, and returns its index."""
        last = self.count
        if last == self.capacity:
            self._grow()
        self.owner[last] = owner
        self.target[last] = target
        self.value[last] = value
        self.line[last] = line
        self.count = last + 1
        return last

    def _grow(self) -> None:
        capacity = 2 * self.capacity
        self.owner = self.arena.resize_integers(self.owner, capacity)
        self.target = self.arena.resize_integers(self.target, capacity)
        self.line = self.arena.resize_integers(self.line, capacity)
        self.value = self.arena.resize_reals(self.value, capacity)
        self.capacity = capacity

    def arrays(self) -> Records:
        return Records(
            export_integers(self.owner, 0, self.count),
            export_integers(self.target, 0, self.count),
            export_reals(self.value, 0, self.count),
            export_integers(self.line, 0, self.count),
        )


def sorted_by(key_array: IndexArray, key_count: int, item_array: IndexArray) -> IndexArray:
    """The items in the order of `key_array[item]`, by a stable counting sort."""
    arena = Arena()
    keys, given = arena.borrow_integers(key_array), arena.borrow_integers(item_array)
    count = len(item_array)
    free, order = arena.integers(key_count), arena.integers(count)
    for k in range(count):
        free[keys[given[k]]] += 1
    total = 0
    for key in range(key_count):
        size = free[key]
        free[key] = total
        total += size
    for k in range(count):
        item = given[k]
        key = keys[item]
        order[free[key]] = item
        free[key] += 1
    return export_integers(order, 0, count)
