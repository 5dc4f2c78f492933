"""Nested dissection (George 1973): separators cut the graph into small parts, and come last.

Minimum fill orders the parts, and then all separators together (Ashcraft & Liu 1998). On the graphs
of most linear programs that gives smaller factors than taking the separators level by level.
"""

from math import inf

import numpy as np
from numpy.typing import NDArray

from sparsimplex.arguments import IndexArray
from sparsimplex.cholesky.minimum_fill import MinimumFill, crowded_degree
from sparsimplex.cholesky.pattern import Pattern
from sparsimplex.cholesky.separator import Separator
from sparsimplex.watching.watch import Steps, Watch

# Minimum fill orders a part as well once it has so few nodes, or this share of all.
SMALLEST_PART = 200
SMALLEST_SHARE = 1 / 64
# In units of work: an edge, and a node.
EDGE_WORK = 200
NODE_WORK = 6000


def dissection_work(graph: Pattern) -> float:
    """A forecast."""
    return float(EDGE_WORK * graph.entries + NODE_WORK * graph.size)


def dissect(graph: Pattern, watch: Watch) -> Steps[IndexArray]:
    """The nodes in pivot order."""
    late = yield from _separators(graph, watch)
    search = MinimumFill(graph, watch, inf, inf, late)
    while not search.run():
        yield
    order = search.pivot_order()
    assert order is not None
    return order


def _separators(graph: Pattern, watch: Watch) -> Steps[NDArray[np.bool_]]:
    """Crowded nodes come last in any case, and would only hide the separators."""
    separator, found = Separator(graph, watch), np.zeros(graph.size, np.bool_)
    smallest = max(SMALLEST_PART, SMALLEST_SHARE * graph.size)
    is_crowded = np.diff(graph.arrays()[0]) > crowded_degree(graph.size)
    parts = [np.flatnonzero(~is_crowded).astype(np.int32)]
    while parts:
        if len(nodes := parts.pop()) > smallest:
            sides = separator.sides(nodes)
            one, other, between = (nodes[sides == side] for side in range(3))
            if len(one) and len(other):
                found[between] = True
                parts += [one, other]
            if watch.is_due():
                yield
    return found
