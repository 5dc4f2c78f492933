import numpy as np
import pytest
import scipy.sparse as sp

from sparsimplex import BasisStatus, Model, solve
from sparsimplex.form.problem import problem_of
from sparsimplex.generators import generate
from sparsimplex.simplex.engine import Engine
from sparsimplex.watching.watch import Stopped, Watch


def random_sparse_model(seed):
    rng = np.random.default_rng(seed)
    A = rng.normal(size=(70, 110)) * (rng.random((70, 110)) < 0.1)
    activity = A @ rng.random(110)
    width = rng.choice([0, 1], 70)
    return Model(rng.normal(size=110), A, activity - width, activity + width, 0, 5)


def stopped_engine(model, method, iterations):
    """An unscaled engine after so many steepest-edge iterations, with B and [A -I]."""
    engine = Engine(problem_of(model))
    engine.configure("steepest-edge", (1e-7, 1e-7), 0, Watch(None, iterations))
    engine.begin_cold(method)
    with pytest.raises(Stopped):
        engine.run()
    full = np.hstack((model.A.toarray(), -np.eye(model.shape[0])))
    return engine, engine.warm_start()[0] == BasisStatus.BASIC, full


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("iterations", [1, 20, 70])
def test_updated_primal_weights_are_the_squared_edge_lengths(seed, iterations):
    model = random_sparse_model(seed)
    engine, basic, full = stopped_engine(model, "primal", iterations)
    movable = ~basic & np.r_[model.col_lower < model.col_upper, model.row_lower < model.row_upper]
    exact = 1 + (np.linalg.solve(full[:, basic], full[:, movable]) ** 2).sum(axis=0)
    np.testing.assert_allclose(engine.primal_weights()[movable], exact, rtol=1e-6)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("iterations", [1, 20, 70])
def test_updated_dual_weights_are_the_squared_row_norms(seed, iterations):
    engine, basic, full = stopped_engine(random_sparse_model(seed), "dual", iterations)
    exact = (np.linalg.inv(full[:, basic]) ** 2).sum(axis=1)
    np.testing.assert_allclose(engine.warm_start()[1][basic], exact, rtol=1e-6)


def test_partial_pricing_skips_most_columns():
    model = generate("transport", 1.0)
    result = solve(model, pricing="partial", presolve=False)
    assert result.status == "optimal"
    assert 0 < result.stats["columns_priced"] < 0.25 * result.iterations * model.shape[1]


@pytest.mark.parametrize("pricing", ["dantzig", "bland", "partial", "devex", "steepest-edge"])
def test_beales_example_does_not_cycle(pricing):
    A = [[0.25, -8, -1, 9], [0.5, -12, -0.5, 3], [0, 0, 1, 0]]
    model = Model([-0.75, 20, -0.5, 6], A, row_upper=[0, 0, 1])
    options = {"method": "primal", "presolve": False, "scale": False, "iteration_limit": 50}
    assert solve(model, pricing=pricing, **options).objective == pytest.approx(-1.25)


def test_the_dual_ratio_test_flips_bounds_in_one_iteration():
    model = Model(np.arange(1, 101), np.ones((1, 100)), 60.5, col_upper=1)
    result = solve(model, method="dual", presolve=False)
    assert result.iterations == 1
    assert result.x == pytest.approx([1] * 60 + [0.5] + [0] * 39)


@pytest.mark.parametrize(("upper", "method"), [(np.inf, "primal"), (50, "dual")])
def test_auto_takes_the_primal_for_wide_equations_without_upper_bounds(upper, method):
    rng = np.random.default_rng(0)
    b = np.r_[1, -1, np.zeros(18)]
    model = Model(rng.uniform(1, 2, 200), rng.normal(size=(20, 200)), b, b, col_upper=upper)
    methods = []
    solve(model, callback=lambda now: methods.append(now.method))
    assert methods[0] == method


def blocks_with_a_dense_column(seed, blocks=400):
    """One column in every row, so that the second solve of steepest edge is made in part."""
    rng = np.random.default_rng(seed)
    A = sp.block_diag([sp.coo_array(rng.uniform(0.5, 2, (3, 4))) for _ in range(blocks)])
    A = sp.hstack((A, rng.uniform(0.5, 1, (3 * blocks, 1))))
    return Model(np.r_[rng.uniform(1, 2, 4 * blocks), blocks / 4], A, rng.uniform(1, 9, 3 * blocks))


def full_model(seed):
    """Its rows get dense copies, and its factors runs."""
    rng = np.random.default_rng(seed)
    A = rng.normal(size=(120, 200))
    return Model(rng.uniform(1, 2, 200), A, *[A @ rng.random(200)] * 2)


@pytest.mark.parametrize(
    ("make", "iterations"), [(blocks_with_a_dense_column, 300), (full_model, 120)]
)
def test_dual_weights_stay_exact_on_the_special_paths(make, iterations):
    engine, basic, full = stopped_engine(make(0), "dual", iterations)
    exact = (np.linalg.inv(full[:, basic]) ** 2).sum(axis=1)
    np.testing.assert_allclose(engine.warm_start()[1][basic], exact, rtol=1e-5)
