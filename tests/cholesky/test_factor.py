"""Orders and factors, against dense algebra and CHOLMOD."""

from math import inf

import numpy as np
import pytest
import scipy.sparse as sp

from sparsimplex.cholesky.crew import Crew
from sparsimplex.cholesky.minimum_fill import MinimumFill
from sparsimplex.cholesky.panels import Panels
from sparsimplex.cholesky.pattern import pattern_of
from sparsimplex.cholesky.serial_blas import serial_blas
from sparsimplex.cholesky.supernodal import Supernodal
from sparsimplex.cholesky.tree import Tree
from sparsimplex.watching.watch import Stopped, Watch
from tests.optional import import_extra


def quasi_definite(seed, rows, cols, density):
    rng = np.random.default_rng(seed)
    A = sp.csc_array(rng.normal(size=(rows, cols)) * (rng.random((rows, cols)) < density))
    return sp.csc_array(sp.bmat([[-sp.diags(rng.uniform(1, 2, cols)), A.T], [A, sp.eye(rows)]]))


def grid(side):
    line = sp.diags([-1.0, 2.1, -1.0], [-1, 0, 1], (side, side))
    matrix = sp.csc_array(sp.kronsum(line, line))
    matrix.eliminate_zeros()
    return matrix


def triangle_of(matrix):
    lower = sp.csc_array(sp.tril(matrix))
    lower.sort_indices()
    return pattern_of(lower.indptr.astype(np.int32), lower.indices.astype(np.int32)), lower.data


def fill_order(graph, watch, most_flops, most_work):
    search = MinimumFill(graph, watch, most_flops, most_work)
    assert search.run()
    return search.pivot_order()


def tree_of(matrix):
    graph = triangle_of(matrix)[0].graph(Watch())
    return Tree(graph, fill_order(graph, Watch(), inf, inf), Watch())


def prepared(matrix, threads=1, crew=None):
    """The matrix in pivot order, its triangle and entries, and a factorisation for them."""
    panels = Panels(tree_of(matrix), np.sign(matrix.diagonal()).astype(np.int8))
    ordered = matrix[panels.order][:, panels.order]
    triangle, entries = triangle_of(ordered)
    return (
        ordered,
        triangle,
        entries,
        Supernodal(panels, triangle, 1e9, crew or Crew(lambda: threads, Watch())),
    )


def solved(cholesky, side):
    solution = side.copy()
    cholesky.solve(solution)
    return solution


SHAPES = [(1, 1, 1), (5, 9, 0), (30, 50, 0.05), (200, 300, 0.01), (250, 500, 0.03), (40, 500, 1)]


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("seed", range(3))
def test_solves_agree_with_dense_algebra(seed, shape):
    ordered, _, entries, cholesky = prepared(quasi_definite(seed, *shape))
    side = np.random.default_rng(seed).normal(size=ordered.shape[0])
    for factor in (1.0, 3.0):
        assert cholesky.factorize(factor * entries, 0.0, Watch()) == 0
        expected = np.linalg.solve(factor * ordered.toarray(), side)
        np.testing.assert_allclose(solved(cholesky, side), expected, atol=1e-10)


@pytest.mark.parametrize("matrix", [grid(40), quasi_definite(0, 400, 900, 0.005)])
def test_counts_and_solves_are_cholmods_and_the_order_is_about_as_good(matrix):
    cholmod = import_extra("sksparse.cholmod")
    graph = triangle_of(matrix)[0].graph(Watch())
    oracle = cholmod.cholesky(sp.csc_matrix(matrix), mode="simplicial", ordering_method="amd")
    lengths = np.diff(oracle.LD().indptr)
    counted = Tree(graph, oracle.P().astype(np.int32), Watch())
    assert (counted.entries, counted.flops) == (lengths.sum(), (lengths**2).sum())
    assert tree_of(matrix).entries < 1.15 * lengths.sum()

    ordered, _, entries, cholesky = prepared(matrix)
    cholesky.factorize(entries, 0.0, Watch())
    side = np.arange(matrix.shape[0], dtype=float)
    expected = cholmod.cholesky(sp.csc_matrix(ordered), mode="simplicial")(side)
    np.testing.assert_allclose(solved(cholesky, side), expected, rtol=1e-9, atol=1e-9)


def test_dependent_rows_are_shifted_or_dropped():
    rng = np.random.default_rng(0)
    A = rng.normal(size=(60, 40))
    ordered, _, entries, cholesky = prepared(sp.csc_array(A @ A.T))
    side = ordered @ rng.normal(size=60)
    lost = []
    for shift in (1e-13, 1e-20):
        lost.append(cholesky.factorize(entries, shift, Watch()))
        np.testing.assert_allclose(ordered @ solved(cholesky, side), side, atol=1e-7)
    assert lost[0] == 0 < lost[1]


def test_ours_takes_over_when_cholmod_loses_a_pivot():
    import_extra("sksparse")
    from sparsimplex.cholesky.cholmod import Cholmod

    ordered, triangle, entries, own = prepared(sp.csc_array([[1.0, 1.0], [1.0, 1.0]]))
    cholesky = Cholmod(triangle, own)
    cholesky.factorize(entries, 1e-15, Watch())
    assert cholesky.name == "cholmod, then supernodal"
    assert ordered @ solved(cholesky, np.array([2.0, 2.0])) == pytest.approx([2, 2])


def test_the_bits_do_not_depend_on_the_threads():
    matrix, solutions = quasi_definite(0, 700, 1500, 0.005), set()
    with serial_blas():
        for threads in (1, 2, 3, 5):
            _, _, entries, cholesky = prepared(matrix, threads)
            cholesky.factorize(entries, 1e-15, Watch())
            solutions.add(solved(cholesky, np.ones(2200)).tobytes())
    assert len(solutions) == 1


def test_threads_share_the_solves_by_subtrees():
    solutions, side = set(), np.random.default_rng(0).normal(size=120**2)
    for threads in (1, 2, 3):
        crew = Crew(lambda threads=threads: threads, Watch())
        ordered, _, entries, cholesky = prepared(grid(120), crew=crew)
        cholesky.factorize(entries, 0.0, Watch())
        with crew.gathered(1e9):
            solutions |= {solved(cholesky, side).tobytes() for _ in range(20)}
    assert (len(solutions), cholesky.solves.groups > 2) == (1, True)
    np.testing.assert_allclose(ordered @ np.frombuffer(solutions.pop()), side, atol=1e-10)


@pytest.mark.parametrize("threads", [1, 3])
def test_a_stopped_factorisation_can_be_made_again(threads):
    ordered, _, entries, cholesky = prepared(quasi_definite(0, 900, 2000, 0.005), threads)
    with pytest.raises(Stopped):  # the other threads may leave the watched one nothing to do
        [cholesky.factorize(entries, 0.0, Watch(0.0)) for _ in range(100)]
    cholesky.factorize(entries, 0.0, Watch())
    assert ordered @ solved(cholesky, np.ones(2900)) == pytest.approx(np.ones(2900))


def test_the_search_for_an_order_gives_up_on_its_budgets_and_can_be_stopped():
    graph = tree_of(grid(40)).graph
    assert fill_order(graph, Watch(), 1e4, inf) is None
    assert fill_order(graph, Watch(), inf, 1e4) is None
    with pytest.raises(Stopped):
        fill_order(graph, Watch(0.0), inf, inf)
