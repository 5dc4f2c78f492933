"""Rational arithmetic from the best basis so far, with its answer rounded to doubles.

It does not pause: when its budget is spent, it has failed.
"""

from dataclasses import replace

from sparsimplex.basis import trusted_basis
from sparsimplex.form.problem import Solution
from sparsimplex.proof.answer import Evidence
from sparsimplex.proof.exact.prove import prove
from sparsimplex.proof.quality import solution_of
from sparsimplex.result import DEFINITE, Result, Status
from sparsimplex.solving.methods.method import Method
from sparsimplex.watching.watch import Stopped


class Exact(Method):
    def advance(self) -> None:
        monitor, best = self.monitor, self.plan.start
        self.earlier: Solution = self.stack.solution() if best is None else best.solution
        basis = trusted_basis(self.earlier.statuses(), self.earlier.cols)
        status, pivots = Status.NUMERICAL_FAILURE, monitor.watch.iterations
        advice = Result(status=status, basis=basis, iterations=pivots, seconds=monitor.elapsed())
        model, effort = self.stack.model(), int(self.plan.work)
        self.exact = exact = prove(model, monitor.options, advice, monitor.cancel, effort=effort)
        monitor.watch.iterations = exact.iterations
        monitor.stats["exact"] = exact.stats.get("exact", {})
        monitor.lap("exact")
        if exact.status not in DEFINITE | {Status.NUMERICAL_FAILURE}:
            raise Stopped(exact.status)
        if exact.status not in DEFINITE or exact.basis is None:
            self.failure = "its share of work is spent"
        else:
            self.claim = exact.status
            self.evidence = Evidence("exact", monitor.sign * (exact.objective or 0.0))

    def solution(self) -> Solution:
        """A contradiction is checked against the earlier point, which may be nearly feasible."""
        exact, shape = self.exact, (self.earlier.rows, self.earlier.cols)
        exact = replace(exact, x=self.earlier.values()[0]) if exact.x is None else exact
        return solution_of(exact, shape, self.monitor.sign < 0.0)
