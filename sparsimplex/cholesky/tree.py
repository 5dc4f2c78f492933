"""The elimination tree of an order, and the length of each column of L, without forming L.

A column's parent is its first row below the diagonal (Liu 1990). The order is changed, with no
change of fill, so that each subtree is a run of columns and a longest child comes just before its
parent. The lengths are counted as by Gilbert, Ng & Peyton (1994).
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython

if TYPE_CHECKING:
    from sparsimplex.arguments import IndexArray

if not cython.compiled:
    from sparsimplex.cholesky.pattern import Pattern
    from sparsimplex.native.arrays import Arena, Integers
    from sparsimplex.watching.watch import Watch

# In units of work: a pass over one edge of the graph, and over one node.
EDGE_WORK = 2
NODE_WORK = 30


class Tree:
    """`flops` is the sum of the squared lengths. Roots have the parent `size`."""

    def __init__(self, graph: Pattern, order: IndexArray, watch: Watch) -> None:
        self.arena = Arena()
        self.graph, self.watch = graph, watch
        self.size = size = self.graph.size
        self.order = self.arena.borrow_integers(order.copy())
        self.rank, self.parent = self.arena.integers(size), self.arena.integers(size)
        self.length, self.subtree = self.arena.integers(size + 1), self.arena.integers(size + 1)
        scratch = Arena()
        one, two, three = (
            scratch.integers(size + 1),
            scratch.integers(size + 1),
            scratch.integers(size + 1),
        )
        with cython.nogil:
            for col in range(self.size):
                self.rank[self.order[col]] = col
            self.find_parents(one)
            self.postorder(one, two, three)
            self.count_lengths(one, two, three)
            self.postorder(one, two, three)
        self.flops = self.entries = 0.0
        for col in range(self.size):
            self.entries += self.length[col]
            self.flops += (self.length[col] + 0.0) * self.length[col]

    def find_parents(self, ancestor: Integers) -> int:
        start, index = self.graph.start, self.graph.index
        for col in range(self.size):
            node = self.order[col]
            self.parent[col] = ancestor[col] = self.size
            for k in range(start[node], start[node + 1]):
                below = self.rank[index[k]]
                while below < col:
                    if ancestor[below] == self.size:
                        self.parent[below] = col
                    ancestor[below], below = col, ancestor[below]
            self.watch.spend(NODE_WORK + EDGE_WORK * (start[node + 1] - start[node]))
        return 0

    def postorder(self, longest: Integers, place: Integers, free: Integers) -> None:
        """Postorder: each column, from the last down, gives its children the places before it."""
        size, parent, subtree = self.size, self.parent, self.subtree
        for col in range(size + 1):
            subtree[col], longest[col] = 1, -1
        for col in range(size):
            subtree[parent[col]] += subtree[col]
            if longest[parent[col]] < 0 or self.length[col] >= self.length[longest[parent[col]]]:
                longest[parent[col]] = col
        place[size] = size
        for col in range(size, -1, -1):
            if col < size and longest[parent[col]] == col:
                place[col] = place[parent[col]] - 1
            elif col < size:
                place[col] = free[parent[col]]
                free[parent[col]] -= subtree[col]
            free[col] = place[col] - 1 - (subtree[longest[col]] if longest[col] >= 0 else 0)
        for col in range(size):
            parent[col], self.rank[self.order[col]] = place[parent[col]], place[col]
        self.move(parent, place, free)
        self.move(subtree, place, free)
        self.move(self.length, place, free)
        self.move(self.order, place, free)

    def move(self, array: Integers, place: Integers, copy: Integers) -> None:
        for col in range(self.size):
            copy[place[col]] = array[col]
        for col in range(self.size):
            array[col] = copy[col]

    def count_lengths(self, ancestor: Integers, last_leaf: Integers, last_seen: Integers) -> int:
        """Row i of L is a subtree. It adds 1 at each leaf, and takes 1 where two branches meet."""
        start, index, length = self.graph.start, self.graph.index, self.length
        for col in range(self.size):
            ancestor[col], last_leaf[col], last_seen[col] = col, -1, -1
            length[col] = 1 if self.subtree[col] == 1 else 0
        for col in range(self.size):
            node = self.order[col]
            for k in range(start[node], start[node + 1]):
                row = self.rank[index[k]]
                if row > col:
                    if last_seen[row] <= col - self.subtree[col]:
                        length[col] += 1
                        if last_leaf[row] >= 0:
                            length[root_of(ancestor, last_leaf[row])] -= 1
                        last_leaf[row] = col
                    last_seen[row] = col
            ancestor[col] = self.parent[col]
            self.watch.spend(NODE_WORK + EDGE_WORK * (start[node + 1] - start[node]))
        for col in range(self.size):
            length[self.parent[col]] += length[col] - 1
        return 0


def root_of(ancestor: Integers, col: int) -> int:
    while ancestor[col] != col:
        ancestor[col] = ancestor[ancestor[col]]
        col = ancestor[col]
    return col
