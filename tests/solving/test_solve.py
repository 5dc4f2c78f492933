import logging
import pickle
import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import sparsimplex
from sparsimplex import BasisStatus, Model, solve, verify
from sparsimplex.generators import FAMILIES, generate
from sparsimplex.options import Options
from sparsimplex.solving.solve import run

METHODS = ["primal", "dual"]
WORKSHOP = Model(
    [3, 5], [[1, 0], [0, 2], [3, 2]], row_upper=[4, 12, 18], maximize=True, offset=1,
    row_names=["saw", "lathe", "bench"], col_names=["door", "window"],
)  # fmt: skip


@pytest.fixture(scope="module")
def planning():
    return generate("planning", 0.3)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("presolve", [True, False])
def test_a_maximum_in_the_users_own_terms(method, presolve):
    result = solve(WORKSHOP, method=method, presolve=presolve)
    assert (result.status, result.objective) == ("optimal", pytest.approx(37))
    assert result.x == pytest.approx([2, 6])
    assert result.row_activity == pytest.approx([2, 12, 18])
    assert result.duals == pytest.approx([0, 1.5, 1])
    assert result.reduced_costs == pytest.approx([0, 0])
    basic, upper = BasisStatus.BASIC, BasisStatus.UPPER
    assert result.basis.row_status.tolist() == [basic, upper, upper]
    assert (result.value("window"), result.dual("lathe")) == pytest.approx((6, 1.5))
    assert repr(result).startswith("<Result: optimal, objective 37, ")
    assert pickle.loads(pickle.dumps(result)).activity("saw") == pytest.approx(2)
    with pytest.raises(KeyError, match="no column named 'saw'"):
        result.value("saw")


@pytest.mark.parametrize("family", FAMILIES)
def test_all_rules_reach_one_optimum(family):
    model = generate(family, 0.2)
    expected = solve(model).objective
    for method, rules in (("dual", 3), ("primal", 5)):
        for pricing in ("steepest-edge", "devex", "dantzig", "partial", "bland")[:rules]:
            result = solve(model, method=method, pricing=pricing, presolve=False)
            assert result.objective == pytest.approx(expected, rel=1e-9), (method, pricing)
            assert verify(model, result).ok


def test_crossed_bounds_are_named():
    model = Model([1, 1], [[1, 1]], col_lower=[0, 3], col_upper=2, col_names=["a", "b"])
    result = solve(model)
    assert (result.status, result.farkas) == ("infeasible", None)
    assert "lower bound 3.0 of column b exceeds its upper bound 2.0" in result.message
    assert verify(model, result).ok


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("presolve", [True, False])
def test_a_stopped_solve_resumes_from_its_basis(planning, method, presolve):
    whole = solve(planning, method=method, presolve=presolve)
    limit = 3 * whole.iterations // 4
    part = solve(planning, method=method, presolve=presolve, iteration_limit=limit)
    assert (part.status, part.iterations, part.objective) == ("iteration_limit", limit, None)
    assert not verify(planning, part).ok
    rest = solve(planning, method=method, basis=part.basis)
    assert rest.objective == pytest.approx(whole.objective, rel=1e-9)
    assert rest.iterations < whole.iterations
    assert solve(planning, basis=whole.basis, iteration_limit=0).status == "optimal"


@pytest.mark.parametrize("presolve", [True, False])
def test_no_time_at_all_still_gives_a_basis(planning, presolve):
    result = solve(planning, time_limit=0, presolve=presolve)
    assert (result.status, result.iterations) == ("time_limit", 0)
    assert solve(planning, basis=result.basis).status == "optimal"


def test_a_singular_basis_is_repaired():
    model = Model([1, 2, 3], [[1, 1, 1], [2, 2, 1]], [1, 1], [3, 3])
    result = solve(model, basis=sparsimplex.Basis([1, 1, 0], [0, 0]))
    assert result.objective == pytest.approx(1)
    assert result.stats["basis_repairs"] == 1


