"""`--scheduler` and `solve_many` on a real Dask cluster, with worker processes, on loopback."""

import os
import signal
import socket
import sys
import threading
import time
from pathlib import Path

import pytest

from sparsimplex import Model, SparsimplexWarning, solve_many
from sparsimplex.cli import cluster
from tests.cli.models import OPTIMAL
from tests.optional import import_extra

distributed = import_extra("distributed")


class DieOnce(distributed.WorkerPlugin):
    """Kills the first worker that starts on its third task, while it holds that task."""

    def __init__(self, marker):
        self.marker = marker
        self.started = 0

    def transition(self, key, start, finish, **details):
        self.started += finish == "executing"
        if self.started == 3 and not self.marker.exists():
            self.marker.touch()
            os.kill(os.getpid(), signal.SIGKILL)


def local_cluster(workers, folder, **settings):
    return distributed.LocalCluster(
        n_workers=workers,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        worker_dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
        local_directory=str(folder),
        **settings,
    )


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    """Its workers start in another folder than the tests', so relative paths mean nothing there."""
    with (
        local_cluster(2, tmp_path_factory.mktemp("dask")) as local,
        distributed.Client(local, set_as_default=False) as connected,
    ):
        yield connected


def test_solve_many_on_its_executor(client):
    results = solve_many(["good.mps", "unbounded.mps", "good.mps"], executor=client.get_executor())
    assert [result.status for result in results] == ["optimal", "unbounded", "optimal"]


def test_no_result_is_lost_with_a_worker(client, command, tmp_path):
    scales = range(1, 41)
    for scale in scales:
        scaled = OPTIMAL.replace("wood 4 labour 6", f"wood {4 * scale} labour {6 * scale}")
        Path(f"scaled{scale:02}.mps").write_text(scaled)
    assert not any(client.run(os.path.exists, "scaled01.mps").values())
    client.register_plugin(DieOnce(tmp_path / "died"))
    ended = command(
        "scaled*.mps --format json --solution-dir out --check --scheduler", client.scheduler.address
    )
    assert (tmp_path / "died").exists()
    assert ended.status == 0
    assert ended.column("objective") == pytest.approx([-9 * scale for scale in scales])
    assert len(os.listdir("out")) == len(scales)


class Deadly(Model):
    """Kills the worker that solves it."""

    def __getattribute__(self, name):
        if name == "maximize" and os.environ.get("IS_WORKER"):
            os._exit(1)
        return super().__getattribute__(name)


def test_a_model_that_kills_its_worker_costs_no_other_its_result(tmp_path):
    models = [(Deadly if k == 1 else Model)([1], [[1]], k) for k in range(5)]
    settings = {"distributed.scheduler.allowed-failures": 0}
    with (
        import_extra("dask").config.set(settings),
        local_cluster(1, tmp_path, env={"IS_WORKER": "1"}) as local,
        distributed.Client(local, set_as_default=False) as connected,
        pytest.warns(SparsimplexWarning, match="source 1: .* worker died"),
    ):
        results = solve_many(models, executor=connected.get_executor())
    assert [result.objective for result in results] == [0, None, 2, 3, 4]
    assert results[1].status == "interrupted"


def test_notice_is_given_when_the_last_worker_has_left(tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "POLL_SECONDS", 0.05)
    notices, answers = [], []

    def bring_a_worker(notice):
        notices.append(notice)
        local.scale(1)

    with (
        local_cluster(1, tmp_path) as local,
        cluster.cluster_batch(local.scheduler_address, bring_a_worker) as batch,
    ):
        local.scale(0)
        while local.scheduler.workers:
            time.sleep(0.01)
        assert notices == []
        batch.submit(repr, lambda future: answers.append(future.result()))
    assert answers == ["None"]
    assert ["waiting for a worker" in notice for notice in notices] == [True]


def test_a_lost_scheduler_ends_the_batch(command, tmp_path):
    def close_once_asked():
        while not local.scheduler.tasks:
            time.sleep(0.01)
        local.close()

    with local_cluster(0, tmp_path) as local:
        closer = threading.Thread(target=close_once_asked, daemon=True)
        closer.start()
        ended = command("bad.mps good.mps --format json --scheduler", local.scheduler_address)
        closer.join(30)
    assert (ended.status, ended.column("file")) == (2, ["bad.mps"])
    assert "waiting for a worker" in ended.err
    assert "was lost" in ended.err


def test_no_scheduler_at_the_address(command, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.2)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        ended = command(f"good.mps --scheduler tcp://127.0.0.1:{closed.getsockname()[1]}")
    assert (ended.status, ended.out) == (2, "")
    assert "no Dask scheduler at tcp://127.0.0.1" in ended.err


def test_without_dask_the_install_command_is_given(command, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    ended = command("good.mps --scheduler 127.0.0.1:1")
    assert ended.status == 2
    assert 'pip install ".[dask]"' in ended.err
