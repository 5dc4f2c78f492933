import signal
import subprocess
import sys
from dataclasses import replace
from fractions import Fraction
from math import inf
from threading import Event, Timer

import numpy as np
import pytest

from sparsimplex import Basis, Model, Result, Status, read, solve, verify
from sparsimplex.analysis.verify import EXACT
from sparsimplex.options import Options
from sparsimplex.proof.exact import decision
from sparsimplex.proof.exact.modular_lu import PRIME
from sparsimplex.proof.exact.prove import prove
from tests.hard_models import hard_model
from tests.optional import require_package
from tests.proof.exact.models import dense_model, near_tie_model
from tests.shared_models import ROOT, references, shared_path

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


@pytest.fixture(params=["small", "middling", "large"])
def any_size(request, monkeypatch):
    """Sends small models down the way of each size."""
    if request.param != "small":
        monkeypatch.setattr(decision, "SMALL_MODEL_UPDATES", -1)
    if request.param == "large":
        monkeypatch.setattr(decision, "MOST_TABLEAU_ENTRIES", -1)


def proved(model, **options):
    result = solve(model, exact=True, **options)
    assert verify(model, result), verify(model, result)
    assert result.basis is None or (result.exact_x, result.exact_farkas) != (None, None)
    return result


def floats_of(result):
    return replace(result, **dict.fromkeys(EXACT))


def is_small(row):
    return int(row["rows"]) <= 400 and int(row["nonzeros"]) <= 4000


def test_afiro():
    result = proved(read(shared_path("netlib", "afiro.mps.gz")))
    assert result.exact_objective == Fraction(-406659, 875)
    assert {type(value.numerator) for value in result.exact_x} == {int}


@pytest.mark.parametrize("row", references("netlib", keep=is_small))
def test_netlib(row):
    model = read(row["path"])
    result = proved(model)
    assert result.objective == pytest.approx(float(row["objective"]), rel=1e-14, abs=0)
    assert verify(model, floats_of(result))
    assert result.stats["exact"]["pivots"] == 0


@pytest.mark.parametrize("row", references("infeasible", keep=is_small))
def test_infeasible_netlib(row):
    result = proved(read(row["path"]))
    assert result.status == Status.INFEASIBLE
    assert max(map(abs, result.exact_farkas)) == 1


def test_cplex2_is_infeasible_by_less_than_the_tolerance():
    assert proved(read(shared_path("infeasible", "cplex2.mps"))).status == Status.INFEASIBLE


def test_numbers_mean_their_decimal_spelling():
    result = proved(Model([0.1], [[0.3]], row_upper=0.7, maximize=True, offset=0.2))
    assert result.exact_x == (Fraction(7, 3),)
    assert result.exact_duals == (Fraction(1, 3),)
    assert result.exact_objective == Fraction(13, 30)
    assert proved(Model([0, 0], [[1, 1]], 0.3, 0.3, [0.1, 0.2], [0.1, 0.2])).status == "optimal"


@pytest.mark.parametrize(
    ("model", "status"),
    [
        (Model([1], [[3]], row_lower=1, col_upper=1 / 3), Status.INFEASIBLE),
        (Model([1, -1.000000000000001], [[1, -1]], row_lower=0), Status.UNBOUNDED),
        (Model([-1, 0], [[1, -1], [-1, 1.000000000000001]], row_upper=1), Status.OPTIMAL),
    ],
)
def test_overturns_a_status_that_holds_only_within_the_tolerance(model, status):
    assert solve(model).status != status
    assert proved(model).status == status


def test_refinement_finds_what_the_tolerance_hides(monkeypatch):
    monkeypatch.setattr(decision, "SMALL_MODEL_UPDATES", -1)
    advice = Result(status=Status.OPTIMAL, basis=Basis([0, 1, 0], [0]))
    result = prove(Model([1, 1e-30, -1e-30], [[1, 1, 1]], 1e-25, 1), Options(), advice)
    assert result.exact_x == (0, 0, 1)
    assert result.stats["exact"]["refinements"] > 0
    assert result.stats["exact"]["pivots"] == 0


def test_a_value_beyond_the_floats():
    result = proved(Model([0, 1], [[1e-300, 0], [1, -1e-300]], [1, -inf], [inf, 0]))
    assert (result.exact_objective, result.objective) == (10**600, inf)


def test_a_determinant_that_is_a_mersenne_prime():
    A = 2 * np.eye(521) - np.roll(np.eye(521), 1, axis=1)
    side = np.eye(521)[0]
    result = proved(Model(side, A, side, side), iteration_limit=2000)
    assert result.exact_objective == Fraction(2**520, 2**521 - 1)


def test_crossed_bounds():
    result = proved(Model([1], [[1]], col_lower=2, col_upper=1))
    assert result.status == Status.INFEASIBLE
    assert "C0" in result.message


@pytest.mark.parametrize("name", ["column C0", "row R0"])
def test_bounds_that_cross_by_a_rounding_overturn_an_optimum(name):
    def model(lower):
        bounds = (lower, 0.3, 0, 1) if name == "row R0" else (0, 1, lower, 0.3)
        return Model([1], [[1]], *bounds)

    result = prove(model(0.1 + 0.2), Options(), solve(model(0.3)))
    assert result.status == Status.INFEASIBLE
    assert f"0.30000000000000004 of {name}" in result.message
    absent = "basis", "x", "row_activity", "objective", "duals", "reduced_costs", "farkas", *EXACT
    assert all(getattr(result, field) is None for field in absent)


