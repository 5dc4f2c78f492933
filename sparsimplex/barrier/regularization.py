"""The diagonals Θ and D of Newton's equations, which regularisation keeps quasi-definite.

Both regularisations are proximal terms, which vanish with the steps. So they change the path and
not its end.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.barrier.iterate import FIXED, Iterate
    from sparsimplex.native.arrays import INFINITY, Arena, Reals, fabs

# A variable is regularised as if it had a bound at this many times its size. So a free variable
# has a pivot, and does not swamp the others where the optimal face is unbounded. Likewise a dual.
FREE_DISTANCE = 1e2
BOUNDED_DISTANCE = 1e4
# The least regularisation, relative to the data: a larger Θ only amplifies rounding errors.
LEAST_REGULARIZATION = 1e-12
# A primal residual has stalled if it falls by less than this share of what the step should remove.
# A shorter step than the second number shows nothing.
STALLED_SHARE, TELLING_STEP = 0.5, 0.2
# Relative to the data, a smaller residual is rounding.
RESIDUAL_FLOOR = 1e-11
# The damping changes by this factor at a time, up to the second.
DAMPING_STEP, MOST_DAMPING = 10.0, 1e6


class Regularization:
    """`of_rows` adds dual regularisation, so that an equation can pivot before its columns.

    `weight` is a factor on both regularisations.
    """

    def __init__(self, iterate: Iterate, of_rows: bool, weight: float) -> None:
        self.arena, self.current = Arena(), iterate
        self.of_rows, self.weight = of_rows, weight
        self.least_mu, self.damping = INFINITY, 1.0
        self.theta = self.arena.reals(self.current.size)
        self.dual = self.arena.reals(self.current.rows)

    def compute(self, inverse_w: Reals) -> None:
        self.least_mu = mu = min(self.least_mu, self.current.mu)
        x, y, theta = self.current.point.x, self.current.point.y, self.theta
        ratio = self.current.dual_size / self.current.primal_size
        weight, cols = self.weight * self.damping, self.current.size - self.current.rows
        for variable in range(self.current.size):
            distance = BOUNDED_DISTANCE if self.current.bound_count[variable] else FREE_DISTANCE
            distance *= 1.0 + fabs(x[variable])
            theta[variable] = weight * (mu / (distance * distance) + LEAST_REGULARIZATION * ratio)
        for k in range(self.current.bounds):
            theta[self.current.bounded[k]] += self.current.point.z[k] * inverse_w[k]
        for variable in range(self.current.size):
            is_fixed = self.current.bound_count[variable] == FIXED
            theta[variable] = 0.0 if is_fixed else 1.0 / theta[variable]
        for row in range(self.current.rows if self.of_rows else 0):
            distance = FREE_DISTANCE if theta[cols + row] == 0.0 else BOUNDED_DISTANCE
            distance *= 1.0 + fabs(y[row])
            least = LEAST_REGULARIZATION / ratio
            self.dual[row] = self.weight * (mu / (distance * distance) + least)

    def adapt(self, primal_norm: float, step: float) -> None:
        """After a primal `step` from a point with that residual.

        A huge Θ drowns the other terms of its rows, whose residuals then stall. Damping it costs
        dual feasibility instead, so the two errors are kept in balance.
        """
        primal = self.current.primal_norm / self.current.primal_size
        dual = self.current.dual_norm / self.current.dual_size
        has_stalled = self.current.primal_norm > (1.0 - STALLED_SHARE * step) * primal_norm
        if has_stalled and step > TELLING_STEP and primal > max(dual, RESIDUAL_FLOOR):
            self.damping = min(DAMPING_STEP * self.damping, MOST_DAMPING)
        elif dual > DAMPING_STEP * max(primal, RESIDUAL_FLOOR):
            self.damping = max(self.damping / DAMPING_STEP, 1.0)
