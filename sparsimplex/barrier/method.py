"""The barrier method from end to end: folding, an analysis, the interior point, the crossover.

Nothing here is trusted. The outcome is only a basis for the simplex to start from, or a solution
for the check.
"""

from collections.abc import Callable
from contextlib import suppress
from math import inf
from typing import TYPE_CHECKING, Any

from sparsimplex.arguments import FloatArray
from sparsimplex.barrier.analysis import Analyser
from sparsimplex.barrier.convergence import Decide
from sparsimplex.barrier.crossover import Crossover
from sparsimplex.barrier.face import Face, Point, face_of, perturbed, solution_on
from sparsimplex.barrier.folding import Folding
from sparsimplex.barrier.iterate import Iterate
from sparsimplex.form.problem import Problem, Solution
from sparsimplex.installation.machine import usable_memory
from sparsimplex.installation.memory import require_room_for_blas
from sparsimplex.options import Options
from sparsimplex.result import Status
from sparsimplex.simplex.engine import Engine
from sparsimplex.watching.log import BARRIER_TABLE
from sparsimplex.watching.monitor import NO_BARRIER_STEPS, Monitor
from sparsimplex.watching.watch import Steps, Stopped

if TYPE_CHECKING:
    from sparsimplex.barrier.path import Path

# The whole method costs at least about so many times its analysis.
ANALYSIS_LEAD = 5.0
# The factor may take this share of the memory.
MEMORY_SHARE = 0.5
# The primal pushes get this share of the interior point's work, to show what they cost. A second
# interior point is tried if the rest looks like so many times that. Pushes grow dearer, so their
# cost is taken again, over longer stretches.
PUSH_SHARE = 0.25
PERTURBATION_LEAD = 8.0
RETRY_LEAD = 4.0
TRIAL_GROWTH = 1.5
# A phase 1 keeps an iterate's duals each time the gap has shrunk to this share.
GAP_BETWEEN_KEPT = 1e-2

# Says whether a solution with no basis is good enough to end the method.
Accept = Callable[[Solution], bool]


class PhaseOneDuals:
    """Those of some iterates of a phase 1 LP. Each may serve as a Farkas vector."""

    def __init__(self) -> None:
        self.kept: list[FloatArray] = []

    def note(self, iterate: Iterate, folding: Folding) -> None:
        if iterate.errors()[2] < GAP_BETWEEN_KEPT ** (len(self.kept) + 0.5):
            self.kept.append(folding.unfold(iterate.solution()[1]))


