"""Relaxed supernodes: runs of columns of L that are stored with the same rows, and some zeros.

A run takes in the columns just before it if they are its children, or its siblings: those are many
where the matrix is bipartite. Within a run the order is free, and puts like signs together.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython

if TYPE_CHECKING:
    from sparsimplex.basis import StatusArray

if not cython.compiled:
    from sparsimplex.cholesky.pattern import Pattern
    from sparsimplex.cholesky.tree import Tree
    from sparsimplex.native.arrays import Arena, Integers

# For the sake of longer loops, a supernode may store so many zeros, or this share of its entries.
FREE_ZEROS = 8
ZERO_SHARE = 0.12
# Siblings may store this share, if each has so many rows: apart, they would never reach the BLAS.
SIBLING_ZERO_SHARE = 0.3
SHORTEST_SIBLING = 12


class Supernodes:
    """Changes the tree's order. `signs` are those of the nodes' pivots."""

    def __init__(self, tree: Tree, signs: StatusArray) -> None:
        self.arena = Arena()
        self.tree = tree
        self.size = size = self.tree.size
        self.sign = self.arena.borrow_bytes(signs)
        self.first, self.parent = self.arena.integers(size + 1), self.arena.integers(size)
        self.of_column, self.count = self.arena.integers(size + 1), 0
        end, latest = self.arena.integers(size + 1), self.arena.integers(size + 1)
        with cython.nogil:
            self.find_ends(end)
            self.number(end, latest)
        self.rows = Pattern(self.count, 0)
        with cython.nogil:
            self.list_rows(end, latest)

    def find_ends(self, end: Integers) -> None:
        """From the last column down. `end` becomes the end of each column's supernode."""
        parent, length = self.tree.parent, self.tree.length
        first = stop = self.size
        entries = below = 0.0
        end[self.size] = -1
        while first > 0:
            begin, above, added = first - 1, parent[first - 1], length[first - 1] + 0.0
            while begin > 0 and parent[begin - 1] == begin and length[begin - 1] > length[begin]:
                begin, added = begin - 1, added + length[begin - 1]
            share, shared = ZERO_SHARE, below
            if above >= stop:
                share, shared = SIBLING_ZERO_SHARE, max(below, length[above])
            related = above < stop or (
                length[first - 1] >= SHORTEST_SIBLING
                and first < stop
                and end[above] == end[parent[stop - 1]]
            )
            stored = (stop - begin) * (shared + 0.5 * (stop - begin + 1))
            if related and stored - entries - added <= max(FREE_ZEROS, share * stored):
                entries, below = entries + added, shared
            else:
                stop, entries, below = first, added, length[first - 1] - 1.0
            for col in range(begin, first):
                end[col] = stop
            first = begin

    def number(self, end: Integers, spare: Integers) -> None:
        while self.first[self.count] < self.size:
            first = self.first[self.count]
            self.sort_by_sign(first, end[first], spare)
            for col in range(first, end[first]):
                self.of_column[col], self.tree.rank[self.tree.order[col]] = self.count, col
            self.count += 1
            self.first[self.count] = end[first]
        self.of_column[self.size] = self.count
        for supernode in range(self.count):
            self.parent[supernode] = self.of_column[self.tree.parent[self.first[supernode + 1] - 1]]

    def sort_by_sign(self, first: int, stop: int, spare: Integers) -> None:
        order, leading, middle = self.tree.order, self.sign[self.tree.order[first]], first
        for col in range(first, stop):
            spare[col - middle] = order[middle] = order[col]
            middle += 1 if self.sign[order[middle]] == leading else 0
        for col in range(middle, stop):
            order[col] = spare[col - middle]

    def list_rows(self, end: Integers, latest: Integers) -> int:
        """Counts them, and then writes them."""
        start = self.rows.start
        for supernode in range(self.count):
            end[supernode], latest[supernode] = 0, -1
        for row in range(self.size):
            self.climb(row, end, latest, False)
        for supernode in range(self.count):
            self.rows.entries += end[supernode]
            start[supernode + 1], end[supernode], latest[supernode] = (
                self.rows.entries,
                start[supernode],
                -1,
            )
        self.rows.reserve(0)
        for row in range(self.size):
            self.climb(row, end, latest, True)
        return 0

    def climb(self, row: int, end: Integers, latest: Integers, writing: bool) -> int:
        """A row lies in the supernodes on the tree's paths from its entries up to its own."""
        start, index, node = self.tree.graph.start, self.tree.graph.index, self.tree.order[row]
        own, steps = self.of_column[row], 0
        for k in range(start[node], start[node + 1] + 1):
            supernode = own if k == start[node + 1] else self.of_column[self.tree.rank[index[k]]]
            while supernode <= own and latest[supernode] != row:
                if writing:
                    self.rows.index[end[supernode]] = row
                end[supernode] += 1
                latest[supernode], supernode, steps = row, self.parent[supernode], steps + 1
        return self.tree.watch.spend(20 + 2 * (start[node + 1] - start[node]) + 6 * steps)
