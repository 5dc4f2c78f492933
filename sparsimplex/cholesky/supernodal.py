"""Our own factorisation from the outside: it shares each one among the threads that are free."""

from contextlib import ExitStack, suppress
from functools import partial
from typing import Any

import numpy as np

from sparsimplex.arguments import FloatArray
from sparsimplex.cholesky.crew import WORK_PER_WORKER, Crew
from sparsimplex.cholesky.elimination import Elimination
from sparsimplex.cholesky.factor import Factor
from sparsimplex.cholesky.panels import Panels
from sparsimplex.cholesky.pattern import Pattern
from sparsimplex.cholesky.serial_blas import serial_blas
from sparsimplex.cholesky.solves import Solves
from sparsimplex.installation.threads import start_helper
from sparsimplex.watching.watch import Watch


class Supernodal:
    """`work` is that of one factorisation."""

    name = "supernodal"

    def __init__(self, panels: Panels, triangle: Pattern, work: float, crew: Crew) -> None:
        self.factor, self.panel_count = Factor(panels, triangle), panels.count
        self.threads, self.most_threads = crew.threads, max(1, int(work // WORK_PER_WORKER))
        self.solves = Solves(self.factor, crew)
        self.parts: list[Elimination] = []

    def factorize(self, entries: FloatArray, shift: float, watch: Watch) -> int:
        count = min(self.threads(), self.most_threads)
        self.parts += [Elimination(self.factor) for _ in range(count - len(self.parts))]
        progress, counters = np.zeros(self.panel_count, np.int32), np.zeros(3, np.int32)
        with serial_blas(), ExitStack() as helpers:
            for part in self.parts[1:count]:
                task = partial(_help, part, entries, shift, progress, counters, Watch())
                start_helper(task, lambda helper: helpers.callback(helper.join))
            self.parts[0].run(entries, shift, progress, counters, watch)
        return int(counters[-1])

    def solve(self, vector: FloatArray) -> None:
        with serial_blas():
            self.solves.solve(vector)


def _help(part: Elimination, *arguments: Any) -> None:
    """Short of memory it takes no task, and the other threads do them all."""
    with suppress(MemoryError), serial_blas():
        part.run(*arguments)
