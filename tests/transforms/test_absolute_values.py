import numpy as np
import pytest

from sparsimplex import Model, read, solve
from sparsimplex.generators import generate
from tests.random_models import highs_answer
from tests.shared_models import shared_path
from tests.transforms.restored import assert_restored

PAIRS, TERMS = 12, 3


def deviations(seed, floor, spoil=0.0):
    """Rows t + r >= p and t - r >= q, each times a factor of either sign."""
    rng = np.random.default_rng(seed)
    X, y = (
        rng.integers(1, 5, (PAIRS, TERMS)) * rng.choice([-1, 1], (PAIRS, TERMS)),
        rng.normal(size=PAIRS),
    )
    A = np.block([[X, np.eye(PAIRS)], [-X + spoil, np.eye(PAIRS)]])
    sides = np.r_[y, -y] - rng.choice([0, 0, 0.5], 2 * PAIRS)
    factor = rng.choice([-2, -1, 1, 4], 2 * PAIRS)
    bounds = (
        np.where(test, factor * sides, far)
        for test, far in ((factor > 0, -np.inf), (factor < 0, np.inf))
    )
    c = np.r_[0.1 * rng.normal(size=TERMS), rng.uniform(1, 2, PAIRS)]
    lower = np.r_[np.full(TERMS, -np.inf), np.full(PAIRS, floor)]
    return Model(c, factor[:, None] * A, *bounds, lower)


def pairs_found(result):
    lines = [line for line in result.stats["decisions"] if line.startswith("Absolute values")]
    return int(lines[0].split()[2]) if lines else 0


@pytest.mark.parametrize("floor", [-np.inf, 0.0, 0.3])
@pytest.mark.parametrize("dualize", [False, True])
def test_a_pair_of_rows_becomes_one_and_comes_back(floor, dualize):
    for seed in range(25):
        model = deviations(seed, floor)
        result = solve(model, dualize=dualize)
        assert pairs_found(result) == PAIRS
        assert result.objective == pytest.approx(highs_answer(model)[1])
        assert_restored(model, result)


@pytest.mark.parametrize("seed", [1, 3])
def test_the_crossover_leaves_a_basis_that_the_two_rows_can_take(seed):
    """Most bars of a truss carry no force, so the joined rows are degenerate."""
    model = generate("truss_design", 1, seed)
    result = solve(model, method="barrier")
    assert pairs_found(result) > 0
    assert result.iterations == 0
    assert result.objective == pytest.approx(highs_answer(model)[1], rel=1e-9)
    assert_restored(model, result)


def test_a_row_with_penalty_columns_keeps_its_slack_and_a_small_dual():
    """The penalties are 1e6, and the reference optimum is 0. Duals of that size would blur it."""
    result = solve(read(shared_path("assorted", "model11.mps.bz2")), method="barrier")
    assert (pairs_found(result), result.objective, result.stats["repairs"]) == (0, 0, 0)


def test_rows_that_are_only_nearly_opposite_stay():
    model = deviations(0, 0.0, spoil=1e-9)
    assert pairs_found(solve(model)) == 0
