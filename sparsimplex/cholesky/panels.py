"""The layout of L: runs of columns with the same rows and sign of pivot, each a dense *panel*.

    | d       |    A supernode is cut where the sign changes, and where it grows too wide.
    | l d     |    Its panels share its list of rows, each from its own first column on.
    | l l | d |
    | l l | l |

A panel is updated by the earlier ones that have rows among its columns, always in the same order.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython

if TYPE_CHECKING:
    from sparsimplex.arguments import IndexArray
    from sparsimplex.basis import StatusArray

if not cython.compiled:
    from sparsimplex.cholesky.pattern import Pattern
    from sparsimplex.cholesky.supernodes import Supernodes
    from sparsimplex.cholesky.tree import Tree
    from sparsimplex.native.arrays import Arena, Integers, Reals, export_integers
    from sparsimplex.watching.watch import Watch

# Wider panels hardly speed up the BLAS, and leave less for a second thread to do meanwhile.
WIDEST = 192
# A subtree with at most this share of the flops is one task.
TASK_SHARE = 0.01


class Panels:
    """Uses up the tree. `signs` are those of the nodes' pivots."""

    def __init__(self, tree: Tree, signs: StatusArray) -> None:
        self.arena = Arena()
        supernodes = Supernodes(tree, signs)
        self.size, self.rows = supernodes.size, supernodes.rows
        self.order: IndexArray = export_integers(supernodes.tree.order, 0, self.size)
        self.first, self.height = self.arena.integers(self.size + 1), self.arena.integers(self.size)
        self.row_start, self.sign = self.arena.integers(self.size), self.arena.bytes(self.size)
        self.value_start = self.arena.words(self.size + 1)
        self.count = self.tallest = self.task_count = 0
        scratch = Arena()
        panel_of, spare = scratch.integers(self.size + 1), scratch.integers(self.size + 1)
        self.cut(supernodes, panel_of)
        self.sources, self.offsets = Pattern(self.count, 0), Pattern(0, 0)
        self.tasks = self.arena.integers(2 * self.count)
        self.parent = parent = self.arena.integers(self.count)
        flops = scratch.reals(self.count + 1)
        with cython.nogil:
            self.list_updates(panel_of, spare, supernodes.tree.watch)
            self.find_parents(supernodes, panel_of, parent)
            self.list_tasks(parent, flops, spare, TASK_SHARE * supernodes.tree.flops)

    def cut(self, supernodes: Supernodes, panel_of: Integers) -> None:
        panel = 0
        for col in range(self.size):
            supernode, sign = supernodes.of_column[col], supernodes.sign[supernodes.tree.order[col]]
            passed = col - supernodes.first[supernode]
            if passed == 0 or sign != self.sign[panel] or col - self.first[panel] == WIDEST:
                panel, self.count = self.count, self.count + 1
                self.first[panel], self.sign[panel] = col, sign
                self.row_start[panel] = self.rows.start[supernode] + passed
                self.height[panel] = self.rows.start[supernode + 1] - self.row_start[panel]
                self.value_start[panel + 1] = self.value_start[panel]
                self.tallest = max(self.tallest, self.height[panel])
            self.value_start[panel + 1] += self.height[panel]
            panel_of[col] = panel
        self.first[self.count], panel_of[self.size] = self.size, self.count

    def list_updates(self, panel_of: Integers, end: Integers, watch: Watch) -> int:
        start, rows = self.sources.start, self.rows.index
        for filling in range(2):
            for source in range(self.count):
                target, base = source, self.row_start[source]
                for offset in range(self.height[source]):
                    if panel_of[rows[base + offset]] != target:
                        target = panel_of[rows[base + offset]]
                        if filling:
                            self.sources.index[end[target]] = source
                            self.offsets.index[end[target]] = offset
                            end[target] += 1
                        else:
                            start[target + 1] += 1
                watch.spend(4 * self.height[source])
            for target in range(0 if filling else self.count):
                start[target + 1], end[target] = start[target + 1] + start[target], start[target]
            self.sources.reserve(start[self.count])
            self.offsets.reserve(start[self.count])
        return 0

    def find_parents(self, supernodes: Supernodes, panel_of: Integers, parent: Integers) -> None:
        """The next panel of the same supernode, or else the first of the supernode's parent."""
        for panel in range(self.count):
            supernode, parent[panel] = supernodes.of_column[self.first[panel]], panel + 1
            if self.first[panel + 1] == supernodes.first[supernode + 1]:
                parent[panel] = panel_of[supernodes.first[supernodes.parent[supernode]]]

    def list_tasks(self, parent: Integers, flops: Reals, lowest: Integers, small: float) -> None:
        """First the small subtrees, which wait for nothing; then each other panel by itself."""
        for panel in range(self.count + 1):
            lowest[panel] = panel
        for panel in range(self.count):
            width = self.first[panel + 1] - self.first[panel]
            flops[panel] += (self.height[panel] + 0.0) * self.height[panel] * width
            flops[parent[panel]] += flops[panel]
            lowest[parent[panel]] = min(lowest[parent[panel]], lowest[panel])
        flops[self.count] = 2.0 * small + 1.0
        for panel in range(self.count):
            if flops[panel] <= small < flops[parent[panel]]:
                self.add_task(lowest[panel], panel + 1)
        for panel in range(self.count):
            if flops[panel] > small:
                self.add_task(panel, panel + 1)

    def add_task(self, first: int, stop: int) -> None:
        self.tasks[2 * self.task_count], self.tasks[2 * self.task_count + 1] = first, stop
        self.task_count += 1
