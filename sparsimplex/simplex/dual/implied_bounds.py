"""Bounds that the rows imply for variables that have none, loosened so that no solution meets them.

For the dual method a boxed variable is the best kind: a flip corrects its reduced cost without any
phase 1, and the ratio test can pass it.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.activity import activity_range
    from sparsimplex.native.arrays import INFINITY, Arena, fabs
    from sparsimplex.simplex.state import State

# The share by which a derived bound is moved outwards, plus as much in absolute terms.
LOOSENING = 0.005
# A variable resting on a larger bound would cost the basic values too many digits.
LARGEST_BOUND = 1e7
# Passes end sooner when one makes no more bounds finite.
MOST_PASSES = 10


class ImpliedBounds:
    def __init__(self, size: int) -> None:
        self.arena = Arena()
        self.lower = self.arena.reals(size)
        self.upper = self.arena.reals(size)

    def derive(self, state: State) -> None:
        for variable in range(state.size):
            self.lower[variable] = state.lower[variable]
            self.upper[variable] = state.upper[variable]
        for _ in range(MOST_PASSES):
            found = 0
            for row in range(state.rows):
                found += self.derive_from_row(state, row)
            if found == 0:
                break

    def derive_from_row(self, state: State, row: int) -> int:
        """The row's terms sum to zero. Returns how many infinite bounds became finite."""
        listed, entry = state.matrix.row_variable, state.matrix.row_value
        first, last = state.matrix.row_start[row], state.matrix.row_start[row + 1]
        lower, upper = self.lower, self.upper
        least, least_infinite, most, most_infinite = activity_range(
            listed, entry, first, last, lower, upper
        )
        if least_infinite > 1 and most_infinite > 1:
            return 0
        found = 0
        for k in range(first, last):
            variable = listed[k]
            one, other = entry[k] * lower[variable], entry[k] * upper[variable]
            low, high = min(one, other), max(one, other)
            top, bottom = INFINITY, -INFINITY
            if least_infinite == (1 if low == -INFINITY else 0):
                top = (low if low > -INFINITY else 0.0) - least
            if most_infinite == (1 if high == INFINITY else 0):
                bottom = (high if high < INFINITY else 0.0) - most
            one, other = bottom / entry[k], top / entry[k]
            low, high = min(one, other), max(one, other)
            if low > lower[variable] and fabs(low) < LARGEST_BOUND:
                found += 1 if lower[variable] == -INFINITY else 0
                lower[variable] = min(low, upper[variable])
            if high < upper[variable] and fabs(high) < LARGEST_BOUND:
                found += 1 if upper[variable] == INFINITY else 0
                upper[variable] = max(high, lower[variable])
        return found

    def impose(self, state: State) -> int:
        """Returns how many working bounds of columns it has made finite."""
        imposed = 0
        for variable in range(state.cols):
            lower, upper = self.lower[variable], self.upper[variable]
            if state.lower[variable] == -INFINITY and lower > -INFINITY:
                state.lower[variable] = lower - LOOSENING * (1.0 + fabs(lower))
                imposed += 1
            if state.upper[variable] == INFINITY and upper < INFINITY:
                state.upper[variable] = upper + LOOSENING * (1.0 + fabs(upper))
                imposed += 1
        state.adopt_bounds()
        return imposed
