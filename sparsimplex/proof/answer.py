"""What the check makes of a claim: a status, a grade, and what is still in doubt."""

from __future__ import annotations

from collections.abc import Callable

import cython

from sparsimplex.model import Model
from sparsimplex.options import Options
from sparsimplex.proof.doubts import LAST_DIGITS, ROUNDED_ZEROS, missed_row, uncertain_objective
from sparsimplex.proof.rounded_zeros import leans_on_rounded_zeros
from sparsimplex.result import INFEASIBLE, OPTIMAL, UNBOUNDED, Status

if not cython.compiled:
    from sparsimplex.form.allowances import DEPENDENCE, Precision
    from sparsimplex.form.problem import Problem, Solution
    from sparsimplex.native.arrays import fabs
    from sparsimplex.proof.check import BLUR, LEANING, REFUSED, SENSITIVE, SURE, Check
    from sparsimplex.proof.cleanup import Cleanup, largest_size


class Answer:
    """`doubt` is a sentence for the user, or empty."""

    def __init__(self, status: Status, grade: int, solution: Solution) -> None:
        self.status, self.grade, self.solution = status, grade, solution
        self.objective, self.leans, self.is_inside, self.doubt = 0.0, False, False, ""
        self.has_ray, self.has_basis = False, True

    def is_sure(self) -> bool:
        return self.grade == SURE and not self.doubt

    def compare(self, refined: Answer, tolerance: float) -> None:
        """A refinement that ends at another objective, even with no proof, raises a doubt."""
        change = fabs(refined.objective - self.objective)
        is_open = self.grade == SENSITIVE and self.status is refined.status is OPTIMAL
        if is_open and not self.doubt and change > tolerance * (1.0 + fabs(self.objective)):
            self.doubt = uncertain_objective(change)


class Evidence:
    """What a method knows beyond its solution.

    Its `kind` is "dependent" if it has spread the rounding of dependent rows or columns, "exact" if
    the solution is a rounded rational one, and "parts" if it is made of checked answers. Its sums
    may need the share `dependence` of their terms.
    """

    def __init__(
        self, kind: str, objective: float = 0.0, doubt: str = "", dependence: float = 0.0
    ) -> None:
        self.kind, self.objective, self.doubt = kind, objective, doubt
        self.dependence, self.is_certified = dependence, False


