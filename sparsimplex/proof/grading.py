"""How good a proof is. On an ill-conditioned model a small residual may still hide a large error,
so a solve goes on while it can hope for a better grade."""

from __future__ import annotations

from enum import IntEnum

import cython

if not cython.compiled:
    from sparsimplex.form.allowances import CANCELLATION, EPSILON, allowance, least_size, residue
    from sparsimplex.form.sums import Sums
    from sparsimplex.native.arrays import INFINITY, Reals, fabs, sqrt


class Grade(IntEnum):
    REFUSED = 0
    LOOSE = 1  # the proof holds, but needs more than rounding
    SENSITIVE = 2  # it is good to rounding, on a model in which rounding may change the answer
    BLURRED = 3  # rounding may change only the objective's last few digits
    DUSTY = 4  # some rows hold only without their entries that look like rounded zeros
    SURE = 5


REFUSED, LOOSE, SENSITIVE, BLURRED, DUSTY, SURE = (grade.value for grade in Grade)

# Keeps clear of the tolerances, which another order of summation must meet too.
SAFETY = 0.99
# An answer is sure if rounding cannot change this share of it.
BLUR = 1e-9


class Grading:
    def __init__(self, sums: Sums, primal_tolerance: float, dual_tolerance: float) -> None:
        self.sums = sums
        self.primal_tolerance = SAFETY * primal_tolerance
        self.dual_tolerance = SAFETY * dual_tolerance
        self.least_size = least_size(primal_tolerance)
        # The rounding of a solve grows with the rows that it passes through.
        steps = 1.0 + self.sums.problem.rows
        self.primal_share = min(EPSILON * steps * sqrt(steps), BLUR)
        self.dual_share = min(EPSILON * steps * sqrt(steps), CANCELLATION)

    def reach(self, size: float, bound: float) -> float:
        """By how much a sum whose terms have that size may violate the bound."""
        size = max(size, self.least_size)
        return allowance(size, self.primal_tolerance, self.primal_tolerance) + residue(bound)

    def vanishing(self, variable: int, ceiling: float) -> int:
        """Grades a sum that should be zero."""
        total, size = fabs(self.sums.total[variable]), self.sums.size[variable]
        if total <= allowance(size, self.dual_share, ceiling) < INFINITY:
            return SURE
        return LOOSE if total <= allowance(size, CANCELLATION, ceiling) < INFINITY else REFUSED


def clear_noise(vector: Reals, first: int, stop: int, noise: float) -> bool:
    """Returns whether there was any."""
    largest, cleared = 0.0, 0
    for k in range(first, stop):
        largest = max(largest, fabs(vector[k]))
    for k in range(first, stop):
        if 0.0 < fabs(vector[k]) <= noise * largest:
            vector[k], cleared = 0.0, 1
    return cleared == 1
