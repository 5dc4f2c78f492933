"""What every method offers: it runs for a budget of counted work, and can then go on.

A pause changes nothing in its course. It ends with a mere claim about the original, or it fails.
"""

from __future__ import annotations

from collections.abc import Callable

import cython

from sparsimplex.result import Status
from sparsimplex.watching.watch import Steps

if not cython.compiled:
    from sparsimplex.form.problem import Solution
    from sparsimplex.proof.answer import Answer, Evidence
    from sparsimplex.solving.plan import Plan
    from sparsimplex.solving.stack import PostsolveStack
    from sparsimplex.watching.monitor import Monitor

TITLES = {
    "primal": "Primal simplex",
    "dual": "Dual simplex",
    "barrier": "Barrier",
    "network": "Network simplex",
    "cold_start": "Cold start",
    "refinement": "Iterative refinement",
    "exact": "Rational arithmetic",
    "decomposition": "Decomposition",
    "rounded_zeros": "Without rounded zeros",
}


class Method:
    """A compiled method has `advance`, and an interpreted one `steps`. The rest has defaults."""

    def __init__(self, plan: Plan, stack: PostsolveStack, monitor: Monitor) -> None:
        self.plan, self.stack, self.monitor, self.failure = plan, stack, monitor, ""
        self.claim: Status | None = None
        self.evidence: Evidence | None = None
        self.checked: Answer | None = None
        self.threads: Callable[[], int] | None = None
        self.stepper: Steps[None] | None = None
        self.begun = self.monitor.watch.work
        self.monitor.explain(f"{TITLES[self.plan.method]}: {self.plan.reason}")

    def run(self, work: float) -> bool:
        """For about so much more work. Returns whether it has ended."""
        watch = self.monitor.watch
        watch.pause_work, watch.pause_iteration = watch.work + work, self.plan.last_iteration
        self.advance()
        if self.claim is None and watch.iterations >= self.plan.last_iteration:
            self.failure = "its share of pivots is spent"
        return self.claim is not None or self.failure != ""

    def advance(self) -> None:
        """Works until the watch is due, or until it has set `claim` or `failure`."""
        self.stepper = self.stepper or self.steps()
        next(self.stepper, None)

    def steps(self) -> Steps[None]:
        raise NotImplementedError

    def forecast(self) -> float:
        """Of its whole work: at least what it has done."""
        return self.monitor.watch.work - self.begun

    def has_forecast(self) -> bool:
        """Whether `forecast` rests on a study of the problem."""
        return False

    def solution(self) -> Solution:
        return self.stack.solution()

    def close(self) -> None:
        """Follows in any case, and leaves the stack fit for a look or a further plan."""
        if self.stepper is not None:
            self.stepper.close()
        if self.failure:
            self.monitor.explain(f"{TITLES[self.plan.method]} ended: {self.failure}")
        elif self.monitor.logging:
            self.monitor.note("%s ended: %s", TITLES[self.plan.method], self.claim or "stopped")
