"""Projects an interior point onto the optimal face that it suggests (Mehrotra & Ye 1993).

The variables of one set rest on bounds, and the others have no reduced cost. One factorisation
gives the least changes that meet the equations with that. If the sets are right, the outcome is
optimal to rounding, with no basis.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython

if TYPE_CHECKING:
    from sparsimplex.barrier.face import Face

if not cython.compiled:
    from sparsimplex.barrier.iterate import FIXED, Iterate, Vectors
    from sparsimplex.barrier.newton import Newton
    from sparsimplex.form.problem import Problem
    from sparsimplex.native.arrays import Arena, Reals, copy_reals, export_reals, fabs

# The inside columns need not span all rows. This gives the others a pivot.
REGULARIZATION = 1e-11
# The weight of a variable on a bound. Its column is in the system, so it needs one.
RESTING_WEIGHT = 1e-20
# Each step of refinement aims at this share of the residual. There are so many.
STEP_ACCURACY, STEPS = 1e-4, 3
# A smaller value or dual is a rounded zero, as in the simplex.
NOISE = 1e-13


class Projection:
    """It borrows the interior point's equations, between two of its iterations."""

    def __init__(self, problem: Problem, newton: Newton) -> None:
        self.arena, self.current, self.newton = Arena(), Iterate(problem), newton
        size, rows = self.current.size, self.current.rows
        self.step, self.zeros = Vectors(size, rows, self.current.bounds), self.arena.reals(size)
        self.theta, self.side = self.arena.reals(size), self.arena.reals(size)
        self.regularization = self.arena.reals(rows)
        for row in range(rows):
            self.regularization[row] = REGULARIZATION

    def project(self, face: Face) -> Face:
        arena, size, point = Arena(), self.current.size, self.current.point
        ranking, z = arena.borrow_integers(face.ranking), arena.borrow_reals(face.z)
        copy_reals(point.x, 0, arena.borrow_reals(face.x), size)
        for row in range(self.current.rows):
            point.y[row] = z[size - self.current.rows + row]
        for variable in range(size):
            is_fixed = self.current.bound_count[variable] == FIXED
            self.theta[variable] = 0.0 if is_fixed else RESTING_WEIGHT
        for k in range(face.inside):
            self.theta[ranking[k]] = 1.0
        shift = self.newton.shift
        with cython.nogil:
            self.newton.factorize(self.theta, self.regularization)
            for _ in range(STEPS):
                self.refine()
            self.current.price()
        self.newton.shift = shift
        x, costs = export_reals(point.x, 0, size), export_reals(self.current.reduced_cost, 0, size)
        x[abs(x) < NOISE] = costs[abs(costs) < NOISE] = costs[face.ranking[: face.inside]] = 0.0
        return face._replace(x=x, z=costs)

    def refine(self) -> int:
        """The values and the duals apart, so that a misfit of one does not spoil the other."""
        self.current.price()
        for variable in range(self.current.size):
            inside = self.theta[variable] == 1.0
            self.side[variable] = self.current.reduced_cost[variable] if inside else 0.0
        if self.aims_at(self.current.primal_residual, self.current.rows):
            self.newton.solve(self.current.primal_residual, self.zeros, self.step.x, self.step.y)
            for variable in range(self.current.size):
                if self.theta[variable] == 1.0:
                    value = self.current.point.x[variable] + self.step.x[variable]
                    self.current.point.x[variable] = value
        if self.aims_at(self.side, self.current.size):
            self.newton.solve(self.zeros, self.side, self.step.x, self.step.y)
            self.current.move(self.step, 0.0, 1.0)
        return 0

    def aims_at(self, residual: Reals, count: int) -> bool:
        """Sets the tolerances of the next solve. Returns whether there is anything to remove."""
        largest = 0.0
        for k in range(count):
            largest = max(largest, fabs(residual[k]))
        self.newton.primal_tolerance = self.newton.dual_tolerance = STEP_ACCURACY * largest
        self.newton.trusted = False
        return largest > 0.0
