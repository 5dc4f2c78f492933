"""Newton directions for the whole iterate, each with the longest steps that keep `w` and `z`
positive. Threads share the loops.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.barrier.equations import Equations
    from sparsimplex.barrier.iterate import Iterate, Vectors
    from sparsimplex.cholesky.crew import PART, Crew, Job
    from sparsimplex.native.arrays import INFINITY, Arena, Reals

# A corrector's weight is a multiple of the reciprocal of this.
WEIGHTS = 4
# A centrality corrector aims at products within this factor of their target.
CENTRAL_BAND = 10.0
PREDICT, CORRECT, CENTRE, BOUND_PARTS, FALL, BLEND = range(6)


class Directions(Job):
    """The caller keeps `inverse_w` and `inverse_z` up to date."""

    def __init__(self, iterate: Iterate, equations: Equations, crew: Crew) -> None:
        self.arena, self.current, self.equations, self.crew = Arena(), iterate, equations, crew
        size, bounds = self.current.size, self.current.bounds
        self.right_side, self.change = self.arena.reals(size), self.arena.reals(bounds)
        self.inverse_w, self.inverse_z = self.arena.reals(bounds), self.arena.reals(bounds)
        self.dx = self.dw = self.dz = self.old = self.new = self.inverse = self.change
        self.weight = self.target = self.primal_step = self.dual_step = 1.0
        self.falls = self.arena.reals(2 * self.crew.size)

    def predict(self, direction: Vectors) -> int:
        """It aims at products `w z` of zero."""
        return self.solve(PREDICT, direction)

    def correct(self, direction: Vectors, target: float, trust: float) -> int:
        """The predictor then aims at the target, and allows for `trust` times its own error."""
        self.dw, self.dz, self.target, self.weight = direction.w, direction.z, target, trust
        return self.solve(CORRECT, direction)

    def centre(self, old: Vectors, new: Vectors, primal: float, dual: float) -> int:
        """The new one also corrects the products that such steps would take far from the target."""
        self.dw, self.dz, self.primal_step, self.dual_step = old.w, old.z, primal, dual
        return self.solve(CENTRE, new)

    def solve(self, aim: int, direction: Vectors) -> int:
        """The direction that removes the residuals and changes the products by `change`."""
        self.crew.share(self, aim, self.current.size, PART)
        residual = self.current.primal_residual
        self.equations.solve(residual, self.right_side, direction.x, direction.y)
        self.dx, self.dw, self.dz = direction.x, direction.w, direction.z
        self.crew.share(self, BOUND_PARTS, self.current.bounds, PART)
        direction.longest_primal_step = self.longest_step(0)
        direction.longest_dual_step = self.longest_step(1)
        return 0

    def weigh(self, old: Vectors, new: Vectors) -> int:
        """The new primal and dual part each move towards the old, as far as lengthens the step."""
        new.longest_primal_step = self.blend(old.w, new.w, self.inverse_w, new.longest_primal_step)
        self.blend_rest(old.x, new.x, self.current.size)
        new.longest_dual_step = self.blend(old.z, new.z, self.inverse_z, new.longest_dual_step)
        return self.blend_rest(old.y, new.y, self.current.rows)

    def blend(self, old: Reals, new: Reals, inverse: Reals, longest: float) -> float:
        """With the best weight of the new part, whose own step is given. Returns the step."""
        self.old, self.new, self.inverse, best = old, new, inverse, 1.0
        for part in range(WEIGHTS - 1, -1, -1):
            if longest >= 1.0:
                break
            self.weight = (part + 0.0) / WEIGHTS
            self.crew.share(self, FALL, self.current.bounds, PART)
            step = self.longest_step(0)
            if step <= longest:
                break
            best, longest = self.weight, step
        self.weight = best
        self.blend_rest(old, new, self.current.bounds)
        return longest

    def blend_rest(self, old: Reals, new: Reals, count: int) -> int:
        self.old, self.new = old, new
        return self.crew.share(self, BLEND, count if self.weight < 1.0 else 0, PART)

    def longest_step(self, side: int) -> float:
        """Takes the workers' falls."""
        fall = 0.0
        for worker in range(self.crew.size):
            fall = min(fall, self.falls[2 * worker + side])
            self.falls[2 * worker + side] = 0.0
        return -1.0 / fall if fall < 0.0 else INFINITY

    def do_part(self, loop: int, first: int, last: int, worker: int) -> None:
        if loop <= CENTRE:
            self.set_change(loop, self.current.first_bound[first], self.current.first_bound[last])
            self.set_right_side(first, last)
        elif loop == BOUND_PARTS:
            self.set_bound_parts(first, last)
            self.note_fall(2 * worker, self.dw, self.dw, 0.0, self.inverse_w, first, last)
            self.note_fall(2 * worker + 1, self.dz, self.dz, 0.0, self.inverse_z, first, last)
        elif loop == FALL:
            self.note_fall(2 * worker, self.old, self.new, self.weight, self.inverse, first, last)
        else:
            old, new, weight = self.old, self.new, self.weight
            for k in range(first, last):
                new[k] = old[k] + weight * (new[k] - old[k])

    def set_change(self, aim: int, first: int, last: int) -> None:
        w, z, dw, dz = self.current.point.w, self.current.point.z, self.dw, self.dz
        change, target, trust = self.change, self.target, self.weight
        if aim == PREDICT:
            for k in range(first, last):
                change[k] = -w[k] * z[k]
        elif aim == CORRECT:
            for k in range(first, last):
                change[k] += target - trust * dw[k] * dz[k]
        else:
            primal, dual = self.primal_step, self.dual_step
            low, high = target / CENTRAL_BAND, target * CENTRAL_BAND
            for k in range(first, last):
                product = (w[k] + primal * dw[k]) * (z[k] + dual * dz[k])
                change[k] += max(min(max(product, low), high) - product, -high)

    def set_right_side(self, first: int, last: int) -> None:
        bounded, sign, z = self.current.bounded, self.current.sign, self.current.point.z
        residual, change, inverse_w = self.current.bound_residual, self.change, self.inverse_w
        for variable in range(first, last):
            self.right_side[variable] = self.current.dual_residual[variable]
        for k in range(self.current.first_bound[first], self.current.first_bound[last]):
            self.right_side[bounded[k]] -= sign[k] * (change[k] + z[k] * residual[k]) * inverse_w[k]

    def set_bound_parts(self, first: int, last: int) -> None:
        bounded, sign, z = self.current.bounded, self.current.sign, self.current.point.z
        residual, change, inverse_w = self.current.bound_residual, self.change, self.inverse_w
        dx, dw, dz = self.dx, self.dw, self.dz
        for k in range(first, last):
            dw[k] = own = sign[k] * dx[bounded[k]] - residual[k]
            dz[k] = (change[k] - z[k] * own) * inverse_w[k]
        for k in range(first, last if self.equations.has_slip else 0):
            dz[k] += sign[k] * self.equations.slip[bounded[k]] * z[k] * inverse_w[k]

    def note_fall(
        self, at: int, old: Reals, new: Reals, weight: float, inverse: Reals, first: int, last: int
    ) -> None:
        """The steepest relative fall along a blend. Two minima hide each other's latency."""
        even, odd = self.falls[at], 0.0
        for k in range(first, last - 1, 2):
            even = min(even, (old[k] + weight * (new[k] - old[k])) * inverse[k])
            odd = min(odd, (old[k + 1] + weight * (new[k + 1] - old[k + 1])) * inverse[k + 1])
        k = last - 1
        self.falls[at] = min(even, odd, (old[k] + weight * (new[k] - old[k])) * inverse[k])
