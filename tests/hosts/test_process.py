"""A solve leaves its process as it found it, and works in whatever the host has made of that."""

import multiprocessing
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from threading import Event, Thread, current_thread

import pytest
from threadpoolctl import threadpool_limits

from sparsimplex import solve, solve_many
from sparsimplex.cholesky.serial_blas import serial_blas
from sparsimplex.solving import cores
from tests.hosts.models import cube
from tests.hosts.state import assert_state, blas_threads, in_factorisations, state
from tests.optional import require_package
from tests.processes import PATIENCE, output_of


@pytest.fixture
def before():
    """The state of a process whose BLAS has two threads. The barrier is loaded by then."""
    solve(cube(4), method="barrier")
    with threadpool_limits(2, "blas"):
        assert blas_threads() == [2]
        yield state()


class Paused:
    """A solve on a thread that lives on, as a server's does. It waits with the BLAS in its hold."""

    def __init__(self):
        self.pool, self.arrived, self.may_go = ThreadPoolExecutor(1), Event(), Event()
        self.pool.submit(lambda: setattr(current_thread(), "paused", self))
        self.future = self.pool.submit(solve, cube(5), method="barrier", threads=1, verbose=True)
        assert self.arrived.wait(PATIENCE)

    @staticmethod
    def wait():
        if paused := getattr(current_thread(), "paused", None):
            paused.arrived.set()
            assert paused.may_go.wait(PATIENCE)

    def finish(self):
        self.may_go.set()
        assert self.future.result().status == "optimal"


def test_the_first_solves_and_their_imports_change_nothing():
    program = """
        import importlib, pathlib
        import scipy.linalg, scipy.optimize, scipy.sparse.csgraph, sparsimplex
        from tests.hosts.state import assert_state, state
        from tests.hosts.models import cube

        before = state()
        assert not before["GIL"]  # if it can be off
        root = pathlib.Path(sparsimplex.__path__[0])
        for kernel in root.rglob("*.pxd"):
            importlib.import_module(".".join(kernel.relative_to(root.parent).with_suffix("").parts))
        for options in ({}, {"method": "barrier", "verbose": True}, {"exact": True}):
            sparsimplex.solve(cube(3 if "exact" in options else 13), threads=2, **options)
        assert_state(before)
    """
    output_of(program)


def test_a_dissection_starts_no_process_and_minds_no_odd_path():
    program = """
        import pathlib, sys, sparsimplex
        from tests.hosts.models import cube

        STARTS = ("subprocess.", "os.fork", "os.exec", "os.posix_spawn", "os.spawn", "os.system")
        model, starts = cube(18), []
        sys.addaudithook(lambda event, _: event.startswith(STARTS) and starts.append(event))
        sys.path.append(pathlib.Path.cwd())
        result = sparsimplex.solve(model, method="barrier", iteration_limit=0)
        print(result.stats["barrier"]["ordering"], starts)
    """
    assert output_of(program) == "nested dissection []"


def test_overlapping_solves_give_the_blas_back_when_the_last_ends(before):
    with in_factorisations(Paused.wait):
        first, second = Paused(), Paused()
        with first.pool, second.pool:
            first.finish()
            meanwhile = blas_threads()
            second.finish()
            assert (meanwhile, blas_threads()) == ([1], [2])
    assert_state(before)


def test_a_number_of_threads_that_the_host_sets_meanwhile_stays(before):
    with serial_blas():
        threadpool_limits(3, "blas")
    assert blas_threads() == [3]


@pytest.mark.parametrize("error", [KeyboardInterrupt, ZeroDivisionError, MemoryError])
@pytest.mark.parametrize("method", ["barrier", "auto"])
def test_an_exception_leaves_nothing_behind(before, method, error):
    failures = []

    def fail():
        failures.append(blas_threads())
        raise error

    with in_factorisations(fail), suppress(error):
        solve(cube(13), method=method, threads=1, verbose=True)
    assert failures == [[1]]
    assert_state(before)


@pytest.mark.parametrize("method", ["barrier", "auto"])
def test_a_thread_whose_start_ctrl_c_cuts_short_does_no_work(before, method, monkeypatch):
    """Nobody would wait for it."""
    started, workers, start = [], set(), Thread.start

    def interrupted(thread):
        start(thread)
        started.append(thread)
        raise KeyboardInterrupt

    monkeypatch.setattr(Thread, "start", interrupted)
    monkeypatch.setattr(cores, "machine_cores", lambda: 2)
    monkeypatch.setattr("sparsimplex.solving.concurrent.LONG_SOLVE", 0)
    with in_factorisations(lambda: workers.add(current_thread())):
        with pytest.raises(KeyboardInterrupt):
            solve(cube(16), method=method, threads=2)
        started[0].join(PATIENCE)
    assert workers.isdisjoint(started)
    assert_state(before)


def test_a_batch_leaves_nothing_behind(before):
    results = solve_many([cube(6)] * 4, jobs=2, method="barrier")
    assert {result.status for result in results} == {"optimal"}
    assert_state(before)


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_child_forked_during_a_solve_knows_nothing_of_it(before):
    def in_child():
        assert (blas_threads(), state()["log"], cores._long_solves) == ([2], before["log"], set())
        assert solve(cube(5), method="barrier", verbose=True).status == "optimal"
        assert blas_threads() == [2]

    with in_factorisations(Paused.wait):
        paused = Paused()
        with paused.pool:
            child = multiprocessing.get_context("fork").Process(target=in_child, daemon=True)
            child.start()
            child.join(PATIENCE)
            paused.finish()
    assert child.exitcode == 0


def test_first_solves_on_threads_while_the_main_one_imports():
    program = """
        from concurrent.futures import ThreadPoolExecutor
        import sparsimplex
        from tests.hosts.models import cube

        def objective(method):
            return round(sparsimplex.solve(cube(8), method=method).objective, 5)

        with ThreadPoolExecutor(4) as pool:
            objectives = pool.map(objective, ["barrier", "barrier", "auto", "primal"])
            import scipy.optimize, scipy.signal, scipy.stats
        print(len(set(objectives)))
    """
    assert output_of(program) == "1"


def test_under_gevent_no_greenlet_stands_in_for_a_thread():
    """One that took the barrier would keep the processor, whatever the caller's limits."""
    require_package("gevent")
    program = """
        from gevent import monkey
        monkey.patch_all()
        import threading, sparsimplex
        from tests.hosts.models import cube

        threading.Thread.start = None
        alone = sparsimplex.solve(cube(13), threads=2)
        batch = sparsimplex.solve_many([cube(4)] * 3, jobs=2)
        print("barrier" in alone.stats, *{result.status for result in (alone, *batch)})
    """
    assert output_of(program) == "True optimal"
