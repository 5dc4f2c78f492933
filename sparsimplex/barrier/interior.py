"""Mehrotra's predictor-corrector (1992), with Gondzio's centrality correctors (1996).

    minimise c x  subject to  A x = b,  E x - w = h,  w ≥ 0;      dual:  Aᵀy + Eᵀz = c,  z ≥ 0

`E` has a row for each finite bound: +1 for a lower one, -1 for an upper one. The gaps `w` and
their multipliers `z` stay positive; the equations hold only in the limit.
"""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csc_array

from sparsimplex.arguments import FloatArray
from sparsimplex.barrier.normal_equations import NormalEquations

# A bound this many times farther away than the solution is large sets no scale for the start.
FAR_BOUND = 1e6
# The predictor's second-order term counts in full only if its step is at least this long.
TRUSTED_STEP = 0.05
# A step goes this share of the way to the boundary.
STEP_SHARE = 0.9995
# A variable is held back as if by a bound at this many times its size. So Θ is finite for a free
# variable, and does not drown the others where the optimal face is unbounded.
FREE_REACH = 10.0
BOUNDED_REACH = 1e3
# Relative to the data, 1/Θ is at least this: a larger Θ only magnifies the rounding of dy.
LEAST_RESTRAINT = 1e-12
# Newton's equations may leave this share of the primal residual, or the floor, relative to b.
RESIDUAL_SHARE = 1e-2
RESIDUAL_FLOOR = 1e-11
# Gondzio's correctors aim at a step so much longer, with products within this factor of their
# target; one that gains less than the least gain is the last.
MOST_CORRECTORS = 2
STEP_AMBITION = 0.2
CENTRAL_BAND = 10.0
LEAST_GAIN = 0.02


class Point(NamedTuple):
    """An iterate, or a direction."""

    x: FloatArray
    w: FloatArray
    y: FloatArray
    z: FloatArray


class Errors(NamedTuple):
    """How far a point is from optimal; each is relative to the data."""

    primal: float
    dual: float
    gap: float


