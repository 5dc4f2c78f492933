"""The way from a model to a proved result.

    Model -> transforms -> a method -> each transform's undo -> proof -> Result

Only the proof, on the original model, can grant a definite status. While it refuses or doubts, the
solve climbs the `ladder`; when the rungs run out without a proof, it admits failure.
"""

from threading import Event
from typing import Any, NamedTuple

from sparsimplex.form.problem import problem_of
from sparsimplex.model import Model
from sparsimplex.options import Options
from sparsimplex.proof.crossed import crossed_bounds_fields
from sparsimplex.proof.grading import Grade
from sparsimplex.result import Result, Status
from sparsimplex.solving.judge import Answer, Judge
from sparsimplex.solving.ladder import Ladder
from sparsimplex.solving.report import ranges_of, solution_fields
from sparsimplex.solving.route import Route
from sparsimplex.solving.tries import Start, Tries
from sparsimplex.watching.monitor import Monitor, log
from sparsimplex.watching.watch import Stopped


class Outcome(NamedTuple):
    result: Result
    route: Route  # of the last try, for a later solve to go on with


class Pipeline:
    """One solve."""

    def __init__(self, model: Model, options: Options, cancel: Event | None = None) -> None:
        self.model, self.options = model, options
        self.monitor = Monitor(options, -1.0 if model.maximize else 1.0, cancel)
        problem = problem_of(model)
        self.judge = Judge(problem, options, self.monitor)
        self.route = Route(problem.uncrossed())

    def run(self, start: Start = None) -> Outcome:
        monitor = self.monitor
        if monitor.logging:
            log.info("Solving %r", self.model)
            log.info("%s", ranges_of(self.model))
        try:
            crossed = self.judge.proof.crossed_variable()
            fields = (
                self.solve(start) if crossed < 0 else crossed_bounds_fields(self.model, crossed)
            )
            result = Result(
                **fields,
                iterations=monitor.watch.iterations,
                seconds=monitor.elapsed(),
                stats=monitor.stats,
                row_names=self.model.row_names,
                col_names=self.model.col_names,
            )
        finally:
            monitor.close()
        if monitor.logging:
            effort = result.iterations, result.seconds
            log.info("%s, after %d iterations in %.3f s", result.message, *effort)
        if self.options.exact:
            from sparsimplex.proof.exact.prove import prove

            result = prove(self.model, self.options, result, monitor.cancel)
        return Outcome(result, self.route)

    def solve(self, start: Start) -> dict[str, Any]:
        """A solve that is stopped while it settles a doubt still has the answer that held."""
        status = Status.NUMERICAL_FAILURE
        try:
            tries = Tries(self.route, self.options, self.monitor)
            Ladder(self.model, tries, self.judge).climb(start)
        except Stopped as stop:
            self.monitor.lap("presolve" if self.route.engine is None else "simplex")
            status = stop.status
        if (answer := self.judge.best) is None:
            answer = Answer(status, Grade.REFUSED, self.route.solution(midway=True))
            self.judge.proof.complete(answer.solution)
        return solution_fields(self.model, answer.status, answer.solution, answer.minimum)
