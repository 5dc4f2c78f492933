"""The numeric factorisation, left-looking: each panel gathers its updates, and is factorised.

Threads take tasks in order, and wait for a panel only when its update is due (Ng & Peyton 1993).
Whatever a task waits for was taken before it, so some thread always goes on.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython

if TYPE_CHECKING:
    from sparsimplex.arguments import FloatArray, IndexArray

if not cython.compiled:
    from sparsimplex.cholesky.factor import Factor
    from sparsimplex.cholesky.panels import WIDEST
    from sparsimplex.native.arrays import Arena, fabs, sqrt, subtract_multiple
    from sparsimplex.native.atomics import raise_count, read_count, yield_core
    from sparsimplex.native.blas import add_product
    from sparsimplex.watching.watch import Watch

# A pivot that is lost to rounding in spite of the shift becomes this, which drops its equation.
HUGE_PIVOT = 1e64
# Plain loops beat the BLAS on an update with fewer products, and on so few columns of a panel.
FEWEST_PRODUCTS = 400
PLAIN_COLUMNS = 4
# What one turn of waiting counts as, for the watch's clock.
WAITING_WORK = 1000
# The places in `counters`.
NEXT_TASK, ABANDONED, LOST = range(3)


class Elimination:
    """One thread's part. The threads share `progress` and `counters`, which start as zeros."""

    def __init__(self, factor: Factor) -> None:
        self.arena = Arena()
        self.factor = factor
        self.panels = self.factor.panels
        self.place = self.arena.integers(self.panels.size)
        self.mapped = self.arena.integers(self.panels.tallest)
        self.product = self.arena.blank_reals(
            self.panels.tallest * min(WIDEST, self.panels.tallest)
        )
        self.largest = self.arena.reals(WIDEST)

    def run(
        self,
        entries: FloatArray,
        shift: float,
        progress: IndexArray,
        counters: IndexArray,
        watch: Watch,
    ) -> None:
        """`entries` are those of the factor's triangle. If one thread is stopped, all return.

        Each pivot grows by `shift` times the largest that its diagonal has been.
        """
        arena, self.shift, self.watch = Arena(), shift, watch
        self.entries, self.progress = arena.borrow_reals(entries), arena.borrow_integers(progress)
        self.counters = arena.borrow_integers(counters)
        try:
            with cython.nogil:
                self.take_tasks()
        except BaseException:
            raise_count(self.counters, ABANDONED)
            raise

    def take_tasks(self) -> int:
        task = raise_count(self.counters, NEXT_TASK)
        while task < self.panels.task_count:
            for panel in range(self.panels.tasks[2 * task], self.panels.tasks[2 * task + 1]):
                if not self.compute(panel):
                    return 0
                raise_count(self.progress, panel)
            task = raise_count(self.counters, NEXT_TASK)
        return 0

    def compute(self, panel: int) -> int:
        """Returns 0 if the factorisation was abandoned."""
        self.load(panel)
        for k in range(self.panels.sources.start[panel], self.panels.sources.start[panel + 1]):
            source = self.panels.sources.index[k]
            while not (read_count(self.progress, source) or read_count(self.counters, ABANDONED)):
                yield_core()
                self.watch.glance(WAITING_WORK)
            if read_count(self.counters, ABANDONED):
                return 0
            self.update(source, self.panels.offsets.index[k])
        self.factorize(0, self.width)
        return 1

    def load(self, panel: int) -> None:
        """The panel becomes its sign times the matrix, so that its pivots are positive."""
        self.first, self.height = self.panels.first[panel], self.panels.height[panel]
        self.width = self.panels.first[panel + 1] - self.first
        self.at, self.sign = self.panels.value_start[panel], self.panels.sign[panel]
        start, index = self.factor.triangle.start, self.factor.triangle.index
        value, place, base = self.factor.value, self.place, self.panels.row_start[panel]
        for k in range(self.height):
            place[self.panels.rows.index[base + k]] = k
        for cell in range(self.at, self.at + self.width * self.height):
            value[cell] = 0.0
        for col in range(self.width):
            column = self.at + col * self.height
            for k in range(start[self.first + col], start[self.first + col + 1]):
                value[column + place[index[k]]] = self.sign * self.entries[k]
            self.largest[col] = fabs(value[column + col])

    def update(self, source: int, offset: int) -> int:
        """Subtracts the source's rows from `offset` on, times those that are columns here."""
        stride, depth = (
            self.panels.height[source],
            self.panels.first[source + 1] - self.panels.first[source],
        )
        at, base = self.panels.value_start[source] + offset, self.panels.row_start[source] + offset
        rows, cols, mapped, value = stride - offset, 0, self.mapped, self.factor.value
        for k in range(rows):
            mapped[k] = self.place[self.panels.rows.index[base + k]]
            cols += 1 if mapped[k] < self.width else 0
        factor, products = -self.sign * self.panels.sign[source], rows * cols * depth
        if products < FEWEST_PRODUCTS or depth == 1:
            for col in range(cols):
                column = self.at + mapped[col] * self.height
                for source_col in range(depth):
                    source_start = at + source_col * stride
                    multiplier = factor * value[source_start + col]
                    for k in range(col, rows):
                        value[column + mapped[k]] += multiplier * value[source_start + k]
        elif mapped[rows - 1] - mapped[0] == rows - 1:
            corner = self.at + mapped[0] * (self.height + 1)
            add_product(
                value, at, stride, rows, cols, depth, factor, False, value, corner, self.height
            )
        else:
            add_product(value, at, stride, rows, cols, depth, factor, True, self.product, 0, rows)
            self.scatter(rows, cols)
        for col in range(cols if factor > 0.0 else 0):
            diagonal = value[self.at + mapped[col] * (self.height + 1)]
            self.largest[mapped[col]] = max(self.largest[mapped[col]], diagonal)
        return self.watch.glance(rows + (products >> 3))

    def scatter(self, rows: int, cols: int) -> None:
        value, product, mapped = self.factor.value, self.product, self.mapped
        for col in range(cols):
            column, product_start = self.at + mapped[col] * self.height, col * rows
            for k in range(col, rows):
                value[column + mapped[k]] += product[product_start + k]

    def factorize(self, first: int, stop: int) -> None:
        """These columns of the panel, by halves."""
        value, height = self.factor.value, self.height
        if stop - first > PLAIN_COLUMNS:
            middle = (first + stop) >> 1
            self.factorize(first, middle)
            left, right = self.at + first * height + middle, self.at + middle * (height + 1)
            rows, cols, depth = height - middle, stop - middle, middle - first
            add_product(value, left, height, rows, cols, depth, -1.0, False, value, right, height)
            self.factorize(middle, stop)
            return
        for col in range(first, stop):
            diagonal = self.at + col * (height + 1)
            for earlier in range(first, col):
                source_start = self.at + earlier * height + col
                subtract_multiple(
                    value, diagonal, value, source_start, value[source_start], height - col
                )
            value[diagonal] = root = sqrt(self.regularized(value[diagonal], self.largest[col]))
            self.factor.inverse[self.first + col] = inverse = 1.0 / root
            for cell in range(diagonal + 1, diagonal + height - col):
                value[cell] *= inverse

    def regularized(self, pivot: float, largest: float) -> float:
        if pivot > -0.5 * self.shift * largest:
            return pivot + self.shift * largest
        if largest > 0.0:
            raise_count(self.counters, LOST)
        return HUGE_PIVOT
