"""The way from a model to a proved result.

    Model -> transforms -> a method -> each transform's undo -> proof -> Result

Only the proof, on the original model, can grant a definite status. While it refuses or doubts, the
solve climbs the `ladder`; when the rungs run out without a proof, it admits failure.
"""

from __future__ import annotations

import sys
from dataclasses import fields
from threading import Event
from typing import Any

import cython

from sparsimplex.basis import trusted_basis
from sparsimplex.options import Options
from sparsimplex.proof.crossed import crossed_bounds_fields
from sparsimplex.proof.grading import Grade
from sparsimplex.result import MESSAGES, Result, Status
from sparsimplex.solving.ladder import CHEAP_ENTRIES, Ladder
from sparsimplex.solving.ranges import ranges_of
from sparsimplex.solving.tries import Start
from sparsimplex.watching.monitor import log
from sparsimplex.watching.printing import log_printed
from sparsimplex.watching.watch import Stopped

if not cython.compiled:
    from sparsimplex.solving.judge import Answer, Judge
    from sparsimplex.solving.route import Route
    from sparsimplex.solving.subject import Subject
    from sparsimplex.solving.tries import Tries
    from sparsimplex.watching.monitor import Monitor

NO_FIELDS: dict[str, Any] = dict.fromkeys(field.name for field in fields(Result))


def outcome_of(
    subject: Subject, options: Options, start: Start, cancel: Event | None = None
) -> tuple[Result, Route]:
    """The route is that of the last try, for a later solve to go on with."""
    if not options.verbose:
        return Pipeline(subject, options, cancel).run(start)
    with log_printed(sys.stdout):
        return Pipeline(subject, options, cancel).run(start)


class Pipeline:
    """One solve."""

    def __init__(self, subject: Subject, options: Options, cancel: Event | None = None) -> None:
        self.subject, self.options = subject, options
        self.monitor = Monitor(options, -1.0 if self.subject.maximize else 1.0, cancel)
        self.judge = Judge(self.subject.problem, options, self.monitor)
        self.route = Route(self.subject.problem.uncrossed())

    def run(self, start: Start = None) -> tuple[Result, Route]:
        monitor, subject = self.monitor, self.subject
        if monitor.logging:
            log.info("Solving %r", subject.model())
            log.info("%s", ranges_of(subject.model()))
        result = object.__new__(Result)  # its own constructor takes a tenth of a short solve
        found = result.__dict__
        found.update(NO_FIELDS)
        try:
            if (crossed := self.judge.proof.crossed_variable()) >= 0:
                found.update(crossed_bounds_fields(subject.model(), crossed))
            else:
                self.report(self.solve(start), found)
        finally:
            monitor.close()
        found["iterations"], found["stats"] = monitor.watch.iterations, monitor.stats
        found["row_names"], found["col_names"] = subject.row_names, subject.col_names
        found["seconds"] = monitor.elapsed()
        if monitor.logging:
            effort = result.iterations, result.seconds
            log.info("%s, after %d iterations in %.3f s", result.message, *effort)
        if self.options.exact:
            from sparsimplex.proof.exact.prove import prove

            result = prove(subject.model(), self.options, result, monitor.cancel)
        return result, self.route

    def solve(self, start: Start) -> Answer:
        """A solve that is stopped while it settles a doubt still has the answer that held."""
        status, tries = Status.NUMERICAL_FAILURE, Tries(self.route, self.options, self.monitor)
        if isinstance(start, Route) and self.subject.problem.entries > CHEAP_ENTRIES:
            self.judge.proof.idle_doubt = min(
                self.options.primal_tolerance, self.options.dual_tolerance
            )
        try:
            claim = tries.first_try(start)
            if not self.judge.consider(claim, self.route.solution()):
                Ladder(self.subject.model, tries, self.judge).climb(claim)
        except Stopped as stop:
            self.monitor.lap("presolve" if self.route.engine is None else "simplex")
            status = stop.status
        if self.judge.best is not None:
            return self.judge.best
        solution = self.route.solution(midway=True)
        self.judge.proof.complete(solution)
        return Answer(status, Grade.REFUSED, solution)

    def report(self, answer: Answer, found: dict[str, Any]) -> None:
        """Puts the answer into the user's terms, as fields of a `Result`."""
        status, solution = answer.status, answer.solution
        found["status"], found["message"] = status, MESSAGES[status]
        found["basis"] = trusted_basis(solution.statuses(), solution.cols)
        if status == Status.INFEASIBLE:
            found["farkas"] = solution.farkas()
            return
        found["x"], found["row_activity"] = solution.values()
        if status == Status.UNBOUNDED:
            found["ray"] = solution.ray()
        elif status == Status.OPTIMAL:
            sign = self.monitor.sign
            found["objective"] = sign * answer.minimum + 0.0  # the sum turns -0.0 into 0.0
            found["reduced_costs"], found["duals"] = solution.multipliers(sign)
