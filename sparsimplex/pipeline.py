"""The way from a model to a proved result.

    Model -> presolve -> scale -> simplex -> unscale -> postsolve -> proof -> Result

Only `Proof`, on the original model, can grant a definite status. If it refuses, the simplex goes
on with the original, under ever more careful settings, before the solve admits failure.
"""

from importlib import import_module
from threading import Event
from typing import Any, NamedTuple

import numpy as np

from sparsimplex.arguments import FloatArray
from sparsimplex.basis import BasisStatus, StatusArray, require_basis, statuses_of
from sparsimplex.model import Model
from sparsimplex.monitor import Monitor, log
from sparsimplex.native.watch import Stopped
from sparsimplex.options import Options
from sparsimplex.presolve.presolver import Presolver
from sparsimplex.problem import Problem, Solution, problem_of
from sparsimplex.proof import Proof
from sparsimplex.report import crossed_bounds_fields, solution_fields
from sparsimplex.result import Result, Status
from sparsimplex.simplex.engine import Engine


class Repair(NamedTuple):
    """Settings for another try on the original model."""

    tightening: float  # factor on both tolerances
    scale: bool
    method: str | None = None  # with a method, start again from the slack basis
    relaxed: bool = False  # still without the remote bounds


REPAIRS = (
    Repair(1.0, scale=True, relaxed=True),
    Repair(1.0, scale=True),
    Repair(1e-2, scale=True),
    Repair(1e-1, scale=False),
    Repair(1e-4, scale=True),
    Repair(1e-2, scale=True, method="primal"),
    Repair(1e-2, scale=True, method="dual"),
    Repair(1e-1, scale=False, method="primal"),
)


