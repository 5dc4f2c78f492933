"""Decides which form of a problem to solve, by which method, and what to try if that fails.

Decisions rest on general features and on the progress so far, never on the clock, and each leaves
its reason with the monitor. Nothing here grants a status: a try ends in a mere claim.
"""

from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple

import numpy as np

from sparsimplex.basis import BasisStatus, StatusArray
from sparsimplex.form.start import WarmStart
from sparsimplex.options import DEFAULT_TOLERANCE, PRIMAL_ONLY_RULES, Options
from sparsimplex.result import Status
from sparsimplex.simplex.engine import Engine
from sparsimplex.solving.route import Route
from sparsimplex.transforms.presolve.presolver import Presolver
from sparsimplex.transforms.remote_bounds import WithoutRemoteBounds, has_remote_bounds
from sparsimplex.transforms.scaling import Scaling
from sparsimplex.watching.monitor import Monitor, log

# The dual method is faster on most models and seldom much slower. The exception is a wide system
# of equations without upper bounds: the dual's ratio test then has nothing to flip, so it advances
# one of many columns at a time, while the primal needs a few pivots for each row, if its start is
# near feasibility. These are columns for each row, shares of the rows, and a share of the columns.
WIDE = 4.0
MANY_EQUATIONS = 0.5
FEW_VIOLATED = 0.2
FEW_BOXED = 0.5


class Restart(NamedTuple):
    """Settings for another try on the original model, from the slack basis."""

    method: str
    scale: bool


RESTARTS = (Restart("dual", scale=False), Restart("primal", True), Restart("primal", False))

# Where a solve begins: nowhere, at a basis, or with the engine of an earlier solve of this matrix.
Start = WarmStart | Route | None


def require_methods(options: Options) -> None:
    """A missing extra fails before any work."""
    if options.method == "barrier":
        import_module("sparsimplex.barrier.method")


def lay_warm_route(route: Route, start: WarmStart, scale: bool) -> Engine:
    """A basis is one of the original's variables, so nothing may remove any."""
    _relax(route, start.statuses)
    _scale(route, scale)
    return route.start_engine(*start)


def _relax(route: Route, statuses: StatusArray | None) -> None:
    if has_remote_bounds(problem := route.problem):
        if statuses is None:
            statuses = np.full(problem.cols + problem.rows, BasisStatus.FREE, np.int8)
        route.add(WithoutRemoteBounds(problem, statuses))


def _scale(route: Route, scale: bool) -> None:
    if scale:
        scaling = Scaling(route.problem)
        scaling.choose()
        route.add(scaling)


