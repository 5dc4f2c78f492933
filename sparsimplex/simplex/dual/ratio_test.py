"""The dual method's choice of the entering variable, with bound flips (Fourer 1994).

The dual objective gains at the rate of the leaving variable's violation. Each reduced cost that
the step drives to zero is a breakpoint; a boxed variable can be passed by moving it to its other
bound, which uses up a part of the violation.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import FREE, LOWER, UPPER
    from sparsimplex.native.arrays import fabs
    from sparsimplex.simplex.search.breakpoints import FAR, Breakpoints
    from sparsimplex.simplex.state import State

# An entry of the pivot row is taken for zero below this share of its terms' sizes, plus this share
# of the largest multiplier. Both are under what the check of a Farkas vector allows.
CANCELLATION = 1e-10
NOISE = 1e-14


class DualRatioTest:
    def __init__(self, state: State, breakpoints: Breakpoints) -> None:
        self.state = state
        self.breakpoints = breakpoints
        self.pivot = self.step = 0.0

    def choose_entering(self, excess: float, least_pivot: float) -> int:
        """The entering variable, or -1 if no move can bring the leaving one within its bounds.

        `excess` is the leaving variable's value less the bound that it violates.
        """
        sign = 1.0 if excess > 0.0 else -1.0
        self.breakpoints.begin(fabs(excess), self.state.dual_tolerance)
        self.collect(sign, least_pivot)
        chosen = self.breakpoints.choose()
        if chosen < 0 or self.breakpoints.slope > self.state.primal_tolerance:
            return -1
        self.entry = entry = self.breakpoints.item[chosen]
        self.pivot = self.state.pivot_row.value[entry]
        self.step = self.breakpoints.step(chosen)
        return self.state.pivot_row.variable[entry]

    def collect(self, sign: float, least_pivot: float) -> None:
        """One test, seldom true, leaves out both the wrong signs and the far breakpoints."""
        listed, entry = self.state.pivot_row.variable, self.state.pivot_row.value
        direction, reduced_cost = self.state.direction, self.state.reduced_cost
        horizon = sign * FAR
        for k in range(self.state.pivot_row.count):
            variable = listed[k]
            if direction[variable] * (reduced_cost[variable] - horizon * entry[k]) > 0.0:
                continue
            way = direction[variable]
            if self.state.status[variable] == FREE:
                way = sign if entry[k] > 0.0 else -sign
            rate = sign * way * entry[k]
            if rate > least_pivot:
                drop = rate * (self.state.upper[variable] - self.state.lower[variable])
                horizon = sign * self.breakpoints.add(k, way * reduced_cost[variable], rate, drop)

    def drop_pivot(self) -> None:
        self.state.pivot_row.value[self.entry] = 0.0

    def drop_noise(self) -> None:
        """Zeroes the entries of the pivot row that are only rounding, whatever their size."""
        multiplier, start = self.state.inverse_row.value, self.state.matrix.start
        noise = NOISE * self.state.inverse_row.largest()
        for k in range(self.state.pivot_row.count):
            variable = self.state.pivot_row.variable[k]
            doubt = 0.0
            for entry in range(start[variable], start[variable + 1]):
                weight = CANCELLATION * fabs(multiplier[self.state.matrix.row[entry]]) + noise
                doubt += weight * fabs(self.state.matrix.value[entry])
            if fabs(self.state.pivot_row.value[k]) <= doubt:
                self.state.pivot_row.value[k] = 0.0

    def flip_passed(self, entering: int) -> bool:
        """Flips the variables that the step passes; if any, `scratch` is what that adds to A x."""
        flipped = False
        for k in range(self.breakpoints.passed):
            overrun = self.step * self.breakpoints.rate[k] - self.breakpoints.distance[k]
            variable = self.state.pivot_row.variable[self.breakpoints.item[k]]
            needed = overrun > self.state.dual_tolerance or k < self.breakpoints.last_group
            if not needed or overrun <= 0.0 or variable == entering:
                continue
            if not flipped:
                self.state.scratch.clear()
                flipped = True
            before = self.state.value[variable]
            self.state.rest(variable, UPPER if self.state.direction[variable] > 0.0 else LOWER)
            change = self.state.value[variable] - before
            self.state.matrix.add_listed_column(variable, change, self.state.scratch)
        return flipped
