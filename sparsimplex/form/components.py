"""The connected components of a problem: blocks of rows and columns that share no nonzero."""

from __future__ import annotations

import cython
import numpy as np
from numpy.typing import NDArray

if not cython.compiled:
    from sparsimplex.form.problem import Problem
    from sparsimplex.native.arrays import Arena, export_integers

# More digits are cheap for a model, or a block of one, with at most so many nonzeros.
SMALL_MODEL = 2500


class Components:
    """Each is known by one of its variables, its root. The counts leave out empty ones."""

    def __init__(self, problem: Problem) -> None:
        self.arena = Arena()
        self.problem = problem
        start, row, cols = self.problem.start, self.problem.row, self.problem.cols
        self.size = size = cols + self.problem.rows
        self.root, self.entries = self.arena.blank_integers(size), self.arena.integers(size)
        for variable in range(size):
            self.root[variable] = variable
        for col in range(cols):
            for k in range(start[col], start[col + 1]):
                one, other = self.find(col), self.find(cols + row[k])
                self.root[min(one, other)] = max(one, other)
        for variable in range(size):
            self.root[variable] = self.find(variable)
        for col in range(cols):
            self.entries[self.root[col]] += start[col + 1] - start[col]
        self.count = self.small_count = 0
        for variable in range(size):
            self.count += 1 if self.entries[variable] > 0 else 0
            self.small_count += 1 if self.entries[variable] > 0 and self.is_small(variable) else 0

    def is_small(self, variable: int) -> bool:
        return self.entries[self.root[variable]] <= SMALL_MODEL

    def find(self, variable: int) -> int:
        while self.root[variable] != variable:
            self.root[variable] = self.root[self.root[variable]]
            variable = self.root[variable]
        return variable

    def halves(self) -> tuple[NDArray[np.bool_], bool]:
        """Marks the variables of the small blocks, if others are left, and says so; or else those
        of the smaller half of the blocks."""
        root = export_integers(self.root, 0, self.size)
        entries = export_integers(self.entries, 0, self.size)
        has_large = 0 < self.small_count < self.count
        blocks = np.argsort(entries, kind="stable")[self.size - self.count :]
        return np.isin(
            root, blocks[: self.small_count if has_large else self.count // 2]
        ), has_large