class Strategy:
    """Lays `route` anew for each try."""

    def __init__(self, route: Route, options: Options, monitor: Monitor) -> None:
        self.route, self.options, self.monitor = route, options, monitor

    def first_try(self, start: Start) -> Status:
        if start is None:
            return self.try_cold()
        if isinstance(start, Route):
            return self.try_hot(start)
        return self.run_warm(lay_warm_route(self.route, start, self.options.scale))

    def try_cold(self) -> Status:
        _relax(self.route, None)
        choice = self.presolve() if self.options.presolve else None
        _scale(self.route, self.options.scale)
        if self.options.method == "barrier":
            return self.run_barrier()
        engine = self.route.start_engine()
        return self.run_cold(engine, self.asked_for(self.options.method) or choice)

    def try_hot(self, earlier: Route) -> Status:
        """Takes over the earlier engine, with its units, factors and weights."""
        route, engine = self.route, earlier.engine
        assert engine is not None
        if has_remote_bounds(route.problem):
            _relax(route, earlier.warm_start().statuses)
        for transform in earlier.transforms:
            if isinstance(transform, Scaling):
                transform.reapply(route.problem)
                route.add(transform)
        engine.reload(route.problem)
        route.engine = engine
        return self.run_warm(engine)

    def go_on(self, relaxed: bool) -> Status:
        """From the present basis, on the original model, which may still lack its remote bounds."""
        statuses = self.begin_repair("going on with the original model")
        if relaxed:
            _relax(self.route, statuses)
        _scale(self.route, self.options.scale)
        return self.run_warm(self.route.start_engine(statuses), "auto")

    def restart(self, restart: Restart) -> Status:
        self.begin_repair("starting again" + ("" if restart.scale else " without scaling"))
        _scale(self.route, restart.scale)
        choice = restart.method, "the other tries have failed"
        return self.run_cold(self.route.start_engine(), self.asked_for("auto") or choice)

    def begin_repair(self, description: str) -> StatusArray:
        """Clears the route, and returns the basis at which it had ended."""
        self.monitor.explain(f"No sure proof yet: {description}")
        self.monitor.stats["repairs"] += 1
        statuses = self.route.solution().statuses()
        self.route.clear()
        return statuses

    def presolve(self) -> tuple[str, str] | None:
        """If presolve gives up, its suspicion says which method will find the certificate."""
        presolver = Presolver(self.route.problem)
        presolver.run(self.monitor.watch)
        self.monitor.stats["presolve"] = presolver.reductions()
        self.monitor.lap("presolve")
        if presolver.looks_infeasible:
            return "dual", "presolve suspects infeasibility"
        if presolver.looks_unbounded:
            return "primal", "presolve suspects a ray"
        self.route.add(presolver)
        if self.monitor.logging:
            sizes = presolver.problem.rows, presolver.problem.cols, presolver.problem.entries
            log.info("Presolve leaves %d rows, %d columns, %d nonzeros", *sizes)
        return None

    def asked_for(self, method: str) -> tuple[str, str] | None:
        if self.options.pricing in PRIMAL_ONLY_RULES:
            return "primal", "only it has this pricing rule"
        return (method, "it was asked for") if method in ("primal", "dual") else None

    def cold_method(self, engine: Engine) -> tuple[str, str]:
        rows, cols = self.route.problem.rows, self.route.problem.cols
        if cols >= WIDE * rows:
            equations, violated = engine.survey_rows()
            near_feasible = equations > MANY_EQUATIONS * rows and violated <= FEW_VIOLATED * rows
            if near_feasible and engine.count_boxed() < FEW_BOXED * cols:
                return "primal", "the model is a wide system of equations with few upper bounds"
        return "dual", "nothing in the model favours the primal"

    def warm_method(self, engine: Engine) -> tuple[str, str]:
        if engine.is_priced():
            return "dual", "the costs are those of the last optimum"
        if engine.starts_feasible():
            return "primal", "the basis is feasible"
        return "dual", "the basis is not feasible"

    def run_barrier(self) -> Status:
        from sparsimplex.barrier.method import Barrier

        self.monitor.explain("Barrier: it was asked for")
        barrier = Barrier(self.monitor)
        self.monitor.stats["barrier"] = barrier.stats
        statuses = barrier.find_basis(self.route.problem)
        engine = self.route.start_engine(statuses)
        if statuses is None:
            claim = self.run_cold(engine, self.asked_for("auto"))
        else:
            claim = self.run_warm(engine)
        if claim in (Status.INFEASIBLE, Status.UNBOUNDED):
            barrier.stats["simplex_took_over"] = True  # even if it seemed to converge
        return claim

    def run_cold(self, engine: Engine, choice: tuple[str, str] | None) -> Status:
        self.configure(engine)
        return self.run(engine, engine.solve_cold, choice or self.cold_method(engine))

    def run_warm(self, engine: Engine, method: str = "") -> Status:
        self.configure(engine)
        choice = self.asked_for(method or self.options.method) or self.warm_method(engine)
        return self.run(engine, engine.solve_warm, choice)

    def run_refinement(self, engine: Engine) -> Status:
        """The engine has just been given a magnified problem."""
        if "refinements" not in self.monitor.stats:
            self.monitor.explain("Refining: the residuals leave a doubt")
        before = self.monitor.watch.iterations
        engine.configure(
            "auto", (DEFAULT_TOLERANCE,) * 2, int(self.options.seed), self.monitor.watch
        )
        try:
            return engine.solve_warm("primal" if engine.starts_feasible() else "dual")
        finally:
            pivots = self.monitor.watch.iterations - before
            self.monitor.count(
                engine.take_counts() | {"refinements": 1, "refinement_pivots": pivots}
            )
            self.monitor.lap("refinement")

    def configure(self, engine: Engine) -> None:
        options = self.options
        tolerances = options.primal_tolerance, options.dual_tolerance
        engine.configure(options.pricing, tolerances, int(options.seed), self.monitor.watch)
        self.monitor.lap("setup")

    def run(
        self, engine: Engine, solve: Callable[[str], Status], choice: tuple[str, str]
    ) -> Status:
        method, reason = choice
        self.monitor.explain(f"{method.capitalize()} simplex: {reason}")
        self.monitor.follow(engine, self.route.point)
        try:
            claim = solve(method)
        finally:
            self.monitor.count(engine.take_counts())
        self.monitor.log_line()
        self.monitor.lap("simplex")
        return claim
