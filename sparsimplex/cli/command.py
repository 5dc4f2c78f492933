"""Carries out a request. Files are read and written here, on the main thread, and whatever goes
wrong with one of them ends in its record while the batch goes on."""

import sys
from collections.abc import Callable
from concurrent.futures import CancelledError, Future
from contextlib import AbstractContextManager, ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path

import sparsimplex  # its names load on first use, so a plain solve skips basis and solution files
from sparsimplex.cli import exit_status
from sparsimplex.cli.arguments import Request
from sparsimplex.cli.inputs import STANDARD_INPUT, Input
from sparsimplex.cli.record import Record
from sparsimplex.cli.reports import Report, open_report
from sparsimplex.cli.terminal import Terminal
from sparsimplex.cli.work import Task, describe, perform
from sparsimplex.errors import ReadError
from sparsimplex.io.model_file import read
from sparsimplex.model import Model
from sparsimplex.result import Result
from sparsimplex.solving.batch import Batch
from sparsimplex.solving.cores import in_batch

Outcome = tuple[Record, Result]


def execute(request: Request) -> int:
    """Returns the exit status."""
    if request.solution_dir is not None:
        request.solution_dir.mkdir(parents=True, exist_ok=True)
    terminal = Terminal()
    if request.convert is not None:
        return _convert(request.inputs[0], request.convert, terminal)
    with ExitStack() as stack:  # undone from the bottom up, after Ctrl-C too
        stack.enter_context(terminal.warnings())
        if request.verbose:
            stack.enter_context(terminal.log(name_files=len(request.inputs) > 1))
        report = open_report(request, terminal.show)
        stack.callback(report.close)
        stack.enter_context(terminal.progress(len(request.inputs)))
        batch = stack.enter_context(_open_batch(request, terminal))
        processor = _FileProcessor(request, terminal, report)
        for position in range(len(request.inputs)):
            processor.start(position, batch)
    return processor.exit_status


def _convert(source: Input, path: Path, terminal: Terminal) -> int:
    with terminal.warnings():
        try:
            sparsimplex.write(_read_model(source), path)
        except (ValueError, OSError, MemoryError) as error:
            cause = error if isinstance(error, ReadError) else describe(source.file, error)
            terminal.tell(f"sparsimplex: error: {cause}")
            return exit_status.FAILED
    return exit_status.ANSWERED


def _open_batch(request: Request, terminal: Terminal) -> AbstractContextManager[Batch[Outcome]]:
    if request.scheduler is None:
        return Batch[Outcome].on_threads(min(request.jobs, len(request.inputs)))
    from sparsimplex.cli.cluster import cluster_batch

    return cluster_batch(request.scheduler, terminal.tell)


class _FileProcessor:
    """Takes each input from its file to its line in the report."""

    def __init__(self, request: Request, terminal: Terminal, report: Report) -> None:
        self._request = request
        self._terminal = terminal
        self._report = report
        self.exit_status = exit_status.ANSWERED

    def start(self, position: int, batch: Batch[Outcome]) -> None:
        try:
            task = _read_task(self._request, self._request.inputs[position])
        except (ValueError, OSError, MemoryError) as error:
            self._refuse(position, error)
        else:
            batch.submit(partial(perform, task), partial(self._finish, position, task.model))

    def _finish(self, position: int, model: Model, future: Future[Outcome]) -> None:
        try:
            record, result = future.result()
        except (ImportError, CancelledError):  # a missing extra or a lost cluster stops every file
            raise
        except Exception as error:
            self._refuse(position, error)
        else:
            _write_files(self._request, self._request.inputs[position], model, result, record)
            self._enter(position, record)

    def _refuse(self, position: int, error: Exception) -> None:
        file = self._request.inputs[position].file
        failure = str(error) if isinstance(error, ReadError) else describe(file, error)
        self._enter(position, Record(file=file, failures=[failure]))

    def _enter(self, position: int, record: Record) -> None:
        self.exit_status = max(self.exit_status, record.exit_status())
        self._terminal.advance()
        self._report.add(position, record)
        for failure in record.failures:
            self._terminal.tell(f"sparsimplex: error: {failure}")


def _read_model(source: Input) -> Model:
    if source.fault is not None:
        raise ReadError(source.file, None, source.fault)
    return read(sys.stdin.buffer if source.file == STANDARD_INPUT else source.file)


def _read_task(request: Request, source: Input) -> Task:
    model, piped = _read_model(source), source.file == STANDARD_INPUT
    jobs = min(request.jobs, len(request.inputs)) if request.scheduler is None else None
    options = in_batch(request.options, jobs)
    if request.basis is not None:
        basis = sparsimplex.read_basis(_basis_path(request.basis, source), model)
        options = replace(options, basis=basis)
    return Task(
        file=source.file,
        model=model,
        options=options,
        check_as=(model.name if piped else source.stem) if request.check else None,
        values=request.values,
        ranging=request.ranging,
        iis=request.iis,
        relax=request.weights if request.relax else None,
        plot=request.plot,
    )


def _write_files(
    request: Request, source: Input, model: Model, result: Result, record: Record
) -> None:
    if request.solution_dir is not None:
        path = request.solution_dir / f"{source.output_stem}.sol"
        if _attempt(partial(sparsimplex.write_solution, model, result), path, record):
            record.solution = str(path)
    if request.write_basis is not None:
        path = _basis_path(request.write_basis, source)
        if result.basis is None:
            record.remarks.append(f"this result has no basis to write to {path}")
        else:
            _attempt(partial(sparsimplex.write_basis, model, result.basis), path, record)


def _attempt(write: Callable[[Path], None], path: Path, record: Record) -> bool:
    try:
        write(path)
    except (OSError, ValueError) as error:
        record.failures.append(f"cannot write {path}: {getattr(error, 'strerror', None) or error}")
        return False
    return True


def _basis_path(given: Path, source: Input) -> Path:
    return given / f"{source.output_stem}.bas" if given.is_dir() else given
