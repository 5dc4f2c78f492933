"""The concurrent solve: slices of counted work for a leading method and its rival.

The rival's *score* is its work, or what it has forecast if that is more. The leader goes on while
its own work is within a share of that score, and has lost if the rival ends before. So it stops at
the same pivot whether the two take turns on one thread or run side by side.

A large simplex that has spent its share of the rival's first real forecast *rests*: it frees its
engine, so that the two do not need their memory at once.
"""

from collections.abc import Callable
from contextlib import ExitStack, suppress
from contextvars import copy_context
from functools import partial
from math import inf, sqrt
from threading import Event, Thread
from typing import Any

from sparsimplex.installation.threads import start_helper
from sparsimplex.result import INFEASIBLE
from sparsimplex.solving.cores import sharing_cores
from sparsimplex.solving.methods.method import TITLES, Method
from sparsimplex.solving.plan import Plan
from sparsimplex.watching.watch import Stopped

# For each unit of the rival's score the leader may do so many. A simplex that wins mostly does so
# early, so beyond the second number its allowance grows only with the square root of the score.
SHARE, LARGE_SCORE = 0.2, 3e8
# Its share if it is favoured; and if its infeasibilities, at their rate, last at most HORIZON
# times the score. That is over 1, as forecasts are mostly low.
FAVOURED_SHARE, PROMISING_SHARE, HORIZON = 1.0, 2.0, 1.5
# They are sampled whenever its work has grown by this factor. The rate counts from the greatest of
# the last few samples, if they have fallen to this share of it.
SAMPLE_GROWTH, RECENT_SAMPLES, PROGRESS = 1.14, 8, 0.9
# A slice of the rival is this share of its work so far, and so much more.
SLICE_SHARE, LEAST_SLICE = 0.1, 3_000_000
# After so much of the leader's work, an idle core is worth giving to the rival.
LONG_SOLVE = 6e7
# With so many nonzeros, rows and columns a simplex holds some 30 MB. It rests until the score has
# grown by the second factor; but not if a growth by the third would make it promising.
LARGE_PROBLEM, WAKING_GROWTH, USUAL_GROWTH = 500_000, 25.0, 3.0
SECONDS_BETWEEN_LOOKS = 0.02


