import numpy as np
import pytest
import scipy.sparse as sp
from numpy.linalg import LinAlgError
from scipy.sparse.linalg import splu

from sparsimplex import Model, SparseLU
from sparsimplex.barrier.crossover import Crossover
from sparsimplex.simplex.engine import Engine
from sparsimplex.solving.instance import instance_of
from sparsimplex.watching.watch import Watch


def random_basis(size, per_column, rng):
    """A shuffled diagonal plus random entries; a third of the columns stay unit columns."""
    B = np.where(rng.random((size, size)) < per_column / size, rng.normal(size=(size, size)), 0)
    B[:, rng.random(size) < 1 / 3] = 0
    B[rng.permutation(size), np.arange(size)] += rng.choice([-3.0, 3.0], size)
    return B


def assert_solves(lu, B, rng):
    size = len(B)
    for b in (rng.normal(size=size), np.eye(size)[rng.integers(size)]):
        for trans, matrix in ((False, B), (True, B.T)):
            x = lu.solve(b, trans=trans)
            assert abs(matrix @ x - b).max() <= 1e-9 * (abs(matrix) @ abs(x)).max()


@pytest.mark.parametrize("size", [1, 2, 7, 63, 64, 65, 200])
@pytest.mark.parametrize("per_column", [0.5, 2, 5, 100])
def test_solves_agree_with_dense_algebra(size, per_column):
    rng = np.random.default_rng(size)
    B = random_basis(size, per_column, rng)
    b = rng.normal(size=(size, 3))
    lu = SparseLU(sp.csr_array(B))
    np.testing.assert_allclose(lu.solve(b), np.linalg.solve(B, b), rtol=1e-7, atol=1e-9)
    np.testing.assert_allclose(lu.solve(b, True), np.linalg.solve(B.T, b), rtol=1e-7, atol=1e-9)


@pytest.mark.parametrize(("size", "per_column"), [(5, 2), (40, 3), (150, 2), (150, 8)])
def test_long_update_sequences_agree_with_splu(size, per_column):
    rng = np.random.default_rng(size)
    B = random_basis(size, per_column, rng)
    lu = SparseLU(B)
    most_updates = 0
    for step in range(600):
        column = np.zeros(size)
        column[rng.choice(size, per_column, replace=False)] = rng.normal(size=per_column)
        weight = abs(lu.solve(column))
        j = rng.choice(np.flatnonzero(weight > 0.3 * weight.max()))
        lu.replace_column(j, column)
        B[:, j] = column
        most_updates = max(most_updates, lu._factor.counts()["updates"])
        assert_solves(lu, B, rng)
        if step % 25 == 0:
            b = rng.normal(size=size)
            expected = splu(sp.csc_array(B)).solve(b)
            np.testing.assert_allclose(lu.solve(b), expected, atol=1e-7 * abs(expected).max())
    assert 3 < most_updates < 600


def test_cancellation_in_a_matrix_of_signs():
    rng = np.random.default_rng(3)
    solved = 0
    for _ in range(200):
        B = rng.choice([-1.0, 0, 0, 0, 1], (14, 14))
        if np.linalg.matrix_rank(B) < 14:
            with pytest.raises(LinAlgError):
                SparseLU(B)
        else:
            assert_solves(SparseLU(B), B, rng)
            solved += 1
    assert 50 < solved < 200


