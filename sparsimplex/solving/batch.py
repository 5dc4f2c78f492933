"""Many solves at once.

Files are read by the caller's thread and workers get models, so a worker needs no access to files.
Every piece of work is delivered at most once, on the caller's thread. One that kills its worker
costs no other its result.
"""

from __future__ import annotations

import queue
import warnings
from collections.abc import Callable, Iterable
from concurrent.futures import BrokenExecutor, Executor, Future, ThreadPoolExecutor
from functools import partial
from math import inf, nan
from numbers import Integral
from os import PathLike
from threading import Event
from typing import IO, TYPE_CHECKING, Any, Generic, Self, TypeVar, Unpack

from sparsimplex.errors import ReadError, SparsimplexWarning
from sparsimplex.io.model_file import read
from sparsimplex.model import Model
from sparsimplex.options import Options, SolveOptions
from sparsimplex.result import Result, Status
from sparsimplex.solving.cores import in_batch, possible_threads
from sparsimplex.solving.solve import run
from sparsimplex.tables import Table, html

if TYPE_CHECKING:
    from pandas import DataFrame

Answer = TypeVar("Answer")
Work = Callable[[Event | None], Answer]
Delivery = Callable[[Future[Answer]], None]

# A Ctrl-C that comes just as a wait begins does not end it, so the wait is taken in slices.
WAIT_SECONDS = 0.05
# A smaller solve is over before another thread has woken to take the GIL, so the caller does it.
FEWEST_ENTRIES_FOR_A_THREAD = 300
# Handing work to a thread costs as much as a small solve, so small models go together.
ENTRIES_IN_A_PIECE = 20_000
SUMMARY = ("status", "objective", "iterations", "seconds", "message")


class Results(list[Result | ReadError]):
    """The list that `solve_many` returns."""

    def to_pandas(self) -> DataFrame:
        """One table, with the status, objective, iterations, seconds and message of each solve."""
        return self._table().frame()

    def _table(self) -> Table:
        entries = [_summary(result) for result in self]
        fields = {key: [entry[k] for entry in entries] for k, key in enumerate(SUMMARY)}
        return Table("source", None, len(self), fields)

    def _repr_html_(self) -> str:
        return html(f"{len(self):,} results", self._table())


def _summary(result: Result | ReadError) -> tuple[str, float, int, float, str]:
    if isinstance(result, ReadError):
        return "error", nan, 0, 0.0, str(result)
    objective = nan if result.objective is None else result.objective
    return str(result.status), objective, result.iterations, result.seconds, result.message


