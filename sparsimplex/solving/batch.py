"""Many solves at once.

Files are read by the caller's thread and workers get models, so a worker needs no access to files.
Every piece of work is delivered at most once, on the caller's thread.
"""

from collections.abc import Callable, Iterable
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from functools import partial
from math import inf
from numbers import Integral
from os import PathLike
from queue import Empty, SimpleQueue
from threading import Event
from typing import IO, Any, Generic, Self, TypeVar

from sparsimplex.errors import ReadError
from sparsimplex.io.model_file import read
from sparsimplex.model import Model
from sparsimplex.options import Options
from sparsimplex.result import Result
from sparsimplex.solving.cores import in_batch
from sparsimplex.solving.solve import run

Answer = TypeVar("Answer")

# A Ctrl-C that comes just as a wait begins does not end it, so the wait is taken in slices.
WAIT_SECONDS = 0.05


def solve_many(
    sources: Iterable[Model | str | PathLike[str] | IO[Any]],
    *,
    jobs: int = 1,
    executor: Executor | None = None,
    **options: Any,
) -> list[Result | ReadError]:
    """Solves each model, path or open file with the options of `solve`; results in input order.

    The solves run on `jobs` threads, or on `executor`, which is left open. A file that cannot be
    read does not stop the others: its place in the list holds its `ReadError`.
    """
    if isinstance(sources, str | bytes | PathLike | Model) or hasattr(sources, "read"):
        raise ValueError(f"sources must be a list of models or files, not {type(sources).__name__}")
    if not isinstance(jobs, Integral) or isinstance(jobs, bool) or jobs < 1:
        raise ValueError(f"jobs must be a whole number, 1 or more, not {jobs!r}")
    if executor is not None and not isinstance(executor, Executor):
        raise ValueError(f"executor must be a concurrent.futures.Executor, not {executor!r}")
    if executor is not None and jobs != 1:
        raise ValueError("give jobs or executor, not both: an executor has its own workers")
    checked = in_batch(Options(**options), int(jobs) if executor is None else None)
    results: dict[int, Result | ReadError] = {}

    def keep(position: int, future: Future[Result]) -> None:
        results[position] = future.result()

    batch = Batch[Result].on_threads(int(jobs)) if executor is None else Batch[Result](executor)
    with batch:
        for position, source in enumerate(sources):
            try:
                model = source if isinstance(source, Model) else read(source)
            except ReadError as error:
                results[position] = error
            except OSError as error:
                results[position] = ReadError(str(source), None, error.strerror or str(error))
            else:
                batch.submit(partial(run, model, checked), partial(keep, position))
    return [results[position] for position in range(len(results))]


class Batch(Generic[Answer]):
    """Runs work and delivers each piece as it finishes. The `with` block waits for the rest.

    An exception cancels the rest instead; Ctrl-C first delivers what had finished.
    """

    def __init__(self, executor: Executor | None, backlog: float = inf) -> None:
        """`backlog` bounds the unfinished pieces. With no executor, `submit` does the work."""
        self._executor = executor
        self._owns_executor = False
        self._backlog = backlog
        # An event reaches threads only; a solve in another process runs to its end.
        self._cancel = Event() if isinstance(executor, ThreadPoolExecutor) else None
        self._waiting: dict[Future[Answer], Callable[[Future[Answer]], None]] = {}
        self._finished: SimpleQueue[Future[Answer]] = SimpleQueue()

    @classmethod
    def on_threads(cls, jobs: int) -> Self:
        if jobs == 1:
            return cls(None)
        # One model in reserve for each thread: none idles while the next file is read.
        batch = cls(ThreadPoolExecutor(jobs, "sparsimplex"), backlog=2 * jobs)
        batch._owns_executor = True
        return batch

    def submit(
        self, work: Callable[[Event | None], Answer], deliver: Callable[[Future[Answer]], None]
    ) -> None:
        """Starts `work(cancel)`, and returns when there is room for more."""
        if self._executor is None:
            deliver(_done_here(work))
            return
        future = self._executor.submit(work, self._cancel)
        self._waiting[future] = deliver
        future.add_done_callback(self._finished.put)
        while len(self._waiting) >= self._backlog or not self._finished.empty():
            self._deliver_next()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        try:
            while error is None and self._waiting:
                self._deliver_next()
        except BaseException as raised:
            error = raised
            raise
        finally:
            self._close(keep_finished=isinstance(error, KeyboardInterrupt))

    def _deliver_next(self) -> None:
        """Delivers one piece, if one finishes within a slice of time."""
        try:
            future = self._finished.get(timeout=WAIT_SECONDS)
        except Empty:
            return
        self._waiting.pop(future)(future)

    def _close(self, keep_finished: bool) -> None:
        finished = [future for future in self._waiting if keep_finished and future.done()]
        for future in self._waiting:
            future.cancel()
        if self._cancel is not None:
            self._cancel.set()
        if self._executor is not None and self._owns_executor:
            self._executor.shutdown(wait=not self._waiting)
        for future in finished:
            self._waiting.pop(future)(future)


def _done_here(work: Callable[[Event | None], Answer]) -> Future[Answer]:
    future: Future[Answer] = Future()
    try:
        future.set_result(work(None))
    except Exception as error:
        future.set_exception(error)
    return future