@pytest.mark.parametrize("method", METHODS)
def test_the_callback_sees_every_pivot_and_can_stop(planning, method):
    seen = []
    result = solve(planning, method=method, callback=lambda now: seen.append((now, now.x)))
    assert [now.iteration for now, _ in seen] == list(range(1, result.iterations + 1))
    last, x = seen[-1]
    assert (last.phase, last.objective) == (2, pytest.approx(result.objective, rel=1e-5))
    assert planning.c @ x + planning.offset == pytest.approx(last.objective, rel=1e-5)
    assert max(now.infeasibility for now, _ in seen) > 1 or method == "primal"
    assert last.infeasibility < 1e-5
    assert result.x.tobytes() == solve(planning, method=method).x.tobytes()
    with pytest.raises(RuntimeError, match="only during the callback"):
        _ = last.x
    stopped = solve(planning, method=method, callback=lambda now: now.iteration == 7)
    assert (stopped.status, stopped.iterations) == ("interrupted", 7)


def test_an_exception_in_the_callback_comes_through(planning):
    with pytest.raises(ZeroDivisionError):
        solve(planning, callback=lambda now: 1 / 0)


def slow_solve():
    return generate("multicommodity", 30), {"pricing": "bland", "presolve": False, "time_limit": 60}


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs a timer signal")
def test_ctrl_c_comes_through_the_compiled_loop():
    model, options = slow_solve()
    previous = signal.signal(signal.SIGALRM, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_REAL, 0.3)
    try:
        with pytest.raises(KeyboardInterrupt) as raised:
            solve(model, **options)
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)
    assert any(entry.name.endswith("look") for entry in raised.traceback)


def test_another_thread_runs_meanwhile_and_can_cancel():
    model, options = slow_solve()
    cancel = threading.Event()
    threading.Timer(0.2, cancel.set).start()
    assert run(model, Options(**options), cancel).status == "interrupted"


def test_the_same_seed_gives_the_same_bits_on_any_thread():
    model = generate("rostering", 0.5)

    def fingerprint(seed):
        result = solve(model, seed=seed)
        return result.iterations, result.x.tobytes(), result.duals.tobytes()

    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(fingerprint, [3] * 8))) == 1
    assert len({fingerprint(seed) for seed in range(6)}) > 1


def test_the_library_logs_and_prints_nothing(planning, caplog, capfd):
    with caplog.at_level(logging.INFO, "sparsimplex"):
        solve(planning)
    assert "Presolve leaves" in caplog.text
    assert "Optimal, after" in caplog.text
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("size", [1e-300, 1e-30, 1e30, 1e300])
def test_extreme_numbers_never_give_an_unproved_status(size):
    rng = np.random.default_rng(0)
    for _ in range(60):
        A, c = (
            rng.normal(size=shape) * size ** rng.integers(2, size=shape) for shape in [(4, 5), 5]
        )
        model = Model(c, A, rng.choice([-np.inf, -1, 1], 4), 1, rng.choice([-np.inf, 0], 5))
        for method in METHODS:
            result = solve(model, method=method, presolve=bool(rng.integers(2)))
            assert result.status == "numerical_failure" or verify(model, result).ok


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"method": "simplex"}, "method must be one of"),
        ({"method": "dual", "pricing": "partial"}, "for the primal method"),
        ({"presolve": "off"}, "presolve must be True or False"),
        ({"time_limit": float("nan")}, "time_limit"),
        ({"time_limit": 10**400}, "time_limit"),
        ({"iteration_limit": 2.5}, "iteration_limit"),
        ({"primal_tolerance": 0}, "primal_tolerance"),
        ({"seed": -1}, "seed"),
        ({"callback": 3}, "callback"),
        ({"basis": sparsimplex.Basis([0], [1])}, "basis is for 1 rows and 1 columns"),
    ],
)
def test_bad_options_are_named(options, message):
    with pytest.raises(ValueError, match=message):
        solve(WORKSHOP, **options)


def test_every_public_name_resolves():
    for name in sparsimplex.__all__:
        assert getattr(sparsimplex, name) is not None
    assert {*sparsimplex._HOMES, "__version__"} == set(sparsimplex.__all__)
