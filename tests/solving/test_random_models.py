"""A slice of the random models; `benchmarks.validate` runs 100,000."""

import pytest

from sparsimplex import Basis, solve, verify
from tests.random_models import SETTINGS, badly_scaled, highs_answer, random_model


@pytest.mark.parametrize("block", range(8))
def test_every_setting_agrees_with_highs(block):
    statuses = set()
    for seed in range(150 * block, 150 * (block + 1)):
        model = random_model(seed, largest=30 if block == 0 else 12)
        status, objective = highs_answer(model)
        statuses.add(status)
        for options in ({}, SETTINGS[seed % len(SETTINGS)]):
            result = solve(model, **options)
            assert (result.status, verify(model, result).message) == (status, ""), (seed, options)
            assert result.objective == pytest.approx(objective, abs=1e-8), (seed, options)
            Basis(result.basis.col_status, result.basis.row_status)
    assert statuses == {"optimal", "infeasible", "unbounded"}


def test_bad_scaling_gives_no_wrong_status():
    failures = 0
    for seed in range(500):
        model = random_model(seed)
        scaled = badly_scaled(model, seed)
        result = solve(scaled)
        if result.status == "numerical_failure":
            failures += 1
        else:
            assert result.status == solve(model).status, seed
            assert verify(scaled, result).message == "", seed
    assert failures <= 2
