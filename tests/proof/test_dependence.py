"""Rows and columns that are dependent to rounding are dependent, whatever stands beside them."""

from math import inf

import numpy as np
import pytest
from scipy import sparse

from sparsimplex import Model, Result, Solver, SparsimplexWarning, Status, solve, verify
from tests import hard_models
from tests.dependent_models import FAMILIES, beside, dependent_model, true_answer
from tests.proof.test_units import claimed_optimum
from tests.shared_models import references, shared_path
from tests.solving.test_collections import load

IN_DOUBT = pytest.mark.filterwarnings("ignore:.*In doubt:sparsimplex.SparsimplexWarning")
WAYS = [
    {"method": method, "presolve": presolve}
    for method in ("auto", "primal", "dual", "barrier")
    for presolve in (True, False)
]


def assert_right(model, result, status, objective, accuracy=1e-7):
    assert (result.status, verify(model, result).message) == (status, "")
    assert result.objective == (objective and pytest.approx(objective, rel=accuracy))
    assert result.quality.sure


@pytest.mark.parametrize("reference", references("faults", "expected.csv"))
def test_the_expected_result_under_every_method(reference):
    model = load(reference["path"])
    objective = float(reference["objective"]) if reference["objective"] else None
    for options in WAYS:
        result = solve(model, iteration_limit=20_000, **options)
        assert_right(model, result, reference["status"], objective, 1e-9)
        assert "exact" not in result.stats


@pytest.mark.parametrize("family", FAMILIES)
def test_a_null_direction_changes_nothing(family):
    for seed in range(150):
        model, truth = dependent_model(family, seed)
        copy = beside(model, cols=2000) if seed % 3 == 0 else model
        assert_right(copy, solve(copy, **WAYS[seed // 2 % len(WAYS)]), *true_answer(truth))


@pytest.mark.parametrize(
    "family", ["power_flow", "markov_biases", "heat_levels", "exchange_economy"]
)
def test_nor_does_it_in_twelve_digits_or_in_a_hot_solve(family):
    for seed in range(40):
        model, truth = dependent_model(family, seed)
        A = model.A.copy()
        A.data = hard_models.rounded(A.data, 12)
        written = model.replace(A=A)
        assert_right(written, solve(written, **WAYS[-seed % len(WAYS)]), *true_answer(truth), 1e-6)
        solver = Solver(model.replace(row_upper=model.row_upper + 1))
        solver.solve()
        solver.set_row_bounds(slice(None), upper=model.row_upper)
        for _ in range(2):
            assert_right(model, solver.solve(), *true_answer(truth))


def test_a_basis_that_leans_on_the_last_bit_is_left_and_its_answer_refused():
    model = load(shared_path("faults", "grid_four_buses.mps"))
    exact = solve(model, exact=True)
    assert exact.objective == pytest.approx(2364.0059)
    assert exact.quality.row_violation > 10
    assert "row violation" in verify(model, claimed_optimum(model, exact.x, exact.duals)).message
    assert_right(model, solve(model, basis=exact.basis), "optimal", 3684.585421973867)


def test_verify_refuses_certificates_that_only_take_up_rounding():
    leave = 0.1 + 0.2  # one bit more than the 0.3 that arrives
    balance = np.array([[leave, -0.5], [-0.3, 0.5], [1, 1]])
    frequencies = Model([1, 1], balance, [0, 0, 1], [0, 0, 1])
    assert not verify(frequencies, Result(status=Status.INFEASIBLE, farkas=np.r_[1, 1, 1e-17]))
    biases = Model([0, 0, 1], balance.T, -inf, 1, -inf, maximize=True)
    claim = Result(status=Status.UNBOUNDED, x=np.zeros(3), ray=np.r_[1, 1, 1e-17])
    assert not verify(biases, claim)
    for model in (frequencies, biases):
        assert_right(model, solve(model), "optimal", 1)


def band_on_microseconds():
    times, readings = 1.7e15 + np.arange(200), 0.5 * np.arange(200)
    return Model([0, 0], np.column_stack((times, np.ones(200))), readings - 1, readings + 1, -inf)


@IN_DOUBT
def test_long_whole_numbers_mean_their_last_digits():
    model = band_on_microseconds()
    assert solve(model).status == "optimal"
    assert not verify(model, Result(status=Status.INFEASIBLE, farkas=np.r_[-1, np.zeros(198), 1]))


@IN_DOUBT
@pytest.mark.parametrize("family", hard_models.FAMILIES)
def test_a_hard_model_gets_the_same_beside_another_and_in_a_second_solve(family):
    for seed in (*range(8), 32):
        model = hard_models.hard_model(family, seed)
        exact, solver = solve(model, exact=True), Solver(beside(model, cols=2000))
        for result in (solver.solve(), solver.solve()):
            assert (result.status, verify(solver.model, result).message) == (exact.status, "")
            expected = pytest.approx(exact.objective or 0.0, rel=1e-7, abs=1e-7)
            assert (result.objective or 0.0) == expected, seed


@IN_DOUBT
def test_each_of_many_blocks_gets_its_own_digits():
    fit = load(shared_path("traps", "num_fit_on_timestamps.lp"))
    grid = load(shared_path("faults", "grid_four_buses.mps"))
    parts = [fit, grid] * 3
    arrays = {
        name: np.concatenate([getattr(part, name) for part in parts])
        for name in ("c", "row_lower", "row_upper", "col_lower", "col_upper")
    }
    model = Model(A=sparse.block_diag([part.A for part in parts]), offset=5, **arrays)
    result = solve(model)
    assert result.objective == pytest.approx(5 + 1 + 3 * 3684.585421973867, rel=1e-12)
    assert verify(model, result).message == ""


@pytest.mark.parametrize("options", WAYS)
@pytest.mark.parametrize("dawn", [-np.cos(np.pi / 2), -6e-17, np.sin(730 * np.pi) - 4e-13])
def test_a_rounded_zero_does_not_forbid_a_plant(dawn, options):
    """Solar capacity at 1 a unit, or gas at 10, for a load of 100 at dawn and at noon."""
    output = np.array([[-dawn, 1, 0, 0, 0], [-1, 0, 1, 0, 0], [0, 1, 0, 1, 0], [0, 0, 1, 0, 1]])
    model = Model([1, 0, 0, 10, 10], output, [-inf, -inf, 100, 100], [0, 0, 100, 100])
    assert_right(model, solve(model, **options), "optimal", 1100)
    assert solve(model, exact=True).objective == 2000


def test_a_small_rate_that_nothing_leans_on_is_taken_at_its_word():
    rate = 1e-13 / 3
    model = Model([0, 1], [[rate, -1], [1, 1]], [0, 1], [0, 1])
    assert_right(model, solve(model), "optimal", rate / (1 + rate))


def test_data_of_nine_digits_give_an_answer_in_doubt():
    model = load(shared_path("modern", "l30.mps.xz"))
    with pytest.warns(SparsimplexWarning, match="last digits"):
        result = solve(model, method="barrier")
    assert (result.objective, verify(model, result).message) == (pytest.approx(0.95266141), "")
