"""Takes the right sides of Newton's equations to the nodes of their graph, and the solution back.

The rows' variables `dr` have no nodes: the last equation gives them. Threads share the loops.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.barrier.graph import Graph
    from sparsimplex.cholesky.crew import PART, Crew, Job
    from sparsimplex.native.arrays import Reals

TO_NODES, FROM_NODES = range(2)


class Sides(Job):
    """The caller sets `theta`."""

    theta: Reals

    def __init__(self, graph: Graph, crew: Crew) -> None:
        self.graph, self.crew = graph, crew

    def to_nodes(self, primal_side: Reals, dual_side: Reals, right_side: Reals) -> int:
        self.by_row, self.dual_side, self.by_node = primal_side, dual_side, right_side
        return self.crew.share(self, TO_NODES, self.graph.size, PART)

    def from_nodes(self, solution: Reals, dx: Reals, dy: Reals) -> int:
        """For the last right sides."""
        self.by_node, self.dx, self.by_row = solution, dx, dy
        return self.crew.share(self, FROM_NODES, self.graph.size, PART)

    def do_part(self, loop: int, first: int, last: int, worker: int) -> None:
        node, cols, theta = self.graph.node, self.graph.problem.cols, self.theta
        by_node, by_row, dual_side = self.by_node, self.by_row, self.dual_side
        if loop == TO_NODES:
            for col in range(first, min(last, cols)):
                by_node[node[col]] = dual_side[col] if theta[col] > 0.0 else 0.0
            for variable in range(max(first, cols), last):
                scaled_side = theta[variable] * dual_side[variable]
                by_node[node[variable]] = by_row[variable - cols] - scaled_side
        else:
            for col in range(first, min(last, cols)):
                self.dx[col] = by_node[node[col]]
            for variable in range(max(first, cols), last):
                by_row[variable - cols] = change = by_node[node[variable]]
                self.dx[variable] = -theta[variable] * (change + dual_side[variable])
