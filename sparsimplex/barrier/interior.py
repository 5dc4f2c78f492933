"""Mehrotra's predictor-corrector (1992), with Gondzio's centrality correctors (1996).

Proximal terms keep Newton's equations quasi-definite. They vanish with the steps, so they change
the path and not its end.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.barrier.iterate import FIXED, Iterate, Vectors
    from sparsimplex.barrier.newton import Newton
    from sparsimplex.native.arrays import INFINITY, Arena, fabs

# A bound this many times farther away than the solution is large sets no scale for the start.
FAR_BOUND = 1e6
# For the start, where every variable's pivot is 1.
FIRST_SOFTNESS = 1e-8
# The predictor's second-order term counts in full only if its step is at least this long.
TRUSTED_STEP = 0.1
# The products are to fall at least to this share of their mean.
MOST_CENTRING = 0.3
# A step goes this share of the way to the boundary.
STEP_SHARE = 0.9995
# A variable is held back as if by a bound at this many times its size. So a free variable has a
# pivot, and does not drown the others where the optimal face is unbounded. Likewise a dual.
FREE_REACH = 1e2
BOUNDED_REACH = 1e4
# Relative to the data, it is held back at least so much: more freedom only magnifies rounding.
LEAST_RESTRAINT = 1e-12
# Newton's equations may leave this share of a residual. Relative to the data, they may always leave
# the second share of the gap, and the floor.
RESIDUAL_SHARE = 1e-2
GAP_SHARE = 1e-4
RESIDUAL_FLOOR = 1e-11
# Gondzio's correctors aim at a step so much longer, with products within this factor of their
# target; one that gains less than the least gain is the last.
STEP_AMBITION = 0.3
CENTRAL_BAND = 10.0
LEAST_GAIN = 0.02


class InteriorPoint:
    """With `soft_rows`, an equation may be a pivot before its columns are."""

    def __init__(self, iterate: Iterate, newton: Newton, correctors: int, soft_rows: bool) -> None:
        self.arena = Arena()
        self.at, self.newton = iterate, newton
        self.point, self.least_mu = self.at.point, INFINITY
        self.correctors, self.softening = correctors, 1.0 if soft_rows else 0.0
        size, rows, bounds = self.at.size, self.at.rows, self.at.bounds
        self.direction, self.trial = Vectors(size, rows, bounds), Vectors(size, rows, bounds)
        self.freedom, self.side = self.arena.reals(size), self.arena.reals(size)
        self.softness, self.change = self.arena.reals(rows), self.arena.reals(bounds)
        self.inverse_w, self.inverse_z = self.arena.reals(bounds), self.arena.reals(bounds)

    def start(self) -> None:
        """Least-squares solutions of the equations, with `w` and `z` moved well inside."""
        with cython.nogil:
            self.solve_least_squares()
            self.move_inside()
            self.at.measure()

    def solve_least_squares(self) -> int:
        self.at.measure()
        for variable in range(self.at.size):
            self.freedom[variable] = 0.0 if self.at.bound_count[variable] == FIXED else 1.0
        for row in range(self.at.rows):
            self.softness[row] = self.softening * FIRST_SOFTNESS
        self.newton.factorize(self.freedom, self.softness)
        self.newton.solve(self.at.primal_residual, self.side, self.direction.x, self.direction.y)
        self.at.move(self.direction, 1.0, 0.0)
        self.newton.solve(self.trial.y, self.at.dual_residual, self.direction.x, self.point.y)
        largest = self.at.primal_norm
        for variable in range(self.at.size):
            largest = max(largest, self.freedom[variable] * fabs(self.point.x[variable]))
        self.at.primal_size, self.at.dual_size = 1.0 + largest, 1.0 + self.at.dual_norm
        return 0

    def move_inside(self) -> None:
        w, z, far = self.point.w, self.point.z, FAR_BOUND * self.at.primal_size
        least_w = least_z = product = sum_w = sum_z = 0.0
        for k in range(self.at.bounds):
            variable = self.at.bounded[k]
            w[k] = self.at.sign[k] * self.point.x[variable] - self.at.h[k]
            z[k] = -self.at.sign[k] * self.direction.x[variable] / self.at.bound_count[variable]
            least_w, least_z = min(least_w, w[k]), min(least_z, z[k])
        for k in range(self.at.bounds):
            w[k], z[k] = w[k] + 1.0 - 1.5 * least_w, z[k] + 1.0 - 1.5 * least_z
            product += 0.5 * min(w[k], far) * z[k]
            sum_w, sum_z = sum_w + min(w[k], far), sum_z + z[k]
        for k in range(self.at.bounds):
            z[k] = (z[k] + product / sum_w) * min(1.0, far / w[k])
            w[k] += product / sum_z

    def iterate(self) -> None:
        """One factorisation and one step."""
        with cython.nogil:
            self.factorize()
            target = self.predict()
            self.find(self.direction)
            for _ in range(self.correctors):
                if not self.centre(target):
                    break
            primal = min(STEP_SHARE * self.direction.primal_room, 1.0)
            self.at.move(self.direction, primal, min(STEP_SHARE * self.direction.dual_room, 1.0))
            self.at.measure()

    def factorize(self) -> int:
        self.least_mu = mu = min(self.least_mu, self.at.mu)
        x, y, held = self.point.x, self.point.y, self.freedom
        ratio = self.at.dual_size / self.at.primal_size
        for variable in range(self.at.size):
            reach = BOUNDED_REACH if self.at.bound_count[variable] else FREE_REACH
            reach *= 1.0 + fabs(x[variable])
            held[variable] = mu / (reach * reach) + LEAST_RESTRAINT * ratio
        for k in range(self.at.bounds):
            self.inverse_w[k], self.inverse_z[k] = 1.0 / self.point.w[k], 1.0 / self.point.z[k]
            held[self.at.bounded[k]] += self.point.z[k] * self.inverse_w[k]
        for variable in range(self.at.size):
            self.freedom[variable] = (
                0.0 if self.at.bound_count[variable] == FIXED else 1.0 / held[variable]
            )
        for row in range(self.at.rows if self.softening > 0.0 else 0):
            is_equation = self.freedom[self.at.size - self.at.rows + row] == 0.0
            reach = (FREE_REACH if is_equation else BOUNDED_REACH) * (1.0 + fabs(y[row]))
            self.softness[row] = mu / (reach * reach) + LEAST_RESTRAINT / ratio
        primal, dual = RESIDUAL_SHARE * self.at.primal_norm, RESIDUAL_SHARE * self.at.dual_norm
        floor = max(
            GAP_SHARE * min(self.at.product / (1.0 + fabs(self.at.objective)), 1.0), RESIDUAL_FLOOR
        )
        self.newton.primal_tolerance = max(primal, floor * self.at.primal_size)
        self.newton.dual_tolerance = max(dual, floor * self.at.dual_size)
        return self.newton.factorize(self.freedom, self.softness)

    def predict(self) -> float:
        """Sets the corrector's change of the products `w z`, and returns their target."""
        w, z, dw, dz = self.point.w, self.point.z, self.direction.w, self.direction.z
        for k in range(self.at.bounds):
            self.change[k] = -w[k] * z[k]
        self.find(self.direction)
        primal, dual = min(self.direction.primal_room, 1.0), min(self.direction.dual_room, 1.0)
        predicted = 0.0
        for k in range(self.at.bounds):
            predicted += (w[k] + primal * dw[k]) * (z[k] + dual * dz[k])
        share = fabs(predicted) / self.at.product if fabs(predicted) < self.at.product else 1.0
        target = self.at.mu * min(share * share * share, MOST_CENTRING)
        trust = min(primal / TRUSTED_STEP, 1.0) * min(dual / TRUSTED_STEP, 1.0)
        for k in range(self.at.bounds):
            self.change[k] += target - trust * dw[k] * dz[k]
        return target

    def centre(self, target: float) -> int:
        """Bends the direction so that the products that block it stay near the target.

        Returns whether another try is worth its solve.
        """
        w, z, dw, dz = self.point.w, self.point.z, self.direction.w, self.direction.z
        before = progress(self.direction)
        if before > 2.0 - STEP_AMBITION:
            return 0
        primal = min(self.direction.primal_room + STEP_AMBITION, 1.0)
        dual = min(self.direction.dual_room + STEP_AMBITION, 1.0)
        low, high = target / CENTRAL_BAND, target * CENTRAL_BAND
        for k in range(self.at.bounds):
            product = (w[k] + primal * dw[k]) * (z[k] + dual * dz[k])
            self.change[k] += max(min(max(product, low), high) - product, -high)
        self.find(self.trial)
        gain = progress(self.trial) - before
        if gain > 0.0:
            with cython.gil:
                self.direction, self.trial = self.trial, self.direction
        return gain >= LEAST_GAIN

    def find(self, direction: Vectors) -> int:
        """The direction that removes the residuals and changes the products by `change`."""
        bounded, sign, miss = self.at.bounded, self.at.sign, self.at.bound_residual
        z, change, side, inverse_w = self.point.z, self.change, self.side, self.inverse_w
        for variable in range(self.at.size):
            side[variable] = self.at.dual_residual[variable]
        for k in range(self.at.bounds):
            side[bounded[k]] -= sign[k] * (change[k] + z[k] * miss[k]) * inverse_w[k]
        self.newton.solve(self.at.primal_residual, side, direction.x, direction.y)
        primal = dual = 0.0
        for k in range(self.at.bounds):
            direction.w[k] = dw = sign[k] * direction.x[bounded[k]] - miss[k]
            direction.z[k] = dz = (change[k] - z[k] * dw) * inverse_w[k]
            primal, dual = min(primal, dw * inverse_w[k]), min(dual, dz * self.inverse_z[k])
        direction.primal_room = -1.0 / primal if primal < 0.0 else INFINITY
        direction.dual_room = -1.0 / dual if dual < 0.0 else INFINITY
        return 0


def progress(direction: Vectors) -> float:
    return min(direction.primal_room, 1.0) + min(direction.dual_room, 1.0)
