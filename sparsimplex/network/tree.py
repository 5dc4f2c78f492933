"""The basis of a network: a spanning tree, threaded in preorder (Barr, Glover & Klingman 1979).

          0            next:  0 > 1 > 2 > 3 > 4 > 0
         / \\
        1   4          The subtree of 1 is the stretch from 1 to last[1] = 3, and size[1] = 3.
       / \\
      2   3            cost + potential[tail] - potential[head] is zero on each arc of the tree.

Now and then the nodes are numbered in preorder again, so that a subtree is a few runs in memory.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import INFINITY, Arena, Integers, Reals, fabs
    from sparsimplex.network.graph import ROOT, Graph


class Tree:
    def __init__(self, graph: Graph) -> None:
        self.arena = arena = Arena()
        self.graph, self.jumps = graph, 0
        self.nodes = nodes = self.graph.nodes
        self.row, self.parent = arena.integers(nodes), arena.integers(nodes)
        self.arc, self.potential = arena.integers(nodes), arena.reals(nodes)
        self.room_up, self.room_down = arena.reals(nodes), arena.reals(nodes)
        self.next, self.previous = arena.integers(nodes), arena.integers(nodes)
        self.size, self.last = arena.integers(nodes), arena.integers(nodes)
        self.number, self.spare_integers = arena.integers(nodes), arena.integers(nodes)
        self.spare_reals = arena.reals(nodes)
        self.plant_star()

    def link(self, node: int, following: int) -> None:
        self.next[node], self.previous[following] = following, node

    def plant_star(self) -> None:
        """Artificial arcs carry each supply to the root, and each demand from it."""
        graph = self.graph
        for node in range(1, self.nodes):
            row, supply = node - 1, graph.supply[node]
            self.row[node], self.parent[node], self.arc[node] = row, ROOT, graph.arcs + row
            self.size[node], self.last[node] = 1, node
            self.link(node - 1, node)
            graph.put(graph.arcs + row, graph.problem.cols + row, node, ROOT, 0.0, INFINITY)
            self.room_up[node], self.room_down[node] = INFINITY, supply
            if supply < 0.0:
                graph.reverse(graph.arcs + row)
                self.room_up[node], self.room_down[node] = -supply, INFINITY
        self.arc[ROOT] = -1
        self.row[ROOT], self.size[ROOT], self.last[ROOT] = -1, self.nodes, self.nodes - 1
        self.link(self.nodes - 1, ROOT)

    def hang_leaf(self, node: int, arc: int) -> None:
        """From the star, by an empty arc that leaves it. The caller adds up the sizes."""
        self.parent[node] = parent = self.graph.head[arc]
        self.link(self.previous[node], self.next[node])
        self.link(node, self.next[parent])
        self.link(parent, node)
        self.room_up[node], self.room_down[node] = self.graph.capacity[arc], 0.0

    def compute_potentials(self) -> float:
        """Returns the greatest size among them."""
        head, cost, potential, largest = self.graph.head, self.graph.cost, self.potential, 0.0
        potential[ROOT], node = 0.0, self.next[ROOT]
        while node != ROOT:
            arc = self.arc[node]
            rise = cost[arc] if head[arc] == node else -cost[arc]
            potential[node] = potential[self.parent[node]] + rise
            largest, node = max(largest, fabs(potential[node])), self.next[node]
        return largest

    def shift_potentials(self, top: int, change: float) -> int:
        """Those of a subtree; or, if fewer, all others the opposite way. Returns how many."""
        potential, following = self.potential, self.next
        node, count, jumps = top, self.size[top], 0
        if 2 * count > self.nodes:
            node, count, change = following[self.last[top]], self.nodes - count, -change
        left = count
        while left > 0:
            end = node + left - 1
            first = node
            potential[node] += change
            while node < end and following[node] == node + 1:
                node += 1
                potential[node] += change
            left -= node - first + 1
            node = following[node]
            jumps += 1
        self.jumps += jumps
        return count

    def cut(self, top: int) -> None:
        """Takes a subtree out of the preorder. The sizes above it are left to the caller."""
        before, end, above = self.previous[top], self.last[top], self.parent[top]
        self.link(before, self.next[end])
        while self.last[above] == end:
            self.last[above], above = before, self.parent[above]

    def turn(self, stem: Integers, length: int) -> None:
        """Gives a subtree that was cut a new top. `stem` is the path from that up to the old one.

        Each node of the stem becomes the last child of the one that was its child.
        """
        child = stem[0]
        before, end, child_last = self.previous[child], self.last[child], self.last[child]
        after, total = self.next[end], self.size[stem[length - 1]]
        for k in range(1, length):
            node = stem[k]
            node_before, node_last = self.previous[node], self.last[node]
            self.link(end, node)
            end = before
            if node_last != child_last:
                self.link(end, after)
                end, after = node_last, self.next[node_last]
            before, child_last = node_before, node_last
        for k in range(length - 1, 0, -1):
            node, child = stem[k], stem[k - 1]
            self.parent[node], self.arc[node] = child, self.arc[child]
            self.room_up[node], self.room_down[node] = self.room_down[child], self.room_up[child]
            self.size[node], self.last[node] = total - self.size[child], end
        self.size[stem[0]], self.last[stem[0]] = total, end

    def graft(self, top: int, parent: int, arc: int) -> None:
        """Makes a subtree the first child of `parent`. The caller corrects the sizes above it."""
        end, above = self.last[top], parent
        self.parent[top], self.arc[top] = parent, arc
        self.link(end, self.next[parent])
        self.link(parent, top)
        while self.last[above] == parent:
            self.last[above], above = end, self.parent[above]

    def renumber(self) -> None:
        """In preorder. The potentials are then to be computed."""
        number, node = self.number, ROOT
        for place in range(self.nodes):
            number[node], node = place, self.next[node]
        for node in range(self.nodes):
            self.parent[node] = number[self.parent[node]]
        self.move_integers(self.row)
        self.move_integers(self.parent)
        self.move_integers(self.arc)
        self.move_integers(self.size)
        self.move_reals(self.room_up)
        self.move_reals(self.room_down)
        for node in range(self.nodes):
            self.last[node] = node + self.size[node] - 1
            self.link(node, node + 1 if node + 1 < self.nodes else ROOT)
        tail, head = self.graph.tail, self.graph.head
        for arc in range(self.graph.arcs + self.nodes - 1):
            tail[arc], head[arc] = number[tail[arc]], number[head[arc]]
        self.jumps = 0

    def move_integers(self, array: Integers) -> None:
        for node in range(self.nodes):
            self.spare_integers[self.number[node]] = array[node]
        for node in range(self.nodes):
            array[node] = self.spare_integers[node]

    def move_reals(self, array: Reals) -> None:
        for node in range(self.nodes):
            self.spare_reals[self.number[node]] = array[node]
        for node in range(self.nodes):
            array[node] = self.spare_reals[node]
