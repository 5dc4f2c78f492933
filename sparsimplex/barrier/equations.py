"""Newton's equations, with the diagonal H = Θ⁻¹ and a small diagonal dual regularisation D:

    -H dx + Aᵀ dy = dual side        A dx - dr + D dy = primal side        -H dr - dy = dual side

`newton` solves them with a Cholesky factor, and `iterative` by conjugate residuals on a basis.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import Reals


class Equations:
    """The caller sets the tolerances: two on the residuals, and `mu` for a solver with a slip.

    The *slip* is a part of `dx` that the primal equations have and the dual equations lack.
    """

    primal_tolerance: float
    dual_tolerance: float
    mu: float
    slip: Reals
    has_slip: bool

    def factorize(self, theta: Reals, dual_regularization: Reals) -> int:
        """`theta` is by variable, and zero for a fixed one. `dual_regularization` is D, by row."""
        with cython.gil:
            raise NotImplementedError

    def solve(self, primal_side: Reals, dual_side: Reals, dx: Reals, dy: Reals) -> int:
        """Meets the tolerances if it can. `dx` is by variable, so it ends with `dr`."""
        with cython.gil:
            raise NotImplementedError
