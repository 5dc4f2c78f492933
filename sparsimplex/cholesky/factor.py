"""The factor L S Lᵀ, with signs in S, and its solves. The pivots' roots are part of L.

Its bits depend on neither the number of threads nor their timing: each panel is computed by one
thread, from the same terms in the same order.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython

if TYPE_CHECKING:
    from sparsimplex.arguments import FloatArray

if not cython.compiled:
    from sparsimplex.cholesky.panels import Panels
    from sparsimplex.cholesky.pattern import Pattern
    from sparsimplex.native.arrays import Arena, Reals
    from sparsimplex.native.blas import solve_down, solve_up

# Plain loops solve with a panel faster than the BLAS, unless it is this wide and this large.
NARROWEST_BLOCK = 3
SMALLEST_BLOCK = 100


class Factor:
    """For matrices with this triangle, in the panels' order."""

    def __init__(self, panels: Panels, triangle: Pattern) -> None:
        self.arena = Arena()
        self.panels, self.triangle = panels, triangle
        self.value = self.arena.blank_reals(self.panels.value_start[self.panels.count])
        self.inverse = self.arena.reals(self.panels.size)
        self.below = self.arena.reals(self.panels.tallest)

    def solve(self, vector: FloatArray) -> None:
        """In place."""
        arena = Arena()
        x = arena.borrow_reals(vector)
        with cython.nogil:
            for panel in range(self.panels.count):
                self.solve_forward(panel, x)
            for panel in range(self.panels.count - 1, -1, -1):
                self.solve_backward(panel, x)

    def solve_forward(self, panel: int, x: Reals) -> None:
        first, height = self.panels.first[panel], self.panels.height[panel]
        width, at = self.panels.first[panel + 1] - first, self.panels.value_start[panel]
        rows, base, value = self.panels.rows.index, self.panels.row_start[panel], self.value
        if width >= NARROWEST_BLOCK and width * height >= SMALLEST_BLOCK:
            solve_down(value, at, height, width, x, first, self.below)
            for k in range(width, height):
                x[rows[base + k]] -= self.below[k - width]
        else:
            for col in range(width):
                x[first + col] = solved = x[first + col] * self.inverse[first + col]
                for k in range(col + 1, height):
                    x[rows[base + k]] -= solved * value[at + col * height + k]
        if self.panels.sign[panel] < 0:
            for col in range(first, first + width):
                x[col] = -x[col]

    def solve_backward(self, panel: int, x: Reals) -> None:
        first, height = self.panels.first[panel], self.panels.height[panel]
        width, at = self.panels.first[panel + 1] - first, self.panels.value_start[panel]
        rows, base, value = self.panels.rows.index, self.panels.row_start[panel], self.value
        if width >= NARROWEST_BLOCK and width * height >= SMALLEST_BLOCK:
            for k in range(width, height):
                self.below[k - width] = x[rows[base + k]]
            solve_up(value, at, height, width, x, first, self.below)
        else:
            for col in range(width - 1, -1, -1):
                total = x[first + col]
                for k in range(height - 1, col, -1):
                    total -= value[at + col * height + k] * x[rows[base + k]]
                x[first + col] = total * self.inverse[first + col]
