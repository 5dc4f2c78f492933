"""The barrier method from end to end: interior point, rounding to a face, crossover.

Nothing here is trusted. The outcome is only a basis for the simplex to start from, or none.
"""

from typing import Any

import numpy as np
from scipy.sparse import csc_array

from sparsimplex.arguments import FloatArray
from sparsimplex.barrier.cholmod import TOO_LARGE
from sparsimplex.barrier.crossover import Crossover
from sparsimplex.barrier.interior import Errors, InteriorPoint, Point
from sparsimplex.basis import StatusArray
from sparsimplex.monitor import Monitor, log
from sparsimplex.problem import Problem
from sparsimplex.simplex.engine import Engine

# At this relative error it is nearly always plain which variables end on a bound.
CONVERGED = 1e-9
# A point that gets no better than this is still a far better start than the slack basis.
USABLE = 1e-5
# The method has stalled after so many iterations that bring no error below this share of its best.
LEAST_PROGRESS = 0.9
PATIENCE = 15
PATIENCE_WHEN_USABLE = 3
MOST_ITERATIONS = 300
# Without an optimum the iterates diverge; an error this many times its best shows it.
DIVERGED = 1e8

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

    def find_basis(self, problem: Problem, scale: bool) -> StatusArray | None:
        """The statuses of a basis that should be optimal, or None if the method fails."""
        self.crossover = Crossover(Engine(problem, scale), self.monitor.watch)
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
        x, z = np.where(movable, 0.0, self.lower), self.cost.copy()
        if matrix.shape[0] == 0 or not movable.any():
            return x, z
        bounds = self.lower[movable], self.upper[movable]
        try:
            self.monitor.watch.check()
            method = InteriorPoint(self.cost[movable], matrix[:, movable], -(matrix @ x), *bounds)
            point = self.converge(method, fixed_cost=float(self.cost @ x))
        except (np.linalg.LinAlgError, *TOO_LARGE) as error:
            log.info("The barrier method cannot go on: %s", error)
            return None
        if point is None:
            return None
        z -= matrix.T @ point.y
        x[movable], z[movable] = point.x, method.by_variable(point.z)
        return x, z

    def converge(self, method: InteriorPoint, fixed_cost: float) -> Point | None:
        """The best usable iterate."""
        best, least, idle = None, USABLE, 0
        records = np.full(len(Errors._fields), np.inf)
        log.info(HEADER, "Barrier", "Objective", "Primal", "Dual", "Gap", "Seconds")
        while True:
            self.log_line(method.objective + fixed_cost, method.errors())
            self.monitor.watch.check()
            errors = np.maximum(method.errors(), CONVERGED)
            error = errors.max()
            if best is None:
                idle = 0 if (errors < LEAST_PROGRESS * records).any() else idle + 1
            else:
                idle = 0 if error < LEAST_PROGRESS * least else idle + 1
            if error < least:
                best, least, idle = method.point, error, 0 if best is None else idle
            records = np.minimum(records, errors)
            if (
                not CONVERGED < error < DIVERGED * records.max()
                or idle >= (PATIENCE if best is None else PATIENCE_WHEN_USABLE)
                or self.stats["iterations"] == MOST_ITERATIONS
            ):
                return best
            method.iterate()
            self.stats["iterations"] += 1

    def log_line(self, scaled_objective: float, errors: Errors) -> None:
        objective = scaled_objective / self.crossover.cost_factor + self.crossover.offset
        iteration, seconds = self.stats["iterations"], self.monitor.elapsed()
        log.info(LINE, iteration, self.monitor.sign * objective, *errors, seconds)

    def cross_over(self, x: FloatArray, z: FloatArray) -> StatusArray:
        """Of each gap and its multiplier, the smaller is taken for zero."""
        x = np.clip(x, self.lower, self.upper)
        bound = np.where(z > 0.0, self.lower, self.upper)
        on_bound = (np.abs(x - bound) <= np.abs(z)) | (self.lower == self.upper)
        depth = np.where(on_bound, -np.abs(z), np.minimum(x - self.lower, self.upper - x))
        x, z = np.where(on_bound, bound, x), np.where(on_bound, z, 0.0)
        ranking = np.lexsort((-depth, on_bound)).astype(np.int32)
        return self.crossover.run(x, z, ranking, int(np.count_nonzero(~on_bound)))
