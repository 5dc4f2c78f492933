"""Farkas vectors and rays come back through every transform, with no second solve."""

import numpy as np
import pytest
import scipy.sparse as sp
from numpy import inf

from sparsimplex import Model, Solver, Status, read, solve, verify
from sparsimplex.generators import generate
from tests.proof.test_dependence import WAYS
from tests.random_models import highs_answer, random_model
from tests.shared_models import shared_path
from tests.transforms.test_absolute_values import PAIRS, TERMS, deviations, pairs_found

pytestmark = pytest.mark.filterwarnings("error")


def proved_at_once(model, status, **options):
    result = solve(model, **options)
    assert (result.status, verify(model, result).message) == (status, "")
    assert result.stats["repairs"] == 0
    return result


def over_budget(model):
    """With a row that asks for an objective beyond the optimum, which HiGHS supplies."""
    sign = -1.0 if model.maximize else 1.0
    least = sign * (highs_answer(model)[1] - model.offset)
    return Model(
        model.c,
        sp.vstack((model.A, sign * model.c[None])),
        np.r_[model.row_lower, -inf],
        np.r_[model.row_upper, least - 0.01 * (1 + abs(least))],
        model.col_lower,
        model.col_upper,
        maximize=model.maximize,
    )


def with_arbitrage(model):
    """With a column that undoes a mix of all columns without an upper bound, for less."""
    mix = np.isinf(model.col_upper) * np.linspace(0.5, 1.5, model.shape[1]).round(2)
    gain = (-1.0 if model.maximize else 1.0) * 0.01 * (1 + abs(model.c) @ mix)
    return Model(
        np.r_[model.c, -model.c @ mix - gain],
        sp.hstack((model.A, -(model.A @ mix)[:, None])),
        model.row_lower,
        model.row_upper,
        np.r_[model.col_lower, 0],
        np.r_[model.col_upper, inf],
        maximize=model.maximize,
    )


def dual_of(model):
    """Its constraints, for a minimisation over columns from 0 with one-sided rows or equations."""
    lower, upper = np.isinf(model.row_upper), np.isinf(model.row_lower)
    return Model(0, model.A.T, -inf, model.c, np.where(lower, 0, -inf), np.where(upper, 0, inf))


def test_every_rule_carries_both_kinds_of_certificate():
    used = {"infeasible": set(), "unbounded": set()}
    found_by_presolve = set()
    for seed in range(1500):
        model = random_model(seed)
        if (status := highs_answer(model)[0]) == "optimal":
            model, status = over_budget(model), "infeasible"
        result = proved_at_once(model, status)
        used[status] |= {rule for rule, count in result.stats["presolve"].items() if count}
        found_by_presolve |= {line for line in result.stats["decisions"] if "has found" in line}
    assert used["infeasible"] == used["unbounded"] == set(result.stats["presolve"])
    assert found_by_presolve == {"Presolve has found a contradiction", "Presolve has found a ray"}


def test_a_local_contradiction_takes_no_pivot():
    model = generate("battery", 0.1)
    row = sp.csr_array(([1.0], ([0], [0])), shape=(1, model.shape[1]))
    bounds = np.r_[model.row_lower, -inf], np.r_[model.row_upper, model.col_lower[0] - 1]
    broken = Model(model.c, sp.vstack((model.A, row)), *bounds, model.col_lower, model.col_upper)
    result = proved_at_once(broken, "infeasible")
    assert (result.iterations, np.flatnonzero(result.farkas).tolist()) == (0, [model.shape[0]])


def test_a_ray_is_no_proof_without_a_point():
    model = Model([-1, 0, 0], [[0, 1, 1], [0, 1, -1], [0, 2, 1]], [3, 1, -inf], [inf, inf, 4])
    assert "Presolve has found a ray" in proved_at_once(model, "infeasible").stats["decisions"]


