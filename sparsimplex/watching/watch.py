"""Limits and interruptions for code that runs without the GIL.

A kernel reports its work to the `Watch` wherever it is safe to unwind; the watch stops it by
raising. So no kernel tests an abort flag, and Ctrl-C travels the same way as a time limit.
"""

from __future__ import annotations

from collections.abc import Callable, Generator
from typing import TypeAlias, TypeVar

import cython

from sparsimplex.result import Status

if not cython.compiled:
    from sparsimplex.native.arrays import INFINITY, handle_signals, monotonic

# Often enough for Ctrl-C to feel immediate, seldom enough that taking the GIL costs nothing.
HEARTBEAT_SECONDS = 0.04
# Reading the clock costs about as much as 50 units of work, which are array elements visited.
WORK_BETWEEN_LOOKS = 20_000

Value = TypeVar("Value")
# Interpreted code pauses by `yield`.
Steps: TypeAlias = Generator[None, None, Value]


class Stopped(Exception):
    """A limit was reached, or the user asked to stop."""

    def __init__(self, status: Status) -> None:
        super().__init__(status)
        self.status = status


class Watch:
    """`heartbeat` is called now and then, `observer` after each pivot; either may raise.

    A method pauses between two steps once it `is_due`: at a point that no clock decides.
    """

    def __init__(
        self,
        seconds: float | None = None,
        iteration_limit: int | None = None,
        heartbeat: Callable[[], None] | None = None,
        observer: Callable[[], None] | None = None,
    ) -> None:
        now = monotonic()
        self.deadline = INFINITY
        if seconds is not None:
            self.deadline = now + seconds
        self.next_look = min(self.deadline, now + HEARTBEAT_SECONDS)
        self.iteration_limit = -1
        if iteration_limit is not None and iteration_limit.bit_length() < 63:
            self.iteration_limit = iteration_limit
        self.iterations = self.work = 0
        self.unwatched_work = WORK_BETWEEN_LOOKS
        self.pause_work = self.pause_iteration = INFINITY
        self.heartbeat = heartbeat
        self.observer = observer
        self.observed = observer is not None

    def release(self) -> None:
        """Lets go of the callables."""
        self.heartbeat = self.observer = None
        self.observed = False

    def check(self) -> None:
        """For interpreted callers: raises `Stopped` if it is time to stop."""
        self.look(monotonic())

    def count(self, work: float) -> None:
        """`spend`, for interpreted callers."""
        self.spend(int(work))

    def is_due(self) -> bool:
        return self.work >= self.pause_work or self.iterations >= self.pause_iteration

    def spend(self, work: int) -> int:
        self.work += work
        return self.glance(work)

    def glance(self, work: int) -> int:
        """For work that is counted later, because threads share it."""
        self.unwatched_work += work
        if self.unwatched_work >= WORK_BETWEEN_LOOKS:
            self.unwatched_work = 0
            now = monotonic()
            if now >= self.next_look:
                with cython.gil:
                    self.look(now)
        return 0

    def look(self, now: float) -> int:
        handle_signals()
        if now >= self.deadline:
            raise Stopped(Status.TIME_LIMIT)
        self.next_look = min(self.deadline, now + HEARTBEAT_SECONDS)
        if self.heartbeat is not None:
            self.heartbeat()
        return 0

    def before_pivot(self) -> int:
        if self.iterations == self.iteration_limit:
            with cython.gil:
                raise Stopped(Status.ITERATION_LIMIT)
        return 0

    def after_pivot(self, work: int) -> int:
        self.iterations += 1
        if self.observed:
            with cython.gil:
                self.observer()  # type: ignore[misc]
        return self.spend(work)
