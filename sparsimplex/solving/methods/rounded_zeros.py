"""Solves the model without its rounded zeros. The check still has them."""

from sparsimplex.form.problem import Solution
from sparsimplex.proof.rounded_zeros import without_rounded_zeros
from sparsimplex.result import DEFINITE
from sparsimplex.solving.methods.method import Method
from sparsimplex.solving.methods.parts import evidence_of, solve_part


class RoundedZeros(Method):
    def advance(self) -> None:
        self.answer = answer = solve_part(
            without_rounded_zeros(self.stack.model()), None, self.monitor
        )
        if answer.status in DEFINITE:
            self.claim, self.evidence = (
                answer.status,
                evidence_of(answer.objective, answer.doubt),
            )
        else:
            self.failure = "it found no proof"

    def solution(self) -> Solution:
        return self.answer.solution
