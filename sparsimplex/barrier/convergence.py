"""When the interior-point iterations end, and with which point.

The last iterate need not be the best: near the optimum the normal equations lose their digits.
"""

from math import inf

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
    def __init__(self) -> None:
        self.least = USABLE  # the error of the best iterate, once there is a usable one
        self.records = [inf] * 3
        self.iterations = self.idle = 0
        self.is_best = self.is_over = False

    def note(self, errors: tuple[float, float, float]) -> None:
        """Until an iterate is usable, progress in any one of its errors counts."""
        floored = [max(error, CONVERGED) if error < inf else inf for error in errors]
        error, pairs = max(floored), list(zip(floored, self.records, strict=True))
        if self.least == USABLE:
            progress = error < USABLE or any(new < LEAST_PROGRESS * old for new, old in pairs)
        else:
            progress = error < LEAST_PROGRESS * self.least
        self.idle = 0 if progress else self.idle + 1
        self.records = [min(pair) for pair in pairs]
        self.is_best, self.least = error < self.least, min(error, self.least)
        self.iterations += 1
        self.is_over = not (
            CONVERGED < error < DIVERGED * max(self.records)
            and self.idle < (PATIENCE if self.least == USABLE else PATIENCE_WHEN_USABLE)
            and self.iterations <= MOST_ITERATIONS
        )