def solve_many(
    sources: Iterable[Model | str | PathLike[str] | IO[Any]],
    *,
    jobs: int = 1,
    executor: Executor | None = None,
    **options: Unpack[SolveOptions],
) -> Results:
    """Solve many models, perhaps in parallel.

    Parameters
    ----------
    sources : iterable of Model, path or file
        What to solve.
    jobs : int
        How many threads solve models at a time.
    executor : concurrent.futures.Executor, optional
        Solves them in place of those threads. It is left open.
    **options
        Those of `solve`.

    Returns
    -------
    list
        A `Result` for each source, in order. A file that cannot be read has its `ReadError`, and a
        model whose worker died is "interrupted". The list's ``to_pandas()`` gives a summary.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> models = [model.replace(row_upper=[hours, 6]) for hours in (4, 5)]
    >>> [result.objective for result in sx.solve_many(models, jobs=2)]
    [14.0, 16.0]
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

    def keep(positions: list[int], future: Future[list[Result]]) -> None:
        if _lost_its_worker(future):
            message = f"Interrupted: its worker died ({future.exception()})"
            warnings.warn(f"source {positions[0]}: {message}", SparsimplexWarning, stacklevel=1)
            results[positions[0]] = Result(status=Status.INTERRUPTED, message=message)
        else:
            results.update(zip(positions, future.result(), strict=True))

    def submit() -> None:
        batch.submit(partial(_run_all, [*piece.values()], checked), partial(keep, [*piece]))

    piece: dict[int, Model] = {}
    entries, kind = 0, Batch[list[Result]]
    with kind.on_threads(int(jobs)) if executor is None else kind(executor) as batch:
        for position, source in enumerate(sources):
            model = source if isinstance(source, Model) else _model_or_error(source)
            if isinstance(model, ReadError):
                results[position] = model
            elif executor is None and (jobs == 1 or model.nnz < FEWEST_ENTRIES_FOR_A_THREAD):
                results[position] = run(model, checked)
            else:
                piece[position], entries = model, entries + model.nnz
                if executor is not None or entries >= ENTRIES_IN_A_PIECE:
                    submit()
                    piece, entries = {}, 0
        if piece:
            submit()
    return Results(results[position] for position in range(len(results)))


def _model_or_error(source: str | PathLike[str] | IO[Any]) -> Model | ReadError:
    try:
        return read(source)
    except ReadError as error:
        return error
    except OSError as error:
        return ReadError(str(source), None, error.strerror or str(error))


def _run_all(models: list[Model], options: Options, cancel: Event | None) -> list[Result]:
    return [run(model, options, cancel) for model in models]


class Batch(Generic[Answer]):
    """Runs work and delivers each piece as it finishes. The `with` block waits for the rest.

    An exception cancels the rest instead; Ctrl-C first delivers what had finished.
    """

    def __init__(
        self,
        executor: Executor | None,
        backlog: float = inf,
        while_waiting: Callable[[], None] = lambda: None,
    ) -> None:
        """`backlog` bounds the unfinished pieces. With no executor, `submit` does the work."""
        self._while_waiting = while_waiting
        self._executor = executor
        self._owns_executor = False
        self._backlog = backlog
        # An event reaches threads only; a solve in another process runs to its end.
        self._cancel = Event() if isinstance(executor, ThreadPoolExecutor) else None
        self._waiting: dict[Future[Answer], tuple[Work[Answer], Delivery[Answer]]] = {}
        self._lost: list[tuple[Future[Answer], Work[Answer], Delivery[Answer]]] = []
        # Looked up now: gevent may have replaced it by one whose waits let its workers run.
        self._finished: queue.SimpleQueue[Future[Answer]] = queue.SimpleQueue()

    @classmethod
    def on_threads(cls, jobs: int) -> Self:
        if (jobs := possible_threads(jobs)) == 1:
            return cls(None)
        # One model in reserve for each thread: none idles while the next file is read.
        batch = cls(ThreadPoolExecutor(jobs, "sparsimplex"), backlog=2 * jobs)
        batch._owns_executor = True
        return batch

    def submit(self, work: Work[Answer], deliver: Delivery[Answer]) -> None:
        """Starts `work(cancel)`, and returns when there is room for more."""
        if self._executor is None:
            deliver(_done_here(work))
            return
        try:
            future = self._executor.submit(work, self._cancel)
        except BrokenExecutor as error:  # a process pool takes no more work once a worker has died
            future = Future()
            future.set_exception(error)
        self._waiting[future] = work, deliver
        future.add_done_callback(self._finished.put)
        while len(self._waiting) >= self._backlog or not self._finished.empty():
            self._deliver_next()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        try:
            if error is None:
                self._finish()
        except BaseException as raised:
            error = raised
            raise
        finally:
            self._close(keep_finished=isinstance(error, KeyboardInterrupt))

    def _finish(self) -> None:
        """Dask blames a death on all that the worker held, so those pieces go again, one by one."""
        self._wait_for_all()
        suspects, self._lost = self._lost, []
        if len(suspects) == 1:
            self._lost = suspects
        else:
            for _, work, deliver in suspects:
                self.submit(partial(_again, work), deliver)
                self._wait_for_all()
        for future, _, deliver in self._lost:
            deliver(future)

    def _wait_for_all(self) -> None:
        while self._waiting:
            self._deliver_next()

    def _deliver_next(self) -> None:
        """Delivers one piece, if one finishes within a slice of time."""
        try:
            future = self._finished.get(timeout=WAIT_SECONDS)
        except queue.Empty:
            self._while_waiting()
            return
        work, deliver = self._waiting.pop(future)
        if _lost_its_worker(future):
            self._lost.append((future, work, deliver))
        else:
            deliver(future)

    def _close(self, keep_finished: bool) -> None:
        finished = [future for future in self._waiting if keep_finished and future.done()]
        for future in self._waiting:
            future.cancel()
        if self._cancel is not None:
            self._cancel.set()
        if self._executor is not None and self._owns_executor:
            self._executor.shutdown(wait=not self._waiting)
        for future in finished:
            _, deliver = self._waiting.pop(future)
            deliver(future)


def _lost_its_worker(future: Future[Any]) -> bool:
    """Dask's error is told by its name, since Dask need not be installed."""
    error = None if future.cancelled() else future.exception()
    return isinstance(error, BrokenExecutor) or type(error).__name__ == "KilledWorker"


def _again(work: Work[Answer], cancel: Event | None) -> Answer:
    """The same work under another name, for Dask would answer the old one from memory."""
    return work(cancel)


def _done_here(work: Work[Answer]) -> Future[Answer]:
    future: Future[Answer] = Future()
    try:
        future.set_result(work(None))
    except Exception as error:
        future.set_exception(error)
    return future