def test_a_sparse_solve_visits_few_slots():
    size = 50_000
    blocks = sp.kron(sp.identity(size // 2), [[2.0, 1.0], [1.0, 3.0]], format="csc")
    lu = SparseLU(blocks)
    b = np.zeros(size)
    b[31_000] = 5.0
    for trans in (False, True):
        assert lu.solve(b, trans)[31_000:31_002] == pytest.approx([3, -1])
    assert 0 < lu._factor.counts()["visited"] < 20


def test_many_updates_of_a_large_sparse_matrix_stay_sparse_and_right():
    size, rng = 6000, np.random.default_rng(0)
    B = sp.lil_array(sp.kron(sp.identity(size // 3), [[4.0, 1, 0], [1, 4, 1], [1, 0, 4]]))
    lu = SparseLU(B)
    for j in rng.integers(900, size=600):
        column = np.zeros(size)
        column[j - j % 9 + rng.integers(9)] = rng.normal()
        column[j] = 4.0
        lu.replace_column(j, column)
        B[:, [j]] = column[:, None]
    counts = lu._factor.counts()
    assert counts["updates"] > 200
    oracle = splu(sp.csc_array(B))
    for b in sp.identity(size, format="csr")[:900:45].toarray():
        np.testing.assert_allclose(lu.solve(b), oracle.solve(b), atol=1e-12)
        np.testing.assert_allclose(lu.solve(b, True), oracle.solve(b, "T"), atol=1e-12)
    assert lu._factor.counts()["visited"] - counts["visited"] < 40 * 200


def test_the_scale_of_rows_and_columns_does_not_matter():
    rng = np.random.default_rng(0)
    B = random_basis(30, 3, rng)
    scale = 10.0 ** rng.integers(-40, 40, 30)
    b = rng.normal(size=30)
    x = SparseLU(B * scale[:, None]).solve(b * scale * 1e-60)
    np.testing.assert_allclose(x * 1e60, np.linalg.solve(B, b), rtol=1e-8)
    x = SparseLU(B * scale).solve(b)
    np.testing.assert_allclose(x * scale, np.linalg.solve(B, b), rtol=1e-8)


@pytest.mark.parametrize(
    "B", [[[0.0]], [[1, 2], [2, 4]], [[1, 1], [0, 0]], [[1, 0], [1, 0]], np.ones((20, 20))]
)
def test_a_singular_matrix_is_refused(B):
    with pytest.raises(LinAlgError, match="singular"):
        SparseLU(B)


def test_a_refused_replacement_leaves_the_factors_usable():
    rng = np.random.default_rng(1)
    B = random_basis(25, 3, rng)
    lu = SparseLU(B)
    B[:, 4] = rng.normal(size=25)
    lu.replace_column(4, sp.csc_array(B[:, [4]]))
    for column in (np.zeros(25), B[:, 1] - 2 * B[:, 4]):
        with pytest.raises(LinAlgError):
            lu.replace_column(7, column)
        assert_solves(lu, B, rng)


def test_huge_right_sides_neither_overflow_on_the_way_nor_spoil_later_solves():
    B = np.array([[1, 1.9, -1.9, 1], [0, 1, 0, 1], [0, 0, 1, 1], [0, 0, 0, 1]])
    lu = SparseLU(B)
    assert lu.solve([0, 1.5e308, 1.5e308, 0]) == pytest.approx([0, 1.5e308, 1.5e308, 0])
    with pytest.warns(RuntimeWarning, match="overflow"):
        assert np.isinf(lu.solve([1, 1.7e308, 1.7e308, -1.7e308])[1])
    assert lu.solve([0, 1, 0, 0]) == pytest.approx([-1.9, 1, 0, 0])


def test_the_empty_matrix():
    assert SparseLU(np.zeros((0, 0))).solve([]).shape == (0,)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda lu: SparseLU(np.ones((2, 3))), "square"),
        (lambda lu: SparseLU([[1, np.nan], [0, 1]]), r"B\[0, 1\] is nan"),
        (lambda lu: lu.solve([1, 2, 3]), "expected 2 rows"),
        (lambda lu: lu.solve([1, np.inf]), r"b\[1\] is inf"),
        (lambda lu: lu.solve([1, 2], trans="N"), "trans"),
        (lambda lu: lu.replace_column(2, [1, 1]), "j must be"),
        (lambda lu: lu.replace_column(-1, [1, 1]), "j must be"),
        (lambda lu: lu.replace_column(0, [1]), "column has shape"),
    ],
)
def test_bad_arguments_are_named(call, message):
    with pytest.raises(ValueError, match=message):
        call(SparseLU(np.eye(2)))


@pytest.mark.parametrize("seed", range(4))
def test_long_rows_and_columns_in_the_bump(seed):
    """Signs make entries of the long rows and columns cancel, and their gaps fill."""
    rng, size = np.random.default_rng(seed), 900
    B = 2.0 * np.eye(size) + np.roll(np.diag(rng.choice([-2.0, 1.0], size)), 1, axis=1)
    for index in rng.choice(size, 3, replace=False):
        B[index] += rng.choice([-1, 0, 1, 1], size)
        B[:, index - 7] += rng.choice([-1, 0, 1, 1], size)
    lu = SparseLU(B)
    assert_solves(lu, B, rng)
    assert lu.nnz < 15 * size


def test_rows_with_no_eligible_pivot_are_not_searched_again_and_again():
    """A ring of large entries, and for each of its columns a row with one small entry."""
    works = []
    for size in (500, 2000):
        ring = sp.eye(size) + 0.9 * sp.eye(size, k=1) + 0.9 * sp.eye(size, k=1 - size)
        model = Model(np.zeros(size), sp.vstack((ring, 1e-3 * sp.eye(size))), 0, 0, -np.inf)
        problem, watch = instance_of(model).problem, Watch()
        ranking = np.arange(3 * size, dtype=np.int32)
        Crossover(Engine(problem), watch, np.zeros(3 * size), np.zeros(3 * size), ranking, size)
        works.append(watch.work)
    assert works[1] < 6 * works[0]
