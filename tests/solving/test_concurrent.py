"""`auto` between simplex and barrier, and threads. Work is counted, so each outcome repeats."""

import gc
import re
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context

import pytest

from sparsimplex import BasisStatus, Model, Solver, Status, solve, solve_many, verify
from sparsimplex.barrier.method import BarrierRun
from sparsimplex.generators import generate
from sparsimplex.installation.machine import usable_cores
from sparsimplex.options import Options
from sparsimplex.simplex.engine import Engine
from sparsimplex.solving.concurrent import Concurrent
from sparsimplex.solving.cores import in_batch, sharing_cores
from sparsimplex.watching.monitor import activities
from sparsimplex.watching.watch import Stopped
from tests.barrier.test_method import on_log_line


@pytest.fixture(scope="module")
def grid():
    """The barrier is several times as fast on it."""
    return generate("markov_grid", 4)


@pytest.fixture(autouse=True)
def no_thread_is_left():
    before = threading.active_count()
    yield
    assert threading.active_count() <= before


def test_the_barrier_overtakes_a_slow_simplex(grid):
    result = solve(grid)
    assert (result.status, verify(grid, result).message) == ("optimal", "")
    assert result.stats["barrier"]["iterations"] > 0
    assert result.iterations < solve(grid, pricing="steepest-edge").iterations / 2


def test_one_thread_is_one_thread(grid, monkeypatch):
    monkeypatch.setattr("sparsimplex.installation.threads.Thread", None)
    assert solve(grid, threads=1).stats["barrier"]["iterations"] > 0


def test_a_short_solve_starts_nothing(monkeypatch):
    monkeypatch.setattr("sparsimplex.solving.concurrent.Concurrent", None)
    assert "barrier" not in solve(generate("planning", 0.1), threads=2).stats


@pytest.mark.parametrize(
    ("family", "size"),
    [
        ("markov_grid", 4),
        ("power_system", 3),
        ("markov_random", 2),
        ("wide_boxed", 10),
        ("two_stage", 5),
    ],
)
def test_the_answer_does_not_depend_on_the_threads(family, size):
    model = generate(family, size)
    results = [solve(model, threads=threads) for threads in (1, 2, None, 2)]
    for result in results:
        del result.stats["seconds"]
    answers = [
        (each.x.tobytes(), each.duals.tobytes(), each.iterations, each.stats) for each in results
    ]
    assert answers[1:] == answers[:-1]


def test_nor_does_an_interior_point(monkeypatch):
    monkeypatch.setattr("sparsimplex.cholesky.crew.WORK_PER_WORKER", 1)
    model = generate("power_system", 3)
    results = [solve(model, crossover=False, threads=threads) for threads in (1, 2, 2)]
    assert results[0].basis is None
    assert len({(each.x.tobytes(), each.duals.tobytes()) for each in results}) == 1


@pytest.mark.parametrize("threads", [1, 2])
def test_each_method_shows_its_phase_and_takes_it_away(threads, monkeypatch):
    monkeypatch.setattr("sparsimplex.watching.monitor.SECONDS_BETWEEN_LINES", 0.0)
    phrases, shown, context = [], {}, copy_context()
    context.run(activities.set, shown)
    with on_log_line(lambda words: phrases.extend(shown.copy().values())):
        context.run(solve, generate("power_system", 10), threads=threads)
    for pattern in (r"\w+ simplex [\d,]+, infeasibility \S+", r"barrier \d+, gap \d\.\de.\d\d"):
        assert any(re.fullmatch(pattern, phrase) for phrase in phrases)
    assert shown == {}


def test_a_method_a_rule_or_a_callback_keeps_the_simplex(grid):
    slacks, limit = solve(grid, iteration_limit=0).basis, 2 * solve(grid).iterations
    for options in ({"method": "dual"}, {"pricing": "devex"}, {"callback": lambda now: None}):
        for basis in (None, slacks):
            result = solve(grid, basis=basis, iteration_limit=limit, **options)
            assert "barrier" not in result.stats
            assert "cold_start" not in result.stats["seconds"]


@pytest.mark.parametrize("threads", [1, 2])
def test_the_simplex_goes_on_if_the_barrier_cannot(grid, monkeypatch, threads):
    monkeypatch.setattr("sparsimplex.barrier.method.usable_memory", lambda: 1000.0)
    result = solve(grid, threads=threads)
    assert (result.status, "barrier" in result.stats) == ("optimal", False)


def test_a_stall_after_the_crossover_does_not_waste_the_barrier(grid, monkeypatch):
    def stall(self, engine, reason):
        self.stack.engine = engine
        yield
        return Status.NUMERICAL_FAILURE

    expected = solve(grid)
    monkeypatch.setattr("sparsimplex.solving.methods.barrier.Barrier.pivot", stall)
    result = solve(grid)
    assert (result.status, result.iterations) == ("optimal", expected.iterations)
    assert result.stats["barrier"]["iterations"] == expected.stats["barrier"]["iterations"]


def test_an_infeasible_model_gets_its_proof_from_the_simplex(grid):
    cutoff = solve(grid).objective - (-1 if grid.maximize else 1)
    solver = Solver(grid)
    solver.add_rows(grid.c, *((cutoff, 1e30) if grid.maximize else (-1e30, cutoff)))
    result = solver.solve()
    assert (result.status, verify(solver.model, result).message) == ("infeasible", "")