class InteriorPoint:
    """For a program with rows and variables, none of them fixed. `offset` is added to `c x`."""

    def __init__(
        self,
        c: FloatArray,
        A: csc_array,
        b: FloatArray,
        lower: FloatArray,
        upper: FloatArray,
        offset: float,
    ) -> None:
        self.c, self.A, self.b, self.offset = c, A, b, offset
        below, above = np.flatnonzero(lower > -np.inf), np.flatnonzero(upper < np.inf)
        self.bounded = np.concatenate([below, above])
        self.sign = np.repeat([1.0, -1.0], [len(below), len(above)])
        self.h = np.concatenate([lower[below], -upper[above]])
        self.reach = np.full(len(c), FREE_REACH)
        self.reach[self.bounded] = BOUNDED_REACH
        self.equations = NormalEquations(A)
        self.move_to(self.starting_point(np.clip(0.0, lower, upper)))

    def by_bound(self, x: FloatArray) -> FloatArray:
        """E x."""
        return np.asarray(self.sign * x[self.bounded])

    def by_variable(self, z: FloatArray) -> FloatArray:
        """Eᵀz."""
        return np.bincount(self.bounded, self.sign * z, len(self.c)).astype(float, copy=False)

    def starting_point(self, origin: FloatArray) -> Point:
        """Least-squares solutions of the equations, with `w` and `z` moved well inside."""
        self.equations.factorize(np.ones_like(self.c))
        x = origin + self.equations.solve(self.b - self.A @ origin, 0.0 * self.c, np.inf)[0]
        negated, y = self.equations.solve(0.0 * self.b, self.c, np.inf)
        self.primal_size, self.dual_size = 1.0 + max(norm(self.b), norm(x)), 1.0 + norm(self.c)
        w = self.by_bound(x) - self.h
        z = self.by_bound(-negated) / np.bincount(self.bounded)[self.bounded]
        w += 1.0 - 1.5 * w.min(initial=0.0)
        z += 1.0 - 1.5 * z.min(initial=0.0)
        near = np.minimum(w, FAR_BOUND * self.primal_size)
        if len(w):
            product = 0.5 * (near @ z)
            w, z = w + product / z.sum(), (z + product / near.sum()) * (near / w)
        return Point(x, w, y, z)

    def move_to(self, point: Point) -> None:
        self.point = x, w, y, z = point
        self.primal_residual = self.b - self.A @ x
        self.bound_residual = self.h - self.by_bound(x) + w
        self.dual_residual = self.c - self.equations.transposed @ y - self.by_variable(z)
        self.mu = mean_product(w, z)
        self.objective = float(self.c @ x) + self.offset

    def errors(self) -> Errors:
        """The gap is small against the objective both with its offset and without."""
        outside = norm(self.bound_residual / (self.primal_size + np.abs(self.h)))
        gap = float(self.point.w @ self.point.z)
        return Errors(
            max(norm(self.primal_residual) / self.primal_size, outside),
            norm(self.dual_residual) / self.dual_size,
            gap / (1.0 + min(abs(self.objective), abs(self.objective - self.offset))),
        )

    def iterate(self) -> None:
        """One factorisation and one step."""
        x, w, y, z = self.point
        restraint = self.mu / (self.reach * (1.0 + np.abs(x))) ** 2
        restraint += LEAST_RESTRAINT * self.dual_size / self.primal_size
        self.equations.factorize(1.0 / (self.by_variable(self.sign * z / w) + restraint))

        predictor = self.newton(-w * z)
        primal, dual = self.step_lengths(predictor)
        predicted = mean_product(w + primal * predictor.w, z + dual * predictor.z)
        target = self.mu * min(abs(predicted) / (self.mu or 1.0), 1.0) ** 3
        trust = min(primal, dual, TRUSTED_STEP) / TRUSTED_STEP
        direction = self.corrected(target - w * z - trust * predictor.w * predictor.z, target)

        primal, dual = self.step_lengths(direction, STEP_SHARE)
        dx, dw, dy, dz = direction
        self.move_to(Point(x + primal * dx, w + primal * dw, y + dual * dy, z + dual * dz))

    def corrected(self, change: FloatArray, target: float) -> Point:
        """The direction for `change`, bent so that the products that block it stay near target."""
        _, w, _, z = self.point
        direction = self.newton(change)
        lengths = self.step_lengths(direction)
        for _ in range(MOST_CORRECTORS):
            if sum(lengths) > 2.0 - STEP_AMBITION:
                break
            primal, dual = (min(length + STEP_AMBITION, 1.0) for length in lengths)
            products = (w + primal * direction.w) * (z + dual * direction.z)
            low, high = target / CENTRAL_BAND, target * CENTRAL_BAND
            change = change + np.maximum(np.clip(products, low, high) - products, -high)
            trial = self.newton(change)
            trial_lengths = self.step_lengths(trial)
            gain = sum(trial_lengths) - sum(lengths)
            if gain > 0.0:
                direction, lengths = trial, trial_lengths
            if gain < LEAST_GAIN:
                break
        return direction

    def newton(self, change: FloatArray) -> Point:
        """The direction that removes the residuals and changes the products `w z` by `change`."""
        _, w, _, z = self.point
        dual_side = self.dual_residual - self.by_variable((change + z * self.bound_residual) / w)
        tolerance = max(
            RESIDUAL_SHARE * norm(self.primal_residual), RESIDUAL_FLOOR * self.primal_size
        )
        dx, dy = self.equations.solve(self.primal_residual, dual_side, tolerance)
        dw = self.by_bound(dx) - self.bound_residual
        return Point(dx, dw, dy, (change - z * dw) / w)

    def step_lengths(self, direction: Point, share: float = 1.0) -> tuple[float, float]:
        """The primal and the dual step: 1, or `share` of the way to the boundary."""
        primal = -float((direction.w / self.point.w).min(initial=-share))
        dual = -float((direction.z / self.point.z).min(initial=-share))
        return share / primal, share / dual


def norm(vector: FloatArray) -> float:
    return float(np.abs(vector).max(initial=0.0))


def mean_product(w: FloatArray, z: FloatArray) -> float:
    return float(w @ z) / max(len(w), 1)
