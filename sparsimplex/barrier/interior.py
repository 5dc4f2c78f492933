"""Mehrotra's predictor-corrector (1992), with weighted centrality correctors (Colombo & Gondzio
2008). Every step keeps the slacks `w` and their multipliers `z` positive.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.barrier.directions import Directions
    from sparsimplex.barrier.equations import Equations
    from sparsimplex.barrier.iterate import Iterate, Vectors
    from sparsimplex.barrier.regularization import RESIDUAL_FLOOR, Regularization
    from sparsimplex.cholesky.crew import Crew
    from sparsimplex.native.arrays import Reals, fabs

# The predictor's second-order term counts in full only if its step is at least this long.
TRUSTED_STEP = 0.1
# The largest centring parameter: the target of the products `w z`, as a share of their mean.
MOST_CENTRING = 0.3
# A step leaves the product that blocks it at this share of the new mean. It goes between the next
# two shares of the way to the boundary.
BLOCKING_SHARE, LEAST_STEP_SHARE, MOST_STEP_SHARE = 0.1, 0.9, 0.99999
# A solve of Newton's equations may leave RESIDUAL_SHARE of the iterate's residual. Relative to the
# data, it may always leave GAP_SHARE of the gap.
RESIDUAL_SHARE = 1e-2
GAP_SHARE = 1e-4
# Gondzio's correctors aim at a step so much longer. One that gains less than the least is the last.
STEP_INCREASE = 0.3
LEAST_GAIN = 0.02


class InteriorPoint:
    def __init__(
        self,
        iterate: Iterate,
        equations: Equations,
        regularization: Regularization,
        correctors: int,
        crew: Crew,
    ) -> None:
        self.current, self.equations, self.regularization = iterate, equations, regularization
        self.point, self.correctors = self.current.point, correctors
        size, rows, bounds = self.current.size, self.current.rows, self.current.bounds
        self.direction, self.trial = Vectors(size, rows, bounds), Vectors(size, rows, bounds)
        self.directions = Directions(iterate, equations, crew)
        self.inverse_w, self.inverse_z = self.directions.inverse_w, self.directions.inverse_z

    def prepare(self) -> None:
        """The factorisation for the next step."""
        with cython.nogil:
            self.factorize()

    def step(self) -> None:
        """If the equations raise, the point is as it was."""
        with cython.nogil:
            self.predict_and_correct()
            for _ in range(self.correctors):
                if not self.correct_centrality():
                    break
            self.take_step()

    def factorize(self) -> int:
        for k in range(self.current.bounds):
            self.inverse_w[k], self.inverse_z[k] = 1.0 / self.point.w[k], 1.0 / self.point.z[k]
        self.regularization.compute(self.inverse_w)
        gap = self.current.complementarity / (1.0 + fabs(self.current.objective))
        floor = max(GAP_SHARE * min(gap, 1.0), RESIDUAL_FLOOR)
        primal, dual = floor * self.current.primal_size, floor * self.current.dual_size
        self.equations.primal_tolerance = max(RESIDUAL_SHARE * self.current.primal_norm, primal)
        self.equations.dual_tolerance = max(RESIDUAL_SHARE * self.current.dual_norm, dual)
        self.equations.mu = self.current.mu
        return self.equations.factorize(self.regularization.theta, self.regularization.dual)

    def predict_and_correct(self) -> int:
        self.directions.predict(self.direction)
        primal = min(self.direction.longest_primal_step, 1.0)
        dual = min(self.direction.longest_dual_step, 1.0)
        predicted, present = fabs(self.products_after(primal, dual)), self.current.complementarity
        share = predicted / present if predicted < present else 1.0
        target = self.current.mu * min(share * share * share, MOST_CENTRING)
        trust = min(primal / TRUSTED_STEP, 1.0) * min(dual / TRUSTED_STEP, 1.0)
        return self.directions.correct(self.direction, target, trust)

    def products_after(self, primal: float, dual: float) -> float:
        w, z, dw, dz = self.point.w, self.point.z, self.direction.w, self.direction.z
        total = 0.0
        for k in range(self.current.bounds):
            total += (w[k] + primal * dw[k]) * (z[k] + dual * dz[k])
        return total

    def correct_centrality(self) -> int:
        """One centrality corrector: it moves the products that block the step towards the target.

        Returns whether another corrector is worth its solve.
        """
        before = total_step(self.direction)
        if before > 2.0 - STEP_INCREASE:
            return 0
        primal = min(self.direction.longest_primal_step + STEP_INCREASE, 1.0)
        dual = min(self.direction.longest_dual_step + STEP_INCREASE, 1.0)
        self.directions.centre(self.direction, self.trial, primal, dual)
        self.directions.weigh(self.direction, self.trial)
        gain = total_step(self.trial) - before
        if gain > 0.0:
            with cython.gil:
                self.direction, self.trial = self.trial, self.direction
        return gain >= LEAST_GAIN

    def take_step(self) -> None:
        w, z, dw, dz = self.point.w, self.point.z, self.direction.w, self.direction.z
        primal, dual = self.direction.longest_primal_step, self.direction.longest_dual_step
        full_primal, full_dual, bounds = min(primal, 1.0), min(dual, 1.0), self.current.bounds
        goal = BLOCKING_SHARE * self.products_after(full_primal, full_dual) / max(bounds, 1)
        if LEAST_STEP_SHARE * primal < 1.0:
            k = blocker(dw, self.inverse_w, bounds)
            primal *= step_share(w[k] * (z[k] + full_dual * dz[k]), goal)
        if LEAST_STEP_SHARE * dual < 1.0:
            k = blocker(dz, self.inverse_z, bounds)
            dual *= step_share(z[k] * (w[k] + full_primal * dw[k]), goal)
        primal_norm = self.current.primal_norm
        self.current.move(self.direction, min(primal, 1.0), min(dual, 1.0))
        self.current.compute_residuals()
        self.regularization.adapt(primal_norm, min(primal, 1.0))


def total_step(direction: Vectors) -> float:
    return min(direction.longest_primal_step, 1.0) + min(direction.longest_dual_step, 1.0)


def blocker(direction: Reals, inverse: Reals, count: int) -> int:
    first, least = 0, 0.0
    for k in range(count):
        if direction[k] * inverse[k] < least:
            first, least = k, direction[k] * inverse[k]
    return first


def step_share(product: float, goal: float) -> float:
    """The share of the way to the boundary that takes that product to the goal."""
    share = 1.0 - goal / product if product > 0.0 else 0.0
    return min(max(share, LEAST_STEP_SHARE), MOST_STEP_SHARE)
