"""Where the interior point starts: near the equations, with every `w` and `z` well inside.

The iterations converge fast only from slacks and multipliers about as large as the optimal ones.
Least-squares solutions of the equations give that scale (Mehrotra 1992).
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.barrier.equations import Equations
    from sparsimplex.barrier.iterate import FIXED, Iterate, Vectors
    from sparsimplex.native.arrays import Arena, Reals, fabs, sqrt

# The dual regularisation, where Θ is 1.
REGULARIZATION = 1e-8
# An iterative solve may leave this share of its right side: it only has to give a scale.
RESIDUAL_SHARE = 0.05
# Each `w` is at least so many times the typical value, and each `z` the typical reduced cost.
PRIMAL_MARGIN, DUAL_MARGIN = 30.0, 1.0
# This share of the worst violation of a sign is added.
VIOLATION_SHARE = 0.3
# The typical size where all is zero. The problem is scaled, so this is small.
LEAST_SIZE = 1e-2
# No product `w z` is more than so many times the least, or far bounds would set the mean.
PRODUCT_RANGE = 1e3


def set_start(current: Iterate, equations: Equations, regularize_rows: bool) -> int:
    arena, step = Arena(), Vectors(current.size, current.rows, 0)
    theta, zeros = arena.reals(current.size), arena.reals(current.size)
    regularization = arena.reals(current.rows)
    with cython.nogil:
        for variable in range(current.size):
            theta[variable] = 0.0 if current.bound_count[variable] == FIXED else 1.0
        for row in range(current.rows if regularize_rows else 0):
            regularization[row] = REGULARIZATION
        current.compute_residuals()
        equations.factorize(theta, regularization)
        aim_at(equations, current.primal_norm)
        equations.solve(current.primal_residual, zeros, step.x, step.y)
        largest = current.primal_norm
        for variable in range(current.size):
            current.point.x[variable] = current.point.x[variable] + step.x[variable]
            largest = max(largest, theta[variable] * fabs(current.point.x[variable]))
        aim_at(equations, current.dual_norm)
        equations.solve(zeros, current.dual_residual, step.x, current.point.y)
        current.primal_size, current.dual_size = 1.0 + largest, 1.0 + current.dual_norm
        move_inside(current, theta, step.x)
        current.compute_residuals()
    return 0


def aim_at(equations: Equations, norm: float) -> None:
    tolerance = RESIDUAL_SHARE * (1.0 + norm)
    equations.primal_tolerance = equations.dual_tolerance = tolerance
    equations.mu = tolerance * tolerance


def move_inside(current: Iterate, movable: Reals, gains: Reals) -> None:
    """`gains` are the negatives of the reduced costs."""
    w, z, violated_w, violated_z = current.point.w, current.point.z, 0.0, 0.0
    for k in range(current.bounds):
        variable = current.bounded[k]
        w[k] = current.sign[k] * current.point.x[variable] - current.h[k]
        z[k] = -current.sign[k] * gains[variable] / current.bound_count[variable]
        violated_w, violated_z = max(violated_w, -w[k]), max(violated_z, -z[k])
    least_w = PRIMAL_MARGIN * typical_size(current.point.x, movable, current.size)
    least_z = DUAL_MARGIN * typical_size(gains, movable, current.size)
    least_w += VIOLATION_SHARE * violated_w
    least_z += VIOLATION_SHARE * violated_z
    for k in range(current.bounds):
        w[k] = max(fabs(w[k]), least_w)
        z[k] = min(max(fabs(z[k]), least_z), PRODUCT_RANGE * least_w * least_z / w[k])


def typical_size(values: Reals, weights: Reals, size: int) -> float:
    squares = count = 0.0
    for variable in range(size):
        squares += weights[variable] * values[variable] * values[variable]
        count += weights[variable]
    return LEAST_SIZE + sqrt(squares / max(count, 1.0))


def start_again(current: Iterate) -> None:
    """From as far inside as the iterate has grown: its start was too near the boundary for that."""
    primal, dual = current.sizes()
    for k in range(current.bounds):
        current.point.w[k] += primal
        current.point.z[k] += dual * primal / current.point.w[k]
    current.compute_residuals()
