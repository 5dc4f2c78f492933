"""The primal and the dual simplex. For the method "simplex", the start decides between them."""

from __future__ import annotations

import cython

from sparsimplex.form.start import WarmStart

if not cython.compiled:
    from sparsimplex.simplex.engine import Engine
    from sparsimplex.solving.methods.method import Method
    from sparsimplex.solving.plan import Plan
    from sparsimplex.solving.selection import warm_method, wide_method
    from sparsimplex.solving.stack import PostsolveStack
    from sparsimplex.watching.monitor import Monitor

# With so few rows there are few pivots, and too few infeasibilities to show a trend.
FEW_ROWS = 100


class Simplex(Method):
    def __init__(self, plan: Plan, stack: PostsolveStack, monitor: Monitor) -> None:
        self.stack, self.monitor = stack, monitor
        Method.__init__(self, self.set_up(plan), stack, monitor)
        self.begin()

    def begin(self) -> None:
        self.monitor.follow(self.engine, self.stack)
        if self.plan.start is None:
            self.engine.begin_cold(self.plan.method, self.plan.trial)
        else:
            self.engine.begin_warm(self.plan.method, self.plan.shifts)

    def set_up(self, plan: Plan) -> Plan:
        """Puts an engine at the start, and returns the plan with a method of the two."""
        stack, options, start = self.stack, self.monitor.options, plan.start
        earlier = start if isinstance(start, PostsolveStack) else None
        is_hot = earlier is not None and earlier.units is stack.units
        if earlier is None:
            engine = start if isinstance(start, Engine) else stack.start_engine(start)
        elif is_hot:  # with its factors and weights
            engine = earlier.engine.after_edits(stack.problem)  # type: ignore[union-attr]
        else:
            engine = stack.start_engine(earlier.warm_start(stack.problem))
        self.engine = stack.engine = engine
        tolerances = options.primal_tolerance, min(options.dual_tolerance, plan.dual_tolerance)
        seed = int(options.seed)
        engine.configure(
            options.pricing, tolerances, seed, self.monitor.watch, stack.precision.dependence
        )
        self.monitor.lap("setup")
        if isinstance(start, WarmStart) and start.x is not None:
            engine.start_from_point(start.x)
        if start is not None:
            chosen = warm_method(engine.infeasibilities())
        if plan.method != "simplex":
            return plan
        if start is None:
            chosen = wide_method(stack.problem.rows, stack.problem.cols, engine.count_boxed())
        chosen.reason = f"{plan.reason}; {chosen.reason}" if plan.reason else chosen.reason
        chosen.start, chosen.last_iteration = start, plan.last_iteration
        return chosen

    def advance(self) -> None:
        try:
            claim = self.engine.run()
        finally:
            self.monitor.lap("simplex")
        if claim is not None:
            self.claim = self.stack.undo_claim(claim)
        elif self.engine.has_failed_trial():
            self.failure = "its infeasibilities do not fall"

    def sample(self) -> tuple[object, int]:
        """Its stage, and the infeasibilities that it has yet to remove in that."""
        return self.engine.progress()[:2], self.engine.count_infeasible()

    def is_favoured(self) -> bool:
        """Whether it is likely to end soon, whatever its infeasibilities do."""
        return self.engine.has_crash_prices() or self.stack.problem.rows <= FEW_ROWS

    def rest(self) -> None:
        """For a cold solve. Only the basis stays, for a solve that is stopped meanwhile."""
        self.stop()
        self.monitor.note("The simplex rests, and frees its memory")
        self.monitor.rest(True)
        self.stack.drop_engine()
        self.engine = None  # type: ignore[assignment]

    def wake(self) -> None:
        """It repeats its short way, as a warm start from that basis can be far slower."""
        self.monitor.note("The simplex starts again")
        self.monitor.rest(False)
        self.stack.source = None
        self.set_up(self.plan)
        self.begin()

    def stop(self) -> None:
        self.monitor.stop_following()
        if self.claim is None:
            self.engine.abandon()
        counts = self.engine.take_counts()
        self.monitor.count(counts)
        if "price_estimates" in counts:
            self.monitor.explain("Augmented-Lagrangian crash: the dual's way looked long")

    def close(self) -> None:
        if self.engine is not None:
            self.stop()
        else:
            self.monitor.rest(False)
        Method.close(self)
