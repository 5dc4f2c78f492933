"""Everything that looks on while a solve runs: the clock, the log, the callback, a cancellation."""

from __future__ import annotations

from collections.abc import Callable
from contextvars import ContextVar
from logging import INFO
from threading import Event, RLock
from typing import Any, Protocol

import cython
import numpy as np

from sparsimplex.arguments import FloatArray
from sparsimplex.installation.forks import in_forked_child
from sparsimplex.options import Options, Progress
from sparsimplex.result import Status
from sparsimplex.watching.log import SIMPLEX_TABLE, Table, log
from sparsimplex.watching.watch import Stopped

if not cython.compiled:
    from sparsimplex.native.arrays import monotonic
    from sparsimplex.watching.watch import Watch

SECONDS_BETWEEN_LINES = 1.0
# A phase with no table of its own gets a line of the log after so many seconds.
LONGEST_SILENCE = 10.0
TABLE_LOCK = RLock()
NO_SECONDS = dict.fromkeys(("presolve", "setup", "simplex", "postsolve", "check"), 0.0)
NO_BARRIER_STEPS = {"iterations": 0, "primal_pushes": 0, "dual_pushes": 0}
# What the log says of the check's grades.
GRADES = (
    "no proof",
    "within the tolerances, but more digits may change that",
    "to rounding",
    "proved",
)

# Whoever shows progress sets this. Each running method keeps a phrase in it, by monitor.
activities: ContextVar[dict[int, str] | None] = ContextVar("activities", default=None)
# Whoever draws a solve sets this. Unlike a callback, it changes no choice of method.
recorder: ContextVar[Recorder | None] = ContextVar("recorder", default=None)


class Recorder(Protocol):
    def wants(self, iteration: int) -> bool:
        """Whether to pay for a look at that pivot."""

    def pivot(self, monitor: object, now: Progress) -> None: ...

    def row(self, table: Table, cells: tuple[Any, ...]) -> None: ...


class Followed(Protocol):
    def progress(self) -> tuple[str, int, float, float]:
        """The method, its phase, the objective and the infeasibility."""


class Postsolved(Protocol):
    def point(self) -> FloatArray:
        """The followed engine's point, in the original model."""