def test_presolve_does_not_refuse_a_model_that_is_feasible_within_the_tolerance():
    model = Model([1] * 4, [[1, 1, 1, -1], [0, 0, 0, 1]], [0, 1], [0, 1], 0, [0.33333333] * 3 + [9])
    assert solve(model).objective == pytest.approx(2)


@pytest.mark.parametrize("dualize", [False, True])
def test_certificates_pass_through_absolute_values(dualize):
    for seed in range(10):
        model = deviations(seed, 0.0)
        gainful = model.replace(c=np.r_[np.full(TERMS, 1e3), model.c[TERMS:]])
        assert pairs_found(proved_at_once(gainful, "unbounded", dualize=dualize)) == PAIRS
        A = np.zeros((3, TERMS + PAIRS))
        A[:, :TERMS] = [[1, 2, -1], [-2, 1, 2], [1, -3, -1]]  # their sum is zero
        bounds = np.r_[model.row_lower, 1, 1, 1], np.r_[model.row_upper, 5, 5, 5]
        broken = Model(model.c, sp.vstack((model.A, A)), *bounds, model.col_lower)
        assert pairs_found(proved_at_once(broken, "infeasible", dualize=dualize)) == PAIRS


@pytest.mark.parametrize("family", ["planning", "control", "two_stage"])
@pytest.mark.parametrize(
    ("spoil", "status"), [(over_budget, "infeasible"), (with_arbitrage, "unbounded")]
)
def test_the_barrier_decides_with_next_to_no_pivots(family, spoil, status):
    model = spoil(generate(family, 0.05))
    result = proved_at_once(model, status, method="barrier")
    assert any("phase 1 LP" in line for line in result.stats["decisions"])
    assert result.iterations <= 0.1 * model.shape[0]


@pytest.mark.parametrize("options", WAYS)
def test_rounded_zeros_in_dependent_rows_block_no_certificate(options):
    """The new column has entries of 1e-16 in flow balances, which sum to zero but for those."""
    for seed in range(8):
        model = with_arbitrage(generate("multicommodity", 0.05, seed))
        for each, status in (model, "unbounded"), (dual_of(model), "infeasible"):
            result = solve(each, **options)
            assert (result.status, verify(each, result).message) == (status, ""), seed


def test_a_false_alarm_of_the_barrier_changes_no_answer(monkeypatch):
    model = generate("planning", 0.05)
    alarms = iter([Status.INFEASIBLE])
    monkeypatch.setattr(
        "sparsimplex.barrier.convergence.Convergence.new_suspicion", lambda *_: next(alarms, None)
    )
    result = proved_at_once(model, "optimal", method="barrier")
    assert any("phase 1 LP" in line for line in result.stats["decisions"])
    assert result.objective == pytest.approx(highs_answer(model)[1])


def test_interior_duals_prove_what_a_vertex_with_tiny_wrong_signs_cannot():
    solver = Solver(read(shared_path("netlib", "pilot87.mps.gz")))
    solver.set_col_bounds("XTRD01", upper=66.46456910827384)
    result = solver.solve(method="barrier", iteration_limit=1000)
    assert (result.status, verify(solver.model, result).message) == ("infeasible", "")


def test_a_wrong_suspicion_costs_no_crossover(monkeypatch):
    monkeypatch.setattr("sparsimplex.barrier.convergence.EVIDENCE", -inf)
    result = solve(model := generate("planning", 0.1), method="barrier")
    decisions = " ".join(result.stats["decisions"])
    assert (decisions.count("phase 1 LP"), decisions.count("after the crossover")) == (2, 1)
    assert result.objective == pytest.approx(highs_answer(model)[1])


def test_the_phase_one_vertex_of_a_power_grid_is_a_certificate():
    """Within the usual dual tolerance its duals have wrong signs of 2e-12."""
    model = read(shared_path("no-optimum", "sienna-dc-48h-budget.mps.xz"))
    result = solve(model, method="barrier", iteration_limit=2000)
    assert (result.status, verify(model, result).message) == ("infeasible", "")
