"""When the interior-point iterations end, and with which point.

The last iterate need not be the best: near the optimum the normal equations lose their digits.
"""

from collections.abc import Callable
from math import inf

from sparsimplex.result import Status
from sparsimplex.watching.watch import Steps

# At this relative error the objective is as good as that of a vertex.
CONVERGED = 1e-9
# Rounding the point to its face leaves a residual, which a basis amplifies. So the iterations go on
# until it changes no value by more than this, or until the gap is down to the second number.
AMBIGUITY, FINEST = 1e-6, 1e-15
# That may take so many more iterations, and this share of those before.
FREE_EXTRA, EXTRA_SHARE = 3, 0.07
# Such a point may have this error in its residuals: the basis has its own.
ROUNDABLE = 1e-7
# A point that gets no better than this is still a far better start than the slack basis.
USABLE = 1e-5
# The method has stalled after so many iterations that bring no error below this share of its best.
LEAST_PROGRESS = 0.9
STALL_LIMIT = 15
STALL_LIMIT_WHEN_USABLE = 3
MOST_ITERATIONS = 300
# Without an optimum the iterates diverge; an error this many times its best shows it.
DIVERGED = 1e8
# An iterate raises a suspicion if it rules out all solutions up to so many times its own size.
# Models with an optimum reach about 4.
EVIDENCE = 10.0

# Says whether a suspected status is the true one.
Decide = Callable[[Status], Steps[bool]]


class Convergence:
    def __init__(self, suspected: list[Status] | None = None) -> None:
        self.least = USABLE  # the error of the best iterate, once there is a usable one
        self.least_errors = [inf] * 3
        self.iterations = self.stalled = self.extra = 0
        self.is_best = self.is_over = False
        self.suspected = suspected or []

    def new_suspicion(self, of_infeasibility: float, of_ray: float) -> Status | None:
        """Where the iterations end with no usable point, any evidence will do."""
        least = 0.0 if self.is_over and self.least == USABLE else EVIDENCE
        for status, evidence in (Status.INFEASIBLE, of_infeasibility), (Status.UNBOUNDED, of_ray):
            if evidence > least and status not in self.suspected:
                self.suspected.append(status)
                return status
        return None

    def note(self, errors: tuple[float, float, float], ambiguity: float) -> None:
        """Until an iterate is usable, progress in any one of its errors counts. Once it has
        converged, only the gap does. An infinite ambiguity asks for every digit that can be had."""
        floored = [max(error, CONVERGED) if error < inf else inf for error in errors]
        error, pairs = max(floored), list(zip(floored, self.least_errors, strict=True))
        is_roundable = error <= ROUNDABLE and errors[2] <= CONVERGED
        self.extra += is_roundable and ambiguity < inf
        is_enough = self.extra > FREE_EXTRA + EXTRA_SHARE * self.iterations
        if is_roundable and (ambiguity <= AMBIGUITY or is_enough):
            error = 0.0
        elif error == CONVERGED:
            error = errors[2]
        if self.least == USABLE:
            progress = error < USABLE or any(new < LEAST_PROGRESS * old for new, old in pairs)
        else:
            progress = error < LEAST_PROGRESS * self.least
        self.stalled = 0 if progress else self.stalled + 1
        self.least_errors = [min(pair) for pair in pairs]
        self.is_best, self.least = error < self.least, min(error, self.least)
        self.iterations += 1
        self.is_over = not (
            FINEST < error < DIVERGED * max(self.least_errors)
            and self.stalled < (STALL_LIMIT if self.least == USABLE else STALL_LIMIT_WHEN_USABLE)
            and self.iterations <= MOST_ITERATIONS
        )
