"""Models on which floating-point solvers go wrong, and the wrong answers themselves."""

import numpy as np
import pytest

from sparsimplex import Result, Status, solve, verify
from tests.proof.test_units import claimed_optimum
from tests.shared_models import references, shared_path
from tests.solving.test_collections import load


def trap(name):
    return load(shared_path("traps", f"num_{name}"))


@pytest.mark.parametrize(
    "reference", references("traps", "expected.csv", lambda row: row["file"].startswith("num_"))
)
@pytest.mark.parametrize("method", ["auto", "primal", "dual", "barrier"])
def test_the_expected_result(reference, method):
    model = load(reference["path"])
    for presolve in (True, False):
        result = solve(model, method=method, presolve=presolve, iteration_limit=5000)
        assert (result.status, verify(model, result).message) == (reference["status"], "")
        if reference["objective"]:
            expected = float(reference["objective"])
            assert result.objective == pytest.approx(expected, rel=1e-10, abs=0)


def duals_at(count, entries):
    return [entries.get(row, 0.0) for row in range(count)]


@pytest.mark.parametrize(
    ("name", "x", "duals", "fault"),
    [
        ("fit_on_timestamps", [1.691474965884392e-12, 0, 2.2999999995771314],
         duals_at(12, {0: -0.5000000000845738, 11: -0.4999999999154263}), "dual violation"),
        ("fit_on_timestamps", [0.01033332697550455, -15272657269.929058, 0.33333237965780427],
         duals_at(12, {2: -1 / 2, 6: -1 / 6, 9: -1 / 3}), "gap"),
        ("hidden_ray", [0.00038, 34831460674.1573], [-11.235955056179776, 4.3e-10], "dual viol"),
        ("loosened_bound", [-2.5e-11], [-1.25], "report error"),
        ("tiny_rows", [0, 0, 0], [0, 0], "row violation"),
        ("tiny_rows", [13 / 7, 0, 0], [0, 1e9 / 7], "row violation"),
    ],
)  # fmt: skip
def test_verify_refuses_a_wrong_optimum(name, x, duals, fault):
    model = trap(f"{name}.lp")
    assert fault in verify(model, claimed_optimum(model, x, duals)).message


def test_verify_refuses_a_wrong_contradiction():
    claim = Result(status=Status.INFEASIBLE, farkas=np.array([0.0, -1, 1, 0]))
    assert "certificate violation" in verify(trap("band_on_timestamps.lp"), claim).message
    assert "margin" in verify(trap("crossed_by_rounding.lp"), Result(status=claim.status)).message


@pytest.mark.parametrize("name", ["crossed_by_rounding.lp", "second_objective.lp"])
def test_only_exact_takes_rounded_data_at_their_word(name):
    result = solve(trap(name), exact=True)
    assert (result.status, verify(trap(name), result).message) == ("infeasible", "")


@pytest.mark.parametrize("scale", [True, False])
def test_an_ill_conditioned_model_changes_course_and_does_not_grind(scale):
    model = trap("polynomial_fit.mps.gz")
    for exact in (False, True):
        result = solve(model, exact=exact, scale=scale, iteration_limit=20_000)
        assert result.objective == pytest.approx(0.0165627424377745, rel=1e-14)
