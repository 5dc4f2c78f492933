"""Solving through the dual changes the time, and nothing that a user can hold on to."""

import numpy as np
import pytest

from sparsimplex import Basis, Solver, solve, verify
from sparsimplex.generators import generate
from tests.random_models import highs_answer, random_model
from tests.transforms.restored import assert_restored

FITS = ["quantile_fit", "l1_fit", "linear_svm", "cvar", "wasserstein"]


@pytest.mark.parametrize("presolve", [True, False])
def test_random_models_of_every_status_agree_with_and_without_the_dual(presolve):
    statuses, repairs = set(), 0
    for seed in range(400):
        model = random_model(seed)
        plain = solve(model, dualize=False, presolve=presolve)
        dual = solve(model, dualize=True, presolve=presolve)
        assert (dual.status, verify(model, dual).message) == (plain.status, ""), seed
        assert dual.objective == pytest.approx(plain.objective, abs=1e-8), seed
        assert (dual.stats["dualized"], "dualized" in plain.stats) == (True, False)
        if dual.status == "optimal" and not dual.stats["repairs"]:
            assert_restored(model, dual)
        repairs += dual.status == "optimal" and dual.stats["repairs"]
        statuses.add(dual.status)
    assert statuses == {"optimal", "infeasible", "unbounded"}
    assert repairs <= 2  # a rounding can leave the proof in doubt


@pytest.mark.parametrize("family", FITS)
@pytest.mark.parametrize("form", range(4))
def test_fits_are_dualised_in_every_form(family, form):
    model = generate(family, 2, form)
    result = solve(model)
    assert result.stats["dualized"]
    assert result.objective == pytest.approx(highs_answer(model)[1], rel=1e-8)
    assert_restored(model, result)


@pytest.mark.parametrize("family", ["two_stage", "min_cost_flow", "battery", "basis_pursuit"])
def test_models_with_a_larger_dual_are_left_alone(family):
    assert "dualized" not in solve(generate(family)).stats


@pytest.mark.parametrize(
    "options", [{"method": "dual"}, {"pricing": "devex"}, {"presolve": False}, {"dualize": False}]
)
def test_what_was_asked_for_is_meant_for_the_model_itself(options):
    assert "dualized" not in solve(generate("quantile_fit"), **options).stats


def test_a_callback_sees_the_users_model_and_changes_nothing():
    model, seen = generate("quantile_fit"), []
    result = solve(model, callback=lambda now: seen.append((now.iteration, now.objective, now.x)))
    assert result.stats["dualized"]
    assert [iteration for iteration, *_ in seen] == list(range(1, result.iterations + 1))
    assert seen[-1][1] == pytest.approx(result.objective, rel=1e-6)
    np.testing.assert_allclose(seen[-1][2], result.x, atol=1e-6)
    assert np.array_equal(solve(model).x, result.x)


@pytest.mark.parametrize("family", ["quantile_fit", "l1_fit", "cvar"])
def test_a_stopped_solve_resumes_from_its_basis(family):
    model = generate(family)
    whole = solve(model)
    stopped = solve(model, iteration_limit=whole.iterations - 1)
    assert (stopped.status, stopped.iterations) == ("iteration_limit", whole.iterations - 1)
    assert stopped.stats["dualized"]
    resumed = solve(model, basis=Basis(stopped.basis.col_status, stopped.basis.row_status))
    assert resumed.objective == pytest.approx(whole.objective)
    assert resumed.iterations < solve(model, dualize=False).iterations / 4


def test_a_solver_goes_on_from_a_dualised_solve():
    solver = Solver(generate("quantile_fit"))
    assert solver.solve().stats["dualized"]
    assert solver.solve().iterations == 0
    solver.set_costs(0, solver.model.c[0] + 0.01)
    assert solver.solve().objective == pytest.approx(solve(solver.model).objective)


def test_the_option_is_checked():
    with pytest.raises(ValueError, match="dualize must be True, False or None, not 'yes'"):
        solve(generate("quantile_fit"), dualize="yes")
