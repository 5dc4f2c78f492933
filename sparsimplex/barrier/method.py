"""The barrier method from end to end: interior point, rounding to a face, crossover.

Nothing here is trusted. The outcome is only a basis for the simplex to start from, or none.
"""

from contextlib import suppress
from typing import Any

import numpy as np
from scipy.sparse import csc_array

from sparsimplex.arguments import FloatArray
from sparsimplex.barrier.cholmod import TOO_LARGE
from sparsimplex.barrier.convergence import Convergence
from sparsimplex.barrier.crossover import Crossover
from sparsimplex.barrier.interior import Errors, InteriorPoint, Point
from sparsimplex.basis import StatusArray
from sparsimplex.form.problem import Problem
from sparsimplex.simplex.engine import Engine
from sparsimplex.watching.monitor import Monitor, log

HEADER = "%10s  %18s  %8s  %8s  %8s  %7s"
LINE = "%10d  %18.10e  %8.1e  %8.1e  %8.1e  %7.2f"


class Barrier:
    """One use of the method. `stats` is kept up to date, so it is right after a stop, too."""

    def __init__(self, monitor: Monitor) -> None:
        self.monitor = monitor
        self.stats: dict[str, Any] = {
            "iterations": 0,
            "primal_pushes": 0,
            "dual_pushes": 0,
            "simplex_took_over": False,
        }

    def find_basis(self, problem: Problem) -> StatusArray | None:
        """The statuses of a basis that should be optimal, or None if the method fails."""
        if problem.rows == problem.cols == 0:  # presolve has left nothing
            return np.zeros(0, np.int8)
        self.problem = problem
        self.crossover = Crossover(Engine(problem), self.monitor.watch)
        matrix = csc_array(self.crossover.matrix(), (problem.rows, problem.cols + problem.rows))
        self.cost, self.lower, self.upper = self.crossover.costs_and_bounds()
        try:
            with np.errstate(all="ignore"):
                optimum = self.approach_optimum(matrix)
        finally:
            self.monitor.lap("barrier")
        if optimum is None:
            log.info("The barrier method found no optimum; the simplex takes over")
            self.stats["simplex_took_over"] = True
            return None
        try:
            statuses = self.cross_over(*optimum)
        finally:
            pushes = self.crossover.primal_pushes, self.crossover.dual_pushes
            self.stats["primal_pushes"], self.stats["dual_pushes"] = pushes
            self.monitor.lap("crossover")
        log.info("Crossover made %d primal and %d dual pushes", *pushes)
        return statuses

    def approach_optimum(self, matrix: csc_array) -> tuple[FloatArray, FloatArray] | None:
        """Nearly optimal values and reduced costs, of the columns and the rows."""
        movable = self.lower < self.upper
        if matrix.shape[0] == 0 or not movable.any():
            return None
        x = np.where(movable, 0.0, self.lower)
        offset = float(self.cost @ x) + self.problem.offset / self.problem.objective_unit
        equations = matrix[:, movable], -(matrix @ x)
        bounds = self.lower[movable], self.upper[movable]
        self.monitor.watch.check()
        try:
            method = InteriorPoint(self.cost[movable], *equations, *bounds, offset)
        except (np.linalg.LinAlgError, *TOO_LARGE) as error:
            log.info("The barrier method cannot start: %s", error)
            return None
        point = self.converge(method)
        if point is None:
            return None
        z = self.cost - matrix.T @ point.y
        x[movable], z[movable] = point.x, method.by_variable(point.z)
        return x, z

    def converge(self, method: InteriorPoint) -> Point | None:
        convergence = Convergence()
        log.info(HEADER, "Barrier", "Objective", "Primal", "Dual", "Gap", "Seconds")
        with suppress(np.linalg.LinAlgError, *TOO_LARGE):  # an earlier iterate may be usable
            while convergence.goes_on(method.point, self.report(method)):
                method.iterate()
                self.stats["iterations"] += 1
        return convergence.best

    def report(self, method: InteriorPoint) -> Errors:
        """Logs the iterate, lets the watch stop the solve, and returns the iterate's errors."""
        errors = method.errors()
        objective = self.monitor.sign * method.objective * self.problem.objective_unit
        log.info(LINE, self.stats["iterations"], objective, *errors, self.monitor.elapsed())
        self.monitor.watch.check()
        return errors

    def cross_over(self, x: FloatArray, z: FloatArray) -> StatusArray:
        """Of each gap and its multiplier, the smaller is taken for zero.

        The variables deepest inside their bounds are the first to be offered to the basis.
        """
        x = np.clip(x, self.lower, self.upper)
        bound = np.where(z > 0.0, self.lower, self.upper)
        on_bound = (np.abs(x - bound) <= np.abs(z)) | (self.lower == self.upper)
        depth = np.where(on_bound, -np.abs(z), np.minimum(x - self.lower, self.upper - x))
        x, z = np.where(on_bound, bound, x), np.where(on_bound, z, 0.0)
        ranking = np.lexsort((-depth, on_bound)).astype(np.int32)
        return self.crossover.run(x, z, ranking, int(np.count_nonzero(~on_bound)))
