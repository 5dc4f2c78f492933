"""Everything that looks on while a solve runs: the clock, the log, the callback, a cancellation.

This module stays interpreted, because Python handles Ctrl-C only on entering interpreted code.
"""

import logging
from collections.abc import Callable
from threading import Event
from time import perf_counter

import numpy as np

from sparsimplex.arguments import FloatArray
from sparsimplex.native.watch import Stopped, Watch
from sparsimplex.options import Options, Progress
from sparsimplex.result import Status
from sparsimplex.simplex.engine import Engine

log = logging.getLogger("sparsimplex")

SECONDS_BETWEEN_LINES = 1.0
PHASES = ("presolve", "setup", "simplex", "postsolve", "check")


class Monitor:
    """`watch` holds the limits of one solve, and calls back into the monitor."""

    def __init__(self, options: Options, sign: float, cancel: Event | None) -> None:
        self.started = self.lap_started = self.last_line = perf_counter()
        self.seconds = dict.fromkeys(PHASES, 0.0)
        self.logging = log.isEnabledFor(logging.INFO)
        self.callback, self.sign, self.cancel = options.callback, sign, cancel
        self.engine: Engine | None = None
        self.point: Callable[[], FloatArray] | None = None
        limit = options.iteration_limit
        self.watch = Watch(
            options.time_limit,
            None if limit is None else int(limit),
            self.heartbeat,
            None if self.callback is None else self.report_pivot,
        )

    def close(self) -> None:
        """Breaks the reference cycles, so that the solve's memory is freed at once."""
        self.watch.release()
        self.engine = self.point = None

    def lap(self, phase: str) -> None:
        """Books the time since the last lap."""
        now = perf_counter()
        self.seconds[phase] = self.seconds.get(phase, 0.0) + now - self.lap_started
        self.lap_started = now

    def elapsed(self) -> float:
        return perf_counter() - self.started

    def follow(self, engine: Engine, point: Callable[[], FloatArray]) -> None:
        """Reports on this engine from now on; `point` maps its state to the original model."""
        self.engine, self.point = engine, point
        if self.logging:
            log.info(
                "%10s  %-8s  %18s  %13s  %7s",
                *("Iteration", "Phase", "Objective", "Infeasibility", "Seconds"),
            )

    def heartbeat(self) -> None:
        if self.cancel is not None and self.cancel.is_set():
            raise Stopped(Status.INTERRUPTED)
        if self.logging and perf_counter() - self.last_line >= SECONDS_BETWEEN_LINES:
            self.log_line()

    def log_line(self) -> None:
        if not self.logging or self.engine is None:
            return
        now = self.progress(self.engine, _too_late)
        log.info(
            "%10d  %-6s %d  %18.10e  %13.3e  %7.2f",
            *(now.iteration, now.method, now.phase, now.objective, now.infeasibility),
            self.elapsed(),
        )
        self.last_line = perf_counter()

    def report_pivot(self) -> None:
        assert self.callback is not None
        assert self.engine is not None
        assert self.point is not None
        source = [self.point]
        try:
            answer = self.callback(self.progress(self.engine, lambda: source[0]()))
        finally:
            source[0] = _too_late
        if isinstance(answer, bool | np.bool_) and answer:
            raise Stopped(Status.INTERRUPTED)

    def progress(self, engine: Engine, point: Callable[[], FloatArray]) -> Progress:
        phase, objective, infeasibility = engine.progress()
        method = "primal" if engine.in_primal else "dual"
        iteration = self.watch.iterations
        return Progress(iteration, method, phase, self.sign * objective, infeasibility, point)


def _too_late() -> FloatArray:
    raise RuntimeError("Progress.x can be read only during the callback")
