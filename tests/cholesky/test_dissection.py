"""Separators and the orders made from them, on graphs whose best cuts are known."""

from math import inf

import numpy as np
import pytest
import scipy.sparse as sp

from sparsimplex.cholesky.dissection import dissect
from sparsimplex.cholesky.minimum_fill import MinimumFill
from sparsimplex.cholesky.pattern import pattern_of
from sparsimplex.cholesky.separator import Separator
from sparsimplex.cholesky.tree import Tree
from sparsimplex.watching.watch import Stopped, Watch


def mesh(*lengths):
    matrix = sp.csc_matrix((1, 1))
    for length in lengths:
        matrix = sp.kronsum(matrix, sp.eye(length, k=1))
    return matrix


def scattered(size, degree):
    ends = np.random.default_rng(0).integers(size, size=(2, size * degree // 2))
    return sp.coo_matrix((np.ones(ends.shape[1]), ends), (size, size))


def stars(count, rays):
    hubs = np.repeat(np.arange(count), rays)
    ends = hubs, count + np.arange(count * rays)
    return sp.coo_matrix((np.ones(len(hubs)), ends), (count * (rays + 1),) * 2)


def graph_of(matrix):
    upper = sp.triu(matrix + matrix.T, 1)
    whole = sp.csc_matrix(upper + upper.T)
    whole.eliminate_zeros()
    return pattern_of(whole.indptr.astype(np.int32), whole.indices.astype(np.int32))


def ended(steps):
    """What the generator returns, and how often it has paused."""
    pauses = 0
    try:
        while True:
            next(steps)
            pauses += 1
    except StopIteration as end:
        return end.value, pauses


def order_by_fill(graph, late=None):
    search = MinimumFill(graph, Watch(), inf, inf, late)
    assert search.run()
    return search.pivot_order()


GRAPHS = {
    "nothing": sp.csc_matrix((0, 0)),
    "one node": sp.csc_matrix((1, 1)),
    "no edges": sp.csc_matrix((900, 900)),
    "chain": mesh(3000),
    "plane": mesh(50, 70),
    "cliques": sp.block_diag([np.ones((90, 90))] * 5),
    "one clique and dust": sp.block_diag([np.ones((250, 250)), sp.eye(500)]),
    "stars": stars(9, 200),
    "one crowded star": stars(1, 2000),
    "sparse": scattered(3000, 2),
    "no good cut": scattered(1000, 40),
}


@pytest.mark.parametrize("name", GRAPHS)
def test_every_node_is_ordered_once(name):
    graph = graph_of(GRAPHS[name])
    assert sorted(ended(dissect(graph, Watch()))[0]) == list(range(graph.size))


@pytest.mark.parametrize("name", list(GRAPHS)[2:])
def test_no_edge_joins_the_sides(name):
    graph = graph_of(GRAPHS[name])
    separator, (start, index) = Separator(graph, Watch()), graph.arrays()
    for step in (1, 2):  # the whole, and then a part with the same arrays
        nodes, sides = np.arange(0, graph.size, step, dtype=np.int32), np.full(graph.size, 2)
        sides[nodes] = separator.sides(nodes)
        assert not (np.repeat(sides, np.diff(start)) + sides[index] == 1).any()


@pytest.mark.parametrize(
    ("matrix", "best"),
    [(mesh(3000), 1), (mesh(30, 200), 30), (mesh(8, 8, 60), 64), (stars(10, 200), 0)],
)
def test_the_cut_is_balanced_and_nearly_the_least(matrix, best):
    graph = graph_of(matrix)
    sides = Separator(graph, Watch()).sides(np.arange(graph.size, dtype=np.int32))
    one, other, between = np.bincount(sides, minlength=3)
    assert between <= 1.1 * best
    assert max(one, other) <= 0.7 * graph.size


def test_a_late_node_waits_for_the_others():
    graph = graph_of(mesh(9))
    assert order_by_fill(graph)[0] in (0, 8)
    assert order_by_fill(graph, np.isin(np.arange(9), (0, 8)))[0] not in (0, 8)


def test_a_cube_gets_a_cheaper_factor_than_by_minimum_fill_alone():
    stencil = mesh(30, 30, 30) + mesh(30, 30, 30).T + sp.eye(27000)
    graph = graph_of(stencil @ stencil)
    orders = ended(dissect(graph, Watch()))[0], order_by_fill(graph)
    dissected, plain = (Tree(graph, order, Watch()).flops for order in orders)
    assert dissected < 0.85 * plain


def test_pauses_do_not_change_the_order():
    graph, watch = graph_of(mesh(50, 70)), Watch()

    def in_slices():
        steps = dissect(graph, watch)
        while True:
            watch.pause_work = watch.work + 100_000
            try:
                yield next(steps)
            except StopIteration as end:
                return end.value

    order, pauses = ended(in_slices())
    assert pauses > 10
    assert order.tolist() == ended(dissect(graph, Watch()))[0].tolist()


def test_a_limit_stops_it_within_the_first_separator():
    graph, whole, stopped = graph_of(mesh(40, 40, 40)), Watch(), Watch(0.0)
    nodes = np.arange(graph.size, dtype=np.int32)
    Separator(graph, whole).sides(nodes)
    with pytest.raises(Stopped):
        Separator(graph, stopped).sides(nodes)
    assert stopped.work < whole.work / 100
