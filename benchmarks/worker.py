"""Runs one solver in a process of its own, so that no library, crash or hang reaches another.

The time limit is kept by ending the process. No solver is told of it: watching the clock would
slow some of them down.
"""

import ast
import multiprocessing
import os
import signal
import tempfile
import warnings
from contextlib import suppress
from multiprocessing.connection import Connection
from pathlib import Path
from time import perf_counter
from typing import Any, NamedTuple, Self

from benchmarks.solvers import SOLVERS, Answer

VARIANTS = {
    "primal": "sparsimplex:method=primal,presolve=False",
    "highs-primal": "highs:simplex_strategy=4,presolve=off",
    "highs-ipm": "highs:solver=ipx,run_crossover=on",
    "hipo": "highs:solver=hipo,run_crossover=on",
}

# Solved once by each new worker, so that imports count neither as time nor as memory.
WARM_UP_MODEL = """\
NAME          WARMUP
ROWS
 N  COST
 L  FIRST
 L  SECOND
COLUMNS
    X         COST      -2             FIRST     1
    X         SECOND    3
    Y         COST      -3             FIRST     2
    Y         SECOND    1
RHS
    RHS       FIRST     4              SECOND    6
ENDATA
"""


class Run(NamedTuple):
    answer: Answer
    seconds: float | None = None
    megabytes: float | None = None  # the worker's peak so far, over its imports; Linux only


class Unavailable(Exception):
    """A solver is unknown, is not installed, or refuses its options."""


def parse_entrant(entrant: str) -> tuple[str, dict[str, Any]]:
    """The solver and options of `[LABEL@]SOLVER[:OPTION=VALUE,...]`, where a variant may stand."""
    name, _, settings = entrant.rpartition("@")[2].partition(":")
    solver, options = parse_entrant(VARIANTS[name]) if name in VARIANTS else (name, {})
    if solver not in SOLVERS:
        raise Unavailable(f"unknown solver {name!r}: choose from {[*SOLVERS, *VARIANTS]}")
    for setting in filter(None, settings.split(",")):
        option, _, text = setting.partition("=")
        try:
            options[option] = ast.literal_eval(text)
        except (ValueError, SyntaxError):
            options[option] = text
    return solver, options


class Worker:
    """A context manager. After a crash or a time-out the next run gets a new process."""

    def __init__(self, entrant: str) -> None:
        self.label = entrant.partition("@")[0]
        self.solver, self.options = parse_entrant(entrant)

    def __enter__(self) -> Self:
        self._start()
        return self

    def __exit__(self, *exception: object) -> None:
        self._stop()

    def run(self, path: Path, time_limit: float | None = None) -> Run:
        """Reads a plain MPS file afresh, and solves it."""
        try:
            self._pipe.send(str(path))
            self._pipe.recv()  # the file is read
            if self._pipe.poll(time_limit):
                self._pipe.recv()  # the solve is over
                return self._pipe.recv()
            run = Run(Answer("timeout"), time_limit)
        except (EOFError, ConnectionError):
            run = Run(Answer("crash"))
        self._stop()
        self._start()
        return run

    def _start(self) -> None:
        os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1")
        context = multiprocessing.get_context("spawn")
        self._pipe, far_end = context.Pipe()
        arguments = (far_end, self.solver, self.options)
        self._process = context.Process(target=_serve, args=arguments, daemon=True)
        self._process.start()
        far_end.close()
        if complaint := self._pipe.recv():
            self._stop()
            raise Unavailable(f"cannot run {self.label}: {complaint}")

    def _stop(self) -> None:
        self._process.kill()
        self._process.join()
        self._pipe.close()


def _serve(pipe: Connection, solver: str, options: dict[str, Any]) -> None:
    """Sends three messages for each path: read, solved, and the `Run`."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    warnings.simplefilter("ignore")
    try:
        _warm_up(solver, options)
    except (ImportError, TypeError, ValueError) as error:
        pipe.send(str(error))
        return
    imports = _megabytes("VmRSS")
    pipe.send("")
    with suppress(EOFError):
        while True:
            pipe.send(_timed_run(pipe, solver, options, imports))


def _warm_up(solver: str, options: dict[str, Any]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "warm_up.mps")
        path.write_text(WARM_UP_MODEL)
        loaded = SOLVERS[solver](str(path), options)
    loaded.solve()
    loaded.answer()


def _timed_run(pipe: Connection, solver: str, options: dict[str, Any], imports: float) -> Run:
    path = pipe.recv()
    try:
        loaded = SOLVERS[solver](path, options)
    except ValueError:
        pipe.send("read")
        pipe.send("solved")
        return Run(Answer("unreadable"))
    pipe.send("read")
    start = perf_counter()
    loaded.solve()
    seconds = perf_counter() - start
    megabytes = _megabytes("VmHWM") - imports
    pipe.send("solved")
    return Run(loaded.answer(), seconds, megabytes)


def _megabytes(field: str) -> float:
    """A figure of this process's memory, or NaN where the system does not tell."""
    with suppress(OSError):
        for line in Path("/proc/self/status").read_text().splitlines():
            if line.startswith(field):
                return int(line.split()[1]) / 1024
    return float("nan")
