"""A part of a graph, and ever coarser pictures of it, in which pairs of nodes have merged.

The nodes of all levels are numbered on from the finest, and their edges share one pool. A node's
`weight` and an edge's `strength` count what they stand for in the finest level. So a separator of
any level is one of the same weight in all finer ones (Karypis & Kumar 1998).
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.cholesky.pattern import Pattern
    from sparsimplex.native.arrays import Arena, Integers, next_random
    from sparsimplex.watching.watch import Watch

# A level of this size is small enough to try many separators on.
COARSEST = 100
# No merged node weighs more than so many times the mean of such a level, or it could not balance.
HEAVIEST = 1.5
# Coarsening ends at a level that keeps more than this share of the nodes. That bounds their sum.
LEAST_SHRINKING = 0.8
NODES_OF_ALL_LEVELS = 5
MOST_LEVELS = 100
# If more than this share finds no partner among its neighbours, the graph is one of stars.
LONELY_SHARE = 0.3
# In units of work: a pass over an edge, and over a node.
EDGE_WORK = 4
NODE_WORK = 20


class Levels:
    """Level `k` has the nodes from `first[k]` up to `first[k + 1]`, and `top` is the coarsest."""

    def __init__(self, graph: Pattern, watch: Watch) -> None:
        self.arena = Arena()
        self.graph, self.watch, self.random = graph, watch, 0
        self.capacity = NODES_OF_ALL_LEVELS * self.graph.size
        self.edges, self.strength = Pattern(self.capacity, 0), Pattern(0, 0)
        self.weight = self.arena.integers(self.capacity)
        self.merged = self.arena.integers(self.capacity)
        self.partner = self.arena.integers(self.capacity)
        self.place = self.arena.integers(self.capacity)
        self.number = self.arena.integers(self.graph.size)
        self.visits = self.arena.integers(self.graph.size)
        self.first = self.arena.integers(MOST_LEVELS + 2)
        self.top = 0

    def draw(self, count: int) -> int:
        """A random number below `count`."""
        self.random = next_random(self.random)
        return ((self.random >> 32) * count) >> 32

    def load(self, nodes: Integers, count: int) -> int:
        """These nodes of the graph, with the edges among them, become the only level."""
        start, index, number = self.graph.start, self.graph.index, self.number
        for node in range(count):
            number[nodes[node]], self.weight[node] = node + 1, 1
        self.top, self.first[1], self.edges.entries = 0, count, 0
        for node in range(count):
            used = self.reserve(start[nodes[node] + 1] - start[nodes[node]])
            for k in range(start[nodes[node]], start[nodes[node] + 1]):
                self.edges.index[used], self.strength.index[used] = number[index[k]] - 1, 1
                used += 1 if number[index[k]] else 0
            self.edges.start[node + 1] = self.edges.entries = used
        for node in range(count):
            number[nodes[node]] = 0
        return 0

    def reserve(self, extra: int) -> int:
        """Room for so many more edges, whose work it counts. Returns where they begin."""
        self.strength.entries = self.edges.entries
        self.edges.reserve(extra)
        self.strength.reserve(extra)
        self.watch.spend(NODE_WORK + EDGE_WORK * extra)
        return self.edges.entries

    def size(self, level: int) -> int:
        return self.first[level + 1] - self.first[level]

    def coarsen(self, level: int, goal: int) -> int:
        """Makes all levels above this one anew, until one has at most `goal` nodes."""
        self.top, self.edges.entries = level, self.edges.start[self.first[level + 1]]
        while self.size(self.top) > goal and self.top < MOST_LEVELS:
            first, stop = self.first[self.top], self.first[self.top + 1]
            lonely = self.pair_neighbours(first, stop)
            if lonely > LONELY_SHARE * (stop - first):
                lonely -= self.pair_siblings(first, stop)
            if (stop - first + lonely) >> 1 > LEAST_SHRINKING * (stop - first):
                break
            self.top += 1
            self.first[self.top + 1] = self.merge(first, stop)
        return 0

    def heaviest(self) -> float:
        return max(HEAVIEST * self.size(0) / COARSEST, 2.0)

    def pair_neighbours(self, first: int, stop: int) -> int:
        """In random order, along the edges that are strongest for their weight. Counts the rest."""
        start, index, strength = self.edges.start, self.edges.index, self.strength.index
        partner, weight, visits, lonely = self.partner, self.weight, self.visits, stop - first
        for k in range(stop - first):
            swap = self.draw(k + 1)
            visits[k] = visits[swap]
            visits[swap] = partner[first + k] = first + k
        for visit in range(stop - first):
            node = visits[visit]
            if partner[node] != node:
                continue
            best, best_rating, room = node, 0.0, self.heaviest() - weight[node]
            for k in range(start[node], start[node + 1]):
                other = index[k]
                if partner[other] == other and weight[other] <= room:
                    rating = (strength[k] + 0.0) * strength[k] / weight[other]
                    if rating > best_rating:
                        best, best_rating = other, rating
            partner[node], partner[best] = best, node
            lonely -= 2 if best != node else 0
            self.watch.spend(NODE_WORK + EDGE_WORK * (start[node + 1] - start[node]))
        return lonely

    def pair_siblings(self, first: int, stop: int) -> int:
        """Pairs lonely nodes that share a neighbour, or have none. Returns how many."""
        start, index, partner = self.edges.start, self.edges.index, self.partner
        self.paired, island = 0, -1
        for hub in range(first, stop):
            waiting = -1
            for k in range(start[hub], start[hub + 1]):
                if partner[index[k]] == index[k]:
                    waiting = self.offer(index[k], waiting)
            if start[hub] == start[hub + 1]:
                island = self.offer(hub, island)
            self.watch.spend(EDGE_WORK * (1 + start[hub + 1] - start[hub]))
        return self.paired

    def offer(self, node: int, waiting: int) -> int:
        """Pairs the node with the one that waits, if any. Returns the one that waits then."""
        if 2 * self.weight[node] > self.heaviest():
            return waiting
        if waiting < 0:
            return node
        self.partner[node], self.partner[waiting] = waiting, node
        self.paired += 2
        return -1

    def merge(self, first: int, stop: int) -> int:
        """Each pair of this level becomes a node of the next. Returns where that ends."""
        start, partner, end = self.edges.start, self.partner, stop
        for node in range(first, stop):
            if partner[node] >= node:
                self.merged[node] = self.merged[partner[node]] = end
                self.weight[end], self.place[end] = 0, -1
                end += 1
        for node in range(first, stop):
            if partner[node] >= node:
                self.absorb(node)
                if partner[node] > node:
                    self.absorb(partner[node])
                start[self.merged[node] + 1] = self.edges.entries
        return end

    def absorb(self, node: int) -> int:
        """Adds it to its merged node. `place` has the last edge to each neighbour of that."""
        start, merged, place, whole = self.edges.start, self.merged, self.place, self.merged[node]
        used = self.reserve(start[node + 1] - start[node])
        index, strength, begin = self.edges.index, self.strength.index, start[whole]
        self.weight[whole] += self.weight[node]
        for k in range(start[node], start[node + 1]):
            other = merged[index[k]]
            if place[other] >= begin:
                strength[place[other]] += strength[k]
            elif other != whole:
                place[other], index[used], strength[used] = used, other, strength[k]
                used += 1
        self.edges.entries = used
        return 0
