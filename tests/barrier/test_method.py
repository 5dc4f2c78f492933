"""`method="barrier"` through `solve`.

The simplex would hide any fault of the barrier or the pushes, so these tests also ask who did
the work.
"""

import logging
import signal
import sys
from contextlib import contextmanager
from threading import Event

import numpy as np
import pytest
import scipy.sparse as sp
from numpy import inf

from sparsimplex import Model, read, solve, verify
from sparsimplex.barrier.method import BarrierRun
from sparsimplex.generators import EVERYDAY, generate
from sparsimplex.options import Options
from sparsimplex.solving.solve import run
from tests.optional import require_package
from tests.random_models import badly_scaled, highs_answer, random_model
from tests.shared_models import ROOT, references, shared_path
from tests.solving.test_collections import load, small

pytestmark = pytest.mark.filterwarnings("error")
LARGE = ("qap8", "cre-a", "ken-07", "pds-02")


@pytest.fixture(scope="module")
def transport():
    return read(ROOT / "data" / "examples" / "transport.mps")


def proved(model, **options):
    result = solve(model, method="barrier", **options)
    assert verify(model, result).message == ""
    return result


@contextmanager
def on_log_line(action):
    logger, handler = logging.getLogger("sparsimplex"), logging.Handler()
    handler.emit = lambda record: action(record.getMessage().split())
    level = logger.level
    logger.setLevel(logging.INFO)
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)
        logger.setLevel(level)


@pytest.mark.parametrize(
    "reference",
    references("netlib") + references("large", keep=lambda row: row["file"].startswith(LARGE)),
)
def test_collections_need_few_pivots_after_the_crossover(reference):
    model = load(reference["path"])
    result = proved(model)
    assert result.objective == pytest.approx(float(reference["objective"]), rel=1e-9)
    assert not result.stats["barrier"]["simplex_took_over"]
    assert result.iterations - result.stats.get("refinement_pivots", 0) <= 10 + model.shape[0] // 10


@pytest.mark.parametrize("reference", references("infeasible", keep=small))
def test_infeasible_models_are_proved_so(reference):
    result = proved(load(reference["path"]))
    if reference["file"] != "cplex2.mps":  # which is feasible within the tolerance
        assert result.status == "infeasible"
    if result.status == "infeasible":
        assert result.stats["barrier"]["simplex_took_over"]


@pytest.mark.parametrize(
    "reference", references("cases", "expected.csv", lambda row: row["file"].startswith("num_"))
)
def test_numerical_traps(reference):
    for presolve, scale in [(True, True), (False, True), (False, False)]:
        result = proved(load(reference["path"]), presolve=presolve, scale=scale)
        assert result.status == reference["status"]


@pytest.mark.parametrize("presolve", [True, False])
def test_random_models_agree_with_highs(presolve):
    unaided = []
    for seed in range(300):
        model = random_model(seed)
        status, objective = highs_answer(model)
        result = proved(model, presolve=presolve)
        assert (result.status, result.objective) == (status, pytest.approx(objective, abs=1e-8))
        took_over = result.stats["barrier"]["simplex_took_over"]
        if status == "optimal":
            unaided.append(result.iterations == 0 and not took_over)
        else:
            assert took_over, seed
    assert np.mean(unaided) > 0.85  # some have no rows, which leaves the barrier nothing to do


def test_bad_scaling_gives_no_wrong_status():
    for seed in range(100):
        model = random_model(seed)
        result = proved(badly_scaled(model, seed), presolve=False)
        assert result.status == solve(model).status, seed


def test_a_primal_push_leaves_the_middle_of_an_optimal_edge():
    result = proved(Model([1, 1], [[1, 1]], 2, 2), presolve=False)
    assert sorted(result.x) == [0, 2]
    assert (result.stats["barrier"]["primal_pushes"], result.iterations) == (1, 0)


def test_a_dual_push_picks_a_basis_of_a_degenerate_vertex():
    model = Model([-1], [[1], [1]], row_upper=1, col_lower=-inf)
    result = proved(model, presolve=False)
    assert sorted(result.duals) == [-1, 0]
    assert (result.stats["barrier"]["dual_pushes"], result.iterations) == (1, 0)


def test_free_variables_alone():
    model = Model([1, 1, 1], [[1, 1, 0], [0, 0, 2]], [3, 4], [3, 4], col_lower=-inf)
    result = proved(model, presolve=False)
    assert result.objective == pytest.approx(5)
    assert not result.stats["barrier"]["simplex_took_over"]


def test_dense_columns_in_a_real_model():
    result = proved(load(shared_path("netlib", "fit2p.mps.gz")), presolve=False)
    assert not result.stats["barrier"]["simplex_took_over"]


def test_a_given_basis_goes_straight_to_the_simplex(transport):
    result = proved(transport, basis=solve(transport).basis)
    assert result.iterations == 0
    assert "barrier" not in result.stats


def test_a_line_for_each_iteration_in_the_models_own_terms():
    lines = []
    model = Model([3, 2], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True, offset=100.0)
    with on_log_line(lines.append):
        result = proved(model, presolve=False)
    first = next(k for k, words in enumerate(lines) if words[0] == "Barrier") + 1
    iterates = lines[first : first + result.stats["barrier"]["iterations"] + 1]
    assert [int(words[0]) for words in iterates] == list(range(len(iterates)))
    assert float(iterates[-1][1]) == pytest.approx(112)
    assert {"barrier", "crossover"} < set(result.stats["seconds"])


