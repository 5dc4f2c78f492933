"""The simplex against the barrier, judged by counted work alone.

The barrier's *score* is its work, or what it has predicted if that is more. The simplex goes on
while its own work is within a share of that score, and has lost if the barrier ends before. So it
stops at the same pivot whether the two take turns on one core or run side by side.
"""

from contextlib import ExitStack
from contextvars import copy_context
from dataclasses import replace
from functools import partial
from math import inf
from threading import Condition, Event, Thread
from time import perf_counter
from typing import TYPE_CHECKING

from sparsimplex.options import Options
from sparsimplex.result import DEFINITE
from sparsimplex.solving import strategy
from sparsimplex.solving.cores import sharing_cores
from sparsimplex.solving.route import Route
from sparsimplex.solving.strategy import Overtaken
from sparsimplex.watching.monitor import Monitor
from sparsimplex.watching.watch import Stopped

if TYPE_CHECKING:
    from sparsimplex.barrier.method import Barrier

# On one core, a turn lasts until the work has grown by this factor, and by so much.
TURN = 1.1
LEAST_TURN = 3_000_000
SECONDS_BETWEEN_LOOKS = 0.02


class Contest:
    """Begins at the first alarm of the simplex's watch. `close` must follow the simplex's end."""

    def __init__(self, route: Route, options: Options, monitor: Monitor, begun: int) -> None:
        self.route, self.monitor, self.begun = route, monitor, begun
        self.options = replace(options, time_limit=None)
        self.cleanup, self.turns, self.cancel = ExitStack(), Condition(), Event()
        self.threads = self.cleanup.enter_context(sharing_cores(options))
        self.rival: Monitor | None = None
        self.outcome: BaseException | None = None
        self.simplex_work, self.score = 0, strategy.least_barrier_work(route.problem)
        self.headway = strategy.Headway()

    def close(self) -> None:
        with self.turns:
            self.cancel.set()
            self.turns.notify_all()
        self.cleanup.close()
        self.outcome = None

    def allowance(self) -> float:
        return self.headway.share * self.score

    def simplex_waits(self) -> bool:
        return self.simplex_work > self.allowance()

    def pace_simplex(self) -> None:
        """At each alarm: returns when the simplex may go on."""
        watch, engine = self.monitor.watch, self.route.engine
        assert engine is not None
        with self.turns:
            self.simplex_work = work = watch.work - self.begun
            if work >= self.headway.next_sample:
                self.headway.sample(engine, work)
            is_long = work > strategy.SIMPLEX_SHARE * strategy.BARRIER_START_WORK
            if self.rival is None and (self.simplex_waits() or (is_long and self.threads() > 1)):
                self.start_barrier()
            self.turns.notify_all()
            self.monitor.lap("simplex")
            try:
                while self.simplex_waits() and self.outcome is None:
                    self.turns.wait(SECONDS_BETWEEN_LOOKS)
                    watch.check()
            finally:
                self.monitor.lap("barrier")
            if self.simplex_waits():
                self.concede()
            if self.score == inf:
                watch.on_alarm = None
            else:
                watch.alarm = self.begun + min(int(self.allowance()) + 1, self.headway.next_sample)

    def concede(self) -> None:
        """Raises, unless the barrier's own pivots would pass the user's limit."""
        watch, rival, outcome = self.monitor.watch, self.rival, self.outcome
        assert rival is not None
        assert outcome is not None
        if isinstance(outcome, Overtaken):
            if 0 <= watch.iteration_limit < watch.iterations + rival.watch.iterations:
                self.score = inf
                return
            watch.iterations += rival.watch.iterations
            self.monitor.explain("Barrier: it has ended, and the simplex has used up its share")
            self.monitor.adopt(rival)
        raise outcome

    def start_barrier(self) -> None:
        self.rival = Monitor(self.options, self.monitor.sign, self.cancel)
        self.rival.started = self.monitor.started
        thread = Thread(
            target=copy_context().run,
            args=(self.run_barrier, self.rival),
            name="sparsimplex",
            daemon=True,
        )
        try:
            thread.start()
        except RuntimeError:  # the system has no thread to give
            self.score = inf
        else:
            self.cleanup.callback(thread.join)

    def run_barrier(self, monitor: Monitor) -> None:
        """In its own thread. Without an answer its score is infinite, and the simplex goes on."""
        outcome: BaseException | None = None
        try:
            outcome = self.barrier_answer(monitor)
        except Stopped:
            pass
        except BaseException as error:
            outcome = error
        with self.turns:
            self.outcome, self.score = outcome, inf if outcome is None else self.score
            self.turns.notify_all()
        monitor.close()

    def barrier_answer(self, monitor: Monitor) -> Overtaken | None:
        from sparsimplex.barrier.method import Barrier

        barrier = Barrier(self.route.problem, monitor, self.options, self.barrier_threads)
        monitor.watch.on_alarm = barrier.on_forecast = partial(self.pace_barrier, barrier)
        try:
            engine = barrier.find_vertex()
        finally:
            barrier.on_forecast = None
        if engine is None:
            return None
        tolerances = self.options.primal_tolerance, self.options.dual_tolerance
        engine.configure("auto", tolerances, int(self.options.seed), monitor.watch)
        claim = engine.solve_warm(strategy.warm_method(engine).method)
        monitor.count(engine.take_counts())
        return Overtaken(engine, claim) if claim in DEFINITE else None

    def pace_barrier(self, barrier: "Barrier") -> None:
        """At its alarms, and with each new forecast: returns when the barrier may go on."""
        watch = barrier.monitor.watch
        with self.turns:
            self.score = max(self.score, barrier.forecast())
            watch.alarm = int(TURN * watch.work) + LEAST_TURN
            self.turns.notify_all()
            paused = perf_counter()
            while not (self.simplex_waits() or self.threads() > 1 or self.cancel.is_set()):
                self.turns.wait(SECONDS_BETWEEN_LOOKS)
            barrier.monitor.lap_started += perf_counter() - paused
        watch.check()

    def barrier_threads(self) -> int:
        return max(self.threads() - (not self.simplex_waits()), 1)
