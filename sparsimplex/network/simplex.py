"""The primal network simplex, with block pricing (Grigoriadis 1986).

In phase 1 the artificial arcs cost more than any path, so it ends at the optimum if there is one.
Phase 2 closes them, which takes that cost and its rounding out of the potentials. The tree stays
strongly feasible (Cunningham 1976): every node can send flow to the root, and so no basis repeats.
"""

from __future__ import annotations

import cython

from sparsimplex.result import Status

if not cython.compiled:
    from sparsimplex.form.allowances import EPSILON
    from sparsimplex.native.arrays import INFINITY, Arena, fabs, power_of_two, sqrt
    from sparsimplex.network.graph import Graph
    from sparsimplex.network.shortest_paths import ShortestPaths, has_transit_nodes
    from sparsimplex.network.tree import Tree
    from sparsimplex.watching.watch import Watch

# A reduced cost within this share of the largest potential is rounding, as is an artificial flow
# within the second share of all supplies.
PRICE_NOISE, FLOW_NOISE = 32.0 * EPSILON, 32.0 * EPSILON
# A block has the square root of the arcs; or, as pivots grow dearer with the tree, so many times
# that of the nodes.
BLOCK_FOR_NODES = 6.0
# It has at most so many times a node's arcs and a pivot's mean work. In that mean the latest pivot
# has the second weight.
BLOCK_FOR_WORK, RECENCY = 12.0, 0.01
# Numbering the nodes anew costs about so many jumps in memory, for each arc and for each node.
RENUMBERING_ARC, RENUMBERING_NODE = 0.5, 4.0
# Pivots for each arc and node, after which rounding has made it cycle. Sound solves need under 5.
PATIENCE = 100


