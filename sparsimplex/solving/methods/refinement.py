"""Iterative refinement: the engine solves refinement LPs until it has no error left to correct.

It needs a stack that keeps the original's variables and bounds. The engine keeps its factors, and
most rounds need no pivot. The last LP stays on the stack, since the engine's point is in its terms.
"""

from math import inf

from sparsimplex.options import DEFAULT_TOLERANCE
from sparsimplex.proof.answer import Evidence
from sparsimplex.proof.check import residual_shares
from sparsimplex.result import Status
from sparsimplex.simplex.engine import Engine
from sparsimplex.solving.methods.method import Method
from sparsimplex.transforms.refinement_lp import RefinementLP
from sparsimplex.watching.watch import Steps

# A round gains 3 to 12 orders of magnitude, and a model's values may span 300.
MOST_ROUNDS = 50
# Refinement has failed after so many rounds in a row that bring no error to a new low.
PATIENCE = 4
# A run may fail on noise that the next origin takes away; a third failure has another cause.
MOST_FAILURES = 2
# A run that ends with no larger violations has only met the rounding of its scaled numbers.
NOISE = 1e-3
# A problem that seems to have no optimum is relaxed by these shares of its sums' terms, in turn.
RELAXATIONS = (5e-16, 2e-14, 1e-12, 1e-10, 1e-8, 1e-6, 1e-4, 1e-2)
# Rounds that accept no residual, for values to the last bit where the model amplifies rounding.
STRICT_ROUNDS = 2


class Refinement(Method):
    """The engine absorbs the rounding of dependent rows and columns, up to each of the plan's
    `dependences` in turn. If there is still no optimum, the problem is relaxed."""

    def steps(self) -> Steps[None]:
        claim, strict, self.dependences = self.plan.start
        depth, self.dependence = self.stack.depth, self.dependences[0]
        claim = yield from self.refine(claim, strict)
        if self.stack.depth == depth:  # no one residual is to blame
            claim = yield from self.refine(claim, strict=True)
        self.claim = claim

    def refine(self, claim: Status, strict: bool) -> Steps[Status]:
        """Goes on from the engine's claim."""
        stack, options = self.stack, self.monitor.options
        problem, depth, engine = stack.problem, stack.depth, stack.engine
        assert engine is not None
        tolerances = options.primal_tolerance, options.dual_tolerance
        remedies = iter(
            [(share, 0.0) for share in self.dependences[1:]]
            + [(0.0, share) for share in RELAXATIONS]
        )
        relaxation, least, idle, failures, origin = 0.0, (inf, inf), 0, 0, engine.solution()
        for done in range(MOST_ROUNDS):
            failures += claim == Status.NUMERICAL_FAILURE
            if failures > MOST_FAILURES or idle == PATIENCE:
                break
            if claim != Status.OPTIMAL and done > 0:
                if (remedy := next(remedies, None)) is None:
                    break
                self.dependence, relaxation = remedy[0] or self.dependence, remedy[1]
                least, idle = (inf, inf), 0
            shares = (
                (0.0, 0.0) if strict and done < STRICT_ROUNDS else residual_shares(problem.rows)
            )
            if is_spread := self.evidence is not None:
                shares = max(shares[0], self.dependence), max(shares[1], self.dependence)
            lp = RefinementLP(
                problem, origin, shares, relaxation, tolerances, stack.original, is_spread
            )
            errors = lp.primal_error, lp.dual_error
            if claim == Status.OPTIMAL and not any(errors):
                break
            lows = min(errors[0] or inf, least[0]), min(errors[1] or inf, least[1])
            idle = 0 if lows[0] < 0.5 * least[0] or lows[1] < 0.5 * least[1] else idle + 1
            least = lows
            stack.cut(depth)
            stack.add(lp)
            engine.reload(lp.problem)
            claim = yield from self.run_round(engine, lp)
            if claim == Status.NUMERICAL_FAILURE and engine.is_optimal_within(NOISE):
                claim = Status.OPTIMAL
            if claim == Status.OPTIMAL:
                origin = lp.undo(engine.solution())
        return claim

    def run_round(self, engine: Engine, lp: RefinementLP) -> Steps[Status]:
        monitor, before = self.monitor, self.monitor.watch.iterations
        seed, dependence = int(monitor.options.seed), self.dependence
        engine.configure("auto", (DEFAULT_TOLERANCE,) * 2, seed, monitor.watch, dependence)
        engine.allow_absorbing(lp.take_room(dependence))
        monitor.follow(engine, self.stack)
        try:
            engine.begin_warm("primal" if engine.starts_feasible() else "dual")
            while (claim := engine.run()) is None:
                yield
            if engine.absorbed and self.evidence is None:
                monitor.explain("Rows or columns that are dependent to rounding count as such")
            if engine.absorbed:
                self.evidence = Evidence("dependent", dependence=dependence)
            return claim
        finally:
            monitor.stop_following()
            if engine.running:
                engine.abandon()
            pivots = monitor.watch.iterations - before
            monitor.count(engine.take_counts() | {"refinements": 1, "refinement_pivots": pivots})
            monitor.lap("refinement")
