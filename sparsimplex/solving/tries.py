"""The tries of one solve: each lays the route as the strategy says, and runs a method at its end.

Nothing here grants a status: a try ends in a mere claim, about the original.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TypeAlias

import cython
import numpy as np

from sparsimplex.basis import BasisStatus, StatusArray
from sparsimplex.form.problem import Problem
from sparsimplex.form.start import WarmStart
from sparsimplex.form.survey import Survey
from sparsimplex.options import DEFAULT_TOLERANCE, Options
from sparsimplex.result import Status
from sparsimplex.simplex.dual.trial import Unpromising
from sparsimplex.solving import strategy
from sparsimplex.solving.strategy import Choice, Overtaken
from sparsimplex.transforms.absolute_values import AbsoluteValues
from sparsimplex.transforms.dual import Dualized
from sparsimplex.transforms.presolve.presolver import Presolver
from sparsimplex.transforms.remote_bounds import WithoutRemoteBounds
from sparsimplex.watching.monitor import log

if not cython.compiled:
    from sparsimplex.simplex.engine import Engine
    from sparsimplex.solving.route import Route
    from sparsimplex.transforms.remote_bounds import has_remote_bounds
    from sparsimplex.transforms.scaling import Scaling
    from sparsimplex.watching.monitor import Monitor


OPENINGS = {"primal": "Primal simplex: ", "dual": "Dual simplex: "}

# Where a solve begins: nowhere, at a basis, or with the engine of a solve before some edits.
Start: TypeAlias = "WarmStart | Route | None"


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
        route.scaling = scaling


class Tries:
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
        route, options = self.route, self.options
        _relax(route, None)
        choice = self.reduce() if options.presolve else None
        survey = Survey(route.problem)
        if (choice is None or options.dualize) and (
            reason := strategy.reason_to_dualize(survey, options)
        ):
            choice = self.dualize(reason) or strategy.method_on_the_dual(survey)
        _scale(route, options.scale)
        if options.method == "barrier":
            return self.run_barrier()
        engine = route.start_engine()
        choice = strategy.asked_for(options, options.method) or choice
        run = self.run_contest if strategy.admits_barrier(options) else self.run_cold
        return run(engine, choice or strategy.cold_method(survey, engine))

    def reduce(self) -> Choice | None:
        """Returns a choice only if presolve has given up."""
        presolver = self.presolve(self.route.problem)
        self.monitor.stats["presolve"] = presolver.reductions()
        if presolver.looks_infeasible or presolver.looks_unbounded:
            return strategy.method_on_suspicion(presolver.looks_infeasible)
        self.route.add(presolver)
        if (split := AbsoluteValues(presolver.problem)).count:
            self.monitor.explain(f"Absolute values: {split.count} pairs of rows have become one")
            self.route.add(split)
        return None

    def dualize(self, reason: str) -> Choice | None:
        """Returns a choice only if the dual's presolve has given up."""
        dual, choice = Dualized(self.route.problem), None
        presolver = self.presolve(dual.problem) if self.options.presolve else None
        if presolver is not None and (presolver.looks_infeasible or presolver.looks_unbounded):
            if not self.options.dualize:
                return strategy.method_on_suspicion(presolver.looks_unbounded)
            choice, presolver = strategy.method_on_suspicion(presolver.looks_infeasible), None
        self.monitor.explain(f"Dualising: {reason}")
        self.monitor.stats["dualized"] = True
        self.route.add(dual)
        if presolver is not None:
            self.route.add(presolver)
        return choice

    def presolve(self, problem: Problem) -> Presolver:
        presolver = Presolver(problem)
        presolver.run(self.monitor.watch)
        self.monitor.lap("presolve")
        if self.monitor.logging:
            sizes = presolver.problem.rows, presolver.problem.cols, presolver.problem.entries
            log.info("Presolve leaves %d rows, %d columns, %d nonzeros", *sizes)
        return presolver

    def try_hot(self, earlier: Route) -> Status:
        """Takes over the earlier engine, with its units, factors and weights."""
        route, engine, options = self.route, earlier.engine, self.options
        assert engine is not None
        if has_remote_bounds(route.problem):
            _relax(route, earlier.warm_start(route.problem).statuses)
        scaling = None if earlier.scaling is None else earlier.scaling.carried_to(route.problem)
        if options.scale and scaling is not None:
            route.add(scaling)
            route.scaling = scaling
        elif options.scale or earlier.scaling is not None:
            _scale(route, options.scale)
            return self.run_warm(route.start_engine(*earlier.warm_start(route.problem)))
        route.engine = engine = engine.after_edits(route.problem)
        self.configure(engine)
        choice = strategy.hot_method(engine.damage())
        return self.run(
            engine, engine.solve_warm, strategy.asked_for(options, options.method) or choice
        )

    def go_on(self, relaxed: bool) -> Status:
        """From the present basis, on the original model, which may still lack its remote bounds."""
        statuses = self.begin_repair("going on with the original model")
        if relaxed:
            _relax(self.route, statuses)
        _scale(self.route, self.options.scale)
        return self.run_warm(self.route.start_engine(statuses), "auto")

    def restart(self, method: str, scale: bool) -> Status:
        """From the slack basis, on the original model."""
        self.begin_repair("starting again" + ("" if scale else " without scaling"))
        _scale(self.route, scale)
        choice = Choice(method, "the other tries have failed")
        choice = strategy.asked_for(self.options, "auto") or choice
        return self.run_cold(self.route.start_engine(), choice)

    def begin_repair(self, description: str) -> StatusArray:
        """Clears the route, and returns the basis at which it had ended."""
        self.monitor.explain(f"No sure proof yet: {description}")
        self.monitor.stats["repairs"] += 1
        statuses = self.route.solution().statuses()
        self.route.clear()
        return statuses

    def run_barrier(self) -> Status:
        from sparsimplex.barrier.method import Barrier
        from sparsimplex.solving.cores import sharing_cores

        self.monitor.explain("Barrier: it was asked for")
        self.monitor.lap("setup")
        with sharing_cores(self.options) as threads:
            barrier = Barrier(self.route.problem, self.monitor, self.options, threads)
            self.route.engine = engine = barrier.find_vertex()
        if engine is None:
            self.monitor.explain(f"The simplex takes over: {barrier.failure}")
            engine, choice = self.route.start_engine(), strategy.asked_for(self.options, "auto")
            survey = Survey(self.route.problem)
            claim = self.run_cold(engine, choice or strategy.cold_method(survey, engine))
        else:
            claim = self.run_warm(engine)
        if claim in (Status.INFEASIBLE, Status.UNBOUNDED):
            barrier.stats["simplex_took_over"] = True  # even if it seemed to converge
        return claim

    def run_contest(self, engine: Engine, choice: Choice) -> Status:
        """The simplex, until the barrier overtakes it. A short solve never hears of the barrier."""
        watch, contest = self.monitor.watch, None
        begun = watch.work

        def open_contest() -> None:
            nonlocal contest
            from sparsimplex.solving.contest import Contest

            contest = Contest(self.route, self.options, self.monitor, begun)
            watch.on_alarm = contest.pace_simplex
            contest.pace_simplex()

        watch.alarm, watch.on_alarm = begun + strategy.FIRST_SAMPLE, open_contest
        try:
            return self.run_cold(engine, choice)
        except Overtaken as barrier:
            self.route.engine = barrier.engine
            self.configure(barrier.engine)
            return self.route.undo_claim(barrier.claim)
        finally:
            watch.on_alarm = None
            if contest is not None:
                contest.close()

    def run_cold(self, engine: Engine, choice: Choice) -> Status:
        self.configure(engine)
        if choice.trial:
            trial = Choice("dual", f"a trial of {choice.trial} pivots, though {choice.reason}")
            try:
                return self.run(engine, partial(engine.solve_cold, trial=choice.trial), trial)
            except Unpromising:
                self.monitor.lap("simplex")
                choice = Choice(choice.method, "the dual's violations do not dwindle")
                self.configure(engine := self.route.start_engine())
        return self.run(engine, engine.solve_cold, choice)

    def run_warm(self, engine: Engine, method: str = "") -> Status:
        self.configure(engine)
        choice = strategy.asked_for(self.options, method or self.options.method)
        return self.run(engine, engine.solve_warm, choice or strategy.warm_method(engine))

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

    def run(self, engine: Engine, solve: Callable[[str], Status], choice: Choice) -> Status:
        self.monitor.explain(OPENINGS[choice.method] + choice.reason)
        self.monitor.follow(engine, self.route.point)
        try:
            claim = solve(choice.method)
        finally:
            counts = engine.take_counts()
            self.monitor.count(counts)
            if "price_estimates" in counts:
                self.monitor.explain("It started again from estimated prices: its way looked long")
        self.monitor.log_line()
        self.monitor.lap("simplex")
        return self.route.undo_claim(claim)
