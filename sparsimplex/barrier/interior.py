"""Mehrotra's predictor-corrector (1992), with Gondzio's centrality correctors (1996).

Primal and dual regularisation keep Newton's equations quasi-definite. Both are proximal terms,
which vanish with the steps, so they change the path and not its end.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.barrier.iterate import FIXED, Iterate, Vectors
    from sparsimplex.barrier.newton import Newton
    from sparsimplex.native.arrays import INFINITY, Arena, fabs

# A bound this many times farther away than the solution is large sets no scale for the start.
FAR_BOUND = 1e6
# The dual regularisation for the starting point, where Θ is 1.
START_REGULARIZATION = 1e-8
# The predictor's second-order term counts in full only if its step is at least this long.
TRUSTED_STEP = 0.1
# The largest centring parameter: the target of the products `w z`, as a share of their mean.
MOST_CENTRING = 0.3
# A step goes this share of the way to the boundary.
STEP_SHARE = 0.9995
# A variable is regularised as if it had a bound at this many times its size. So a free variable
# has a pivot, and does not swamp the others where the optimal face is unbounded. Likewise a dual.
FREE_DISTANCE = 1e2
BOUNDED_DISTANCE = 1e4
# The least regularisation, relative to the data: a larger Θ only amplifies rounding errors.
LEAST_REGULARIZATION = 1e-12
# A solve of Newton's equations may leave RESIDUAL_SHARE of the iterate's residual. Relative to the
# data, it may always leave GAP_SHARE of the gap, and RESIDUAL_FLOOR.
RESIDUAL_SHARE = 1e-2
GAP_SHARE = 1e-4
RESIDUAL_FLOOR = 1e-11
# Gondzio's correctors aim at a step so much longer, with products within this factor of their
# target; one that gains less than the least gain is the last.
STEP_INCREASE = 0.3
CENTRAL_BAND = 10.0
LEAST_GAIN = 0.02


class InteriorPoint:
    """`regularize_rows` adds dual regularisation, so an equation can pivot before its columns."""

    def __init__(
        self, iterate: Iterate, newton: Newton, correctors: int, regularize_rows: bool
    ) -> None:
        self.arena = Arena()
        self.current, self.newton = iterate, newton
        self.point, self.least_mu = self.current.point, INFINITY
        self.correctors, self.regularization_weight = correctors, 1.0 if regularize_rows else 0.0
        size, rows, bounds = self.current.size, self.current.rows, self.current.bounds
        self.direction, self.trial = Vectors(size, rows, bounds), Vectors(size, rows, bounds)
        self.theta, self.right_side = self.arena.reals(size), self.arena.reals(size)
        self.dual_regularization, self.change = self.arena.reals(rows), self.arena.reals(bounds)
        self.inverse_w, self.inverse_z = self.arena.reals(bounds), self.arena.reals(bounds)

    def start(self) -> None:
        """Least-squares solutions of the equations, with `w` and `z` moved well inside."""
        with cython.nogil:
            self.solve_least_squares()
            self.move_inside()
            self.current.compute_residuals()

    def solve_least_squares(self) -> int:
        self.current.compute_residuals()
        for variable in range(self.current.size):
            self.theta[variable] = 0.0 if self.current.bound_count[variable] == FIXED else 1.0
        for row in range(self.current.rows):
            self.dual_regularization[row] = self.regularization_weight * START_REGULARIZATION
        self.newton.factorize(self.theta, self.dual_regularization)
        self.newton.solve(
            self.current.primal_residual, self.right_side, self.direction.x, self.direction.y
        )
        self.current.move(self.direction, 1.0, 0.0)
        self.newton.solve(self.trial.y, self.current.dual_residual, self.direction.x, self.point.y)
        largest = self.current.primal_norm
        for variable in range(self.current.size):
            largest = max(largest, self.theta[variable] * fabs(self.point.x[variable]))
        self.current.primal_size, self.current.dual_size = (
            1.0 + largest,
            1.0 + self.current.dual_norm,
        )
        return 0

    def move_inside(self) -> None:
        w, z, far = self.point.w, self.point.z, FAR_BOUND * self.current.primal_size
        least_w = least_z = product = sum_w = sum_z = 0.0
        for k in range(self.current.bounds):
            variable = self.current.bounded[k]
            w[k] = self.current.sign[k] * self.point.x[variable] - self.current.h[k]
            z[k] = (
                -self.current.sign[k]
                * self.direction.x[variable]
                / self.current.bound_count[variable]
            )
            least_w, least_z = min(least_w, w[k]), min(least_z, z[k])
        for k in range(self.current.bounds):
            w[k], z[k] = w[k] + 1.0 - 1.5 * least_w, z[k] + 1.0 - 1.5 * least_z
            product += 0.5 * min(w[k], far) * z[k]
            sum_w, sum_z = sum_w + min(w[k], far), sum_z + z[k]
        for k in range(self.current.bounds):
            z[k] = (z[k] + product / sum_w) * min(1.0, far / w[k])
            w[k] += product / sum_z

    def iterate(self) -> None:
        """One factorisation and one step."""
        with cython.nogil:
            self.factorize()
            target = self.predict()
            self.solve_direction(self.direction)
            for _ in range(self.correctors):
                if not self.correct_centrality(target):
                    break
            primal = min(STEP_SHARE * self.direction.longest_primal_step, 1.0)
            self.current.move(
                self.direction, primal, min(STEP_SHARE * self.direction.longest_dual_step, 1.0)
            )
            self.current.compute_residuals()

    def factorize(self) -> int:
        self.least_mu = mu = min(self.least_mu, self.current.mu)
        x, y, inverse_theta = self.point.x, self.point.y, self.theta
        ratio = self.current.dual_size / self.current.primal_size
        for variable in range(self.current.size):
            distance = BOUNDED_DISTANCE if self.current.bound_count[variable] else FREE_DISTANCE
            distance *= 1.0 + fabs(x[variable])
            inverse_theta[variable] = mu / (distance * distance) + LEAST_REGULARIZATION * ratio
        for k in range(self.current.bounds):
            self.inverse_w[k], self.inverse_z[k] = 1.0 / self.point.w[k], 1.0 / self.point.z[k]
            inverse_theta[self.current.bounded[k]] += self.point.z[k] * self.inverse_w[k]
        for variable in range(self.current.size):
            self.theta[variable] = (
                0.0
                if self.current.bound_count[variable] == FIXED
                else 1.0 / inverse_theta[variable]
            )
        for row in range(self.current.rows if self.regularization_weight > 0.0 else 0):
            is_equation = self.theta[self.current.size - self.current.rows + row] == 0.0
            distance = (FREE_DISTANCE if is_equation else BOUNDED_DISTANCE) * (1.0 + fabs(y[row]))
            self.dual_regularization[row] = (
                mu / (distance * distance) + LEAST_REGULARIZATION / ratio
            )
        primal, dual = (
            RESIDUAL_SHARE * self.current.primal_norm,
            RESIDUAL_SHARE * self.current.dual_norm,
        )
        floor = max(
            GAP_SHARE
            * min(self.current.complementarity / (1.0 + fabs(self.current.objective)), 1.0),
            RESIDUAL_FLOOR,
        )
        self.newton.primal_tolerance = max(primal, floor * self.current.primal_size)
        self.newton.dual_tolerance = max(dual, floor * self.current.dual_size)
        return self.newton.factorize(self.theta, self.dual_regularization)

    def predict(self) -> float:
        """Sets the corrector's change of the products `w z`, and returns their target."""
        w, z, dw, dz = self.point.w, self.point.z, self.direction.w, self.direction.z
        for k in range(self.current.bounds):
            self.change[k] = -w[k] * z[k]
        self.solve_direction(self.direction)
        primal, dual = (
            min(self.direction.longest_primal_step, 1.0),
            min(self.direction.longest_dual_step, 1.0),
        )
        predicted = 0.0
        for k in range(self.current.bounds):
            predicted += (w[k] + primal * dw[k]) * (z[k] + dual * dz[k])
        share = (
            fabs(predicted) / self.current.complementarity
            if fabs(predicted) < self.current.complementarity
            else 1.0
        )
        target = self.current.mu * min(share * share * share, MOST_CENTRING)
        trust = min(primal / TRUSTED_STEP, 1.0) * min(dual / TRUSTED_STEP, 1.0)
        for k in range(self.current.bounds):
            self.change[k] += target - trust * dw[k] * dz[k]
        return target

    def correct_centrality(self, target: float) -> int:
        """One centrality corrector: it moves the products that block the step towards the target.

        Returns whether another corrector is worth its solve.
        """
        w, z, dw, dz = self.point.w, self.point.z, self.direction.w, self.direction.z
        before = total_step(self.direction)
        if before > 2.0 - STEP_INCREASE:
            return 0
        primal = min(self.direction.longest_primal_step + STEP_INCREASE, 1.0)
        dual = min(self.direction.longest_dual_step + STEP_INCREASE, 1.0)
        low, high = target / CENTRAL_BAND, target * CENTRAL_BAND
        for k in range(self.current.bounds):
            product = (w[k] + primal * dw[k]) * (z[k] + dual * dz[k])
            self.change[k] += max(min(max(product, low), high) - product, -high)
        self.solve_direction(self.trial)
        gain = total_step(self.trial) - before
        if gain > 0.0:
            with cython.gil:
                self.direction, self.trial = self.trial, self.direction
        return gain >= LEAST_GAIN

    def solve_direction(self, direction: Vectors) -> int:
        """The direction that removes the residuals and changes the products by `change`."""
        bounded, sign, residual = (
            self.current.bounded,
            self.current.sign,
            self.current.bound_residual,
        )
        z, change, right_side, inverse_w = (
            self.point.z,
            self.change,
            self.right_side,
            self.inverse_w,
        )
        for variable in range(self.current.size):
            right_side[variable] = self.current.dual_residual[variable]
        for k in range(self.current.bounds):
            right_side[bounded[k]] -= sign[k] * (change[k] + z[k] * residual[k]) * inverse_w[k]
        self.newton.solve(self.current.primal_residual, right_side, direction.x, direction.y)
        primal = dual = 0.0
        for k in range(self.current.bounds):
            direction.w[k] = dw = sign[k] * direction.x[bounded[k]] - residual[k]
            direction.z[k] = dz = (change[k] - z[k] * dw) * inverse_w[k]
            primal, dual = min(primal, dw * inverse_w[k]), min(dual, dz * self.inverse_z[k])
        direction.longest_primal_step = -1.0 / primal if primal < 0.0 else INFINITY
        direction.longest_dual_step = -1.0 / dual if dual < 0.0 else INFINITY
        return 0


def total_step(direction: Vectors) -> float:
    return min(direction.longest_primal_step, 1.0) + min(direction.longest_dual_step, 1.0)
