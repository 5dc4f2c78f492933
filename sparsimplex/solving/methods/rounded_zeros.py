"""Solves the model without its rounded zeros. The check of a point or of duals still has them.

A certificate has no size that would make such a term negligible, so it holds without them.
"""

from sparsimplex.form.problem import Solution
from sparsimplex.proof.rounded_zeros import rounded_zeros, without_rounded_zeros
from sparsimplex.result import DEFINITE
from sparsimplex.solving.methods.method import Method
from sparsimplex.solving.methods.parts import evidence_of, solve_part


class RoundedZeros(Method):
    def advance(self) -> None:
        if not rounded_zeros(model := self.stack.model()).any():
            self.failure = "there are none"
            return
        self.answer = answer = solve_part(without_rounded_zeros(model), None, self.monitor)
        if answer.status in DEFINITE:
            self.claim, self.evidence = answer.status, evidence_of(answer.objective, answer.doubt)
            self.evidence.is_certified = True
        else:
            self.failure = "it found no proof"

    def solution(self) -> Solution:
        return self.answer.solution
