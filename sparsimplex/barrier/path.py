"""Follows the central path with the system of an analysis. Importing this loads SciPy's BLAS."""

from collections.abc import Callable

import numpy as np

from sparsimplex.barrier.analysis import Analysis
from sparsimplex.barrier.convergence import CONVERGED, FINEST, Convergence, Decide
from sparsimplex.barrier.face import Face, Point, face_of
from sparsimplex.barrier.graph import Graph
from sparsimplex.barrier.interior import InteriorPoint
from sparsimplex.barrier.iterate import Iterate
from sparsimplex.barrier.newton import Newton
from sparsimplex.barrier.projection import Projection
from sparsimplex.cholesky.choice import cholesky_for
from sparsimplex.cholesky.panels import Panels
from sparsimplex.form.problem import Problem
from sparsimplex.watching.watch import Steps, Watch

# A corrector pays once a factorisation costs so many solves: the first, the second, and so on.
CORRECTOR_RATIOS = (1.0, 3.0, 8.0, 20.0)


class Path:
    """Uses up the analysis's tree."""

    def __init__(
        self, problem: Problem, analysis: Analysis, watch: Watch, threads: Callable[[], int]
    ) -> None:
        self.watch, eliminated = watch, analysis.system.eliminated
        kept = np.flatnonzero(~eliminated)
        panels = Panels(analysis.tree, np.where(kept < problem.cols, -1, 1).astype(np.int8))
        order = np.concatenate((kept[panels.order], np.flatnonzero(eliminated))).astype(np.int32)
        graph = Graph(problem, order, len(kept), watch)
        triangle = graph.triangle(np.inf)
        assert triangle is not None
        self.cholesky = cholesky_for(
            panels, triangle, analysis.tree.flops, analysis.cholesky_work, threads
        )
        self.problem, self.resting = problem, np.zeros(0, np.bool_)
        self.newton = newton = Newton(
            graph, triangle, self.cholesky, (int(analysis.factor_work), int(analysis.solve_work))
        )
        correctors = sum(
            analysis.factor_work >= ratio * analysis.solve_work for ratio in CORRECTOR_RATIOS
        )
        self.iterate, regularize_rows = Iterate(problem), not eliminated[: problem.cols].all()
        self.method = InteriorPoint(self.iterate, newton, correctors, regularize_rows)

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
        convergence, best, iterate = (
            Convergence(FINEST if accept else CONVERGED),
            None,
            self.iterate,
        )
        self.method.start()
        while True:
            convergence.note(iterate.errors())
            best = iterate.solution() if convergence.is_best else best
            report(iterate, not convergence.is_over)
            evidence = iterate.infeasibility_evidence(), iterate.ray_evidence()
            if decide and (suspicion := convergence.new_suspicion(*evidence)):  # noqa: SIM102
                if (yield from decide(suspicion)):
                    return None
            if accept and best and (face := self.settled_face(convergence, best)):  # noqa: SIM102
                if accept(Projection(self.problem, self.newton).project(face)):
                    return None
            if convergence.is_over:
                return best
            if self.watch.is_due():
                yield
            self.method.iterate()

    def settled_face(self, convergence: Convergence, best: Point) -> Face | None:
        """That of the best point, if the point before had the same, or if no better will come."""
        if not (convergence.is_best or convergence.is_over):
            return None
        face = face_of(self.problem, *best)
        before, self.resting = self.resting, face.resting()
        return face if convergence.is_over or np.array_equal(before, self.resting) else None
