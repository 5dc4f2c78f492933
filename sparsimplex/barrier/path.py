"""Follows the central path to its end: by conjugate residuals while they are cheaper than the
factor of the analysis, and then by that factor. Importing this loads SciPy's BLAS."""

from collections.abc import Callable
from contextlib import suppress
from math import inf

import numpy as np

from sparsimplex.barrier.analysis import Analysis
from sparsimplex.barrier.convergence import Convergence, Decide
from sparsimplex.barrier.equations import Equations
from sparsimplex.barrier.face import Face, Point, face_of
from sparsimplex.barrier.graph import Graph
from sparsimplex.barrier.interior import InteriorPoint
from sparsimplex.barrier.iterate import Iterate
from sparsimplex.barrier.iterative import Iterative
from sparsimplex.barrier.maxvolume import OverBudget
from sparsimplex.barrier.newton import Newton
from sparsimplex.barrier.products import Products
from sparsimplex.barrier.projection import Projection
from sparsimplex.barrier.regularization import Regularization
from sparsimplex.barrier.start import set_start, start_again
from sparsimplex.cholesky.choice import cholesky_for
from sparsimplex.cholesky.crew import Crew
from sparsimplex.cholesky.panels import Panels
from sparsimplex.form.problem import Problem
from sparsimplex.installation.memory import return_freed_memory
from sparsimplex.simplex.engine import Engine
from sparsimplex.watching.monitor import Monitor
from sparsimplex.watching.watch import Steps

# A corrector pays once a factorisation costs so many solves: the first, the second, and so on.
CORRECTOR_RATIOS = (1.0, 3.0, 8.0, 20.0)
# An iteration by conjugate residuals earns so many times the work of one by the factor, as its own
# work counts too high. It may save up so many such earnings for each time that it should be faster.
EARNINGS, SAVINGS = 1.2, 1.7
# It also gives way to the factor after so many iterations without progress.
PATIENCE = 2
# A path that fails starts again if its iterate has grown by this factor. The regularisation held
# that growth back, so it then has the second factor.
OUTGROWN, RESTART_WEIGHT = 1e3, 1e-6


