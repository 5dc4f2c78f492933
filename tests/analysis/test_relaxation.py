from math import inf

import numpy as np
import pytest
from scipy import sparse

from sparsimplex import Model, find_relaxation, solve, verify
from tests.random_models import random_model

SHORT = Model([1, 1], [[1, 1]], row_lower=11, col_upper=4, row_names=["need"], col_names=["x", "y"])


def least_cost(model, weights):
    """By another formulation: free columns, and a row with a violation for every bound."""
    variables = sparse.vstack((sparse.eye(model.shape[1]), model.A))
    lower, upper = np.r_[model.col_lower, model.row_lower], np.r_[model.col_upper, model.row_upper]
    weights, cols = np.concatenate(weights), model.shape[1]
    A = sparse.hstack((sparse.vstack((-variables, variables)), -sparse.eye(len(weights))))
    return solve(
        Model(
            np.r_[np.zeros(cols), np.where(weights < inf, weights, 0)],
            A,
            row_upper=np.r_[-lower, upper],
            col_lower=np.r_[np.full(cols, -inf), np.zeros(len(weights))],
            col_upper=np.r_[np.full(cols, inf), np.where(weights < inf, inf, 0)],
        )
    )


def test_the_cheapest_bound_gives_way():
    found = find_relaxation(SHORT, row_lower=5, col_upper={"x": 2})
    assert found.changes == (("column", 1, "y", "upper", 4, 7),)
    assert (found.cost, found.result.objective, found.model.col_upper.tolist()) == (3, 11, [4, 7])
    assert find_relaxation(SHORT, col_upper=inf).changes == (("row", 0, "need", "lower", 11, 8),)
    assert find_relaxation(SHORT, col_upper=inf, row_lower=inf).status == "infeasible"
    assert find_relaxation(SHORT.replace(col_upper=9)).changes == ()


def test_the_cost_agrees_with_a_plain_solve():
    endings = set()
    for seed in range(300):
        model, rng = random_model(seed, largest=7), np.random.default_rng(seed)
        if seed % 3 == 0:  # crosses many bounds
            model = model.replace(col_lower=model.col_lower + 3, row_upper=model.row_upper - 2)
        rows, cols = model.shape
        weights = [rng.choice([0.5, 1, 3, inf], size) for size in (cols, rows, cols, rows)]
        names = ("col_lower", "row_lower", "col_upper", "row_upper")
        found, plain = (
            find_relaxation(model, **dict(zip(names, weights, strict=True))),
            least_cost(model, weights),
        )
        assert (found.status, found.cost) == (
            plain.status,
            pytest.approx(plain.objective, abs=1e-8),
        )
        if found.status == "optimal":
            assert verify(found.model, found.result).message == ""
            assert found.result.status != "infeasible"
        endings.add((found.status, min(len(found.changes), 2)))
    assert endings == {("infeasible", 0), ("optimal", 0), ("optimal", 1), ("optimal", 2)}


@pytest.mark.parametrize("weight", [0, -1, np.nan])
def test_a_weight_must_be_positive(weight):
    with pytest.raises(ValueError, match=r"col_upper\[1\] is .*more than 0"):
        find_relaxation(SHORT, col_upper={"y": weight})
