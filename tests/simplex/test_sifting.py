"""Wide problems, on which the dual method works with a part of the columns."""

import numpy as np
import pytest
import scipy.sparse as sp

from sparsimplex import Model, solve, verify
from tests.random_models import highs_answer

ROWS, COLS = 200, 3500


def wide_model(kind, seed):
    rng = np.random.default_rng(seed)
    rows, cols = rng.integers(ROWS, size=4 * COLS), np.arange(COLS).repeat(4)
    signs = rng.choice([-1, 1, 1], 4 * COLS) if kind != "covering" else np.ones(4 * COLS)
    A = sp.csc_array((signs * rng.choice([1, 1, 2], 4 * COLS), (rows, cols)), (ROWS, COLS))
    c, b = rng.uniform(1, 3, COLS), A @ (rng.random(COLS) < 0.03)
    if kind == "covering":
        return Model(c, A, 1)
    if kind == "mirrored":
        return Model(c, -A, b, b, -np.inf, 0, maximize=True)
    if kind == "far":  # the optimum lies beyond the artificial bounds
        return Model(c, A / 1e5, b, b)
    if kind == "infeasible":
        return Model(c, sp.vstack((A, np.ones((1, COLS)))), np.r_[b, 0], np.r_[b, 1])
    return Model(c - 1.5, A, b, b, 0, rng.choice([1, np.inf], COLS))


@pytest.mark.parametrize("kind", ["covering", "mirrored", "far", "infeasible", "mixed"])
@pytest.mark.parametrize("seed", range(2))
def test_the_answer_is_that_of_the_whole_problem(kind, seed):
    model = wide_model(kind, seed)
    result = solve(model, method="dual", presolve=False, scale=kind != "far")
    status, objective = highs_answer(model)
    assert (result.status, result.objective) == (status, objective and pytest.approx(objective))
    assert (verify(model, result).message, result.stats["repairs"]) == ("", 0)
