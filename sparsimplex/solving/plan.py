"""What a solve is to do next, and what it has done so far. All of it is data, and none acts."""

from __future__ import annotations

from math import inf
from typing import Any

import cython

from sparsimplex.options import Options
from sparsimplex.result import Status

if not cython.compiled:
    from sparsimplex.form.features import Features
    from sparsimplex.form.problem import Problem
    from sparsimplex.proof.answer import Answer
    from sparsimplex.proof.check import LOOSE, REFUSED, SURE


class Plan:
    """Without a `method` it only transforms, so that the policy can see what that leaves."""

    def __init__(self, method: str, reason: str, transforms: tuple[str, ...] = ()) -> None:
        self.method, self.reason, self.transforms = method, reason, transforms
        self.keep, self.trial, self.work, self.last_iteration = -1, 0, inf, inf
        self.start: Any = None
        self.dual_tolerance = inf
        self.shifts, self.avoids_network, self.head_start = False, False, 0.0
        self.rival: Plan | None = None


class Outcome:
    """`claim` is that of the method, or of presolve, and `answer` what the check made of it. Both
    are None if the method has failed, or if presolve has found nothing."""

    def __init__(self, plan: Plan, stack: Any, iterations: int, claim: Any, answer: Any) -> None:
        self.plan, self.claim = plan, claim
        self.answer: Answer | None = answer
        self.iterations, self.depth = iterations, stack.depth
        self.keeps_variables, self.keeps_bounds = stack.keeps_variables, stack.keeps_bounds
        if answer is None or not self.plan.method:
            self.problem, self.features = stack.problem, Features(stack.problem)


class History:
    def __init__(self, problem: Problem, options: Options, start: Any, bound: float) -> None:
        self.largest_bound, self.avoids_network = bound, False
        self.problem, self.options, self.start = problem, options, start
        self.outcomes: list[Outcome] = []
        self.presolved: Outcome | None = None
        self.first_checked: Outcome | None = None
        self.best: Answer | None = None
        self.grade = REFUSED

    def add(self, outcome: Outcome) -> None:
        """A certificate of presolve counts only if it is sure. Fractions need a basis with it, and
        a dual form that was asked for is solved."""
        self.outcomes.append(outcome)
        answer, options = outcome.answer, self.options
        if not outcome.plan.method:
            self.first_checked = None
            self.presolved = self.presolved if "dual" in outcome.plan.transforms else outcome
            if answer is not None and (answer.grade != SURE or options.exact or options.dualize):
                return
        if answer is not None:
            self.forget_solutions()
            self.first_checked = self.first_checked or outcome
            if answer.grade != REFUSED and (self.best is None or is_better(answer, self.best)):
                self.best, self.grade = answer, answer.grade
            elif self.best is not None and outcome.plan.method == "refinement":
                self.best.compare(answer, options.primal_tolerance)

    def forget_solutions(self) -> None:
        """A further plan can start only from the latest answer or the best."""
        for outcome in self.outcomes[: len(self.outcomes) - 1]:
            if outcome.answer is not None and outcome.answer is not self.best:
                outcome.answer.solution = None  # type: ignore[assignment]


def is_better(later: Answer, earlier: Answer) -> bool:
    """A point within the tolerances outweighs a contradiction that is within them too, unless the
    point leans on the last digits of the data."""
    if (later.status == Status.INFEASIBLE) == (earlier.status == Status.INFEASIBLE):
        return later.grade >= earlier.grade
    point, farkas = (earlier, later) if later.status == Status.INFEASIBLE else (later, earlier)
    is_firm = point.grade == SURE or not point.leans or farkas.grade < LOOSE
    return (later is point) == (is_firm and farkas.grade < SURE)
