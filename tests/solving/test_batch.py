import io
import multiprocessing
import os
import threading
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest

from sparsimplex import Model, ReadError, SparsimplexWarning, solve_many
from sparsimplex.solving.batch import Batch
from tests.cli.models import INFEASIBLE, OPTIMAL

PATIENCE = 30  # seconds; reached only by a test that fails


def floors(count):
    """Model k has the optimum k."""
    return [Model([1.0], [[1.0]], row_lower=k) for k in range(count)]


@pytest.mark.parametrize("jobs", [1, 3])
def test_results_come_in_input_order(jobs):
    results = solve_many(iter(floors(40)), jobs=jobs)
    assert [result.objective for result in results] == list(range(40))
    assert solve_many([], jobs=jobs) == []


def test_a_bad_file_keeps_its_place(tmp_path):
    (tmp_path / "good.mps").write_text(OPTIMAL)
    sources = [
        tmp_path / "gone.mps",
        io.StringIO("?"),
        tmp_path / "good.mps",
        io.StringIO(INFEASIBLE),
    ]
    gone, garbled, good, infeasible = solve_many(sources, jobs=2)
    assert isinstance(gone, ReadError)
    assert "gone.mps" in str(gone)
    assert isinstance(garbled, ReadError)
    assert good.value("chairs") == pytest.approx(3)
    assert infeasible.status == "infeasible"


def test_processes_get_options_and_stay_open():
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        (stopped,) = solve_many(
            [io.StringIO(OPTIMAL)], executor=pool, presolve=False, iteration_limit=0
        )
        results = solve_many(floors(3), executor=pool)
    assert stopped.status == "iteration_limit"
    assert [result.objective for result in results] == [0, 1, 2]


class Deadly(Model):
    def __reduce__(self):
        return os._exit, (1,)


def test_a_broken_pool_leaves_the_results_that_it_had_given():
    models = [*floors(2), Deadly([1], [[1]]), *floors(2)]
    with (
        ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool,
        pytest.warns(SparsimplexWarning, match="worker died"),
    ):
        results = solve_many(models, executor=pool)
    assert [result.status for result in results] == ["optimal"] * 2 + ["interrupted"] * 3


@pytest.mark.parametrize("jobs", [1, 2])
def test_an_error_in_a_solve_is_raised(jobs):
    with pytest.raises(ZeroDivisionError):
        solve_many([io.StringIO(OPTIMAL)], jobs=jobs, presolve=False, callback=lambda _: 1 / 0)


@pytest.mark.parametrize(
    ("arguments", "culprit"),
    [
        ({"sources": "plan.mps"}, "sources"),
        ({"sources": io.StringIO(OPTIMAL)}, "sources"),
        ({"sources": [7]}, "source"),
        ({"jobs": 0}, "jobs"),
        ({"jobs": 1.5}, "jobs"),
        ({"executor": "tcp://127.0.0.1:8786"}, "executor"),
        ({"jobs": 2, "executor": ThreadPoolExecutor()}, "not both"),
        ({"method": "guess"}, "method"),
    ],
)
def test_bad_arguments(arguments, culprit):
    with pytest.raises(ValueError, match=culprit):
        solve_many(**{"sources": [], **arguments})


def test_slow_work_holds_up_nothing_and_the_backlog_is_bounded():
    delivered, release = [], threading.Event()
    with Batch.on_threads(2) as batch:
        batch.submit(lambda _: release.wait(PATIENCE), lambda _: delivered.append("slow"))
        for k in range(20):
            batch.submit(lambda _: None, lambda _, k=k: delivered.append(k))
            assert len(delivered) >= k - 1
        release.set()
    assert len(delivered) == 21
    assert delivered[:18] == list(range(18))


def test_ctrl_c_keeps_the_finished_and_cancels_the_rest():
    delivered, cancelled, go, second_started = [], [], threading.Event(), threading.Event()

    def until_cancelled(cancel):
        second_started.set()
        cancelled.append(cancel.wait(PATIENCE))

    def interrupted(pool):
        with Batch(pool) as batch:
            batch.submit(lambda _: go.wait(PATIENCE), lambda done: delivered.append(done.result()))
            batch.submit(until_cancelled, delivered.append)
            batch.submit(lambda _: cancelled.append("never started"), delivered.append)
            go.set()
            second_started.wait(PATIENCE)
            raise KeyboardInterrupt

    with ThreadPoolExecutor(1) as pool, pytest.raises(KeyboardInterrupt):
        interrupted(pool)
    assert delivered == [True]
    assert cancelled == [True]
