"""A better first tree: each node without supply hangs on its shortest path to a demand.

From the star, degenerate pivots would find these paths one arc at a time. The arcs are empty and
point to the root, so the tree is strongly feasible. A negative cost counts as zero (Dijkstra 1959).
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import INFINITY, Arena
    from sparsimplex.network.graph import ROOT, Graph
    from sparsimplex.network.tree import Tree


class ShortestPaths:
    def __init__(self, graph: Graph) -> None:
        self.arena = arena = Arena()
        self.graph, self.waiting = graph, 0
        nodes = self.graph.nodes
        self.distance, self.place = arena.reals(nodes), arena.integers(nodes)
        self.heap, self.order = arena.integers(nodes + 1), arena.integers(nodes)
        self.first, self.following = arena.integers(nodes), arena.blank_integers(self.graph.arcs)

    def plant(self, tree: Tree) -> None:
        """For a star."""
        graph, distance, count = self.graph, self.distance, 0
        self.list_arcs()
        for node in range(1, graph.nodes):
            distance[node] = 0.0 if graph.supply[node] < 0.0 else INFINITY
            if graph.supply[node] < 0.0:
                self.lift(node)
        while self.waiting > 0:
            node = self.take_nearest()
            if graph.supply[node] == 0.0:
                tree.hang_leaf(node, tree.arc[node])
                self.order[count], count = node, count + 1
            arc = self.first[node]
            while arc >= 0:
                tail, through = graph.tail[arc], distance[node] + max(graph.cost[arc], 0.0)
                if through < distance[tail]:
                    distance[tail], tree.arc[tail] = through, arc
                    self.lift(tail)
                arc = self.following[arc]
        for k in range(count - 1, -1, -1):
            tree.size[tree.parent[self.order[k]]] += tree.size[self.order[k]]
        tree.renumber()

    def list_arcs(self) -> None:
        """By head, those that leave a node without supply."""
        graph = self.graph
        for node in range(graph.nodes):
            self.first[node] = -1
        for arc in range(graph.arcs):
            if graph.supply[graph.tail[arc]] == 0.0 and graph.tail[arc] != ROOT:
                self.following[arc], self.first[graph.head[arc]] = self.first[graph.head[arc]], arc

    def lift(self, node: int) -> None:
        """Puts it into the heap, or further up. Places count from 1."""
        heap, place = self.heap, self.place[node]
        if place == 0:
            self.waiting += 1
            place = self.waiting
        while place > 1 and self.distance[heap[place >> 1]] > self.distance[node]:
            self.put(heap[place >> 1], place)
            place >>= 1
        self.put(node, place)

    def take_nearest(self) -> int:
        heap, distance = self.heap, self.distance
        nearest, node, place = heap[1], heap[self.waiting], 1
        self.waiting -= 1
        while 2 * place <= self.waiting:
            child = 2 * place
            if child < self.waiting and distance[heap[child + 1]] < distance[heap[child]]:
                child += 1
            if distance[heap[child]] >= distance[node]:
                break
            self.put(heap[child], place)
            place = child
        self.put(node, place)
        return nearest

    def put(self, node: int, place: int) -> None:
        self.heap[place], self.place[node] = node, place


def has_transit_nodes(graph: Graph) -> bool:
    for node in range(1, graph.nodes):
        if graph.supply[node] == 0.0:
            return True
    return False
