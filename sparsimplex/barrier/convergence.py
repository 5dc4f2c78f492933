"""When the interior-point iterations end, and with which point.

The last iterate need not be the best: near the optimum the normal equations lose their digits.
"""

import numpy as np

from sparsimplex.barrier.interior import Errors, Point

# At this relative error it is nearly always plain which variables end on a bound.
CONVERGED = 1e-9
# A point that gets no better than this is still a far better start than the slack basis.
USABLE = 1e-5
# The method has stalled after so many iterations that bring no error below this share of its best.
LEAST_PROGRESS = 0.9
PATIENCE = 15
PATIENCE_WHEN_USABLE = 3
MOST_ITERATIONS = 300
# Without an optimum the iterates diverge; an error this many times its best shows it.
DIVERGED = 1e8


class Convergence:
    """`best` is the usable iterate with the least error so far, if there is one."""

    def __init__(self) -> None:
        self.best: Point | None = None
        self.least = USABLE
        self.records = np.full(len(Errors._fields), np.inf)
        self.iterations = self.idle = 0

    def goes_on(self, point: Point, errors: Errors) -> bool:
        """Takes note of an iterate. Until one is usable, progress in any one error counts."""
        floored = np.maximum(errors, CONVERGED)
        error = float(floored.max())
        if self.best is None:
            progress = error < USABLE or (floored < LEAST_PROGRESS * self.records).any()
        else:
            progress = error < LEAST_PROGRESS * self.least
        self.idle = 0 if progress else self.idle + 1
        self.records = np.minimum(self.records, floored)
        if error < self.least:
            self.best, self.least = point, error
        self.iterations += 1
        return (
            CONVERGED < error < DIVERGED * float(self.records.max())  # false for NaN, too
            and self.idle < (PATIENCE if self.best is None else PATIENCE_WHEN_USABLE)
            and self.iterations <= MOST_ITERATIONS
        )
