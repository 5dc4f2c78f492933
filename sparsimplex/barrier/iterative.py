"""Newton's equations with no Cholesky factor: conjugate residuals, preconditioned by a basis.

With the scaled tableau T = Θ_B^-½ B⁻¹ N Θ_N^½, the basic part of dx is Θ_B^½ u, where
(I + T Tᵀ) u is known (Oliveira & Sorensen 2005; Schork & Gondzio 2020). The residual of that system
becomes the slip, so the primal equations hold however early the steps stop.

While Θ is even, the slack basis serves, with the diagonal of I + T Tᵀ as a further preconditioner.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.barrier.equations import Equations
    from sparsimplex.barrier.maxvolume import MaxVolume
    from sparsimplex.barrier.weighted_product import WeightedProduct
    from sparsimplex.cholesky.crew import Crew
    from sparsimplex.native.arrays import INFINITY, Arena, Reals, fabs, sqrt, subtract_multiple
    from sparsimplex.simplex.engine import Engine
    from sparsimplex.watching.watch import Watch

# The residual may be this share of √μ. A product `w z` then changes by about this share of μ.
SLIP_SHARE = 0.5
# A solve takes at most so many steps: on the slack basis, and on a better one.
SLACK_STEPS, MOST_STEPS = 100, 2000
# In units of work, for a step: an entry of the nonbasic columns, and a variable.
ENTRY_WORK, VARIABLE_WORK = 0.8, 3.0


class Iterative(Equations):
    """Works in a new engine. It needs a positive D.

    It raises `OverBudget` once the watch's work passes `basis.last_work`.
    """

    def __init__(self, engine: Engine, watch: Watch, crew: Crew) -> None:
        self.arena = Arena()
        self.state = cython.cast(Engine, engine).state
        self.state.watch = watch
        self.basis, self.on_slacks, self.steps = MaxVolume(self.state), True, 0
        rows, size = self.state.rows, self.state.size
        self.slip, self.has_slip = self.arena.reals(size), True
        self.product = WeightedProduct(self.state.matrix, crew)
        self.weight, self.side = self.product.weight, self.arena.reals(size)
        self.root, self.inverse_diagonal = self.arena.reals(rows), self.arena.reals(rows)
        self.u, self.residual = self.arena.reals(rows), self.arena.reals(rows)
        self.search, self.image = self.arena.reals(rows), self.arena.reals(rows)
        self.strictness = self.arena.reals(rows)

    def factorize(self, theta: Reals, dual_regularization: Reals) -> int:
        self.theta, cols = theta, self.state.cols
        for variable in range(self.state.size):
            extra = dual_regularization[variable - cols] if variable >= cols else 0.0
            self.basis.root[variable] = sqrt(theta[variable] + extra)
        return self.precondition()

    def precondition(self) -> int:
        if not self.on_slacks:
            with cython.gil:
                self.basis.improve()
        elif not self.state.factored:
            self.state.factorize()
        for variable in range(self.state.size):
            self.weight[variable] = self.basis.root[variable] * self.basis.root[variable]
        start, row, value = self.state.matrix.start, self.state.matrix.row, self.state.matrix.value
        diagonal = self.inverse_diagonal
        for position in range(self.state.rows):
            variable = self.state.basic[position]
            self.root[position], self.u[position] = self.basis.root[variable], 0.0
            diagonal[position], self.weight[variable] = self.weight[variable], 0.0
        for col in range(self.state.cols if self.on_slacks else 0):
            for k in range(start[col], start[col + 1]):
                diagonal[row[k]] += self.weight[col] * value[k] * value[k]
        for position in range(self.state.rows):
            diagonal[position] = self.root[position] * self.root[position] / diagonal[position]
        return 0

    def solve(self, primal_side: Reals, dual_side: Reals, dx: Reals, dy: Reals) -> int:
        """Starts from the last solution with this Θ, as a corrector differs little from it."""
        cols, theta = self.state.cols, self.theta
        for col in range(cols):
            self.side[col] = dual_side[col]
        self.find_residual(primal_side, dual_side, dx)
        if not self.reduce_residual() and self.on_slacks:
            self.on_slacks = False
            self.precondition()
            return self.solve(primal_side, dual_side, dx, dy)
        self.find_residual(primal_side, dual_side, dx)
        for row in range(self.state.rows):
            dy[row] = self.state.scratch.value[row]
            dx[cols + row] = -theta[cols + row] * (dy[row] + dual_side[cols + row])
        for variable in range(self.state.size):
            self.slip[variable] = 0.0
        for position in range(self.state.rows):
            variable, root = self.state.basic[position], self.root[position]
            self.slip[variable] = slip = self.residual[position] * theta[variable] / root
            dx[variable] = slip + (root * self.u[position] if variable < cols else dx[variable])
        return 0

    def find_residual(self, primal_side: Reals, dual_side: Reals, dx: Reals) -> int:
        """Of `u`. It leaves the nonbasic columns' part of `dx`, and `dy` in the state's scratch.

        A row's dual side moves into the primal side, since its weight includes D.
        """
        cols, rows = self.state.cols, self.state.rows
        prices, sums = self.state.scratch.value, self.state.column.value
        for position in range(rows):
            own = self.side[self.state.basic[position]]
            prices[position] = own + self.u[position] / self.root[position]
        self.basis.solve(self.state.scratch, transposed=True)
        for row in range(rows):
            sums[row] = primal_side[row] - self.theta[cols + row] * dual_side[cols + row]
        for variable in range(self.state.size):
            product = self.state.matrix.dot_column(variable, prices)
            dx[variable] = self.weight[variable] * (product - self.side[variable])
            self.state.matrix.add_column(variable, -dx[variable], sums)
        self.basis.solve(self.state.column, transposed=False)
        for position in range(rows):
            self.residual[position] = sums[position] / self.root[position] - self.u[position]
        return self.basis.spend(2 * self.state.rebuild_work())

    def reduce_residual(self) -> int:
        """Returns whether it has met the tolerances.

        The slip of a fixed variable is a primal residual, and that of a free one a dual residual.
        """
        rows, before = self.state.rows, 0.0
        for position in range(rows):
            variable, tolerance = self.state.basic[position], SLIP_SHARE * sqrt(self.mu)
            if self.theta[variable] == 0.0:
                tolerance = self.primal_tolerance / self.root[position]
            elif self.state.upper[variable] == -self.state.lower[variable] == INFINITY:
                tolerance = min(tolerance, self.dual_tolerance * self.root[position])
            self.strictness[position] = 1.0 / tolerance
        for _ in range(SLACK_STEPS if self.on_slacks else MOST_STEPS):
            largest = 0.0
            for position in range(rows):
                largest = max(largest, fabs(self.residual[position]) * self.strictness[position])
            if not largest > 1.0:
                return 1
            self.multiply()
            before = self.take_step(before)
            self.steps += 1
        return 0

    def multiply(self) -> int:
        """The state's column becomes Θ_B^½ T Tᵀ times the preconditioned residual."""
        prices, sums = self.state.scratch.value, self.state.column.value
        for position in range(self.state.rows):
            own = self.residual[position] * self.inverse_diagonal[position]
            prices[position] = own / self.root[position]
        self.basis.solve(self.state.scratch, transposed=True)
        self.product.multiply(prices, sums)
        self.basis.solve(self.state.column, transposed=False)
        work = ENTRY_WORK * self.state.matrix.movable_entries + VARIABLE_WORK * self.state.size
        return self.basis.spend(work)

    def take_step(self, before: float) -> float:
        """Returns the residual's energy. `before` is that of the last step, or zero."""
        residual, inverse, product = self.residual, self.inverse_diagonal, self.state.column.value
        energy = squares = 0.0
        for position in range(self.state.rows):
            own = residual[position] * inverse[position]
            product[position] = own + product[position] / self.root[position]
            energy += own * product[position]
        kept = energy / before if before > 0.0 else 0.0
        for position in range(self.state.rows):
            own = residual[position] * inverse[position]
            self.search[position] = own + kept * self.search[position]
            self.image[position] = image = product[position] + kept * self.image[position]
            squares += image * image * inverse[position]
        subtract_multiple(self.u, 0, self.search, 0, -energy / squares, self.state.rows)
        subtract_multiple(residual, 0, self.image, 0, energy / squares, self.state.rows)
        return energy
