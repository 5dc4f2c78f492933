"""When the interior-point iterations end, and with which point.

The last iterate need not be the best: near the optimum the normal equations lose their digits.
"""

from collections.abc import Callable
from math import inf

from sparsimplex.result import Status
from sparsimplex.watching.watch import Steps

# At this relative error it is nearly always clear which variables end on a bound.
CONVERGED = 1e-9
# With no crossover to mend a wrong guess of those, the iterations may go on to this error.
FINEST = 1e-15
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
    def __init__(self, goal: float) -> None:
        self.goal = goal
        self.least = USABLE  # the error of the best iterate, once there is a usable one
        self.least_errors = [inf] * 3
        self.iterations = self.stalled = 0
        self.is_best = self.is_over = False
        self.suspected: list[Status] = []

    def new_suspicion(self, of_infeasibility: float, of_ray: float) -> Status | None:
        """Where the iterations end with no usable point, any evidence will do."""
        least = 0.0 if self.is_over and self.least == USABLE else EVIDENCE
        for status, evidence in (Status.INFEASIBLE, of_infeasibility), (Status.UNBOUNDED, of_ray):
            if evidence > least and status not in self.suspected:
                self.suspected.append(status)
                return status
        return None

    def note(self, errors: tuple[float, float, float]) -> None:
        """Until an iterate is usable, progress in any one of its errors counts."""
        floored = [max(error, self.goal) if error < inf else inf for error in errors]
        error, pairs = max(floored), list(zip(floored, self.least_errors, strict=True))
        if self.least == USABLE:
            progress = error < USABLE or any(new < LEAST_PROGRESS * old for new, old in pairs)
        else:
            progress = error < LEAST_PROGRESS * self.least
        self.stalled = 0 if progress else self.stalled + 1
        self.least_errors = [min(pair) for pair in pairs]
        self.is_best, self.least = error < self.least, min(error, self.least)
        self.iterations += 1
        self.is_over = not (
            self.goal < error < DIVERGED * max(self.least_errors)
            and self.stalled < (STALL_LIMIT if self.least == USABLE else STALL_LIMIT_WHEN_USABLE)
            and self.iterations <= MOST_ITERATIONS
        )
