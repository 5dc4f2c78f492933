"""The linear algebra, against its own definition."""

import numpy as np
import pytest
from scipy.sparse import csc_array

pytestmark = pytest.mark.usefixtures("extra")
ROWS = 400


def sparse_block(rng):
    return np.hstack(
        [np.eye(ROWS), rng.normal(size=(ROWS, 600)) * (rng.random((ROWS, 600)) < 0.01)]
    )


def assert_solves(matrix, rng):
    from sparsimplex.barrier.normal_equations import NormalEquations

    equations = NormalEquations(matrix)
    for spread in (0, 3):
        theta = 10.0 ** rng.uniform(-spread, spread, matrix.shape[1])
        x, dual_side = rng.normal(size=(2, matrix.shape[1]))
        equations.factorize(theta)
        dx, dy = equations.solve(matrix @ x, dual_side, 1e-10)
        assert matrix @ dx == pytest.approx(matrix @ x, abs=1e-8)
        assert dx / theta == pytest.approx(matrix.T @ dy - dual_side, abs=1e-6)
    return equations


def test_dependent_and_empty_rows():
    rng = np.random.default_rng(0)
    block = sparse_block(rng)
    assert_solves(csc_array(np.vstack([block, block[:50] - block[50:100], 0 * block[:1]])), rng)


def test_dense_columns_stay_out_of_the_factor_even_if_rows_need_them():
    rng = np.random.default_rng(1)
    block = sparse_block(rng)
    block[:3] = 0.0
    equations = assert_solves(csc_array(np.hstack([block, rng.normal(size=(ROWS, 5))])), rng)
    assert np.flatnonzero(equations.is_dense).tolist() == list(range(1000, 1005))


def test_entries_in_any_order():
    rng = np.random.default_rng(2)
    matrix = csc_array(sparse_block(rng))[rng.permutation(ROWS)]
    assert not matrix.has_sorted_indices
    assert_solves(matrix, rng)
