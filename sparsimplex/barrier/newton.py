"""Newton's equations by a Cholesky factor.

The last equation gives `dr`, and the rest is quasi-definite. Its factor may have lost pivots, so it
only preconditions conjugate residuals (Eisenstat, Elman & Schultz 1983) on the true equations.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython
import numpy as np

if TYPE_CHECKING:
    from sparsimplex.cholesky.choice import Cholesky

if not cython.compiled:
    from sparsimplex.barrier.equations import Equations
    from sparsimplex.barrier.products import Products
    from sparsimplex.barrier.sides import Sides
    from sparsimplex.native.arrays import INFINITY, Arena, Reals, fabs, sqrt, subtract_multiple

# As a share of its diagonal, the least shift that outweighs the rounding of a zero pivot. A lost
# pivot raises it permanently, but slowly, since every digit of it costs accuracy.
FIRST_SHIFT = 1e-15
SHIFT_GROWTH = 3.0
LARGEST_SHIFT = 1e-10
# The residuals are reduced for so many steps, or until so many in a row have not halved them.
MOST_STEPS = 8
MOST_IDLE_STEPS = 2
# If a solve is this far within its tolerance, later ones with the same factor go unchecked.
TRUSTED = 0.03


class Newton(Equations):
    """`cholesky` factorises matrices with the products' triangle; `works` are the analysis's."""

    def __init__(self, products: Products, cholesky: Cholesky, works: tuple[int, int]) -> None:
        self.arena = Arena()
        self.products, self.cholesky = products, cholesky
        self.graph = self.products.graph
        self.sides = Sides(self.graph, self.products.crew)
        self.factor_work, self.solve_work = works
        self.primal_tolerance = self.dual_tolerance = INFINITY
        self.size, self.cols = self.graph.size, self.graph.problem.cols
        self.entry_array = np.zeros(self.products.triangle.entries)
        self.kept_array = np.zeros(self.graph.kept)
        self.entries = self.arena.borrow_reals(self.entry_array)
        self.kept_part = self.arena.borrow_reals(self.kept_array)
        self.diagonal, self.inverse = self.products.diagonal, self.products.inverse
        self.right_side, self.solution = self.arena.reals(self.size), self.arena.reals(self.size)
        self.step, self.image = self.arena.reals(self.size), self.arena.reals(self.size)
        self.steps = self.arena.blank_reals(MOST_STEPS * self.size)
        self.images = self.arena.blank_reals(MOST_STEPS * self.size)
        self.shift, self.has_slip = FIRST_SHIFT, False

    def factorize(self, theta: Reals, dual_regularization: Reals) -> int:
        self.sides.theta, self.trusted = theta, False
        node, cols = self.graph.node, self.cols
        for col in range(cols):
            self.inverse[node[col]] = -theta[col]
            self.diagonal[node[col]] = -1.0 / theta[col] if theta[col] > 0.0 else -1.0
        for variable in range(cols, self.size):
            self.diagonal[node[variable]] = total = (
                theta[variable] + dual_regularization[variable - cols]
            )
            self.inverse[node[variable]] = 1.0 / total if total > 0.0 else 0.0
        with cython.gil:
            with self.products.crew.gathered(self.solve_work), cython.nogil:
                self.products.assemble(self.entries)
            lost = self.cholesky.factorize(self.entry_array, self.shift, self.graph.watch)
        if lost:
            self.shift = min(SHIFT_GROWTH * self.shift, LARGEST_SHIFT)
        return self.graph.watch.spend(self.factor_work)

    def solve(self, primal_side: Reals, dual_side: Reals, dx: Reals, dy: Reals) -> int:
        self.sides.to_nodes(primal_side, dual_side, self.right_side)
        self.precondition(self.right_side, self.solution)
        if not self.trusted:
            self.refine()
        return self.sides.from_nodes(self.solution, dx, dy)

    def precondition(self, right_side: Reals, solution: Reals) -> int:
        self.products.eliminate(right_side, solution, self.kept_part)
        with cython.gil:
            self.cholesky.solve(self.kept_array)
        self.products.substitute()
        return self.graph.watch.spend(self.solve_work)

    def refine(self) -> int:
        """`right_side` becomes the residual."""
        self.products.multiply(self.solution, self.image)
        subtract_multiple(self.right_side, 0, self.image, 0, 1.0, self.size)
        error, idle = self.largest_residual(), 0
        self.trusted = error <= TRUSTED
        for done in range(MOST_STEPS):
            if not error > 1.0 or idle == MOST_IDLE_STEPS or not self.improve(done):
                break
            before, error = error, self.largest_residual()
            idle = 0 if error < 0.5 * before else idle + 1
        return 0

    def improve(self, done: int) -> int:
        """One more step, whose image is orthogonal to the others'. Returns 0 if there is none."""
        size, step, image = self.size, self.step, self.image
        self.precondition(self.right_side, step)
        self.products.multiply(step, image)
        for earlier in range(done):
            overlap = self.inner_product(image, self.images, earlier * size)
            subtract_multiple(image, 0, self.images, earlier * size, overlap, size)
            subtract_multiple(step, 0, self.steps, earlier * size, overlap, size)
        length = sqrt(self.inner_product(image, image, 0))
        if not 0.0 < length < INFINITY:
            return 0
        for place in range(size):
            self.images[done * size + place] = image[place] / length
            self.steps[done * size + place] = step[place] / length
        share = self.inner_product(self.right_side, self.images, done * size)
        subtract_multiple(self.right_side, 0, self.images, done * size, share, size)
        subtract_multiple(self.solution, 0, self.steps, done * size, -share, size)
        return 1

    def inner_product(self, one: Reals, other: Reals, offset: int) -> float:
        """The inner product, in units of the tolerances."""
        of_columns = of_rows = 0.0
        for place in range(self.size):
            if self.graph.variable[place] < self.cols:
                of_columns += one[place] * other[offset + place]
            else:
                of_rows += one[place] * other[offset + place]
        return of_columns / (self.dual_tolerance * self.dual_tolerance) + of_rows / (
            self.primal_tolerance * self.primal_tolerance
        )

    def largest_residual(self) -> float:
        of_columns = of_rows = 0.0
        for place in range(self.size):
            if self.graph.variable[place] < self.cols:
                of_columns = max(of_columns, fabs(self.right_side[place]))
            else:
                of_rows = max(of_rows, fabs(self.right_side[place]))
        return max(of_columns / self.dual_tolerance, of_rows / self.primal_tolerance)
