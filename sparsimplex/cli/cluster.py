"""`--scheduler`: a batch on a Dask cluster.

Each model travels inside its task and the scheduler keeps the task until it is done, so the work
of a worker that dies is done again elsewhere.
"""

import logging
import time
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from functools import partial
from math import inf
from typing import Any

from sparsimplex.installation.extras import importing_extra
from sparsimplex.solving.batch import Batch

CONNECT_SECONDS = 10
# Models in flight: enough to hide the network, and to give work to workers that join later.
MODELS_PER_THREAD = 4
LEAST_BACKLOG = 32
# How often a waiting batch asks the scheduler whether any worker is left.
POLL_SECONDS = 1.0


@contextmanager
def cluster_batch(address: str, tell: Callable[[str], None]) -> Iterator[Batch[Any]]:
    with importing_extra("dask", "--scheduler needs Dask"):
        from distributed import Client
    logging.getLogger("distributed").setLevel(logging.CRITICAL)  # it narrates in tracebacks
    try:
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise ConnectionError(f"no Dask scheduler at {address}: {error}") from error
    # Dask would have large data scattered instead, but scattered data dies with its worker.
    warnings.filterwarnings("ignore", "Sending large graph")
    with client:
        workers = _WorkerCount(
            client, partial(tell, f"sparsimplex: waiting for a worker to join {address}")
        )
        try:
            workers.poll()
            backlog = max(LEAST_BACKLOG, MODELS_PER_THREAD * workers.threads)
            with Batch[Any](client.get_executor(pure=False), backlog, workers.poll) as batch:
                yield batch
        except Exception as error:
            if isinstance(error, CancelledError) or client.status != "running":
                raise ConnectionError(f"the Dask scheduler at {address} was lost") from error
            raise


class _WorkerCount:
    """Counts the cluster's threads now and then, and gives notice each time that none is left."""

    def __init__(self, client: Any, give_notice: Callable[[], None]) -> None:
        self._client, self._give_notice = client, give_notice
        self._polled = -inf
        self.threads = 1

    def poll(self) -> None:
        if time.monotonic() < self._polled + POLL_SECONDS:
            return
        try:
            before, self.threads = self.threads, sum(self._client.nthreads().values())
        except OSError as error:
            raise CancelledError from error
        self._polled = time.monotonic()
        if before and not self.threads:
            self._give_notice()
