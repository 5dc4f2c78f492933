"""The barrier with crossover, whose last stage is a clean-up of its vertex by simplex pivots.

If its iterates suggest that there is no optimum, it solves a phase 1 LP in the same way: that of
the problem for a Farkas vector, and that of its dual for a ray. A vertex's duals may have wrong
signs within the tolerance, which spoil a certificate; an interior point's have none.

With `crossover=False` it offers its points to the check, and crosses over only if none passes.
"""

from contextlib import nullcontext
from math import inf

from sparsimplex.barrier.method import BarrierRun, PhaseOneDuals
from sparsimplex.form.problem import Solution
from sparsimplex.proof.answer import Checker
from sparsimplex.result import Status
from sparsimplex.simplex.engine import Engine
from sparsimplex.solving.cores import sharing_cores
from sparsimplex.solving.methods.method import Method
from sparsimplex.solving.methods.simplex import Simplex
from sparsimplex.solving.plan import Plan
from sparsimplex.solving.selection import asked_for
from sparsimplex.transforms.absolute_values import AbsoluteValues
from sparsimplex.transforms.dual import Dualized
from sparsimplex.transforms.phase_one import PhaseOne
from sparsimplex.watching.monitor import GRADES
from sparsimplex.watching.watch import Steps

# From the optimum of a phase 1 LP the dual simplex needs next to no pivot, unless it goes astray.
LAST_PIVOTS = 50
# That optimum's duals become a certificate, so their signs have to be right nearly to rounding.
PHASE_ONE_DUAL_TOLERANCE = 1e-10


class Barrier(Method):
    def steps(self) -> Steps[None]:
        monitor, options = self.monitor, self.monitor.options
        monitor.lap("setup")
        accept = None if options.crossover or options.exact else self.accept
        with nullcontext(self.threads) if self.threads else sharing_cores(options) as threads:
            self.barrier = barrier = BarrierRun(monitor, options, threads)
            barrier.has_joined_rows = AbsoluteValues in map(type, self.stack.transforms)
            try:
                engine = yield from barrier.find_vertex(self.stack.problem, self.decide, accept)
            finally:
                monitor.lap(barrier.phase)
        if engine is not None:
            self.claim = yield from self.pivot(engine, "cleaning up after the crossover")
        elif self.claim is None:
            self.failure = barrier.failure
        elif self.checked is not None:
            barrier.stats["simplex_took_over"] = False

    def advance(self) -> None:
        """The time until the next slice is another method's."""
        super().advance()
        self.monitor.lap(self.barrier.phase)

    def accept(self, solution: Solution) -> bool:
        if self.stack.has_ray() or not self.passes(Status.OPTIMAL, solution):
            return False
        assert self.checked is not None
        self.checked.has_basis = False
        return True

    def passes(self, claim: Status, solution: Solution) -> bool:
        """Only if the check is sure of it. Then it is the answer."""
        stack, monitor = self.stack, self.monitor
        checker = Checker(stack.original, stack.model, monitor.options, stack.precision)
        answer = checker.checked(claim, stack.undone(solution), None)
        monitor.note("Check: %s", GRADES[answer.grade])
        if answer.is_sure():
            self.claim, self.checked = answer.status, answer
        return self.checked is not None

    def decide(self, suspicion: Status) -> Steps[bool]:
        """If the suspicion is true, the phase 1 LP stays on the stack."""
        stack, depth, expected = self.stack, self.stack.depth, self.stack.undo_claim(suspicion)
        self.monitor.explain(f"The barrier solves a phase 1 LP: the model looks {expected}")
        if suspicion == Status.UNBOUNDED:
            stack.add(Dualized(stack.problem))
        stack.add(phase_one := PhaseOne(stack.problem))
        self.barrier.phase_one = duals = PhaseOneDuals()
        engine = yield from self.barrier.find_vertex(stack.problem)
        if engine is not None:
            self.monitor.lap(self.barrier.phase)
            yield from self.pivot(engine, "cleaning up after the crossover")
            vertex = engine.solution()
            engine.reload(phase_one.closed())
            claim = yield from self.pivot(engine, "the artificial variable has to go", LAST_PIVOTS)
            if expected == Status.INFEASIBLE and claim in (None, expected):
                is_proved = claim is not None and self.passes(expected, engine.solution())
                while duals.kept and not is_proved:
                    vertex.certify(duals.kept.pop())
                    is_proved = self.passes(expected, vertex)
            if self.checked is not None or claim == expected:
                self.claim = self.claim or expected
                return True
        stack.cut(depth)
        self.barrier.phase_one = None
        stack.engine, self.barrier.phase = None, "barrier"
        return False

    def pivot(self, engine: Engine, reason: str, most: float = inf) -> Steps[Status | None]:
        monitor = self.monitor
        plan = asked_for(monitor.options, "auto") or Plan("simplex", reason)
        plan.start, plan.last_iteration = engine, monitor.watch.iterations + most
        if self.barrier.phase_one is not None:
            plan.dual_tolerance = PHASE_ONE_DUAL_TOLERANCE
        simplex = Simplex(plan, self.stack, monitor)
        try:
            while not simplex.run(monitor.watch.pause_work - monitor.watch.work):
                yield
        finally:
            simplex.close()
        return simplex.claim

    def forecast(self) -> float:
        return self.barrier.forecast()

    def has_forecast(self) -> bool:
        return self.barrier.analysed
