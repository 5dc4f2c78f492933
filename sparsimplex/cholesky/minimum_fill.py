"""A greedy order: each pivot is the node whose elimination looks like adding the fewest entries.

An eliminated node becomes an *element*, which stands for the clique of its neighbours. A node's
list has its elements first, then the neighbours that no element covers. Degrees are upper bounds
(Amestoy, Davis & Duff 1996), and the fill is estimated from them (Rothberg & Eisenstat 1998).
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    from sparsimplex.arguments import IndexArray

if not cython.compiled:
    from sparsimplex.cholesky.pattern import Pattern
    from sparsimplex.lu.markowitz import Buckets
    from sparsimplex.native.arrays import Arena, export_integers, sqrt
    from sparsimplex.watching.watch import Watch

# A node with this many times √size neighbours would be met by most pivots. It simply comes last.
CROWDED = 10.0
# In units of work: a place in a list, and a node of a new element.
PLACE_WORK = 3
NODE_WORK = 25


class MinimumFill:
    """It gives up once the factor costs more than `most_flops`, or the search `most_work`.

    The nodes that are `late` wait in the last bucket, until all others are gone.
    """

    def __init__(
        self,
        graph: Pattern,
        watch: Watch,
        most_flops: float,
        most_work: float,
        late: NDArray[np.bool_] | None = None,
    ) -> None:
        self.arena = Arena()
        self.graph = graph
        self.size = size = self.graph.size
        self.pool = Pattern(0, self.graph.entries + (self.graph.entries >> 2) + size)
        self.first, self.length = self.arena.integers(size), self.arena.integers(size)
        self.elements, self.degree = self.arena.integers(size), self.arena.integers(size)
        self.weight, self.outside = self.arena.integers(size), self.arena.words(size)
        self.next_member, self.last_member = self.arena.integers(size), self.arena.integers(size)
        self.hash_head, self.hash_next = self.arena.integers(size), self.arena.integers(size)
        self.key, self.seen = self.arena.integers(size), self.arena.integers(size)
        self.order, self.buckets = self.arena.integers(size), Buckets(size)
        self.rank, self.late = self.arena.integers(size), self.arena.bytes(size)
        if late is not None:
            self.late = self.arena.borrow_bytes(late.astype("int8"))
        self.done = self.crowded = self.least = self.tick = 0
        self.stamp, self.flops = 2, 0.0
        self.watch, self.most_flops, self.last_work = watch, most_flops, most_work
        self.last_work += self.watch.work
        with cython.nogil:
            self.load(self.watch)

    def run(self) -> bool:
        """Returns False if it has paused."""
        with cython.nogil:
            while not self.has_ended() and not self.watch.is_due():
                while self.buckets.following[self.size + self.least] >= self.size:
                    self.least += 1
                self.work = 0
                if self.least < self.size:
                    self.eliminate(self.buckets.following[self.size + self.least])
                else:
                    self.admit_late()
                self.watch.spend(self.work)
        return self.has_ended()

    def has_ended(self) -> bool:
        if self.flops > self.most_flops or self.watch.work > self.last_work:
            return True
        return self.done + self.crowded == self.size

    def pivot_order(self) -> IndexArray | None:
        """The nodes; or None if it has given up."""
        complete = self.done + self.crowded == self.size
        return export_integers(self.order, 0, self.size) if complete else None

    def load(self, watch: Watch) -> int:
        start, index, pool = self.graph.start, self.graph.index, self.pool.index
        self.buckets.reset(self.size)
        for node in range(self.size):
            self.next_member[node], self.last_member[node], self.hash_head[node] = -1, node, -1
            if start[node + 1] - start[node] > crowded_degree(self.size):
                self.crowded += 1
                self.order[self.size - self.crowded] = node
            else:
                self.weight[node] = 1
        for node in range(self.size):
            self.first[node] = used = self.pool.entries
            if self.weight[node]:
                for k in range(start[node], start[node + 1]):
                    pool[used] = index[k]
                    used += self.weight[index[k]]
                self.length[node] = self.degree[node] = used - self.first[node]
                self.pool.entries = used
                self.file(node, self.degree[node])
                watch.spend(NODE_WORK + self.length[node])
        return 0

    def file(self, node: int, rank: int) -> None:
        self.rank[node] = rank
        bucket = self.size if self.late[node] else rank
        self.buckets.add(node, bucket)
        self.least = min(self.least, bucket)

    def admit_late(self) -> None:
        self.work += self.size
        for node in range(self.size):
            self.late[node] = 0
            if self.weight[node] > 0:
                self.buckets.remove(node)
                self.file(node, self.rank[node])

    def eliminate(self, pivot: int) -> int:
        """Meanwhile the nodes of the new element have negative weights."""
        self.buckets.remove(pivot)
        before = self.done
        self.emit(pivot)
        self.gather(pivot)
        first, last = self.first[pivot], self.pool.entries
        for k in range(first, last):
            self.subtract_from_elements(self.pool.index[k])
        for k in range(first, last):
            self.prune(self.pool.index[k], pivot)
        for k in range(first, last):
            if self.weight[self.pool.index[k]] < 0:
                self.merge_indistinguishable(self.key[self.pool.index[k]])
        self.finish(pivot)
        for count in range(self.done - before):
            self.flops += (self.front + count + 0.0) * (self.front + count)
        self.work += NODE_WORK * (last - first + 2)
        return 0

    def emit(self, node: int) -> None:
        self.weight[node] = 0
        while node >= 0:
            self.order[self.done], node = node, self.next_member[node]
            self.done += 1

    def gather(self, pivot: int) -> int:
        """Its neighbours become a new list, and its elements are absorbed."""
        self.pool.reserve(self.size - self.done)
        first, begin = self.first[pivot], self.pool.entries
        self.front = 0
        for k in range(first, first + self.elements[pivot]):
            element = self.pool.index[k]
            if self.outside[element] != 0:
                self.take(self.first[element], self.first[element] + self.length[element])
                self.outside[element] = 0
        self.take(first + self.elements[pivot], first + self.length[pivot])
        self.first[pivot] = begin
        return 0

    def take(self, first: int, last: int) -> None:
        pool, weight = self.pool.index, self.weight
        for k in range(first, last):
            node = pool[k]
            if weight[node] > 0:
                self.front += weight[node]
                weight[node], pool[self.pool.entries] = -weight[node], node
                self.pool.entries += 1
                self.buckets.remove(node)

    def subtract_from_elements(self, node: int) -> None:
        """In the end `outside`, less `stamp`, is what each element has beyond the new one."""
        pool, outside, stamp, weight = self.pool.index, self.outside, self.stamp, -self.weight[node]
        for k in range(self.first[node], self.first[node] + self.elements[node]):
            element = pool[k]
            if outside[element] >= stamp:
                outside[element] -= weight
            elif outside[element] != 0:
                outside[element] = stamp + self.degree[element] - weight

    def prune(self, node: int, pivot: int) -> None:
        """Drops what the new element covers. A node with nothing left goes with the pivot."""
        pool, outside, weight, stamp = self.pool.index, self.outside, self.weight, self.stamp
        first = kept = self.first[node]
        beyond = total = 0
        for k in range(first, first + self.elements[node]):
            element = pool[k]
            if outside[element] > stamp:
                beyond, total = beyond + (outside[element] - stamp), total + element
                pool[kept] = element
                kept += 1
            else:
                outside[element] = 0
        border = kept
        for k in range(first + self.elements[node], first + self.length[node]):
            pool[kept] = other = pool[k]
            live = 1 if weight[other] > 0 else 0
            beyond, total, kept = beyond + live * weight[other], total + live * other, kept + live
        self.work += PLACE_WORK * (self.length[node] + self.elements[node])
        if beyond == 0:
            self.front += weight[node]
            self.emit(node)
            return
        pool[kept], pool[border] = pool[border], pivot
        self.elements[node], self.length[node] = border + 1 - first, kept + 1 - first
        self.degree[node] = min(self.degree[node], beyond)
        self.key[node] = key = total % self.size
        self.hash_next[node], self.hash_head[key] = self.hash_head[key], node

    def merge_indistinguishable(self, key: int) -> None:
        """Nodes with the same list become one, of their total weight."""
        pool, seen = self.pool.index, self.seen
        node, self.hash_head[key] = self.hash_head[key], -1
        while node >= 0 and self.hash_next[node] >= 0:
            self.tick += 1
            for k in range(self.first[node], self.first[node] + self.length[node]):
                seen[pool[k]] = self.tick
            previous, other = node, self.hash_next[node]
            while other >= 0:
                if self.is_indistinguishable(node, other):
                    self.weight[node], self.weight[other] = (
                        self.weight[node] + self.weight[other],
                        0,
                    )
                    self.late[node] &= self.late[other]
                    self.next_member[self.last_member[node]] = other
                    self.last_member[node] = self.last_member[other]
                    self.hash_next[previous] = self.hash_next[other]
                else:
                    previous = other
                other = self.hash_next[other]
                self.work += PLACE_WORK
            node = self.hash_next[node]

    def is_indistinguishable(self, node: int, other: int) -> bool:
        if self.length[other] != self.length[node]:
            return False
        for k in range(self.first[other], self.first[other] + self.length[other]):
            if self.seen[self.pool.index[k]] != self.tick:
                return False
        return True

    def finish(self, pivot: int) -> None:
        """Files each node by the root of its fill: its clique's pairs, less the new element's."""
        pool, kept, left = self.pool.index, self.first[pivot], self.size - self.crowded - self.done
        for k in range(self.first[pivot], self.pool.entries):
            node = pool[k]
            weight = -self.weight[node]
            if weight > 0:
                covered = self.front - weight
                self.degree[node] = degree = min(self.degree[node] + covered, left - weight)
                self.weight[node], pool[kept] = weight, node
                kept += 1
                fill = (degree - covered) * (degree + covered + 0.0)
                self.file(node, cython.cast(cython.int, sqrt(fill / weight)))
        self.length[pivot], self.pool.entries = kept - self.first[pivot], kept
        self.degree[pivot], self.outside[pivot] = self.front, 1
        self.stamp += self.size + 1


def crowded_degree(size: int) -> float:
    return CROWDED * sqrt(size)
