"""The same problem has the same answer in any units, and rounded data do not make it infeasible."""

import logging
from math import inf

import numpy as np
import pytest
from scipy import sparse

from sparsimplex import Model, Result, Solver, Status, solve, verify
from tests.hard_models import FAMILIES, disagreement, hard_model
from tests.random_models import SETTINGS
from tests.restated import in_units, restatements, solves_with_objective_fixed, with_lines_scaled
from tests.shared_models import references, shared_path
from tests.solving.test_collections import assert_matches, load

WAYS = [{}, {"presolve": False}, {"method": "primal"}]


def proved(model, **options):
    result = solve(model, **options)
    assert verify(model, result).message == ""
    return result


@pytest.mark.parametrize(
    "reference", references("netlib", keep=lambda row: int(row["nonzeros"]) < 6000)
)
def test_netlib_in_other_units_and_with_its_objective_fixed(reference):
    model = load(reference["path"])
    for way, copy, factor in restatements(model):
        expected = factor * float(reference["objective"])
        assert proved(copy).objective == pytest.approx(expected, rel=1e-9, abs=0), way
    for second_costs in (None, np.isfinite(model.col_lower) * 1.0):
        for way, copy, result in solves_with_objective_fixed(model, second_costs):
            assert (result.status, verify(copy, result).message) == ("optimal", ""), way