def test_the_modulus_is_prime():
    assert all(pow(base, PRIME - 1, PRIME) == 1 for base in (2, 3, 5, 7, 11))


def test_near_ties(any_size):
    statuses = [proved(near_tie_model(seed)).status for seed in range(400)]
    assert all(statuses.count(status) > 40 for status in ("optimal", "infeasible", "unbounded"))


@pytest.mark.parametrize("claim", ["optimal", "infeasible", "unbounded", "numerical_failure"])
def test_the_floating_point_result_is_only_advice(claim, any_size):
    for seed in range(60):
        model = near_tie_model(seed)
        rows, cols = model.shape
        rng = np.random.default_rng(seed)
        statuses = rng.permutation([1] * rows + [*rng.choice([0, 2, 3], cols)]).astype(int)
        advice = Result(
            status=Status(claim),
            basis=Basis(statuses[:cols], statuses[cols:]),
            farkas=rng.normal(size=rows),
            ray=rng.normal(size=cols),
        )
        result = prove(model, Options(), advice)
        assert verify(model, result), seed


def assert_claims_nothing(result, status):
    assert result.status == status
    assert "during the exact proof" in result.message
    assert all(getattr(result, name) is None for name in ("objective", "duals", "farkas", *EXACT))
    assert result.basis is not None


def test_the_time_limit_stops_the_proof():
    model = dense_model(300)
    floating = solve(model)
    result = prove(model, Options(time_limit=floating.seconds + 0.2), floating)
    assert_claims_nothing(result, Status.TIME_LIMIT)


def test_cancel_stops_the_proof():
    model, cancel = dense_model(5), Event()
    cancel.set()
    assert_claims_nothing(prove(model, Options(), solve(model), cancel), Status.INTERRUPTED)


def test_ctrl_c_stops_the_proof():
    model = dense_model(300)
    floating = solve(model)
    timer = Timer(0.2, signal.raise_signal, [signal.SIGINT])
    timer.start()
    with pytest.raises(KeyboardInterrupt):
        prove(model, Options(), floating)
    timer.join()


def test_the_iteration_limit_counts_the_proofs_pivots(any_size):
    stopped_in_proof = 0
    for seed in range(100):
        model = near_tie_model(seed)
        advice = replace(solve(model, iteration_limit=1, presolve=False), status=Status.OPTIMAL)
        needed = prove(model, Options(), advice).iterations
        assert prove(model, Options(iteration_limit=needed + 1), advice).iterations == needed
        if needed > advice.iterations + 1:
            result = prove(model, Options(iteration_limit=needed - 1), advice)
            assert_claims_nothing(result, Status.ITERATION_LIMIT)
            assert result.iterations == needed - 1
            stopped_in_proof += 1
    assert stopped_in_proof > 0


def test_a_stopped_solve_is_left_alone():
    result = solve(dense_model(5), exact=True, iteration_limit=0, presolve=False)
    assert result.status == Status.ITERATION_LIMIT
    assert "exact" not in result.stats


def test_a_proof_ends_when_its_effort_is_spent(any_size):
    model = hard_model("date_fit", 1)
    advice = Result(status=Status.NUMERICAL_FAILURE, iterations=7)
    whole = prove(model, Options(), advice)
    work = whole.stats["exact"]["work"]
    assert prove(model, Options(), advice, effort=work).exact_x == whole.exact_x
    for effort in (0, work // 10, work // 2, work - 2):
        result = prove(model, Options(), advice, effort=effort)
        assert result.status == Status.NUMERICAL_FAILURE
        assert all(getattr(result, name) is None for name in ("objective", "duals", *EXACT))
        assert effort < result.stats["exact"]["work"] <= work
        assert 7 <= result.iterations <= whole.iterations


def test_a_model_too_large_for_the_effort_is_not_begun():
    advice = Result(status=Status.NUMERICAL_FAILURE)
    assert prove(dense_model(300), Options(), advice, effort=10_000).stats["exact"]["bases"] == 0


ANSWERS = """
from sparsimplex import solve
from sparsimplex.proof.exact.integers import integer
from tests.hard_models import FAMILIES, hard_model
print(integer.__name__)
for family in FAMILIES:
    for seed in range(5):
        result = solve(hard_model(family, seed), exact=True)
        print(result.status, result.stats["exact"], result.exact_x, result.exact_duals)
        print(result.exact_farkas, result.exact_ray)
"""


def test_gmpy2_changes_neither_answers_nor_work():
    require_package("gmpy2")

    def lines(opening):
        command = [sys.executable, "-c", f"import sys; {opening}{ANSWERS}"]
        run = subprocess.run(command, capture_output=True, text=True, cwd=ROOT, check=True)
        return run.stdout.splitlines()

    fast, plain = lines("pass"), lines("sys.modules['gmpy2'] = None")
    assert (fast[0], plain[0]) == ("mpz", "int")
    assert fast[1:] == plain[1:]
