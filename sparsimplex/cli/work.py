"""All that is computed for one model. It may run on another thread or machine, so a `Task` is
picklable and opens no file but the picture, which is drawn on the user's machine only."""

from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path
from threading import Event, get_ident

from sparsimplex.cli.record import Record
from sparsimplex.model import Model, col_label
from sparsimplex.options import Options
from sparsimplex.result import Result, Status
from sparsimplex.solving.solve import run
from sparsimplex.watching.monitor import activities

# The file on which this thread works, so that the lines of parallel logs can be told apart.
current_file: ContextVar[str] = ContextVar("current_file", default="")
# By thread of this process: its file, and what the methods of that solve are doing.
under_way: dict[int, tuple[str, dict[int, str]]] = {}


@dataclass(frozen=True, kw_only=True)
class Task:
    file: str
    model: Model
    options: Options
    check_as: str | None  # the name under which --check looks for a known answer
    values: bool
    ranging: bool
    iis: bool
    relax: list[tuple[str, float]] | None  # the weights, by patterns of names
    plot: Path | None


def perform(task: Task, cancel: Event | None) -> tuple[Record, Result]:
    current_file.set(task.file)
    under_way[get_ident()] = _, phrases = task.file, dict[int, str]()
    token = activities.set(phrases)
    try:
        result = _solve(task, cancel)
    finally:
        activities.reset(token)
        del under_way[get_ident()]
    record = Record(
        file=task.file,
        status=result.status.value,
        objective=result.objective,
        iterations=result.iterations,
        seconds=result.seconds,
        solver_message=result.message,
        rows=task.model.shape[0],
        columns=task.model.shape[1],
        nonzeros=task.model.nnz,
    )
    if result.exact_objective is not None:
        from sparsimplex.io.text.output import fraction_text

        record.exact_objective = fraction_text(result.exact_objective)
    try:
        _analyse(task, result, record)
    except Exception as error:  # the result stands without its analysis
        record.failures.append(describe(task.file, error))
    return record, result


def describe(file: str, error: BaseException) -> str:
    """A message for an error that stops one file. An unforeseen kind is named."""
    if isinstance(error, OSError) and error.filename is not None:
        return f"{error.filename}: {error.strerror}"
    if isinstance(error, ValueError | OSError):
        return f"{file}: {error}"
    return f"{file}: {type(error).__name__}: {error}".removesuffix(": ")


def _solve(task: Task, cancel: Event | None) -> Result:
    if task.plot is None:
        return run(task.model, task.options, cancel)
    from sparsimplex.analysis.plot import plot_solve

    return plot_solve(task.model, task.plot, **task.options.as_dict())[0]


def _analyse(task: Task, result: Result, record: Record) -> None:
    """Each analysis is imported on request: a plain solve must not pay for it."""
    if task.check_as is not None:
        from sparsimplex.cli.check import check

        check(record, task.check_as, task.model, result, task.options)
    if task.values and result.status == Status.OPTIMAL and result.x is not None:
        values = enumerate(result.x.tolist())
        record.values = {col_label(task.model, col): value for col, value in values if value}
    if task.ranging and result.status == Status.OPTIMAL:
        from sparsimplex.cli.listings import ranging_listings

        record.ranging = ranging_listings(task.model, result)
    if task.iis and result.status == Status.INFEASIBLE:
        from sparsimplex.cli.listings import iis_listings

        record.iis = iis_listings(task.model, result, task.options)
    if task.iis and result.ray is not None:
        from sparsimplex.cli.listings import ray_listings

        record.ray = ray_listings(task.model, result.ray)
    if task.relax is not None and result.status == Status.INFEASIBLE:
        from sparsimplex.cli.listings import relaxation_listings

        record.relaxation = relaxation_listings(task.model, task.relax, task.options)