class Concurrent:
    """Begins at the first pause of a leader, and outlasts one that fails. `close` must follow."""

    def __init__(self, leader: Method, plan: Plan, start_method: Callable[..., Method]) -> None:
        self.plan, self.start_method, self.begun = plan, start_method, leader.begun
        self.monitor, self.stack, self.cleanup = leader.monitor, leader.stack.copy(), ExitStack()
        # Within a rival the two always take turns, so that no clock decides that rival's work.
        self.is_nested, self.title = leader.threads is not None, TITLES[plan.method].lower()
        self.threads = leader.threads or self.cleanup.enter_context(
            sharing_cores(self.monitor.options)
        )
        self.samples: list[tuple[object, int, int]] = []
        self.work, self.next_sample, self.score = 0, 0.0, plan.work
        self.share, self.work_left, self.owed = 0.0, inf, 0.0
        problem = self.stack.problem
        self.may_rest = problem.entries + problem.rows + problem.cols >= LARGE_PROBLEM
        self.resting_score, self.waking_score = inf, 0.0
        self.rival: Method | None = None
        self.worker: Thread | None = None
        self.error: BaseException | None = None
        self.changed, self.has_ended, self.was_needed = Event(), False, False

    def take_turn(self, leader: Any, most_work: float) -> Method | None:
        """One slice of either. Returns the winner, or the leader if that has failed."""
        self.work = self.monitor.watch.work - self.begun
        if self.work >= self.next_sample and not self.waking_score:
            self.sample(leader)
        self.was_needed = self.was_needed or self.work > self.allowance(self.plan.work)
        has_ended = self.has_ended  # if so, the scores that follow are final
        if not self.leader_waits():
            if self.waking_score:
                self.waking_score = 0.0
                leader.wake()
                return None  # a sample may be due
            self.offer_thread()
            allowed = min(self.allowed_work() + 1.0, self.next_sample) - self.work
            return leader if leader.run(min(allowed, most_work)) else None
        if self.work > self.allowance(self.resting_score):
            self.offer_rest(leader)
        elif not has_ended:
            self.let_rival_work()
        elif (winner := self.adopt_rival()) is not None:
            leader.failure = f"the {self.title} has finished first"
            return winner
        return None

    def offer_rest(self, leader: Any) -> None:
        score, self.resting_score = self.resting_score, inf
        if not self.share and self.work_left > HORIZON * USUAL_GROWTH * score:
            self.waking_score, self.samples = WAKING_GROWTH * score, []
            leader.rest()

    def sample(self, leader: Any) -> None:
        stage, infeasible = leader.sample()
        recent = [each[1:] for each in self.samples[-RECENT_SAMPLES:] if each[0] == stage]
        most, then = max(recent, default=(0, 0))
        self.work_left = inf
        if infeasible < PROGRESS * most:
            self.work_left = (self.work - then) * infeasible / (most - infeasible)
        self.share = FAVOURED_SHARE if leader.is_favoured() else 0.0
        self.next_sample = int(SAMPLE_GROWTH * self.work)
        self.samples.append((stage, infeasible, self.work))

    def leader_waits(self) -> bool:
        return self.work > self.allowed_work()

    def allowed_work(self) -> float:
        if self.score < self.waking_score and not self.owed:
            return 0.0
        return min(max(self.allowance(self.score), self.owed), self.allowance(self.resting_score))

    def allowance(self, score: float) -> float:
        """It grows with the score, so a score that is known early changes no pivot."""
        share = PROMISING_SHARE if self.work_left <= HORIZON * score else self.share
        least = SHARE * sqrt(score * min(score, LARGE_SCORE))
        return self.plan.head_start + max(least, share * score)

    def let_rival_work(self) -> None:
        if self.is_beside():
            self.changed.wait(SECONDS_BETWEEN_LOOKS)
            self.changed.clear()
        elif self.leader_waits() and not self.has_ended:  # a worker may just have left
            self.advance_rival()
        self.monitor.lap(self.plan.method)
        self.monitor.watch.check()

    def rival_work(self) -> float:
        return 0 if self.rival is None else self.rival.monitor.watch.work

    def offer_thread(self) -> None:
        is_idle = not (self.is_nested or self.is_beside() or self.has_ended)
        if is_idle and self.work > LONG_SOLVE and self.threads() > 1:
            self.started_rival()
            task = partial(copy_context().run, self.work_beside)
            start_helper(task, partial(setattr, self, "worker"))

    def is_beside(self) -> bool:
        return self.worker is not None and self.worker.is_alive()

    def started_rival(self) -> Method:
        if self.rival is None:
            monitor = self.monitor.branch()
            self.stack.transform(self.plan, monitor)
            self.rival = self.start_method(self.plan, self.stack, monitor)
            self.rival.threads = lambda: max(self.threads() - (not self.leader_waits()), 1)
        return self.rival

    def advance_rival(self) -> None:
        """One slice. If it fails, its score is infinite. Any claim wins, even that the pivots after
        a crossover have stalled: that basis is nearly optimal, and recovery goes on from it."""
        rival, has_ended = self.started_rival(), True
        rival.monitor.resume()
        with suppress(Stopped):  # the leader meets the same limits
            has_ended = rival.run(SLICE_SHARE * rival.monitor.watch.work + LEAST_SLICE)
        if not has_ended:
            score = max(self.score, rival.forecast())
            if self.may_rest and rival.has_forecast():
                self.may_rest, self.resting_score = False, score
            self.score = score
        elif rival.claim is None:
            self.score = inf
        elif rival.claim is INFEASIBLE and rival.checked is None:
            self.owed = self.rival_work()  # its certificate was refused, and repairing that is slow
        self.has_ended = has_ended

    def work_beside(self) -> None:
        while not self.has_ended and self.threads() > 1:
            try:
                self.advance_rival()
            except BaseException as error:
                self.error, self.has_ended = error, True
            self.changed.set()

    def adopt_rival(self) -> Method | None:
        """None, if its pivots would pass the user's limit."""
        if self.error is not None:
            raise self.error
        rival, watch = self.started_rival(), self.monitor.watch
        if 0 <= watch.iteration_limit < watch.iterations + rival.monitor.watch.iterations:
            self.score = inf
            return None
        self.was_needed = False
        self.monitor.adopt(rival.monitor, self.plan.method)
        return rival

    def close(self) -> None:
        """Only what counted work decides goes into the decisions, so that threads change none."""
        with self.cleanup:
            if self.rival is not None:
                self.rival.monitor.is_dropped = True
                if self.worker is not None:
                    self.worker.join()
                self.rival.close()
                self.rival.monitor.close()
                self.rival.threads = self.error = None
        if self.was_needed:
            self.monitor.explain(f"The {self.title} ran concurrently, and did not win")