class Checker:
    def __init__(
        self, problem: Problem, model: Callable[[], Model], options: Options, precision: Precision
    ) -> None:
        self.check = Check(problem, options.primal_tolerance, options.dual_tolerance)
        self.cleanup, self.model = Cleanup(self.check), model
        self.precision, self.has_met_ray = precision, False

    def unproved(self, status: Status, solution: Solution) -> Answer:
        self.cleanup.compute_activities(solution)
        return Answer(status, REFUSED, solution)

    def is_sure_ray(self, solution: Solution) -> bool:
        """Whatever its point."""
        self.check.begin(self.precision.dependence, False)
        return self.cleanup.certificate(solution, True, False) == SURE

    def checked(self, claim: Status, solution: Solution, evidence: Evidence | None) -> Answer:
        check, kind = self.check, "" if evidence is None else evidence.kind
        dependence = 0.0 if evidence is None else evidence.dependence
        check.begin(max(self.precision.dependence, dependence), evidence is not None)
        self.has_met_ray = self.has_met_ray or claim is UNBOUNDED
        answer = self.graded(claim, solution, evidence)
        if answer.grade == REFUSED:
            return answer
        answer.is_inside = check.is_inside
        is_settled = kind != "" and kind != "dependent" and answer.status == claim
        if evidence is not None and is_settled and claim is not INFEASIBLE:
            answer.grade, answer.objective = SURE, evidence.objective
        if evidence is not None and is_settled and kind == "parts":
            answer.grade, answer.doubt = SURE, evidence.doubt
        else:
            self.weigh_doubts(answer, is_settled)
        if answer.status is not INFEASIBLE:
            row, miss = check.missed_row(solution.value)
            answer.doubt = answer.doubt if row < 0 else missed_row(self.model(), row, miss)
        return answer

    def graded(self, claim: Status, solution: Solution, evidence: Evidence | None) -> Answer:
        """Whatever the claim, the solution may prove optimality."""
        check, cleanup, answer = self.check, self.cleanup, Answer(claim, REFUSED, solution)
        if claim is INFEASIBLE:
            cleanup.compute_activities(solution)
            answer.grade = self.certificate(solution, False, evidence)
        elif claim is UNBOUNDED and (grade := cleanup.feasibility(solution)) != REFUSED:
            answer.leans = check.has_leaning_rows(solution.value) == 1
            answer.grade = min(grade, self.certificate(solution, True, evidence))
        if answer.grade == REFUSED:
            answer.status, answer.grade = OPTIMAL, cleanup.optimality(solution)
            answer.leans = answer.grade != REFUSED and check.has_leaning_rows(solution.value) == 1
            answer.objective = check.objective
        if answer.grade == REFUSED:
            answer.status, answer.objective = claim, check.cost(solution.value)
        answer.leans = answer.leans or check.leans
        return answer

    def certificate(self, solution: Solution, is_ray: bool, evidence: Evidence | None) -> int:
        if evidence is None:
            return self.cleanup.certificate(solution, is_ray, False)
        if evidence.is_certified:
            return SURE
        return self.cleanup.certificate(solution, is_ray, evidence.kind == "exact")

    def weigh_doubts(self, answer: Answer, is_exact: bool) -> None:
        """An answer that leans on the last digits gives way to any that holds to rounding. But long
        whole numbers mean their last digits, and only fractions see those."""
        check, is_optimal = self.check, answer.status is OPTIMAL
        is_stable = is_optimal and check.error < BLUR * fabs(check.objective)
        if (
            is_exact
            and is_optimal
            and self.has_met_ray
            and self.has_leaning_columns(answer.solution)
        ):
            answer.leans, is_stable = True, False
        if is_exact and (self.precision.has_long_numbers or is_stable):
            answer.grade = SURE if answer.grade == SENSITIVE else answer.grade
        elif self.precision.has_long_numbers or answer.leans or check.dependence > DEPENDENCE:
            answer.grade = SENSITIVE
            answer.doubt = (
                "" if is_exact and self.precision.dependence < DEPENDENCE else LAST_DIGITS
            )
        elif answer.grade == SENSITIVE and not is_optimal:
            answer.doubt = LAST_DIGITS
        elif not is_exact and check.error > check.primal_tolerance * (1.0 + fabs(check.objective)):
            answer.doubt = uncertain_objective(check.error)
        if self.is_extreme(answer) and leans_on_rounded_zeros(
            self.model(), answer.status, answer.solution
        ):
            answer.grade, answer.doubt = SENSITIVE, ROUNDED_ZEROS

    def has_leaning_columns(self, solution: Solution) -> bool:
        """Whether the last digits of a reduced cost's terms outweigh every cost. Only fractions
        find such duals, where rows that are dependent to rounding block a ray."""
        terms = largest_size(self.check.sums.size, 0, solution.cols)
        return (
            self.check.dependence * terms
            > largest_size(self.check.problem.cost, 0, solution.cols)
            > 0.0
        )

    def is_extreme(self, answer: Answer) -> bool:
        """A quick test that clears nearly every answer of leaning on a tiny coefficient."""
        if not self.precision.has_tiny_entries or answer.status is not OPTIMAL:
            return self.precision.has_tiny_entries
        cols, size = answer.solution.cols, answer.solution.cols + answer.solution.rows
        price, cost = answer.solution.multiplier, self.check.problem.cost
        if largest_size(price, cols, size) > LEANING * largest_size(cost, 0, cols):
            return True
        return largest_size(answer.solution.value, 0, cols) > LEANING * self.check.largest_bound