class Path:
    """Uses up the analysis's tree. `engine` has the basis that preconditions, while one does."""

    def __init__(
        self, problem: Problem, analysis: Analysis, monitor: Monitor, threads: Callable[[], int]
    ) -> None:
        self.problem, self.analysis, self.crew = problem, analysis, Crew(threads, monitor.watch)
        self.monitor, self.watch = monitor, monitor.watch
        self.iterate, self.resting, self.weight = Iterate(problem), np.zeros(0, np.bool_), 1.0
        self.engine: Engine | None = None
        self.equations: Equations
        self.credit = self.most_credit = SAVINGS * analysis.iterative_lead * analysis.iteration_work
        if analysis.iterative_lead > 1.0:
            monitor.note("The barrier iterates on a basis, as a factor would be nearly dense")
            self.engine = Engine(problem)
            self.use(Iterative(self.engine, self.watch, self.crew), 0, True)
        else:
            self.use_factor()

    def use(self, equations: Equations, correctors: int, regularize_rows: bool) -> None:
        self.equations, self.correctors, self.regularize_rows = (
            equations,
            correctors,
            regularize_rows,
        )
        regularization = Regularization(self.iterate, regularize_rows, self.weight)
        self.method = InteriorPoint(self.iterate, equations, regularization, correctors, self.crew)

    def use_factor(self) -> None:
        problem, analysis, eliminated = self.problem, self.analysis, self.analysis.system.eliminated
        self.engine = self.method = self.equations = None  # type: ignore[assignment]
        analysis.require_memory()
        self.monitor.note(
            "The barrier factorises the %s equations, by %s: %d nonzeros in L",
            *(analysis.system.name, analysis.ordering, analysis.tree.entries),
        )
        kept = np.flatnonzero(~eliminated)
        panels = Panels(analysis.tree, np.where(kept < problem.cols, -1, 1).astype(np.int8))
        order = np.concatenate((kept[panels.order], np.flatnonzero(eliminated))).astype(np.int32)
        graph = Graph(problem, order, len(kept), self.watch)
        triangle = graph.triangle(np.inf)
        assert triangle is not None
        return_freed_memory(8.0 * analysis.tree.entries)
        cholesky = cholesky_for(
            panels, triangle, analysis.tree.flops, analysis.cholesky_work, self.crew
        )
        works = int(analysis.factor_work), int(analysis.solve_work)
        correctors = sum(works[0] >= ratio * works[1] for ratio in CORRECTOR_RATIOS)
        regularize_rows = not eliminated[: problem.cols].all()
        self.use(
            Newton(Products(graph, triangle, self.crew), cholesky, works),
            correctors,
            regularize_rows,
        )

    def follow(
        self,
        report: Callable[[Iterate, bool], None],
        decide: Decide | None,
        accept: Callable[[Face], bool] | None,
    ) -> Steps[Point | None]:
        """The best point, if any is usable. `report` gets each, and whether another will follow.

        `decide` gets each suspicion once, and ends the path if it finds that true. `accept` gets
        projections onto the optimal face, and ends the path if it takes one.
        """
        convergence, best, iterate = Convergence(), None, self.iterate
        self.advance(self.start)
        first_sizes = iterate.sizes()
        while True:
            projects = accept is not None and self.engine is None
            convergence.note(iterate.errors(), inf if projects else iterate.ambiguity())
            best = iterate.solution() if convergence.is_best else best
            report(iterate, not convergence.is_over)
            outgrown = self.outgrown(first_sizes) if convergence.is_over else (False, False)
            evidence = max(iterate.infeasibility_evidence(), outgrown[1]), iterate.ray_evidence()
            if decide and (suspicion := convergence.new_suspicion(*evidence)):  # noqa: SIM102
                if (yield from decide(suspicion)):
                    return None
            if accept and projects and best and self.offer(convergence, best, accept):
                return None
            if convergence.is_over:
                if best or self.weight < 1.0 or not any(outgrown):
                    return best
                self.start_again()
                convergence = Convergence(convergence.suspected)
            if self.engine and convergence.stalled >= PATIENCE and self.analysis.fits:
                self.use_factor()
            if self.watch.is_due():
                yield
            self.advance(self.step)

    def start(self) -> None:
        with self.crew.gathered(self.analysis.step_work if self.engine else 0.0):
            set_start(self.iterate, self.equations, self.regularize_rows)

    def step(self) -> None:
        """Helpers would only wait while the equations are prepared. A factorisation has its own."""
        self.method.prepare()
        analysis = self.analysis
        with self.crew.gathered(analysis.step_work if self.engine else analysis.solve_work):
            self.method.step()

    def advance(self, step: Callable[[], object]) -> None:
        """The step is repeated with the factor if the iterations run out of credit."""
        if isinstance(self.equations, Iterative):
            last_work = self.watch.work + self.credit
            self.equations.basis.last_work = last_work if self.analysis.fits else inf
            with suppress(OverBudget):
                step()
                left = last_work - self.watch.work + EARNINGS * self.analysis.iteration_work
                self.credit = min(left, self.most_credit)
                return
            self.use_factor()
        step()

    def outgrown(self, first_sizes: tuple[float, float]) -> tuple[bool, ...]:
        """Whether the values have, and the multipliers. The latter is a sign of infeasibility."""
        pairs = zip(self.iterate.sizes(), first_sizes, strict=True)
        return tuple(OUTGROWN * first < size < inf for size, first in pairs)

    def start_again(self) -> None:
        self.monitor.explain("The barrier starts again: the solution is far larger than its start")
        start_again(self.iterate)
        self.weight = RESTART_WEIGHT
        self.use(self.equations, self.correctors, self.regularize_rows)

    def offer(self, convergence: Convergence, best: Point, accept: Callable[[Face], bool]) -> bool:
        """The best point's face, if the point before had the same, or if no better will come."""
        if not (convergence.is_best or convergence.is_over):
            return False
        face = face_of(self.problem, *best)
        before, self.resting = self.resting, face.resting()
        if not (convergence.is_over or np.array_equal(before, self.resting)):
            return False
        assert isinstance(self.equations, Newton)
        return accept(Projection(self.problem, self.equations).project(face))

    def solver_name(self) -> str:
        return self.equations.cholesky.name if isinstance(self.equations, Newton) else "none"
