"""A light set of nodes that cuts a graph in two sides of like weight, which no edge joins.

It is grown on the coarsest of the `levels`, and improved on each finer one. A *move* takes a node
from the separator to one side, and pulls its neighbours of the other side into the separator. A
pass moves to one side only, through losses too, and goes back to its best state (Ashcraft & Liu
1994).
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython

if TYPE_CHECKING:
    from sparsimplex.arguments import IndexArray
    from sparsimplex.basis import StatusArray

if not cython.compiled:
    from sparsimplex.cholesky.levels import COARSEST, Levels
    from sparsimplex.cholesky.pattern import Pattern
    from sparsimplex.native.arrays import INFINITY, Arena, Bytes, export_bytes
    from sparsimplex.watching.watch import Watch

# The sides are 0 and 1.
BETWEEN = 2
# A side beyond this share of the weight costs more than any separator can save.
LARGEST_SIDE = 0.7
# So many separators are grown on the coarsest level.
SEEDS = 4
# A large graph is coarsened so many times anew, from the level that is smaller by this factor.
RUNS = 4
RUN_SHRINKING = 20
# A pass ends after so many moves with no gain, and a level after so many passes.
PATIENCE = 1000
MOST_PASSES = 24
# In units of work: a pass over an edge, and a change of the heap.
EDGE_WORK = 3
HEAP_WORK = 25


class Separator:
    """For one part of the graph after another. A heap has its nodes, by the gains of a move."""

    def __init__(self, graph: Pattern, watch: Watch) -> None:
        self.arena = Arena()
        self.levels, self.watch = Levels(graph, watch), watch
        size, capacity = self.levels.graph.size, self.levels.capacity
        self.side, self.weights = self.arena.bytes(capacity), self.arena.integers(3)
        self.best_seed, self.best_run = self.arena.bytes(size), self.arena.bytes(size)
        self.gain, self.place = self.arena.integers(capacity), self.arena.integers(capacity)
        self.heap, self.changes = self.arena.integers(size + 1), self.arena.integers(2 * size)

    def sides(self, nodes: IndexArray) -> StatusArray:
        """For each of these nodes: 0, 1, or 2 in the separator."""
        arena, count = Arena(), cython.cast(cython.int, len(nodes))
        members = arena.borrow_integers(nodes)
        with cython.nogil:
            self.levels.load(members, count)
            self.levels.coarsen(0, max(count // RUN_SHRINKING, COARSEST))
            level, least = self.levels.top, INFINITY
            for _ in range(RUNS if self.levels.size(level) > COARSEST else 1):
                self.levels.coarsen(level, COARSEST)
                self.start()
                self.descend(self.levels.top, level)
                least = self.keep_if_below(least, self.best_run)
            self.take(self.best_run)
            self.descend(level, 0)
        return export_bytes(self.side, 0, count)

    def start(self) -> int:
        """The best of a few, on the coarsest level."""
        self.first = self.levels.first[self.levels.top]
        self.stop, least = self.levels.first[self.levels.top + 1], INFINITY
        for _ in range(SEEDS):
            self.grow()
            self.improve()
            least = self.keep_if_below(least, self.best_seed)
        self.take(self.best_seed)
        return 0

    def keep_if_below(self, least: float, kept: Bytes) -> float:
        if self.cost() < least:
            for node in range(self.first, self.stop):
                kept[node - self.first] = self.side[node]
        return min(least, self.cost())

    def take(self, kept: Bytes) -> None:
        for node in range(self.first, self.stop):
            self.side[node] = kept[node - self.first]
        self.weigh()

    def weigh(self) -> None:
        self.weights[0] = self.weights[1] = self.weights[BETWEEN] = 0
        for node in range(self.first, self.stop):
            self.weights[self.side[node]] += self.levels.weight[node]

    def cost(self) -> float:
        """The lower, the more pairs of nodes it parts for its weight; positive if unbalanced."""
        one, other, between = self.weights[0] + 1.0, self.weights[1] + 1.0, self.weights[BETWEEN]
        excess = max(one, other) - LARGEST_SIDE * (one + other + between)
        return excess if excess > 0.0 else -one * other / (between + 1.0)

    def grow(self) -> int:
        """Side 0 spreads from a random node by the best moves, and leaps if it is cut off."""
        for node in range(self.first, self.stop):
            self.side[node] = 1
        self.weigh()
        self.target = self.heaped = self.changed = 0
        seed = self.first + self.levels.draw(self.stop - self.first)
        while self.weights[0] < self.weights[1]:
            if self.heaped == 0:
                while self.side[seed] != 1:
                    seed = seed + 1 if seed + 1 < self.stop else self.first
                self.pull(seed)
            self.move(self.pop())
        return 0

    def descend(self, level: int, finest: int) -> int:
        while level > finest:
            level -= 1
            self.first, self.stop = self.levels.first[level], self.levels.first[level + 1]
            for node in range(self.first, self.stop):
                self.side[node] = self.side[self.levels.merged[node]]
            self.improve()
        return 0

    def improve(self) -> int:
        """Passes to each side in turn, until neither gains."""
        self.target, failures = 0 if self.weights[0] < self.weights[1] else 1, 0
        for _ in range(MOST_PASSES):
            failures = 0 if self.make_pass() else failures + 1
            if failures == 2:
                break
            self.target = 1 - self.target
        return 0

    def make_pass(self) -> int:
        """Returns how many changes it has kept."""
        self.heaped = self.changed = kept = idle = 0
        for node in range(self.first, self.stop):
            if self.side[node] == BETWEEN:
                self.enter(node)
        self.watch.spend(self.stop - self.first)
        least, fullest = self.cost(), LARGEST_SIDE * self.levels.size(0)
        while self.heaped and idle < PATIENCE and self.weights[self.target] < fullest:
            self.move(self.pop())
            idle += 1
            if self.cost() < least:
                least, kept, idle = self.cost(), self.changed, 0
        for change in range(self.changed - 1, kept - 1, -1):
            node = self.changes[change]
            self.put(node, 1 - self.target if self.side[node] == BETWEEN else BETWEEN)
        return kept

    def put(self, node: int, side: int) -> None:
        self.weights[self.side[node]] -= self.levels.weight[node]
        self.weights[side] += self.levels.weight[node]
        self.side[node] = side

    def move(self, node: int) -> int:
        start, index = self.levels.edges.start, self.levels.edges.index
        self.put(node, self.target)
        self.changes[self.changed] = node
        self.changed += 1
        for k in range(start[node], start[node + 1]):
            if self.side[index[k]] == 1 - self.target:
                self.pull(index[k])
        return self.watch.spend(HEAP_WORK + EDGE_WORK * (start[node + 1] - start[node]))

    def pull(self, node: int) -> int:
        """Into the separator, where its neighbours' moves no longer have to pay for it."""
        start, index = self.levels.edges.start, self.levels.edges.index
        self.put(node, BETWEEN)
        self.changes[self.changed] = node
        self.changed += 1
        for k in range(start[node], start[node + 1]):
            if self.side[index[k]] == BETWEEN:
                self.gain[index[k]] += self.levels.weight[node]
                self.rise(index[k], self.place[index[k]])
        self.watch.spend(EDGE_WORK * (start[node + 1] - start[node]))
        return self.enter(node)

    def enter(self, node: int) -> int:
        """Into the heap."""
        start, index, weight = self.levels.edges.start, self.levels.edges.index, self.levels.weight
        gain, side, source = weight[node], self.side, 1 - self.target
        for k in range(start[node], start[node + 1]):
            gain -= weight[index[k]] * (1 if side[index[k]] == source else 0)
        self.gain[node] = gain
        self.heaped += 1
        self.rise(node, self.heaped)
        return self.watch.spend(HEAP_WORK + EDGE_WORK * (start[node + 1] - start[node]))

    def rise(self, node: int, place: int) -> None:
        """Places count from 1, and the parent of each is at its half."""
        while place > 1 and self.gain[self.heap[place >> 1]] < self.gain[node]:
            self.heap[place] = self.heap[place >> 1]
            self.place[self.heap[place]] = place
            place >>= 1
        self.heap[place], self.place[node] = node, place

    def pop(self) -> int:
        """The gap sinks to the bottom, and the last node rises from there."""
        heap, best, last, place = self.heap, self.heap[1], self.heap[self.heaped], 1
        self.heaped -= 1
        while 2 * place <= self.heaped:
            child = 2 * place
            if child < self.heaped and self.gain[heap[child + 1]] > self.gain[heap[child]]:
                child += 1
            heap[place] = heap[child]
            self.place[heap[place]], place = place, child
        if self.heaped:
            self.rise(last, place)
        return best