class Pipeline:
    """One solve. Afterwards `engine` is the last one used, on the original if no `presolver`."""

    def __init__(self, model: Model, options: Options, cancel: Event | None = None) -> None:
        if options.basis is not None:
            require_basis(options.basis, model.shape)
        if options.method == "barrier":  # a missing extra fails before any work
            import_module("sparsimplex.barrier.method")
        if options.exact:
            import_module("sparsimplex.exact.prove")
        self.model, self.options = model, options
        self.monitor = Monitor(options, -1.0 if model.maximize else 1.0, cancel)
        self.problem = self.relaxed = problem_of(model)
        self.proof = Proof(self.problem, options.primal_tolerance, options.dual_tolerance)
        self.presolver: Presolver | None = None
        self.engine: Engine | None = None
        self.stats: dict[str, Any] = {"repairs": 0, "seconds": self.monitor.seconds}

    def run(self, kept: Engine | None = None) -> Result:
        """Solves from the start, or goes on with an engine that has this model's matrix."""
        log.info("Solving %r", self.model)
        try:
            crossed = self.problem.crossed_variable()
            fields = (
                crossed_bounds_fields(self.model, crossed) if crossed >= 0 else self.solve(kept)
            )
            result = Result(
                **fields,
                iterations=self.monitor.watch.iterations,
                seconds=self.monitor.elapsed(),
                stats=self.stats,
                row_names=self.model.row_names,
                col_names=self.model.col_names,
            )
        finally:
            self.monitor.close()
        log.info(
            "%s, after %d iterations in %.3f s", result.message, result.iterations, result.seconds
        )
        if self.options.exact:
            from sparsimplex.exact.prove import prove

            return prove(self.model, self.options, result, self.monitor.cancel)
        return result

    def solve(self, kept: Engine | None) -> dict[str, Any]:
        try:
            self.relax(kept)
            claim = self.first_try() if kept is None else self.resume(kept)
            solution = self.solution()
            status = self.judge(claim, solution)
            for repair in REPAIRS if self.relaxed is not self.problem else REPAIRS[1:]:
                if status != Status.NUMERICAL_FAILURE:
                    break
                claim = self.try_again(repair, solution.statuses())
                solution = self.solution()
                status = self.judge(claim, solution)
        except Stopped as stop:
            self.monitor.lap("presolve" if self.engine is None else "simplex")
            status, solution = stop.status, self.solution()
        if status in (Status.INFEASIBLE, Status.UNBOUNDED) and "barrier" in self.stats:
            self.stats["barrier"]["simplex_took_over"] = True  # even if it seemed to converge
        if status not in (Status.OPTIMAL, Status.UNBOUNDED):
            self.proof.is_feasible(solution)  # for the row activities
        return solution_fields(self.model, status, solution, self.proof.objective)

    def relax(self, kept: Engine | None) -> None:
        """Leaves out remote bounds for the first try. The proof, which has them, may object."""
        if not self.problem.has_remote_bounds():
            return
        statuses = np.full(sum(self.model.shape), BasisStatus.FREE, np.int8)
        if kept is not None:
            statuses = kept.warm_start()[0]
        elif self.options.basis is not None:
            statuses = statuses_of(self.options.basis)
        self.relaxed = problem_of(self.model)
        self.relaxed.drop_remote_bounds(statuses)

    def first_try(self) -> Status:
        options, method = self.options, self.options.method
        if options.basis is not None:
            engine = self.set_up(self.relaxed, options.scale, statuses_of(options.basis))
            return self.optimize(engine, method)
        problem = self.relaxed
        if options.presolve:
            presolver = self.presolve()
            if presolver.reduced is not None:
                self.presolver, problem = presolver, presolver.reduced
            elif method == "auto":
                method = "dual" if presolver.looks_infeasible else "primal"
        statuses = self.barrier_basis(problem) if method == "barrier" else None
        return self.optimize(self.set_up(problem, options.scale, statuses), method)

    def barrier_basis(self, problem: Problem) -> StatusArray | None:
        from sparsimplex.barrier.method import Barrier

        barrier = Barrier(self.monitor)
        self.stats["barrier"] = barrier.stats
        return barrier.find_basis(problem, self.options.scale)

    def resume(self, engine: Engine) -> Status:
        engine.reload(self.relaxed)
        self.engine = engine
        self.monitor.lap("setup")
        return self.optimize(engine, self.options.method)

    def try_again(self, repair: Repair, statuses: StatusArray) -> Status:
        log.info("No proof yet; going on with the original model")
        self.stats["repairs"] += 1
        self.presolver = self.engine = None
        scale = repair.scale and (self.options.scale or repair.tightening < 1.0)
        problem = self.relaxed if repair.relaxed else self.problem
        engine = self.set_up(problem, scale, None if repair.method else statuses)
        return self.optimize(engine, repair.method or "auto", repair.tightening)

    def presolve(self) -> Presolver:
        presolver = Presolver(self.relaxed)
        presolver.run(self.monitor.watch)
        self.stats["presolve"] = presolver.reductions()
        self.monitor.lap("presolve")
        if (reduced := presolver.reduced) is not None:
            sizes = reduced.rows, reduced.cols, reduced.entries
            log.info("Presolve leaves %d rows, %d columns, %d nonzeros", *sizes)
        return presolver

    def set_up(self, problem: Problem, scale: bool, statuses: StatusArray | None) -> Engine:
        self.engine = engine = Engine(problem, scale)
        if statuses is not None:
            engine.start_from(statuses)
        self.monitor.lap("setup")
        return engine

    def optimize(self, engine: Engine, method: str, tightening: float = 1.0) -> Status:
        options, watch = self.options, self.monitor.watch
        tolerances = options.primal_tolerance * tightening, options.dual_tolerance * tightening
        method = "auto" if method == "barrier" else method
        self.monitor.follow(engine, self.point)
        try:
            claim = engine.optimize(method, options.pricing, tolerances, int(options.seed), watch)
        finally:
            for name, count in engine.take_counts().items():
                self.stats[name] = self.stats.get(name, 0) + count
        self.monitor.log_line()
        self.monitor.lap("simplex")
        return claim

    def solution(self) -> Solution:
        """The present point in the original model; before there is one, the slack basis."""
        if self.engine is None:
            return Engine(self.relaxed, False).solution()
        solution = self.engine.solution()
        return solution if self.presolver is None else self.presolver.postsolve(solution)

    def point(self) -> FloatArray:
        return self.solution().values()[0]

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