class NetworkSimplex:
    def __init__(self, graph: Graph, watch: Watch, primal_tolerance: float) -> None:
        self.arena = Arena()
        self.graph, self.tree, self.watch = graph, Tree(graph), watch
        self.primal_tolerance, self.phase = primal_tolerance, 1
        self.is_infeasible = self.has_ray = False
        self.work = 0
        nodes, arcs = self.graph.nodes, self.graph.arcs
        self.tail_path, self.head_path = self.arena.integers(nodes), self.arena.integers(nodes)
        self.pivots_left = PATIENCE * (cython.cast(cython.longlong, arcs) + nodes)
        self.largest_block, self.position = max(sqrt(arcs), BLOCK_FOR_NODES * sqrt(nodes)), 0
        self.pivot_work = self.largest_block
        if has_transit_nodes(self.graph):
            ShortestPaths(graph).plant(self.tree)
        self.price_artificials(power_of_two(2.0 * nodes * (self.graph.largest_cost or 1.0)))

    def run(self) -> Status | None:
        """The claim; or None if it has paused, and can go on."""
        while True:
            with cython.nogil:
                has_ended = self.optimize()
            if not has_ended:
                return None
            if self.pivots_left <= 0:
                return Status.NUMERICAL_FAILURE
            self.is_infeasible = self.phase == 1 and not self.is_feasible()
            if self.is_infeasible:
                return Status.INFEASIBLE
            if self.has_ray or self.phase == 2:
                return Status.UNBOUNDED if self.has_ray else Status.OPTIMAL
            self.begin_phase_two()

    def optimize(self) -> bool:
        """Returns whether the phase has ended."""
        renumbering = RENUMBERING_ARC * self.graph.arcs + RENUMBERING_NODE * self.graph.nodes
        while self.pivots_left > 0:
            if self.watch.is_due():
                return False
            if self.tree.jumps > renumbering:
                self.tree.renumber()
                self.refresh()
            entering = self.find_entering()
            if entering >= 0:
                self.watch.before_pivot()
                priced = self.work
                self.pivot(entering)
                self.pivot_work += RECENCY * (self.work - priced - self.pivot_work)
                self.pivots_left, self.is_fresh = self.pivots_left - 1, False
                work, self.work = self.work, 0
                self.watch.after_pivot(work)
            elif self.is_fresh or self.phase == 1:
                break
            else:
                self.refresh()
        return True

    def price_artificials(self, cost: float) -> None:
        for row in range(self.graph.nodes - 1):
            self.graph.cost[self.graph.arcs + row] = cost
        self.refresh()

    def refresh(self) -> None:
        self.tolerance, self.is_fresh = PRICE_NOISE * self.tree.compute_potentials(), True

    def find_entering(self) -> int:
        """The best arc of the first block that has one which gains; or -1."""
        potential = self.tree.potential
        tail, head, cost, arcs = self.graph.tail, self.graph.head, self.graph.cost, self.graph.arcs
        best, least, left = -1, -self.tolerance, arcs
        worth = BLOCK_FOR_WORK * (self.pivot_work + arcs // self.graph.nodes)
        block = cython.cast(cython.int, min(self.largest_block, worth))
        while best < 0 and left > 0:
            start, stop = self.position, min(self.position + block + 1, arcs)
            for arc in range(start, stop):
                reduced = cost[arc] + (potential[tail[arc]] - potential[head[arc]])
                if reduced < least:  # noqa: SIM102
                    if self.tree.arc[tail[arc]] != arc and self.tree.arc[head[arc]] != arc:
                        best, least = arc, reduced
            self.position, left = stop if stop < arcs else 0, left - (stop - start)
        self.work += arcs - left
        return best

    def find_cycle(self, entering: int) -> None:
        """Of two nodes, the one with the smaller subtree cannot be the apex."""
        parent, size = self.tree.parent, self.tree.size
        tail_path, head_path = self.tail_path, self.head_path
        tail, head = self.graph.tail[entering], self.graph.head[entering]
        tail_length = head_length = 0
        while tail != head:
            if size[tail] < size[head]:
                tail_path[tail_length], tail_length, tail = tail, tail_length + 1, parent[tail]
            else:
                head_path[head_length], head_length, head = head, head_length + 1, parent[head]
        self.tail_length, self.head_length = tail_length, head_length
        self.work += 4 * (tail_length + head_length)

    def pivot(self, entering: int) -> int:
        """Flow goes down to the tail, and up from the head. The last arc to block it leaves."""
        self.find_cycle(entering)
        step, place, is_at_head = self.graph.capacity[entering], -1, False
        for k in range(self.tail_length):
            if self.tree.room_down[self.tail_path[k]] < step:
                step, place = self.tree.room_down[self.tail_path[k]], k
        for k in range(self.head_length):
            if self.tree.room_up[self.head_path[k]] <= step:
                step, place, is_at_head = self.tree.room_up[self.head_path[k]], k, True
        if step == INFINITY:
            with cython.gil:
                return self.keep_ray(entering)
        if step > 0.0:
            self.push(step)
        if place < 0:
            self.graph.reverse(entering)
        else:
            self.exchange(entering, step, place, is_at_head)
        return 0

    def push(self, step: float) -> None:
        room_up, room_down = self.tree.room_up, self.tree.room_down
        for k in range(self.tail_length):
            room_down[self.tail_path[k]] -= step
            room_up[self.tail_path[k]] += step
        for k in range(self.head_length):
            room_up[self.head_path[k]] -= step
            room_down[self.head_path[k]] += step

    def exchange(self, entering: int, step: float, place: int, is_at_head: bool) -> None:
        """The subtree under the leaving arc, which is at that place of a path, changes sides."""
        tail, head = self.graph.tail[entering], self.graph.head[entering]
        potential, room = self.tree.potential, self.graph.capacity[entering]
        reduced = self.graph.cost[entering] + (potential[tail] - potential[head])
        stem, other_path = self.tail_path, self.head_path
        length, other_length = self.tail_length, self.head_length
        if is_at_head:
            stem, other_path, length, other_length = other_path, stem, other_length, length
        top, leaving, moved = stem[place], self.tree.arc[stem[place]], self.tree.size[stem[place]]
        if (self.graph.tail[leaving] == top) == is_at_head:
            self.graph.reverse(leaving)
        self.work += self.tree.shift_potentials(top, reduced if is_at_head else -reduced)
        size = self.tree.size
        for k in range(place + 1, length):
            size[stem[k]] -= moved
        for k in range(other_length):
            size[other_path[k]] += moved
        self.tree.cut(top)
        self.tree.turn(stem, place + 1)
        self.tree.graft(stem[0], tail if is_at_head else head, entering)
        self.tree.room_up[stem[0]] = step if is_at_head else room - step
        self.tree.room_down[stem[0]] = room - step if is_at_head else step

    def keep_ray(self, entering: int) -> int:
        """Any feasible flow now proves the problem unbounded, so the costs are dropped."""
        graph, tree = self.graph, self.tree
        self.ray, self.has_ray = self.arena.reals(graph.problem.cols + graph.problem.rows), True
        self.add_to_ray(entering, graph.tail[entering])
        for k in range(self.tail_length):
            self.add_to_ray(tree.arc[self.tail_path[k]], tree.parent[self.tail_path[k]])
        for k in range(self.head_length):
            self.add_to_ray(tree.arc[self.head_path[k]], self.head_path[k])
        for arc in range(graph.arcs):
            graph.cost[arc] = 0.0
        self.refresh()
        return 0

    def add_to_ray(self, arc: int, tail: int) -> None:
        """A flow of 1 out of that end."""
        graph = self.graph
        sense = graph.sense[arc] if graph.tail[arc] == tail else -graph.sense[arc]
        self.ray[graph.variable[arc]] += sense / graph.scale_of(graph.variable[arc])

    def is_feasible(self) -> bool:
        """A flow within the tolerance is for the check to judge."""
        graph, tree, total = self.graph, self.tree, 0.0
        for node in range(1, graph.nodes):
            total += fabs(graph.supply[node])
        for node in range(1, graph.nodes):
            if tree.arc[node] >= graph.arcs:
                flow = min(tree.room_up[node], tree.room_down[node])
                scale = graph.scale_of(graph.variable[tree.arc[node]])
                if flow > max(FLOW_NOISE * total, self.primal_tolerance * scale):
                    return False
        return True

    def begin_phase_two(self) -> None:
        tree, self.phase = self.tree, 2
        for node in range(1, tree.nodes):
            if tree.arc[node] >= self.graph.arcs:
                tree.room_up[node] = tree.room_down[node] = 0.0
        self.price_artificials(0.0)
