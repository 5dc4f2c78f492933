"""The barrier with crossover, whose last stage is a clean-up of its vertex by simplex pivots."""

from contextlib import nullcontext

from sparsimplex.barrier.method import BarrierRun
from sparsimplex.result import Status
from sparsimplex.solving.cores import sharing_cores
from sparsimplex.solving.methods.method import Method
from sparsimplex.solving.methods.simplex import Simplex
from sparsimplex.solving.plan import Plan
from sparsimplex.solving.selection import asked_for
from sparsimplex.watching.watch import Steps


class Barrier(Method):
    def steps(self) -> Steps[None]:
        monitor, options = self.monitor, self.monitor.options
        monitor.lap("setup")
        with nullcontext(self.threads) if self.threads else sharing_cores(options) as threads:
            self.barrier = barrier = BarrierRun(self.stack.problem, monitor, options, threads)
            try:
                engine = yield from barrier.find_vertex()
            finally:
                monitor.lap(barrier.phase)
        if engine is None:
            self.failure = barrier.failure
            return
        plan = asked_for(options, "auto") or Plan("simplex", "cleaning up after the crossover")
        plan.start = engine
        simplex = Simplex(plan, self.stack, monitor)
        try:
            while not simplex.run(monitor.watch.pause_work - monitor.watch.work):
                yield
        finally:
            simplex.close()
        self.claim = simplex.claim
        if self.claim in (Status.INFEASIBLE, Status.UNBOUNDED):
            barrier.stats["simplex_took_over"] = True  # even if it seemed to converge

    def forecast(self) -> float:
        return self.barrier.forecast()
