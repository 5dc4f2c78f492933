"""What a solve does until its answer is beyond doubt: ever more digits, at an ever greater cost.

A well-posed model ends on the first or second rung. The last rungs are for a solve that has no
proof at all yet.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

import numpy as np

from sparsimplex.basis import statuses_of, trusted_basis
from sparsimplex.form.problem import Solution
from sparsimplex.model import Model
from sparsimplex.proof.grading import Grade
from sparsimplex.result import DEFINITE, Result, Status
from sparsimplex.solving.judge import Judge
from sparsimplex.solving.refinement import refine
from sparsimplex.solving.tries import Tries
from sparsimplex.transforms.remote_bounds import has_remote_bounds
from sparsimplex.watching.watch import Stopped

# Counted work for the fractions, by the grade of the best answer so far, and as the last resort.
# A million is about a second.
EFFORTS: dict[int, int] = {
    Grade.REFUSED: 2_000_000,
    Grade.LOOSE: 500_000,
    Grade.SENSITIVE: 2_000_000,
    Grade.BLURRED: 50_000,
    Grade.DUSTY: 20_000,
}
LAST_EFFORT = 60_000_000
# With less than this for each nonzero, they cannot finish.
LEAST_EFFORT_PER_ENTRY = 20
# Beyond so many, more digits cost hundreds of hot re-solves. Those then let a doubt about the
# objective rest, if it is within the tolerance: with an earlier objective fixed, most have one.
CHEAP_ENTRIES = EFFORTS[Grade.BLURRED] // LEAST_EFFORT_PER_ENTRY
# The methods for new starts, and whether they scale.
RESTARTS = (("dual", False), ("primal", True), ("primal", False))
# The pivots that may go into a better grade: so many, and this share of those so far.
FREE_PIVOTS = 200
RATION = 0.25


class Ladder:
    """Each rung returns whether the judge is now sure."""

    def __init__(self, model: Callable[[], Model], tries: Tries, judge: Judge) -> None:
        self.model, self.tries, self.judge = model, tries, judge
        self.route, self.monitor = tries.route, tries.monitor

    def climb(self, claim: Status) -> None:
        """After a first try that has left the judge unsure."""
        with self.pivots_rationed():
            if self.judge.grade < Grade.DUSTY and self.go_on_in_doubles(claim):
                return
        if self.judge.best is not None and self.judge.best.doubt_is_idle:
            return
        if self.tries.options.exact or self.use_fractions(EFFORTS[self.judge.grade]):
            return
        for restart in RESTARTS:
            if self.judge.best is None and not self.submit(claim := self.tries.restart(*restart)):
                self.refine(claim)
        if self.judge.best is None:
            self.use_fractions(LAST_EFFORT)

    @contextmanager
    def pivots_rationed(self) -> Iterator[None]:
        """A proof that holds already is not worth more than a part of the solve again."""
        watch = self.monitor.watch
        limit, ration = watch.iteration_limit, FREE_PIVOTS + int(RATION * watch.iterations)
        if self.judge.best is not None and not 0 <= limit <= watch.iterations + ration:
            watch.iteration_limit = watch.iterations + ration
        try:
            yield
        except Stopped as stop:
            if stop.status != Status.ITERATION_LIMIT or watch.iteration_limit == limit:
                raise
        finally:
            watch.iteration_limit = limit

    def go_on_in_doubles(self, claim: Status) -> bool:
        """A certificate has to come from the original, and is best found without remote bounds."""
        relaxed = not self.route.keeps_variables() and has_remote_bounds(self.route.original)
        if relaxed and self.submit(claim := self.tries.go_on(relaxed=True)):
            return True
        if not self.route.is_whole() and self.submit(claim := self.tries.go_on(relaxed=False)):
            return True
        return self.judge.grade < Grade.DUSTY and self.refine(claim)

    def submit(self, claim: Status) -> bool:
        return self.judge.consider(claim, self.route.solution())

    def refine(self, claim: Status) -> bool:
        """For a route that has all of the original's variables and bounds."""
        grading, sharpen = self.judge.proof.grading, self.judge.grade > Grade.LOOSE
        shares = grading.primal_share, grading.dual_share
        depth = len(self.route.transforms)
        claim = refine(self.tries, claim, shares, sharpen)
        if len(self.route.transforms) == depth:  # no one residual is to blame
            claim = refine(self.tries, claim, shares, sharpen=True)
        return self.submit(claim)

    def use_fractions(self, effort: int) -> bool:
        if self.route.original.entries * LEAST_EFFORT_PER_ENTRY > effort:
            return False
        from sparsimplex.proof.exact.prove import prove

        monitor, best = self.monitor, self.judge.best
        monitor.explain("Doubles cannot decide: going on in fractions")
        solution = self.route.solution() if best is None else best.solution
        advice = Result(
            status=Status.NUMERICAL_FAILURE,
            basis=trusted_basis(solution.statuses(), solution.cols),
            iterations=monitor.watch.iterations,
            seconds=monitor.elapsed(),
        )
        exact = prove(self.model(), self.tries.options, advice, monitor.cancel, effort=effort)
        monitor.watch.iterations = exact.iterations
        monitor.stats["exact"] = exact.stats.get("exact", {})
        monitor.lap("exact")
        if exact.status not in DEFINITE | {Status.NUMERICAL_FAILURE}:
            raise Stopped(exact.status)
        if exact.status not in DEFINITE or exact.basis is None:
            return False
        minimum = monitor.sign * (exact.objective or 0.0)
        return self.judge.consider_exact(exact.status, self.rounded(exact, solution), minimum)

    def rounded(self, exact: Result, earlier: Solution) -> Solution:
        """A contradiction is judged against the earlier point, which may be nearly feasible."""
        assert exact.basis is not None
        rows, cols = earlier.rows, earlier.cols
        value, multiplier, certificate = np.zeros((3, cols + rows))
        value[:cols] = earlier.values()[0] if exact.x is None else exact.x
        if exact.duals is not None:
            multiplier[cols:] = self.monitor.sign * exact.duals
        if exact.ray is not None:
            certificate[:cols] = exact.ray
        if exact.farkas is not None:
            certificate[cols:] = exact.farkas
        solution = Solution(rows, cols)
        solution.load(value, multiplier, certificate, statuses_of(exact.basis))
        return solution