class Monitor:
    """`watch` holds the limits of one solve, and calls back into the monitor."""

    def __init__(self, options: Options, sign: float, cancel: Event | None) -> None:
        self.started = self.lap_started = self.last_line = self.last_beat = monotonic()
        self.seconds = NO_SECONDS.copy()
        self.decisions: list[str] = []
        self.stats: dict[str, Any] = {
            "repairs": 0,
            "decisions": self.decisions,
            "seconds": self.seconds,
        }
        self.logging = log.isEnabledFor(INFO)
        self.options, self.callback = options, options.callback
        self.recorder = recorder.get()
        self.sign, self.cancel, self.is_dropped, self.last_row = sign, cancel, False, 0
        self.is_resting = False
        self.open_table: list[Table | None] = [None]
        self.trunk: Monitor | None = None
        self.engine: Followed | None = None
        self.stack: Postsolved | None = None
        self.activity: Callable[[], str] | None = None
        self.shown: dict[int, str] | None = None
        limit = options.iteration_limit
        self.watch = Watch(
            options.time_limit,
            None if limit is None else int(limit),
            self.heartbeat,
            None if self.callback is None and self.recorder is None else self.report_pivot,
        )

    def close(self) -> None:
        """Breaks the reference cycles, so that the solve's memory is freed at once."""
        self.watch.release()
        self.engine = self.stack = self.activity = None
        if self.shown is not None:
            self.shown.pop(id(self), None)

    def lap(self, phase: str) -> None:
        """Books the time since the last lap."""
        now = monotonic()
        self.seconds[phase] = self.seconds.get(phase, 0.0) + now - self.lap_started
        self.lap_started = now

    def elapsed(self) -> float:
        return monotonic() - self.started

    def explain(self, decision: str) -> None:
        """Notes what was decided, and why."""
        self.decisions.append(decision)
        if self.logging:
            self.note("%s", decision)

    def note(self, text: str, *arguments: object) -> None:
        """A line of the log, which ends any table."""
        if self.logging:
            self.open_table[0] = None
            log.info(text, *arguments)

    def row(self, table: Table, *cells: object) -> None:
        """Under its own header, even if another method has written meanwhile."""
        if self.recorder is not None:
            self.recorder.row(table, cells)
        if self.logging:
            with TABLE_LOCK:
                if self.open_table[0] is not table:
                    self.open_table[0] = table
                    log.info("%s", table.header)
                log.info(table.row, *cells, self.elapsed())
            self.last_line = monotonic()

    def report_check(self, status: Status, grade: int) -> None:
        self.lap("check")
        if self.logging:
            self.note("Check: %s", f"{status}, {GRADES[grade]}" if grade else GRADES[grade])

    def report_no_optimum(self) -> None:
        """Whoever has asked for the barrier finds its figures, even if presolve came first."""
        if self.options.method == "barrier" or "barrier" in self.stats:
            self.stats.setdefault("barrier", dict(NO_BARRIER_STEPS))["simplex_took_over"] = True

    def count(self, counts: dict[str, int]) -> None:
        for name, count in counts.items():
            self.stats[name] = self.stats.get(name, 0) + count

    def branch(self) -> Monitor:
        """For a method that runs beside this solve's own: its own counts, and the same limits."""
        other = Monitor(self.options, self.sign, self.cancel)
        other.started, other.open_table, other.trunk = self.started, self.open_table, self
        other.watch.deadline = self.watch.deadline
        return other

    def resume(self) -> None:
        """The time since the last lap was another method's."""
        self.lap_started = monotonic()

    def adopt(self, other: Monitor, phase: str) -> None:
        """Takes over the figures of a branch that has won. The time that this solve has waited for
        it, booked under `phase`, is divided among the branch's own phases."""
        self.watch.iterations += other.watch.iterations
        self.watch.work += other.watch.work
        self.decisions += other.decisions
        self.last_line = max(self.last_line, other.last_line)
        self.count({name: count for name, count in other.stats.items() if type(count) is int})
        for name, figure in other.stats.items():
            self.stats.setdefault(name, figure)
        share = self.seconds.pop(phase, 0.0) / (sum(other.seconds.values()) or 1.0)
        for name, seconds in other.seconds.items():
            self.seconds[name] = self.seconds.get(name, 0.0) + share * seconds

    def follow(self, engine: Followed, stack: Postsolved) -> None:
        """Reports on this engine from now on."""
        self.engine, self.stack = engine, stack

    def stop_following(self) -> None:
        self.log_progress()
        self.engine = None

    def rest(self, is_resting: bool) -> None:
        """While its method rests, only the branches tell of progress."""
        self.is_resting = is_resting
        if self.shown is not None:
            self.shown.pop(id(self), None)

    def heartbeat(self) -> None:
        is_dropped = self.is_dropped or (self.trunk is not None and self.trunk.is_dropped)
        if is_dropped or (self.cancel is not None and self.cancel.is_set()):
            raise Stopped(Status.INTERRUPTED)
        now = monotonic()
        if self.is_resting or now - self.last_beat < SECONDS_BETWEEN_LINES:
            return
        self.last_beat, self.shown = now, activities.get()
        if self.shown is not None:
            self.shown[id(self)] = self.describe()
        if self.logging and self.engine is None and now - self.last_line >= LONGEST_SILENCE:
            self.note("Still working: %s, after %.0f s", self.describe(), self.elapsed())
            self.last_line = now
        self.log_progress()

    def describe(self) -> str:
        """The phase, and how far it has come."""
        if self.engine is None:
            return "presolve" if self.activity is None else self.activity()
        method, _, _, infeasibility = self.engine.progress()
        return f"{method} simplex {self.watch.iterations:,}, infeasibility {infeasibility:.1e}"

    def log_progress(self) -> None:
        """Only if there has been a pivot since the last row."""
        if self.logging and self.engine is not None and self.watch.iterations > self.last_row:
            now = self.progress(self.engine, _too_late)
            cells = now.iteration, now.method, now.phase, now.objective, now.infeasibility
            self.row(SIMPLEX_TABLE, *cells)
            self.last_row = now.iteration

    def report_pivot(self) -> None:
        if self.engine is None or self.stack is None:
            return
        if self.recorder is not None and self.recorder.wants(self.watch.iterations):
            self.recorder.pivot(self, self.progress(self.engine, _too_late))
        if self.callback is None:
            return
        source = [self.stack.point]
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


@in_forked_child
def _renew_table_lock() -> None:
    global TABLE_LOCK
    TABLE_LOCK = RLock()


def _too_late() -> FloatArray:
    raise RuntimeError("Progress.x can be read only during the callback")
