"""A point of the interior method, with its residuals. The equations hold only in the limit:

    minimise c x  subject to  [A -I] x = 0,  E x - w = h,  w ≥ 0;      dual:  [A -I]ᵀy + Eᵀz = c

`E` has a row for each finite bound of a variable that is not fixed: +1 for a lower bound, and -1
for an upper one. The slacks `w` and their multipliers `z` stay positive.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython

if TYPE_CHECKING:
    from sparsimplex.arguments import FloatArray

if not cython.compiled:
    from sparsimplex.form.problem import Problem
    from sparsimplex.native.arrays import INFINITY, Arena, export_reals, fabs, subtract_multiple

# In place of a variable's number of bounds.
FIXED = -1


class Vectors:
    """A point, or a direction with the longest primal and dual steps that it allows."""

    def __init__(self, size: int, rows: int, bounds: int) -> None:
        self.arena = Arena()
        self.x, self.y = self.arena.reals(size), self.arena.reals(rows)
        self.w, self.z = self.arena.reals(bounds), self.arena.reals(bounds)
        self.longest_primal_step = self.longest_dual_step = 0.0


class Iterate:
    """Starts with each variable as near to zero as its bounds allow."""

    def __init__(self, problem: Problem) -> None:
        self.arena = Arena()
        self.problem = problem
        self.rows, self.size = self.problem.rows, self.problem.cols + self.problem.rows
        self.bounded, self.sign = (
            self.arena.integers(2 * self.size),
            self.arena.reals(2 * self.size),
        )
        self.h, self.bounds = self.arena.reals(2 * self.size), 0
        self.bound_count = self.arena.bytes(self.size)
        self.first_bound = self.arena.integers(self.size + 1)
        for variable in range(self.size):
            self.list_bounds(variable, self.problem.lower[variable], self.problem.upper[variable])
        self.point = Vectors(self.size, self.rows, self.bounds)
        for variable in range(self.size):
            self.point.x[variable] = min(
                max(0.0, self.problem.lower[variable]), self.problem.upper[variable]
            )
        self.primal_residual, self.dual_residual = (
            self.arena.reals(self.rows),
            self.arena.reals(self.size),
        )
        self.bound_residual = self.arena.reals(self.bounds)
        self.reduced_cost = self.arena.reals(self.size)
        self.primal_size = self.dual_size = 1.0

    def list_bounds(self, variable: int, lower: float, upper: float) -> None:
        before = self.bounds
        for side in range(2 if lower < upper else 0):
            bound = -upper if side else lower
            if bound > -INFINITY:
                self.bounded[self.bounds], self.h[self.bounds] = variable, bound
                self.sign[self.bounds] = -1.0 if side else 1.0
                self.bounds += 1
        self.first_bound[variable + 1] = self.bounds
        self.bound_count[variable] = self.bounds - before if lower < upper else FIXED

    def move(self, direction: Vectors, primal: float, dual: float) -> None:
        subtract_multiple(self.point.x, 0, direction.x, 0, -primal, self.size)
        subtract_multiple(self.point.w, 0, direction.w, 0, -primal, self.bounds)
        subtract_multiple(self.point.y, 0, direction.y, 0, -dual, self.rows)
        subtract_multiple(self.point.z, 0, direction.z, 0, -dual, self.bounds)

    def compute_residuals(self) -> None:
        self.price()
        x, w, z, residual = self.point.x, self.point.w, self.point.z, self.dual_residual
        objective = complementarity = bound_error = primal = dual = 0.0
        for variable in range(self.size):
            objective += self.problem.cost[variable] * x[variable]
            fixed = self.bound_count[variable] == FIXED
            residual[variable] = 0.0 if fixed else self.reduced_cost[variable]
        for k in range(self.bounds):
            residual[self.bounded[k]] -= self.sign[k] * z[k]
            self.bound_residual[k] = violation = (
                self.h[k] - self.sign[k] * x[self.bounded[k]] + w[k]
            )
            complementarity += w[k] * z[k]
            if fabs(violation) > bound_error * (self.primal_size + fabs(self.h[k])):
                bound_error = fabs(violation) / (self.primal_size + fabs(self.h[k]))
        for row in range(self.rows):
            primal = max(primal, fabs(self.primal_residual[row]))
        for variable in range(self.size):
            dual = max(dual, fabs(residual[variable]))
        self.objective, self.complementarity, self.bound_error = (
            objective,
            complementarity,
            bound_error,
        )
        self.primal_norm, self.dual_norm, self.mu = (
            primal,
            dual,
            complementarity / max(self.bounds, 1),
        )

    def price(self) -> None:
        """The reduced costs, and the primal residuals."""
        start, row, value, cols = (
            self.problem.start,
            self.problem.row,
            self.problem.value,
            self.problem.cols,
        )
        x, y, residual = self.point.x, self.point.y, self.primal_residual
        for constraint in range(self.rows):
            residual[constraint] = x[cols + constraint]
            self.reduced_cost[cols + constraint] = (
                self.problem.cost[cols + constraint] + y[constraint]
            )
        for col in range(cols):
            total, own = self.problem.cost[col], x[col]
            for k in range(start[col], start[col + 1]):
                total -= value[k] * y[row[k]]
                residual[row[k]] -= value[k] * own
            self.reduced_cost[col] = total

    def true_objective(self) -> float:
        return self.objective * self.problem.objective_unit + self.problem.offset

    def errors(self) -> tuple[float, float, float]:
        """Primal, dual, and the gap, against the objective both with its offset and without."""
        shifted = self.objective + self.problem.offset / self.problem.objective_unit
        return (
            max(self.primal_norm / self.primal_size, self.bound_error),
            self.dual_norm / self.dual_size,
            self.complementarity / (1.0 + min(fabs(self.objective), fabs(shifted))),
        )

    def ambiguity(self) -> float:
        """The most that rounding to a complementary point changes a slack or a multiplier."""
        largest = 0.0
        for k in range(self.bounds):
            largest = max(largest, min(self.point.w[k], self.point.z[k]))
        return largest

    def sizes(self) -> tuple[float, float]:
        """Of the values, and of the multipliers."""
        primal, dual = self.primal_size, self.dual_size
        for variable in range(self.size):
            primal = max(primal, fabs(self.point.x[variable]))
            dual = max(dual, fabs(self.reduced_cost[variable]))
        return primal, dual

    def infeasibility_evidence(self) -> float:
        """`y` proves that a feasible point would have to be so many times as large as `x`."""
        lower, upper, margin, defect = self.problem.lower, self.problem.upper, 0.0, 0.0
        for variable in range(self.size):
            weight = self.reduced_cost[variable] - self.problem.cost[variable]
            bound = lower[variable] if weight > 0.0 else upper[variable]
            if fabs(bound) < INFINITY:
                margin += weight * bound
            else:
                defect += fabs(weight) * (1.0 + fabs(self.point.x[variable]))
        return margin / defect if defect > 0.0 else INFINITY if margin > 0.0 else 0.0

    def ray_evidence(self) -> float:
        """`x` proves that feasible duals would have to be so many times as large as `y`."""
        x, defect = self.point.x, 0.0
        for variable in range(self.size):
            bound = (
                self.problem.upper[variable] if x[variable] > 0.0 else self.problem.lower[variable]
            )
            if fabs(bound) < INFINITY:
                defect += fabs(x[variable]) * (1.0 + fabs(self.reduced_cost[variable]))
        for row in range(self.rows):
            defect += fabs(self.primal_residual[row]) * (1.0 + fabs(self.point.y[row]))
        return -self.objective / defect if defect > 0.0 else INFINITY if self.objective < 0 else 0.0

    def solution(self) -> tuple[FloatArray, FloatArray]:
        """The values, and the multipliers of their bounds."""
        multipliers = export_reals(self.reduced_cost, 0, self.size)
        multipliers -= export_reals(self.dual_residual, 0, self.size)
        return export_reals(self.point.x, 0, self.size), multipliers
