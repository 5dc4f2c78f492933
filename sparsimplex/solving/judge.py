"""Submits each claim to the proof, and keeps the best answer that has held."""

from __future__ import annotations

import cython

from sparsimplex.options import Options
from sparsimplex.result import Status

if not cython.compiled:
    from sparsimplex.form.problem import Problem, Solution
    from sparsimplex.proof.check import Proof
    from sparsimplex.proof.grading import REFUSED, SURE
    from sparsimplex.watching.monitor import Monitor


class Answer:
    """`minimum` is the objective of the minimisation, if the status is optimal."""

    def __init__(
        self, status: Status, grade: int, solution: Solution, minimum: float = 0.0
    ) -> None:
        self.status, self.grade, self.solution, self.minimum = status, grade, solution, minimum
        self.doubt_is_idle = False


class Judge:
    def __init__(self, problem: Problem, options: Options, monitor: Monitor) -> None:
        self.proof = Proof(problem, options.primal_tolerance, options.dual_tolerance)
        self.monitor = monitor
        self.best: Answer | None = None

    @property
    def grade(self) -> int:
        return REFUSED if self.best is None else self.best.grade

    def consider(self, claim: Status, solution: Solution) -> bool:
        """Returns whether the answer is now beyond doubt."""
        self.monitor.lap("postsolve")
        return self.keep_if_best(self.graded(claim, solution, False))

    def keep_if_best(self, answer: Answer) -> bool:
        if answer.grade and (self.best is None or _rank(answer) >= _rank(self.best)):
            self.best = answer
        self.monitor.lap("check")
        return answer.grade == SURE

    def consider_exact(self, status: Status, solution: Solution, minimum: float) -> bool:
        """The same for an exact answer, rounded. It takes the model's numbers at their word, so it
        may deny a feasibility, or find a gain, that is only a matter of their last digits."""
        answer = self.graded(status, solution, True)
        if answer.grade and answer.status == status != Status.INFEASIBLE:
            self.best = Answer(status, SURE, solution, minimum)
            return True
        return self.keep_if_best(answer)

    def graded(self, claim: Status, solution: Solution, from_fractions: bool) -> Answer:
        """Whatever the claim, the solution may prove optimality."""
        if claim == Status.INFEASIBLE and (
            grade := self.proof.infeasibility(solution, from_fractions)
        ):
            return Answer(claim, grade, solution)
        if claim == Status.UNBOUNDED and (grade := self.proof.unboundedness(solution)):
            return Answer(claim, grade, solution)
        grade = self.proof.optimality(solution)
        answer = Answer(Status.OPTIMAL, grade, solution, self.proof.objective)
        answer.doubt_is_idle = self.proof.doubt < self.proof.idle_doubt
        return answer


def _rank(answer: Answer) -> tuple[bool, bool, int]:
    """A point within the tolerances outweighs a contradiction that is within them too."""
    return answer.grade == SURE, answer.status != Status.INFEASIBLE, answer.grade
