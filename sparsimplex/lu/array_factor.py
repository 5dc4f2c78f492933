"""`Factor` for interpreted callers. They have checked every index and dtype; nothing here does.

The GIL is held throughout a solve or an update, so threads cannot meet inside one.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython

if TYPE_CHECKING:
    from sparsimplex.arguments import Columns, FloatArray, IndexArray

if not cython.compiled:
    from sparsimplex.lu.factor import Factor
    from sparsimplex.lu.work_vector import WorkVector
    from sparsimplex.native.arrays import Arena, export_integers, export_reals
    from sparsimplex.watching.watch import Watch


class ArrayFactor:
    def __init__(self, size: int) -> None:
        self.factor = Factor(size, 0.0)
        self.factor.tighten()  # unlike the simplex, these callers do not refine their solutions
        self.arena = Arena()
        self.vector = WorkVector(self.arena, size)
        self.unit = WorkVector(self.arena, size)

    def factorize(
        self, columns: Columns, basic: IndexArray, watch: Watch
    ) -> tuple[IndexArray, IndexArray]:
        """Returns the positions and rows that found no pivot; both are empty on success."""
        arena = Arena()
        self.factor.factorize(
            arena.borrow_integers(columns.start),
            arena.borrow_integers(columns.row),
            arena.borrow_reals(columns.value),
            arena.borrow_integers(basic),
            watch,
        )
        missing = self.factor.record.active_count
        return (
            export_integers(self.factor.record.active_positions, 0, missing),
            export_integers(self.factor.record.active_rows, 0, missing),
        )

    def load(self, places: IndexArray, entries: FloatArray) -> int:
        arena = Arena()
        index, value = arena.borrow_integers(places), arena.borrow_reals(entries)
        self.vector.clear()
        for k in range(len(places)):
            self.vector.push(index[k], value[k])
        return 0

    def solve(self, places: IndexArray, entries: FloatArray, transposed: bool) -> FloatArray:
        """The dense solution for a right-hand side given by its distinct nonzero places."""
        self.load(places, entries)
        if transposed:
            self.factor.solve_transposed(self.vector, self.vector, False)
        else:
            self.factor.solve(self.vector, self.vector, False)
        return export_reals(self.vector.value, 0, self.vector.size)

    def replace(
        self, position: int, places: IndexArray, entries: FloatArray, least_share: float
    ) -> bool:
        """Updates the factors, or leaves them as they are and returns `False`.

        It declines when a refactorisation is due, when the update is inaccurate, or when the pivot
        is under `least_share` of the solved column's norm.
        """
        if self.factor.should_refactorize(0.0):
            return False
        self.load(places, entries)
        self.factor.solve(self.vector, self.vector, True)
        pivot = self.vector.value[position]
        if not pivot * pivot > least_share * least_share * max(1.0, self.vector.squared_norm()):
            return False
        self.unit.clear()
        self.unit.push(position, 1.0)
        self.factor.solve_transposed(self.unit, self.unit, True)
        return self.factor.update(position, pivot) == 1

    def counts(self) -> dict[str, int]:
        """The updates and entries now in the factors, and the slots that solves have visited."""
        return {
            "updates": self.factor.updates,
            "entries": self.factor.size
            + self.factor.record.lower.used
            + self.factor.upper_columns.used
            - self.factor.record.lower.padding
            - self.factor.upper_columns.padding
            + self.factor.etas.used,
            "visited": self.factor.sweep.work,
        }

    def pattern(self) -> tuple[IndexArray, ...]:
        """Of fresh factors: `start`, `end` and `index` of L's rows, then of U's, by slot."""
        size = self.factor.size
        return (
            export_integers(self.factor.lower_rows.start, 0, size),
            export_integers(self.factor.lower_rows.end, 0, size),
            export_integers(self.factor.lower_rows.index, 0, self.factor.lower_rows.used),
            export_integers(self.factor.upper_rows.start, 0, size),
            export_integers(self.factor.upper_rows.end, 0, size),
            export_integers(self.factor.upper_rows.index, 0, self.factor.upper_rows.used),
        )
