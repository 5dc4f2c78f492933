"""The way from a model to a proved result.

    Model -> transforms -> a method -> each transform's undo -> proof -> Result

Only `Proof`, on the original model, can grant a definite status. While it refuses, the strategy
makes further tries; when those run out, the solve admits failure.
"""

from threading import Event
from typing import Any, NamedTuple

from sparsimplex.form.problem import Solution, problem_of
from sparsimplex.model import Model
from sparsimplex.options import Options
from sparsimplex.proof.check import Proof
from sparsimplex.result import Result, Status
from sparsimplex.solving.report import crossed_bounds_fields, solution_fields
from sparsimplex.solving.route import Route
from sparsimplex.solving.strategy import Start, Strategy, require_methods
from sparsimplex.watching.monitor import Monitor, log
from sparsimplex.watching.watch import Stopped


class Outcome(NamedTuple):
    result: Result
    route: Route  # of the last try, for a later solve to go on with


class Pipeline:
    """One solve."""

    def __init__(self, model: Model, options: Options, cancel: Event | None = None) -> None:
        require_methods(options)
        self.model, self.options = model, options
        self.monitor = Monitor(options, -1.0 if model.maximize else 1.0, cancel)
        self.route = Route(problem_of(model))
        self.proof = Proof(self.route.original, options.primal_tolerance, options.dual_tolerance)

    def run(self, start: Start = None) -> Outcome:
        monitor = self.monitor
        if monitor.logging:
            log.info("Solving %r", self.model)
        try:
            crossed = self.route.original.crossed_variable()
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
        try:
            for claim in Strategy(self.route, self.options, self.monitor).claims(start):
                solution = self.route.solution()
                status = self.judge(claim, solution)
                if status != Status.NUMERICAL_FAILURE:
                    break
        except Stopped as stop:
            self.monitor.lap("presolve" if self.route.engine is None else "simplex")
            status, solution = stop.status, self.route.solution()
        if status not in (Status.OPTIMAL, Status.UNBOUNDED):
            self.proof.is_feasible(solution)  # for the row activities
        return solution_fields(self.model, status, solution, self.proof.objective)

    def judge(self, claim: Status, solution: Solution) -> Status:
        """The status that the solution proves. Whatever the claim, it may prove optimality."""
        self.monitor.lap("postsolve")
        status = Status.NUMERICAL_FAILURE
        if claim == Status.INFEASIBLE and self.proof.is_infeasible(solution):
            status = Status.INFEASIBLE
        elif claim == Status.UNBOUNDED and self.proof.is_unbounded(solution):
            status = Status.UNBOUNDED
        elif self.proof.is_optimal(solution):
            status = Status.OPTIMAL
        self.monitor.lap("check")
        return status
