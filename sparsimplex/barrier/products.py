"""The arithmetic of Newton's equations on their graph, by node: all but the Cholesky factor's.

Each loop gathers a node's result from its neighbours, so threads can share the nodes.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.barrier.graph import Graph
    from sparsimplex.cholesky.crew import PART, Crew, Job
    from sparsimplex.cholesky.pattern import Pattern
    from sparsimplex.native.arrays import Arena, Reals

ASSEMBLE, MULTIPLY, DIVIDE, ELIMINATE, SUBSTITUTE = range(5)
# The kept nodes may be few and have many neighbours. They make at least so many parts.
FEWEST_PARTS = 32


class Products(Job):
    """The caller sets `diagonal`, and its `inverse` at the eliminated nodes."""

    def __init__(self, graph: Graph, triangle: Pattern, crew: Crew) -> None:
        self.arena, self.graph, self.triangle, self.crew = Arena(), graph, triangle, crew
        self.size, self.kept = self.graph.size, self.graph.kept
        self.diagonal, self.inverse = self.arena.reals(self.size), self.arena.reals(self.size)
        self.sums = self.arena.reals(self.crew.size * self.kept)
        self.given = self.result = self.kept_part = self.diagonal
        self.part = min(self.kept // FEWEST_PARTS + 1, PART)

    def assemble(self, entries: Reals) -> int:
        """The entries of the kept system's triangle."""
        self.result = entries
        return self.crew.share(self, ASSEMBLE, self.kept, self.part)

    def multiply(self, vector: Reals, result: Reals) -> int:
        self.given, self.result = vector, result
        return self.crew.share(self, MULTIPLY, self.size, PART)

    def eliminate(self, right_side: Reals, solution: Reals, kept_part: Reals) -> int:
        """`kept_part` gets the kept system's right side. `substitute` must follow its solve."""
        self.given, self.result, self.kept_part = right_side, solution, kept_part
        self.crew.share(self, DIVIDE, self.size - self.kept, PART)
        return self.crew.share(self, ELIMINATE, self.kept, self.part)

    def substitute(self) -> int:
        return self.crew.share(self, SUBSTITUTE, self.size, PART)

    def do_part(self, loop: int, first: int, last: int, worker: int) -> None:
        given, result, kept, start = self.given, self.result, self.kept, self.graph.start
        if loop == ASSEMBLE:
            for node in range(first, last):
                self.assemble_column(node, worker * kept)
        elif loop == MULTIPLY:
            for node in range(first, last):
                result[node] = self.diagonal[node] * given[node] + self.dot(
                    start[node], node, given
                )
        elif loop == DIVIDE:
            for node in range(kept + first, kept + last):
                result[node] = given[node] * self.inverse[node]
        elif loop == ELIMINATE:
            for node in range(first, last):
                begin = self.graph.eliminated[node]
                self.kept_part[node] = given[node] - self.dot(begin, node, result)
        else:
            for node in range(first, min(last, kept)):
                result[node] = self.kept_part[node]
            for node in range(max(first, kept), last):
                rest = given[node] - self.dot(start[node], node, self.kept_part)
                result[node] = rest * self.inverse[node]

    def dot(self, begin: int, node: int, vector: Reals) -> float:
        """Over the node's entries from `begin` on. Two sums hide each other's latency."""
        neighbour, value, end = self.graph.neighbour, self.graph.value, self.graph.start[node + 1]
        even = odd = 0.0
        for k in range(begin, end - 1, 2):
            even += value[k] * vector[neighbour[k]]
            odd += value[k + 1] * vector[neighbour[k + 1]]
        if (end - begin) & 1:
            even += value[end - 1] * vector[neighbour[end - 1]]
        return even + odd

    def assemble_column(self, node: int, at: int) -> None:
        """The sums from `at` on are this worker's."""
        start, neighbour, value = self.graph.start, self.graph.neighbour, self.graph.value
        sums, index = self.sums, self.triangle.index
        sums[at + node] = self.diagonal[node]
        for k in range(self.graph.later[node], self.graph.eliminated[node]):
            sums[at + neighbour[k]] += value[k]
        for k in range(self.graph.eliminated[node], start[node + 1]):
            factor = value[k] * self.inverse[neighbour[k]]
            for reached in range(self.graph.mirror[k], start[neighbour[k] + 1]):
                sums[at + neighbour[reached]] -= factor * value[reached]
        for k in range(self.triangle.start[node], self.triangle.start[node + 1]):
            self.result[k], sums[at + index[k]] = sums[at + index[k]], 0.0
