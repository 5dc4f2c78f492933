"""Ends any run that has stopped gaining, be it by cycling, stalling or failing pivots.

A method reports at every rebuild, and rebuilds are a bounded number of iterations apart. A run
that neither gains nor ends therefore exhausts the guard's patience.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import INFINITY, fabs

# A smaller relative gain may be rounding.
LEAST_GAIN = 1e-13
# A rebuild counts as this many iterations, so that one without pivots costs patience too.
REBUILD_WEIGHT = 10


class StallGuard:
    def __init__(self, rows: int) -> None:
        # Honest degenerate stretches seldom outlast two renewals of the whole basis.
        self.patience = 1000 + 2 * rows
        self.reset(0)

    def reset(self, iteration: int) -> None:
        self.best, self.idle, self.last_iteration = INFINITY, 0, iteration

    def is_stalled(self, objective: float, iteration: int) -> bool:
        """`objective` is what the run minimises."""
        self.idle += iteration - self.last_iteration + REBUILD_WEIGHT
        self.last_iteration = iteration
        if objective + LEAST_GAIN * (1.0 + fabs(objective)) < self.best:
            self.best, self.idle = objective, 0
        return self.idle > self.patience
