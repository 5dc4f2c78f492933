from math import inf

import numpy as np
import pytest
from scipy import sparse

from sparsimplex import Model, solve, solve_in_order, verify
from sparsimplex.generators import generate
from tests.random_models import random_model

SQUARE = Model([7, 7], [[1, 1]], row_upper=10, col_upper=8, offset=5, col_names=["x", "y"])


def plain_stages(model, costs, senses, slack, share):
    optima = []
    for cost, sense in zip(costs, senses, strict=True):
        model = model.replace(c=cost, maximize=sense, offset=0)
        result = solve(model)
        if result.status != "optimal":
            break
        optima.append(best := result.objective)
        loss = max(slack, share * abs(best))
        model = model.replace(
            A=sparse.vstack((model.A, sparse.csr_array([cost]))),
            row_lower=np.append(model.row_lower, best - loss if sense else -inf),
            row_upper=np.append(model.row_upper, inf if sense else best + loss),
            row_names=None,
        )
    return result.status, optima


def test_a_later_objective_spends_the_slack():
    assert solve_in_order(SQUARE, [{"x": 1}, {"y": 1}], maximize=True).x.tolist() == [8, 2]
    found = solve_in_order(SQUARE, [[1, 0], [0, -1]], maximize=[True, False], relative_slack=0.25)
    assert (found.status, found.optima.tolist(), found.values.tolist()) == (
        "optimal",
        [8, -4],
        [6, -4],
    )
    assert verify(found.model, found.result).ok


@pytest.mark.parametrize(("slack", "share"), [(0, 0), (0.5, 0), (0.1, 0.2)])
def test_the_stages_agree_with_plain_solves(slack, share):
    endings = set()
    for seed in range(150):
        model = generate("planning", 0.05, seed) if seed < 3 else random_model(seed, largest=8)
        rng = np.random.default_rng(seed)
        costs = [model.c, *rng.integers(-1, 3, (2, model.shape[1]))]
        senses = [model.maximize, False, seed % 2 == 0]
        found = solve_in_order(model, costs, maximize=senses, slack=slack, relative_slack=share)
        status, optima = plain_stages(model, costs, senses, slack, share)
        assert (found.status, found.optima) == (status, pytest.approx(optima, abs=1e-7))
        assert verify(found.model, found.result).message == ""
        for best, value in zip(optima, () if found.x is None else found.values, strict=False):
            assert abs(value - best) <= max(slack, share * abs(best)) + 1e-7 * (1 + abs(best))
        endings.add((status, len(optima)))
    assert endings >= {("optimal", 3), ("infeasible", 0), ("unbounded", 0), ("unbounded", 2)}


@pytest.mark.parametrize(
    ("objectives", "arguments", "message"),
    [
        ([], {}, "empty"),
        ([1, 2], {}, r"objectives\[0\] is 1"),
        ({"x": 1}, {}, "must be a sequence"),
        ([[1, 0], {"z": 1}], {}, "'z'"),
        ([[1, 0]], {"slack": -1}, "0 or more"),
        ([[1, 0]], {"maximize": [True, False]}, "2 values, for 1 objectives"),
    ],
)
def test_bad_objectives_are_refused(objectives, arguments, message):
    with pytest.raises(ValueError, match=message):
        solve_in_order(SQUARE, objectives, **arguments)
