"""The two triangular solves with the factor.

Small subtrees form *groups*, which threads share, and the other panels are the *top*. Going down,
a group collects its updates in a vector of its own, and the top adds those up in a fixed order.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython

if TYPE_CHECKING:
    from sparsimplex.arguments import FloatArray

if not cython.compiled:
    from sparsimplex.cholesky.crew import Crew, Job
    from sparsimplex.cholesky.factor import Factor
    from sparsimplex.native.arrays import Arena, Integers
    from sparsimplex.native.blas import solve_down, solve_up

# Plain loops solve with a panel faster than the BLAS, unless it is this wide and this large.
NARROWEST_BLOCK = 3
SMALLEST_BLOCK = 100
# A factor with so many entries has at most so many groups. A smaller one is all top.
FEWEST_ENTRIES, MOST_GROUPS = 200_000, 8
DOWN, UP = range(2)


class Solves(Job):
    def __init__(self, factor: Factor, crew: Crew) -> None:
        self.arena, self.factor, self.crew = Arena(), factor, crew
        self.panels, scratch = self.factor.panels, Arena()
        self.order = self.arena.integers(self.panels.count)
        self.group_start, self.groups = self.arena.integers(MOST_GROUPS + 2), 0
        self.form_groups(scratch.integers(self.panels.count))
        self.updates = self.arena.reals(max(self.groups, 1) * self.panels.size)
        self.below = self.arena.reals(self.crew.size * self.panels.tallest)

    def form_groups(self, lowest: Integers) -> None:
        """`order` gets the groups' panels, and then the top's. A subtree is a run of panels."""
        before, parent, count = self.panels.value_start, self.panels.parent, self.panels.count
        share = before[count] // MOST_GROUPS + 1 if before[count] >= FEWEST_ENTRIES else 0
        for panel in range(count):
            lowest[panel] = panel
        placed = entries = top = 0
        for panel in range(count):
            if parent[panel] < count:
                lowest[parent[panel]] = min(lowest[parent[panel]], lowest[panel])
        for panel in range(count):
            if before[panel + 1] - before[lowest[panel]] > share:
                top += 1
                self.order[count - top] = panel
                continue
            self.order[placed], placed = panel, placed + 1
            entries += before[panel + 1] - before[panel]
            above = parent[panel]
            is_root = above == count or before[above + 1] - before[lowest[above]] > share
            if is_root and entries >= (self.groups + 1) * share:
                self.groups += 1
                self.group_start[self.groups] = placed
        self.groups += placed > self.group_start[self.groups]
        self.group_start[self.groups] = placed

    def solve(self, vector: FloatArray) -> None:
        """In place."""
        arena, size = Arena(), cython.cast(cython.Py_ssize_t, self.panels.size)
        self.x = arena.borrow_reals(vector)
        with cython.nogil:
            self.crew.share(self, DOWN, self.groups, 1)
            for k in range(self.panels.count - 1, self.group_start[self.groups] - 1, -1):
                for group in range(1, self.groups):
                    self.collect(self.order[k], group * size)
                self.solve_forward(self.order[k], 0, 0)
            for k in range(self.group_start[self.groups], self.panels.count):
                self.solve_backward(self.order[k], 0)
            self.crew.share(self, UP, self.groups, 1)

    def do_part(self, loop: int, first: int, last: int, worker: int) -> None:
        spare, size = worker * self.panels.tallest, cython.cast(cython.Py_ssize_t, self.panels.size)
        if loop == DOWN:
            for k in range(self.group_start[first], self.group_start[last]):
                self.solve_forward(self.order[k], first * size, spare)
        else:
            for k in range(self.group_start[last] - 1, self.group_start[first] - 1, -1):
                self.solve_backward(self.order[k], spare)

    def collect(self, panel: int, own: int) -> None:
        """Moves the updates from `own` on into the panel's part of `x`."""
        for col in range(self.panels.first[panel], self.panels.first[panel + 1]):
            self.x[col] += self.updates[own + col]
            self.updates[own + col] = 0.0

    def solve_forward(self, panel: int, own: int, spare: int) -> None:
        first, height = self.panels.first[panel], self.panels.height[panel]
        width, at = self.panels.first[panel + 1] - first, self.panels.value_start[panel]
        rows, base = self.panels.rows.index, self.panels.row_start[panel]
        x, updates, value = self.x, self.updates, self.factor.value
        if width >= NARROWEST_BLOCK and width * height >= SMALLEST_BLOCK:
            self.collect(panel, own)
            solve_down(value, at, height, width, x, first, self.below, spare)
            for k in range(width, height):
                updates[own + rows[base + k]] -= self.below[spare + k - width]
        else:
            for col in range(width):
                solved = x[first + col] + updates[own + first + col]
                x[first + col] = solved = solved * self.factor.inverse[first + col]
                updates[own + first + col] = 0.0
                for k in range(col + 1, height):
                    updates[own + rows[base + k]] -= solved * value[at + col * height + k]
        if self.panels.sign[panel] < 0:
            for col in range(first, first + width):
                x[col] = -x[col]

    def solve_backward(self, panel: int, spare: int) -> None:
        first, height = self.panels.first[panel], self.panels.height[panel]
        width, at = self.panels.first[panel + 1] - first, self.panels.value_start[panel]
        rows, base = self.panels.rows.index, self.panels.row_start[panel]
        x, value = self.x, self.factor.value
        if width >= NARROWEST_BLOCK and width * height >= SMALLEST_BLOCK:
            for k in range(width, height):
                self.below[spare + k - width] = x[rows[base + k]]
            solve_up(value, at, height, width, x, first, self.below, spare)
        else:
            for col in range(width - 1, -1, -1):
                total = x[first + col]
                for k in range(height - 1, col, -1):
                    total -= value[at + col * height + k] * x[rows[base + k]]
                x[first + col] = total * self.factor.inverse[first + col]