@pytest.mark.parametrize("family", FAMILIES)
def test_hard_models_agree_with_fractions(family):
    for seed in range(12 if family == "monomial_fit" else 60):
        model = hard_model(family, seed)
        options = {} if seed % 2 else SETTINGS[seed // 2 % len(SETTINGS)]
        assert disagreement(model, solve(model, **options)) == "", seed


@pytest.mark.parametrize(
    ("seed", "options"), [(341, {}), (970, {"method": "primal", "presolve": False})]
)
def test_large_duals_do_not_discredit_fractions_where_no_ray_was_met(seed, options):
    model = hard_model("wide_entries", seed)
    assert disagreement(model, solve(model, **options)) == ""


def test_a_contradiction_that_drowns_in_the_rounding_of_its_rows_is_not_believed():
    model = hard_model("date_band", 1302)
    assert solve(model, method="dual", presolve=False).status == "unbounded"


def test_bounds_that_only_the_primals_shifts_have_set_at_odds_are_no_contradiction():
    model = load(shared_path("netlib", "dfl001.mps.gz"))
    result = solve(model, method="primal", presolve=False, iteration_limit=7500)
    assert result.stats["decisions"] == ["Primal simplex: it was asked for"]


def test_a_singular_system_is_not_solved_by_a_point_whose_rounding_hides_the_contradiction():
    assert proved(load(shared_path("modern", "iprob.mps.xz"))).status == "infeasible"


def test_a_model_with_entries_over_nineteen_orders():
    path = shared_path("modern", "de063155.mps.xz")
    assert_matches(load(path), {"status": "optimal", "objective": "9883094456.47"}, 1e-9)


def claimed_optimum(model, x, duals):
    x, duals = np.array(x, float), np.array(duals, float)
    return Result(
        status=Status.OPTIMAL, x=x, duals=duals, objective=model.c @ x, row_activity=model.A @ x,
        reduced_costs=model.c - model.A.T @ duals,
    )  # fmt: skip


@pytest.mark.parametrize("unit", [1e-30, 1e-12, 1, 1e12])
def test_verify_refuses_in_any_units(unit):
    violated = Model([1], [[unit]], unit)
    assert not verify(violated, claimed_optimum(violated, [0], [0]))
    endless = Model([-unit], [[1]], 0)
    assert not verify(endless, claimed_optimum(endless, [0], [0]))
    assert not verify(endless, claimed_optimum(endless, [0], [-unit]))
    long_step = Model([-unit], [[1]], col_upper=1e6)
    assert not verify(long_step, claimed_optimum(long_step, [0], [0]))
    assert verify(long_step, claimed_optimum(long_step, [1e6], [0]))


def test_a_negligible_entry_stays_in_the_proof():
    model = Model([0, -1], [[-1e-100, 1], [1, 0]], [-inf, 0], [1, inf])
    assert not verify(model, claimed_optimum(model, [0, 1], [-1, 0]))
    assert proved(model).status == "unbounded"
    assert proved(Model([-1, 0], [[1e-100, 1], [1, 1]], [-inf, 0], [1, inf])).objective == -1e100


@pytest.mark.parametrize("options", WAYS)
@pytest.mark.parametrize(
    ("model", "objective"),
    [
        (Model([1], [[1]], col_lower=0.1 + 0.2, col_upper=0.3), 0.3),
        (Model([1], [[1]], 0.1 + 0.2, 0.3), 0.3),
        (Model([1], [[1]], col_lower=(0.1 + 0.2) * 1e12, col_upper=0.3e12), 0.3e12),
        (Model([1], [[1]], col_upper=0.3 - 0.1 - 0.2), 0),
        (Model([1, 1], [[1, 1]], row_upper=0.3 - 0.1 - 0.2), 0),
        (Model([1, 1], [[1, 1]], 1e12 + 0.1 + 0.1 + 0.1, inf, 0, [1e12 + 0.1, 0.2]), 1e12 + 0.3),
        (Model([1] * 3, [[1] * 3], 1, 1, 0, 0.33333333), 1),
        (Model([0.3e12, -(0.1 + 0.2) * 1e12], [[1, -1]], 0), 0),
    ],
)
def test_rounded_data_have_an_optimum(model, objective, options):
    assert proved(model, **options).objective == pytest.approx(objective, rel=1e-7)
    assert Solver(model, **options).solve().status == "optimal"


@pytest.mark.parametrize("options", WAYS)
@pytest.mark.parametrize("unit", [1e-14, 1e-9, 1, 1e9])
def test_a_true_contradiction_is_one_in_any_units(unit, options):
    crossed = Model([1], [[1]], col_lower=2 * unit, col_upper=unit)
    short = Model([1, 1], [[1, 1]], 2.001 * unit, col_upper=unit)
    assert proved(crossed, **options).status == proved(short, **options).status == "infeasible"


def test_a_wide_tolerance_still_admits_a_near_miss():
    model = Model([1, 1], [[1, 1]], 2.0001, col_upper=1)
    result = solve(model, primal_tolerance=1e-3)
    assert (result.status, solve(model).status) == ("optimal", "infeasible")
    assert verify(model, result, primal_tolerance=1e-3).ok
    assert not verify(model, result).ok


def truss(size):
    """Its cosines of right angles are 6e-17, and many joints carry nothing else."""
    joints = np.arange(2 * size * size).reshape(2 * size, size)
    A, lengths = sparse.lil_array((2 * joints.size, 4 * joints.size)), []
    for (i, j), joint in np.ndenumerate(joints):
        for across, up in ((0, 1), (1, -1), (1, 0), (1, 1)):
            if i + across < 2 * size and 0 <= j + up < size:
                angle = np.arctan2(up, across)
                for end, turn in ((joint, 0), (joints[i + across, j + up], np.pi)):
                    A[2 * end, len(lengths)] = np.cos(angle + turn)
                    A[2 * end + 1, len(lengths)] = np.sin(angle + turn)
                lengths.append(np.hypot(across, up))
    A = A.tocsr()[2 * size :, : len(lengths)]
    load = np.eye(A.shape[0])[-1]
    return Model(lengths * 2, sparse.hstack((A, -A)), load, load)


def test_rounded_zeros_in_the_matrix_cost_no_pivots():
    model = truss(8)
    clean = Model(model.c, np.round(model.A.toarray(), 15), model.row_lower, model.row_upper)
    result, expected = proved(model), proved(clean)
    assert result.objective == pytest.approx(expected.objective, rel=1e-12)
    assert result.iterations < 2 * expected.iterations


def test_tails_do_not_mislead_the_scaling():
    rng = np.random.default_rng(0)
    points = np.sort(rng.random(120))
    A = np.exp(-(((points[:, None] - points[::2]) * 16) ** 2))
    model = Model(rng.uniform(1, 2, 60), A, rng.uniform(1, 2, 120))
    assert model.A.data.min() < 1e-100
    unscaled = proved(model, scale=False)
    for copy, factor in ((model, 1), with_lines_scaled(model, 2), in_units(model, 1e-9, 1e9)):
        result = proved(copy)
        assert result.objective == pytest.approx(factor * unscaled.objective, rel=1e-9)
        assert result.iterations < 3 * unscaled.iterations
        assert "exact" not in result.stats


def test_values_that_decay_over_many_orders_are_right_to_their_own_last_digits():
    steps = 400
    A = sparse.hstack(
        (sparse.identity(steps) - 0.5 * sparse.eye(steps, k=-1), -sparse.identity(steps))
    )
    side = np.eye(steps)[0]
    result = proved(Model(np.repeat([1, 3], steps), A, side, side), presolve=False)
    assert result.x[:steps] == pytest.approx(0.5 ** np.arange(steps), rel=1e-12, abs=0)
    assert (result.stats["refinements"] > 0, "exact" in result.stats) == (True, False)


def test_the_log_has_the_ranges_and_every_plan(caplog):
    times = 1.7e12 + 100 * np.arange(4)
    A = np.column_stack((np.r_[times, -times], np.repeat([1, -1], 4), -np.ones(8)))
    y = np.array([0.2, 1.1, 1.6, 3.3])
    with caplog.at_level(logging.INFO, "sparsimplex"):
        result = proved(Model([0, 0, 1], A, -inf, np.r_[y, -y], -inf, [inf, inf, 20]))
    ranges = "matrix [1e+00, 2e+12], costs [1e+00, 1e+00], column bounds [2e+01, 2e+01], row bounds"
    assert f"Ranges: {ranges} [2e-01, 3e+00]" in caplog.text
    assert result.objective == pytest.approx(1 / 3, rel=1e-15)
    assert result.exact_objective is None
    assert result.stats["exact"]["bases"] > 0
    assert result.stats["decisions"][-1].startswith("Rational arithmetic")
    assert all(decision in caplog.text for decision in result.stats["decisions"])