def test_the_iteration_limit_counts_pivots():
    grid = generate("power_system", 3)
    whole = solve(grid)
    pivots = whole.iterations
    assert "barrier" in whole.stats
    assert solve(grid, iteration_limit=pivots + 1).status == "optimal"
    stopped = solve(grid, iteration_limit=pivots // 2)
    assert (stopped.status, stopped.iterations) == ("iteration_limit", pivots // 2)


@pytest.mark.parametrize("threads", [1, 2])
def test_ctrl_c_ends_both_methods(grid, threads):
    def interrupt(words):
        if words[0] == "2" and len(words) == 6:
            signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)

    with on_log_line(interrupt), pytest.raises(KeyboardInterrupt):
        solve(grid, threads=threads)


@pytest.mark.parametrize("threads", [1, 2])
def test_a_fault_in_the_barrier_reaches_the_caller(grid, monkeypatch, threads):
    monkeypatch.setattr("sparsimplex.barrier.method.face_of", None)
    with pytest.raises(TypeError):
        solve(grid, threads=threads)


def test_a_solver_goes_on_from_the_barriers_vertex(grid):
    solver = Solver(grid, presolve=False)
    assert "barrier" in solver.solve().stats
    again = solver.solve()
    assert (again.iterations, "barrier" in again.stats) == (0, False)


def test_long_solves_and_batches_share_the_cores(monkeypatch):
    monkeypatch.setattr("sparsimplex.solving.cores.usable_cores", lambda: 6)
    with sharing_cores(Options()) as threads:
        alone = threads()
        with sharing_cores(Options()):
            assert (alone, threads()) == (6, 3)
    assert [in_batch(Options(), jobs).threads for jobs in (1, 2, 7, None)] == [None, 3, 1, 1]
    assert in_batch(Options(threads=4), 7).threads == 4


def test_a_batch_passes_its_share_on(monkeypatch):
    monkeypatch.setattr(
        "sparsimplex.solving.batch.run", lambda model, options, cancel: options.threads
    )
    with ThreadPoolExecutor(2) as pool:
        assert solve_many([Model([1], [[1]])], executor=pool) == [1]


def test_a_pool_of_workers_can_limit_the_cores(monkeypatch):
    monkeypatch.setenv("OMP_NUM_THREADS", "1")
    assert usable_cores() == 1


@pytest.mark.parametrize("threads", [0, -1, 1.5, True, "2"])
def test_the_option_is_checked(threads):
    with pytest.raises(ValueError, match="threads must be a whole number, 1 or more"):
        solve(Model([1], [[1]]), threads=threads)


@pytest.fixture
def all_is_large(monkeypatch):
    monkeypatch.setattr("sparsimplex.solving.concurrent.LARGE_PROBLEM", 0)


def logged(model, **options):
    lines = []
    with on_log_line(lambda words: lines.append(" ".join(words))):
        return solve(model, **options), lines


def test_a_large_simplex_frees_its_engine_before_the_factor_is_made(grid, all_is_large):
    engines = []

    def count(words):
        if words[:3] == ["The", "barrier", "factorises"]:
            engines.append(sum(isinstance(each, Engine) for each in gc.get_objects()))

    gc.collect()
    before = sum(isinstance(each, Engine) for each in gc.get_objects())
    with on_log_line(count):
        result = solve(grid, threads=1)
    assert (result.status, verify(grid, result).message, engines) == ("optimal", "", [before])


@pytest.mark.parametrize("growth", [1.5, 25.0])
def test_resting_does_not_depend_on_the_threads(all_is_large, monkeypatch, growth):
    monkeypatch.setattr("sparsimplex.solving.concurrent.WAKING_GROWTH", growth)
    monkeypatch.setattr("sparsimplex.solving.concurrent.LONG_SOLVE", 0)
    monkeypatch.setattr(BarrierRun, "forecast", lambda run: 3e8 + 2e7 * run.stats["iterations"])
    model, answers = generate("markov_grid", 4), set()
    for threads in (1, 2, 2):
        result, lines = logged(model, threads=threads)
        assert "The simplex rests, and frees its memory" in lines
        assert ("The simplex starts again" in lines) == (growth < 2)
        answers.add((result.x.tobytes(), result.iterations, result.stats["factorizations"]))
    assert len(answers) == 1


@pytest.mark.parametrize("threads", [1, 2])
def test_a_resting_simplex_goes_on_if_the_barrier_fails(all_is_large, monkeypatch, threads):
    model = generate("power_system", 3)
    expected = solve(model, method="barrier").objective
    monkeypatch.setattr("sparsimplex.barrier.convergence.MOST_ITERATIONS", 1)
    monkeypatch.setattr(
        "sparsimplex.barrier.convergence.Convergence.new_suspicion", lambda *_: None
    )
    result, lines = logged(model, threads=threads)
    assert "The simplex starts again" in lines
    assert (result.objective, verify(model, result).message) == (pytest.approx(expected), "")


def test_a_stop_during_the_rest_keeps_the_basis(grid, all_is_large, monkeypatch):
    def stop_at_rest(self, let_rival_work=Concurrent.let_rival_work):
        if self.waking_score:
            raise Stopped(Status.TIME_LIMIT)
        let_rival_work(self)

    solver = Solver(grid, threads=1)
    with monkeypatch.context() as patch:
        patch.setattr(Concurrent, "let_rival_work", stop_at_rest)
        stopped = solver.solve()
    assert stopped.status == "time_limit"
    assert (stopped.basis.col_status == BasisStatus.BASIC).sum() > 100
    assert verify(grid, solver.solve()).ok


def test_a_resting_simplex_is_not_sampled(grid, all_is_large, monkeypatch):
    """Laying down its engine is work too, after which a sample may be due."""

    def rest_with_a_sample_due(self, leader, offer_rest=Concurrent.offer_rest):
        offer_rest(self, leader)
        self.next_sample = 0

    monkeypatch.setattr(Concurrent, "offer_rest", rest_with_a_sample_due)
    result, lines = logged(grid, threads=1)
    assert "The simplex rests, and frees its memory" in lines
    assert verify(grid, result).ok
