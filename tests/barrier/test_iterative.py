"""Newton's equations by conjugate residuals on a basis, in place of a factor."""

import numpy as np
import pytest
import scipy.sparse as sp

from sparsimplex import Model, Solver, solve, verify
from sparsimplex.barrier.iterative import Iterative
from tests.barrier.test_method import on_log_line, proved
from tests.random_models import highs_answer, random_model
from tests.shared_models import references
from tests.solving.test_collections import load, small


@pytest.fixture
def at_any_price(monkeypatch):
    monkeypatch.setattr("sparsimplex.barrier.analysis.USUAL_STEPS", 1e-6)


def packing(seed, rows=2500, cols=2500):
    """Its graph is random, so L is nearly dense. The optimum is planted, on few columns."""
    rng = np.random.default_rng(seed)
    places = rng.integers(rows, size=8 * cols), np.arange(cols).repeat(8)
    A = sp.csc_array((rng.uniform(1, 2, 8 * cols), places), (rows, cols))
    x, y = rng.random(cols) * (rng.random(cols) < 0.1), rng.random(rows) * (rng.random(rows) < 0.1)
    model = Model(A.T @ y + rng.uniform(1, 2, cols) * (x == 0), A, A @ x - (y == 0))
    return model, model.c @ x


def mine(seed, blocks=1000, arcs=20_000, reach=200):
    """A block is dug no further than those above it, and all share eight resources."""
    rng = np.random.default_rng(seed)
    below = rng.integers(reach, blocks, arcs)
    ends = np.column_stack((below, below - rng.integers(1, reach, arcs))).ravel()
    order = sp.csr_array((np.tile([1, -1], arcs), ends, 2 * np.arange(arcs + 1)), (arcs, blocks))
    use = rng.integers(1, 4000, (8, blocks))
    A, limits = sp.vstack((order, sp.csr_array(use))), np.append(np.zeros(arcs), use.sum(1) * 0.2)
    return Model(rng.integers(1, 600, blocks), A, row_upper=limits, col_upper=1, maximize=True)


@pytest.fixture
def systems(monkeypatch, at_any_price):
    """Those that the solves have made."""
    made = []

    class Recorded(Iterative):
        def __init__(self, *arguments):
            super().__init__(*arguments)
            made.append(self)

    monkeypatch.setattr("sparsimplex.barrier.path.Iterative", Recorded)
    return made


@pytest.mark.parametrize(("seed", "objective"), [(0, 73036.955369), (1, 71123.171573)])
def test_the_basis_is_improved_while_a_few_exchanges_gain_much(seed, objective, systems):
    """The optima are HiGHS's. If a round of few exchanges is the last, the steps are 150 to 200."""
    result = proved(mine(seed), dualize=True)
    assert result.objective == pytest.approx(objective, rel=1e-9)
    assert result.stats["barrier"]["cholesky"] == "none"
    assert systems[0].steps < 100 * result.stats["barrier"]["iterations"]


@pytest.mark.parametrize("options", [{}, {"method": "barrier"}, {"crossover": False}], ids=str)
def test_the_barrier_takes_the_dual_of_a_tall_model(options):
    solver = Solver(model := mine(0, 2000), **options)
    result = solver.solve()
    assert result.stats["dualized"]
    assert result.stats["barrier"]["system"] == "normal"
    assert verify(model, result).ok
    solver.set_col_bounds(0, upper=0.5)
    assert verify(solver.model, solver.solve(crossover=True)).ok


@pytest.mark.parametrize("options", [{"dualize": False}, {"presolve": False}], ids=str)
def test_the_barrier_keeps_the_form_that_was_asked_for(options):
    assert "dualized" not in proved(mine(0, 300, 3000, 100), **options).stats


def test_a_tall_model_without_a_point_gets_its_certificate():
    model = mine(0, 300, 3000, 100)
    demand = np.append(model.row_lower, 1.01 * highs_answer(model)[1])
    A, limits = sp.vstack((model.A, sp.csr_array([model.c]))), np.append(model.row_upper, np.inf)
    result = proved(model.replace(A=A, row_lower=demand, row_upper=limits))
    assert (result.status, result.stats["dualized"]) == ("infeasible", True)


def test_the_steps_do_not_depend_on_the_threads(systems, monkeypatch):
    monkeypatch.setattr("sparsimplex.barrier.analysis.STEP_WORK", (100.0, 0.0, 0.0))
    model = mine(0, 1000, 70_000, 500)
    one, two = (solve(model, method="barrier", threads=threads) for threads in (1, 2))
    assert systems[0].product.stretches > 1
    assert (systems[0].steps, one.x.tolist()) == (systems[1].steps, two.x.tolist())
    assert verify(model, two).ok


def test_a_nearly_dense_factor_is_never_formed():
    model, objective = packing(0)
    result = proved(model, presolve=False)
    assert result.objective == pytest.approx(objective, rel=1e-10)
    assert (result.stats["barrier"]["cholesky"], result.iterations) == ("none", 0)


def test_the_factor_takes_over_from_iterations_that_cost_more(monkeypatch):
    monkeypatch.setattr("sparsimplex.barrier.path.SAVINGS", 0.01)
    (model, objective), lines = packing(1), []
    with on_log_line(lines.append):
        result = proved(model, presolve=False)
    assert result.objective == pytest.approx(objective, rel=1e-10)
    assert [words[2] for words in lines if words[0] == "The"] == ["iterates", "factorises"]


def test_they_serve_where_the_factor_would_not_fit(monkeypatch):
    monkeypatch.setattr("sparsimplex.barrier.path.SAVINGS", 0.01)
    monkeypatch.setattr("sparsimplex.barrier.method.usable_memory", lambda: 1.5e7)
    model, objective = packing(1)
    result = proved(model, presolve=False)
    assert result.objective == pytest.approx(objective, rel=1e-10)
    assert (result.stats["barrier"]["cholesky"], result.iterations) == ("none", 0)


@pytest.mark.parametrize("reference", references("netlib", keep=small))
def test_netlib(reference, at_any_price):
    result = proved(load(reference["path"]))
    assert result.objective == pytest.approx(float(reference["objective"]), rel=1e-9)
    assert not result.stats["barrier"]["simplex_took_over"]


def test_random_models_agree_with_highs(at_any_price):
    unaided = []
    for seed in range(200):
        model = random_model(seed)
        status, objective = highs_answer(model)
        result = proved(model, presolve=False)
        assert (result.status, result.objective) == (status, pytest.approx(objective, abs=1e-8))
        if status == "optimal":
            unaided.append(result.stats["barrier"].get("cholesky") == "none")
    assert np.mean(unaided) > 0.8
