"""The barrier method from end to end: folding, a plan, the interior point, the crossover.

Nothing here is trusted. The outcome is only a basis for the simplex to start from, or none.
"""

from collections.abc import Callable
from contextlib import suppress
from math import inf
from typing import TYPE_CHECKING, Any

from sparsimplex.arguments import FloatArray
from sparsimplex.barrier.crossover import Crossover
from sparsimplex.barrier.face import Face, face_of, tilted
from sparsimplex.barrier.folding import Folding
from sparsimplex.barrier.iterate import Iterate
from sparsimplex.barrier.plan import Planner
from sparsimplex.form.problem import Problem
from sparsimplex.installation.machine import usable_memory
from sparsimplex.options import Options
from sparsimplex.result import Status
from sparsimplex.simplex.engine import Engine
from sparsimplex.watching.monitor import Monitor, log
from sparsimplex.watching.watch import Stopped

if TYPE_CHECKING:
    from sparsimplex.barrier.path import Path

HEADER = "%10s  %18s  %8s  %8s  %8s  %7s"
LINE = "%10d  %18.10e  %8.1e  %8.1e  %8.1e  %7.2f"
# The whole method costs at least about so many times its planning.
PLANNING_LEAD = 5.0
# The factor may take this share of the memory.
MEMORY_SHARE = 0.5
# The primal pushes get this share of the interior point's work, to show what they cost. A second
# interior point is tried if the rest looks like so many times that. Pushes grow dearer, so their
# cost is taken again, over longer stretches.
PUSH_SHARE = 0.25
TILT_LEAD = 8.0
RETRY_LEAD = 4.0
TRIAL_GROWTH = 1.5

Point = tuple[FloatArray, FloatArray]  # the values and the multipliers, by variable


class Barrier:
    """One use of the method. It keeps `stats` up to date, so they are right after a stop, too."""

    def __init__(
        self, problem: Problem, monitor: Monitor, options: Options, threads: Callable[[], int]
    ) -> None:
        self.problem, self.monitor, self.threads = problem, monitor, threads
        self.most_iterations = options.iteration_limit if options.limits_barrier else None
        self.seed, self.watch = int(options.seed), monitor.watch
        self.foreseen, self.planned = 0.0, False
        self.on_forecast: Callable[[], None] | None = None  # it may delay the next step
        self.failure = "the barrier found no optimum"
        self.stats: dict[str, Any] = {"iterations": 0, "primal_pushes": 0, "dual_pushes": 0}
        self.stats["simplex_took_over"] = False
        monitor.stats["barrier"] = self.stats

    def forecast(self) -> float:
        """Of the whole work. Until there is a plan, the planning is all that it can go by."""
        return max(self.foreseen, self.watch.work) * (1.0 if self.planned else PLANNING_LEAD)

    def foresee(self, work: float) -> None:
        self.foreseen = self.watch.work + work
        if self.on_forecast is not None:
            self.on_forecast()

    def find_vertex(self) -> Engine | None:
        """An engine whose basis should be optimal; or None, for the reason in `failure`."""
        if self.problem.rows == self.problem.cols == 0:  # presolve has left nothing
            return Engine(self.problem)
        begun = self.watch.work
        try:
            optimum = self.find_optimum(self.problem, inf)
        except MemoryError:
            optimum, self.failure = None, "the barrier's factor would not fit in memory"
        finally:
            self.monitor.lap("barrier")
        self.stats["simplex_took_over"] = optimum is None
        if optimum is None:
            return None
        face = face_of(self.problem, *optimum)
        try:
            engine = self.cross_over(face, 1.0 + PUSH_SHARE * (self.watch.work - begun))
        finally:
            self.monitor.lap("crossover")
        pushes = self.stats["primal_pushes"], self.stats["dual_pushes"]
        log.info("Crossover made %d primal and %d dual pushes", *pushes)
        return engine

    def find_optimum(self, given: Problem, most_work: float) -> Point | None:
        folding = Folding(given, self.watch)
        if (path := self.lay_path(folding.problem, most_work)) is None:
            return None
        if folding.problem is not given:
            self.stats.setdefault("folded", (folding.problem.rows, folding.problem.cols))
            log.info("Folded to %d rows and %d columns", folding.problem.rows, folding.problem.cols)
        try:
            best = path.follow(self.report)
        finally:
            self.stats.setdefault("cholesky", path.cholesky.name)
        return best and (folding.unfold(best[0]), folding.unfold(best[1]))

    def lay_path(self, problem: Problem, most_work: float) -> "Path | None":
        memory = MEMORY_SHARE * usable_memory()
        plan = Planner(problem, self.watch, memory, self.foresee).best_plan()
        if plan.work > most_work:
            return None
        self.planned, entries = True, int(plan.tree.entries)
        self.foresee(plan.work)
        log.info(
            "The %s equations, by %s: %d nonzeros in L", plan.system.name, plan.ordering, entries
        )
        if "system" not in self.stats:
            self.stats.update(system=plan.system.name, ordering=plan.ordering, nonzeros=entries)
        log.info(HEADER, "Barrier", "Objective", "Primal", "Dual", "Gap", "Seconds")
        from sparsimplex.barrier.path import Path

        return Path(problem, plan, self.watch, self.threads)

    def report(self, iterate: Iterate, goes_on: bool) -> None:
        """Logs the iterate, and lets the limits stop the solve."""
        objective, done = self.monitor.sign * iterate.true_objective(), self.stats["iterations"]
        log.info(LINE, done, objective, *iterate.errors(), self.monitor.elapsed())
        self.watch.check()
        if goes_on and done == self.most_iterations:
            raise Stopped(Status.ITERATION_LIMIT)
        self.stats["iterations"] += goes_on

    def cross_over(self, face: Face, trial: float) -> Engine:
        """After `trial` work of primal pushes, it may turn to a second interior point."""
        engine = Engine(self.problem)
        crossover = Crossover(engine, self.watch, *face._replace(x=face.x.copy()))
        try:
            pushes, bar = 0, TILT_LEAD * trial
            while waiting := crossover.push_primals(trial):
                ahead = trial * waiting / max(crossover.primal_pushes - pushes, 1)
                if ahead > bar:
                    if vertex := self.vertex_of(face, ahead):
                        return self.cross_over(vertex, inf)
                    bar = RETRY_LEAD * ahead
                pushes, trial = crossover.primal_pushes, TRIAL_GROWTH * trial
            crossover.push_duals()
        finally:
            self.stats["primal_pushes"] += crossover.primal_pushes
            self.stats["dual_pushes"] += crossover.dual_pushes
        engine.start_from(crossover.statuses())
        return engine

    def vertex_of(self, face: Face, most_work: float) -> Face | None:
        """It keeps the face's multipliers, which are optimal with any of its points."""
        log.info("The optimal face is large: looking for a vertex of it")
        problem = tilted(self.problem, face, self.seed)
        with suppress(MemoryError):
            if optimum := self.find_optimum(problem, most_work):
                return face_of(problem, *optimum)._replace(z=face.z)
        return None