def test_a_time_limit_leaves_a_basis_to_go_on_from(transport):
    stopped = solve(transport, method="barrier", presolve=False, time_limit=0)
    assert (stopped.status, stopped.stats["barrier"]["iterations"]) == ("time_limit", 0)
    assert proved(transport, basis=stopped.basis).status == "optimal"


def test_cancelling_stops_at_the_same_iteration(transport):
    cancel = Event()
    with on_log_line(lambda words: words[0] == "2" and cancel.set()):
        result = run(transport, Options(method="barrier"), cancel)
    assert (result.status, result.stats["barrier"]["iterations"]) == ("interrupted", 2)


def test_ctrl_c_is_not_taken_for_a_stall(transport):
    interrupt = on_log_line(lambda words: words[0] == "2" and signal.raise_signal(signal.SIGINT))
    with interrupt, pytest.raises(KeyboardInterrupt):
        solve(transport, method="barrier")


def test_the_simplex_takes_over_if_the_factor_would_not_fit(transport, monkeypatch):
    monkeypatch.setattr("sparsimplex.barrier.method.usable_memory", lambda: 1000.0)
    result = proved(transport)
    assert (result.status, result.stats["barrier"]["simplex_took_over"]) == ("optimal", True)
    assert "would not fit in memory" in " ".join(result.stats["decisions"])


@pytest.mark.parametrize("family", EVERYDAY)
def test_it_converges_on_every_family(family):
    for form, dualize in enumerate((None, False)):
        model = generate(family, 1, form)
        result = proved(model, dualize=dualize)
        assert result.objective == pytest.approx(solve(model, method="dual").objective, rel=1e-8)
        assert not result.stats["barrier"]["simplex_took_over"]


def sparse_model(rows, cols, dense=0):
    """Three entries in each line of the longer side, and some full columns."""
    rng, count = np.random.default_rng(0), max(rows, cols)
    places = (rng.integers(min(rows, cols), size=(count, 1)) + np.arange(3)).ravel() % min(
        rows, cols
    )
    A = sp.coo_array((rng.uniform(1, 2, 3 * count), (places, np.arange(count).repeat(3))))
    A = sp.hstack((A if cols > rows else A.T, rng.uniform(0, 0.01, (rows, dense))))
    return Model(rng.uniform(1, 2, cols + dense), A, 1)


@pytest.mark.parametrize(
    ("shape", "system"), [((100, 3000), "normal"), ((3000, 100), "dual normal")]
)
def test_the_system_is_that_of_the_shorter_side(shape, system):
    stats = proved(sparse_model(*shape), presolve=False).stats["barrier"]
    assert (stats["system"], stats["simplex_took_over"]) == (system, False)
    assert stats["nonzeros"] < 1000


def test_any_number_of_dense_columns_stays_out_of_the_normal_equations():
    stats = proved(sparse_model(2500, 40000, dense=220), presolve=False).stats["barrier"]
    assert not stats["simplex_took_over"]
    assert stats["nonzeros"] < 2500 * 240


def test_a_symmetric_model_is_folded():
    rng, copies = np.random.default_rng(0), 5
    block = rng.uniform(1, 2, (4, 7))
    A = sp.vstack((sp.block_diag([sp.coo_array(block)] * copies), np.ones((1, 7 * copies))))
    model = Model(np.tile(-rng.uniform(1, 2, 7), copies), A, row_upper=[3] * 4 * copies + [9])
    result = proved(model, presolve=False)
    assert (result.stats["barrier"]["folded"], result.iterations) == ((5, 7), 0)
    assert result.objective == pytest.approx(highs_answer(model)[1])
    nudged = Model(model.c + 1e-9 * np.arange(7 * copies), A, row_upper=model.row_upper)
    assert "folded" not in proved(nudged, presolve=False).stats["barrier"]


def test_a_second_interior_point_spares_the_pushes_on_a_large_face(monkeypatch):
    vertex_of = BarrierRun.vertex_of  # here at any price, since a model on which it pays is slow
    monkeypatch.setattr(BarrierRun, "vertex_of", lambda *given: vertex_of(*given[:-1], inf))
    size = 16  # of a Latin square, with a variable for each row, column and symbol
    one, each = np.ones((1, size)), sp.eye(size)
    sums = (one, each, each), (each, one, each), (each, each, one)
    A = sp.vstack([sp.kron(sp.kron(first, second), third) for first, second, third in sums])
    result = proved(Model(np.ones(size**3), A, 1, 1))
    assert result.objective == pytest.approx(size**2)
    assert result.stats["barrier"]["primal_pushes"] < size**3 / 2


def test_cholmod_serves_a_chain_and_nothing_else_needs_it(monkeypatch):
    require_package("sksparse")
    model = generate("battery")
    served = proved(model)
    monkeypatch.setitem(sys.modules, "sparsimplex.cholesky.cholmod", None)
    plain = proved(model)
    assert [each.stats["barrier"]["cholesky"] for each in (served, plain)] == [
        "cholmod",
        "supernodal",
    ]
    assert plain.objective == pytest.approx(served.objective)


def test_it_starts_again_if_the_solution_is_far_larger_than_the_data():
    size, growth = 50, 1.5
    unit = np.eye(size)
    result = proved(Model(unit[-1], unit - growth * np.eye(size, k=-1), unit[0]), presolve=False)
    assert result.objective == pytest.approx(growth ** (size - 1))
    assert "starts again" in " ".join(result.stats["decisions"])
    assert not result.stats["barrier"]["simplex_took_over"]


def test_the_same_bits_twice(transport):
    first, second = proved(transport), proved(transport)
    assert first.x.tobytes() == second.x.tobytes()