class BarrierRun:
    """One use of the method. It keeps `stats` up to date, so they are right after a stop, too."""

    def __init__(self, monitor: Monitor, options: Options, threads: Callable[[], int]) -> None:
        self.monitor, self.threads = monitor, threads
        self.most_iterations = options.iteration_limit if options.limits_barrier else None
        self.seed, self.watch = int(options.seed), monitor.watch
        self.foreseen, self.analysed, self.phase = 0.0, False, "barrier"
        self.failure = "it found no optimum"
        self.phase_one: PhaseOneDuals | None = None  # while it solves a phase 1 LP
        self.has_joined_rows = False  # whether absolute values have been transformed
        self.stats: dict[str, Any] = NO_BARRIER_STEPS | {"simplex_took_over": False}
        monitor.stats["barrier"] = self.stats
        monitor.activity = lambda: "barrier, ordering"

    def forecast(self) -> float:
        """Of the whole work. Until the analysis ends, that is all that it can go by."""
        return max(self.foreseen, self.watch.work) * (1.0 if self.analysed else ANALYSIS_LEAD)

    def foresee(self, work: float) -> Steps[None]:
        """Pauses before work that would pass the budget."""
        self.foreseen = self.watch.work + work
        if self.foreseen >= self.watch.pause_work:
            yield

    def find_vertex(
        self, problem: Problem, decide: Decide | None = None, accept: Accept | None = None
    ) -> Steps[Engine | None]:
        """An engine whose basis should be optimal; or None, if `decide` or `accept` has ended
        it, or for the reason in `failure`."""
        if problem.rows == problem.cols == 0:  # presolve has left nothing
            return None if accept and accept(Solution(0, 0)) else Engine(problem)
        begun = self.watch.work
        try:
            optimum = yield from self.find_optimum(problem, inf, decide, accept)
        except MemoryError as error:
            optimum, self.failure = None, f"it would not fit in memory: {error}"
        self.stats["simplex_took_over"] = optimum is None
        if optimum is None:
            return None
        self.monitor.lap(self.phase)
        self.phase, face = "crossover", face_of(problem, *optimum)
        if self.phase_one is not None and face.resting()[problem.cols - 1]:
            return None  # the artificial variable is zero, so there is no certificate to find
        trial = 1.0 + PUSH_SHARE * (self.watch.work - begun)
        engine = yield from self.cross_over(problem, face, trial)
        pushes = self.stats["primal_pushes"], self.stats["dual_pushes"]
        self.monitor.note("Crossover made %d primal and %d dual pushes", *pushes)
        return engine

    def find_optimum(
        self,
        given: Problem,
        most_work: float,
        decide: Decide | None = None,
        accept: Accept | None = None,
    ) -> Steps[Point | None]:
        folding = Folding(given, self.watch)
        path = yield from self.lay_path(folding.problem, most_work)
        if path is None:
            return None
        if folding.problem is not given:
            shape = folding.problem.rows, folding.problem.cols
            self.stats.setdefault("folded", shape)
            self.monitor.note("The barrier has folded the LP to %d rows and %d columns", *shape)

        def accept_face(face: Face) -> bool:
            point = folding.unfold(face.x), folding.unfold(face.z)
            resting = folding.unfold(face.resting().astype(float)) > 0.0
            return accept is not None and accept(solution_on(given, point, resting))

        def report(iterate: Iterate, goes_on: bool) -> None:
            if self.phase_one is not None:
                self.phase_one.note(iterate, folding)
            self.report(iterate, goes_on)

        try:
            best = yield from path.follow(report, decide, accept and accept_face)
        finally:
            self.stats.setdefault("cholesky", path.solver_name())
        return best and (folding.unfold(best[0]), folding.unfold(best[1]))

    def lay_path(self, problem: Problem, most_work: float) -> "Steps[Path | None]":
        require_room_for_blas()  # before the analysis, which would be in vain
        memory = MEMORY_SHARE * usable_memory()
        analysis = yield from Analyser(problem, self.watch, memory, self.foresee).best()
        if analysis.forecast > most_work:
            return None
        self.analysed = True
        yield from self.foresee(analysis.forecast)
        if "system" not in self.stats:
            system, entries = analysis.system.name, int(analysis.tree.entries)
            self.stats.update(system=system, ordering=analysis.ordering, nonzeros=entries)
        require_room_for_blas()
        from sparsimplex.barrier.path import Path

        return Path(problem, analysis, self.monitor, self.threads)

    def report(self, iterate: Iterate, goes_on: bool) -> None:
        """Logs the iterate, and lets the limits stop the solve."""
        objective, done = self.monitor.sign * iterate.true_objective(), self.stats["iterations"]
        errors = iterate.errors()
        self.monitor.row(BARRIER_TABLE, done, objective, *errors)
        self.monitor.activity = lambda: f"barrier {done}, gap {errors[2]:.1e}"
        self.watch.check()
        if goes_on and done == self.most_iterations:
            raise Stopped(Status.ITERATION_LIMIT)
        self.stats["iterations"] += goes_on

    def cross_over(self, problem: Problem, face: Face, trial: float) -> Steps[Engine]:
        """After `trial` work of primal pushes, it may turn to a second interior point."""
        engine = Engine(problem)
        crossover = Crossover(engine, self.watch, *face._replace(x=face.x.copy()))
        if self.has_joined_rows:
            crossover.replace_elastic_slacks()
        self.monitor.activity = crossover.describe
        try:
            pushes, bar = 0, PERTURBATION_LEAD * trial
            while waiting := (yield from self.push_primals(crossover, trial)):
                ahead = trial * waiting / max(crossover.primal_pushes - pushes, 1)
                if ahead > bar:
                    if vertex := (yield from self.vertex_of(problem, face, ahead)):
                        return (yield from self.cross_over(problem, vertex, inf))
                    bar = RETRY_LEAD * ahead
                pushes, trial = crossover.primal_pushes, TRIAL_GROWTH * trial
            while not crossover.push_duals():
                yield
        finally:
            self.monitor.activity = lambda: "crossover"
            self.stats["primal_pushes"] += crossover.primal_pushes
            self.stats["dual_pushes"] += crossover.dual_pushes
        engine.start_from(crossover.statuses())
        return engine

    def push_primals(self, crossover: Crossover, work: float) -> Steps[int]:
        """For so much work. Returns how many pushes may remain."""
        last = self.watch.work + work
        while True:
            waiting = crossover.push_primals(min(last, self.watch.pause_work))
            if waiting == 0 or self.watch.work >= last:
                return waiting
            yield

    def vertex_of(self, given: Problem, face: Face, most_work: float) -> Steps[Face | None]:
        """The perturbation crossover. The face's multipliers are optimal with any of its points."""
        self.monitor.note("The optimal face is large: the barrier looks for a vertex of it")
        problem = perturbed(given, face, self.seed)
        with suppress(MemoryError):
            if optimum := (yield from self.find_optimum(problem, most_work)):
                return face_of(problem, *optimum)._replace(z=face.z)
        return None
