"""Threads that share loops, in parts. A result depends on neither their number nor their timing.

For that, the parts of a loop write to different places, and each sum is made within one part.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from threading import Thread

import cython

from sparsimplex.installation.machine import machine_cores
from sparsimplex.installation.threads import start_helper

if not cython.compiled:
    from sparsimplex.native.arrays import Arena
    from sparsimplex.native.atomics import (
        claim_count,
        raise_count,
        read_count,
        set_count,
        yield_core,
    )
    from sparsimplex.watching.watch import Watch

# These loops wait for memory, so more threads gain nothing.
MOST_WORKERS = 8
# Each thread must get so much work, to pay for its start.
WORK_PER_WORKER = 1_000_000
# A part of a plain loop has so many elements: its arrays stay in the core's own cache.
PART = 4096
# The places in `counts`. The first three count parts, since the helpers came.
POSTED, CLAIMED, DONE, DISMISSED = range(4)


class Job:
    def do_part(self, loop: int, first: int, last: int, worker: int) -> None:
        """So far of one of its loops. `worker` is below `Crew.size`, and picks scratch space."""


class Crew:
    """`threads` tells how many may run just now. The caller is worker 0, and alone keeps watch."""

    def __init__(self, threads: Callable[[], int], watch: Watch) -> None:
        self.arena, self.threads, self.watch = Arena(), threads, watch
        self.size, self.helpers = min(machine_cores(), MOST_WORKERS), 0
        self.counts = self.arena.integers(DISMISSED + 1)
        self.job: Job = None  # type: ignore[assignment]

    @contextmanager
    def gathered(self, work: float) -> Iterator[None]:
        """Helpers for about so much work. They keep their cores busy until the block ends."""
        wanted = min(int(work // WORK_PER_WORKER), self.size)
        for place in range(DISMISSED + 1):
            self.counts[place] = 0
        with ExitStack() as helpers:
            helpers.callback(self.forget_job)
            record = partial(self.record, helpers)
            for worker in range(1, min(wanted, self.threads()) if wanted > 1 else 1):
                start_helper(partial(self.help, worker), record)
            yield

    def record(self, helpers: ExitStack, helper: Thread) -> None:
        helpers.callback(self.dismiss, helper)
        self.helpers += 1

    def dismiss(self, helper: Thread) -> None:
        raise_count(self.counts, DISMISSED)
        helper.join()

    def forget_job(self) -> None:
        self.helpers, self.job = 0, None  # type: ignore[assignment]

    def help(self, worker: int) -> None:
        """Short of memory it takes no part, and the other threads do them all."""
        from sparsimplex.cholesky.serial_blas import serial_blas

        number = cython.cast(cython.int, worker)
        with suppress(MemoryError), serial_blas(), cython.nogil:
            while not read_count(self.counts, DISMISSED):
                if not self.take_part(number):
                    yield_core()

    def share(self, job: Job, loop: int, count: int, part: int) -> int:
        """Runs that loop of the job from 0 to `count`, in parts of that length."""
        parts = (count + part - 1) // part
        if self.helpers == 0 or parts < 2:
            for k in range(parts):
                job.do_part(loop, k * part, min(k * part + part, count), 0)
                self.watch.glance(PART)
            return 0
        with cython.gil:
            self.job = job
        self.loop, self.count, self.part, self.before = loop, count, part, self.counts[POSTED]
        set_count(self.counts, POSTED, self.before + parts)
        while self.take_part(0):
            self.watch.glance(PART)
        while read_count(self.counts, DONE) < self.before + parts:
            yield_core()
        return 0

    def take_part(self, worker: int) -> bool:
        """Returns whether there was one. A loop stays posted until its last part is done."""
        ticket = claim_count(self.counts, CLAIMED, read_count(self.counts, POSTED))
        if ticket >= 0:
            first = (ticket - self.before) * self.part
            self.job.do_part(self.loop, first, min(first + self.part, self.count), worker)
            raise_count(self.counts, DONE)
        return ticket >= 0
