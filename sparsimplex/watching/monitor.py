"""Everything that looks on while a solve runs: the clock, the log, the callback, a cancellation."""

from __future__ import annotations

import logging
from collections.abc import Callable
from threading import Event
from time import perf_counter
from typing import Any, Protocol

import cython
import numpy as np

from sparsimplex.arguments import FloatArray
from sparsimplex.options import Options, Progress
from sparsimplex.result import Status
from sparsimplex.watching.watch import Stopped

if not cython.compiled:
    from sparsimplex.watching.watch import Watch

log = logging.getLogger("sparsimplex")

SECONDS_BETWEEN_LINES = 1.0
NO_SECONDS = dict.fromkeys(("presolve", "setup", "simplex", "postsolve", "check"), 0.0)


class Followed(Protocol):
    def progress(self) -> tuple[str, int, float, float]:
        """The method, its phase, the objective and the infeasibility."""


class Monitor:
    """`watch` holds the limits of one solve, and calls back into the monitor."""

    def __init__(self, options: Options, sign: float, cancel: Event | None) -> None:
        self.started = self.lap_started = self.last_line = perf_counter()
        self.seconds = NO_SECONDS.copy()
        self.decisions: list[str] = []
        self.stats: dict[str, Any] = {
            "repairs": 0,
            "decisions": self.decisions,
            "seconds": self.seconds,
        }
        self.logging = log.isEnabledFor(logging.INFO)
        self.callback, self.sign, self.cancel = options.callback, sign, cancel
        self.engine: Followed | None = None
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

    def explain(self, decision: str) -> None:
        """Notes what was decided, and why."""
        self.decisions.append(decision)
        if self.logging:
            log.info("%s", decision)

    def count(self, counts: dict[str, int]) -> None:
        for name, count in counts.items():
            self.stats[name] = self.stats.get(name, 0) + count

    def adopt(self, other: Monitor) -> None:
        """Takes over the figures of a method that ran beside this solve's own, and has won."""
        self.count({name: count for name, count in other.stats.items() if isinstance(count, int)})
        self.stats["barrier"] = other.stats["barrier"]
        self.seconds["crossover"] = min(
            other.seconds.get("crossover", 0.0), self.seconds["barrier"]
        )
        self.seconds["barrier"] -= self.seconds["crossover"]

    def follow(self, engine: Followed, point: Callable[[], FloatArray]) -> None:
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

    def progress(self, engine: Followed, point: Callable[[], FloatArray]) -> Progress:
        method, phase, objective, infeasibility = engine.progress()
        iteration = self.watch.iterations
        return Progress(iteration, method, phase, self.sign * objective, infeasibility, point)


def _too_late() -> FloatArray:
    raise RuntimeError("Progress.x can be read only during the callback")
