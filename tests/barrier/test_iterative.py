"""Newton's equations by conjugate residuals on a basis, in place of a factor."""

import numpy as np
import pytest
import scipy.sparse as sp

from sparsimplex import Model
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
