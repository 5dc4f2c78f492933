"""A linear program and a point of it, as the kernels hand them to each other.

There is one computational form: minimise `cost @ x + offset` subject to `A x - r = 0` and bounds
on `x` and `r`. Variable `j < cols` is column j, and variable `cols + i` is the activity of row i.
So a row's dual is the reduced cost of its variable, and one rule of signs serves both: at a lower
bound it is not negative, at an upper bound not positive, and in the basis zero.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython

from sparsimplex.basis import BasisStatus
from sparsimplex.deferred import state_of
from sparsimplex.model import Model, columns_of

if TYPE_CHECKING:
    from sparsimplex.arguments import FloatArray, IndexArray
    from sparsimplex.basis import StatusArray

if not cython.compiled:
    from sparsimplex.native.arrays import (
        Arena,
        Reals,
        copy_reals,
        export_bytes,
        export_integers,
        export_reals,
    )
    from sparsimplex.packing import Packed

LOWER = BasisStatus.LOWER.value
BASIC = BasisStatus.BASIC.value
UPPER = BasisStatus.UPPER.value
FREE = BasisStatus.FREE.value


class Problem:
    def __init__(self, rows: int, cols: int, entries: int) -> None:
        self.arena = Arena()
        self.matrix_owner: object = self.arena
        self.rows, self.cols, self.entries, self.matrix_version = rows, cols, entries, 0
        self.offset, self.objective_unit = 0.0, 1.0
        self.cost = self.arena.reals(cols + rows)
        self.lower = self.arena.reals(cols + rows)
        self.upper = self.arena.reals(cols + rows)
        self.unit = unit = self.arena.blank_reals(cols + rows)
        for variable in range(self.cols + self.rows):
            unit[variable] = 1.0

    @property
    def is_dual(self) -> bool:
        """A dual's objective is the negative of the user's."""
        return self.objective_unit < 0.0

    def allocate_matrix(self) -> int:
        self.start = self.arena.integers(self.cols + 1)
        self.row = self.arena.integers(self.entries)
        self.value = self.arena.reals(self.entries)
        return 0

    def load(self, model: Model) -> int:
        """Shares the model's matrix and copies the rest."""
        arena, columns = self.arena, columns_of(model)
        self.start, self.row = (
            arena.borrow_integers(columns.start),
            arena.borrow_integers(columns.row),
        )
        self.value = arena.borrow_reals(columns.value)
        self.load_objective(arena.borrow_reals(model.c), model.offset, model.maximize)
        lower, upper = arena.borrow_reals(model.col_lower), arena.borrow_reals(model.col_upper)
        self.load_bounds(0, self.cols, lower, upper)
        lower, upper = arena.borrow_reals(model.row_lower), arena.borrow_reals(model.row_upper)
        self.load_bounds(self.cols, self.rows, lower, upper)
        return 0

    def load_objective(self, given: Reals, offset: float, maximize: bool) -> None:
        """A maximisation's is negated."""
        sign, cost = -1.0 if maximize else 1.0, self.cost
        self.offset = sign * offset
        for col in range(self.cols):
            cost[col] = sign * given[col]

    def load_bounds(self, first: int, count: int, lower: Reals, upper: Reals) -> None:
        copy_reals(self.lower, first, lower, count)
        copy_reals(self.upper, first, upper, count)

    def columns(self) -> tuple[IndexArray, IndexArray]:
        """Where each starts, and the rows of the entries."""
        start = export_integers(self.start, 0, self.cols + 1)
        return start, export_integers(self.row, 0, self.entries)

    def bounds(self) -> tuple[FloatArray, FloatArray]:
        size = self.cols + self.rows
        return export_reals(self.lower, 0, size), export_reals(self.upper, 0, size)

    def sibling(self) -> Problem:
        """A copy that shares the matrix."""
        other = Problem(self.rows, self.cols, self.entries)
        other.matrix_owner, other.matrix_version = self.matrix_owner, self.matrix_version
        other.start, other.row, other.value = self.start, self.row, self.value
        other.offset, other.objective_unit = self.offset, self.objective_unit
        copy_reals(other.cost, 0, self.cost, self.cols + self.rows)
        copy_reals(other.lower, 0, self.lower, self.cols + self.rows)
        copy_reals(other.upper, 0, self.upper, self.cols + self.rows)
        copy_reals(other.unit, 0, self.unit, self.cols + self.rows)
        return other

    def with_data(self, cost: FloatArray, lower: FloatArray, upper: FloatArray) -> Problem:
        """A sibling with these arrays, by variable, and no offset."""
        other = self.sibling()
        other.cost, other.offset = other.arena.borrow_reals(cost), 0.0
        other.lower, other.upper = other.arena.borrow_reals(lower), other.arena.borrow_reals(upper)
        return other

    def uncrossed(self) -> Problem:
        """Itself; or, if bounds cross, a copy in which each such pair has become one."""
        other, lowers, uppers = self, self.lower, self.upper
        for variable in range(self.cols + self.rows):
            lower, upper = lowers[variable], uppers[variable]
            if lower > upper:
                other = self.sibling() if other is self else other
                other.lower[variable] = other.upper[variable] = upper if lower != 0.0 else 0.0
        return other


def problem_of(model: Model) -> Problem:
    if (packed := state_of(model).get("_source")) is not None:
        return unpacked(packed)
    problem = Problem(*model.shape, model.nnz)
    problem.load(model)
    return problem


def unpacked(packed: Packed) -> Problem:
    """It shares the matrix."""
    problem = Problem(packed.rows, packed.cols, packed.entries)
    problem.matrix_owner = packed
    problem.start, problem.row, problem.value = packed.start, packed.row, packed.value
    problem.load_objective(packed.cost, packed.constant + 0.0, packed.maximizes)
    problem.load_bounds(0, packed.cols + packed.rows, packed.lower, packed.upper)
    return problem


class Solution:
    def __init__(self, rows: int, cols: int) -> None:
        self.arena = Arena()
        self.rows, self.cols, self.has_certificate = rows, cols, False
        self.value = self.arena.reals(cols + rows)
        self.multiplier = self.arena.reals(cols + rows)
        self.status = self.arena.bytes(cols + rows)
        self.certificate = self.arena.reals(cols + rows)

    def load(
        self,
        value: FloatArray,
        multiplier: FloatArray,
        certificate: FloatArray,
        status: StatusArray,
    ) -> None:
        """Shares these arrays, each with an entry for every variable."""
        self.value = self.arena.borrow_reals(value)
        self.multiplier = self.arena.borrow_reals(multiplier)
        self.certificate = self.arena.borrow_reals(certificate)
        self.status = self.arena.borrow_bytes(status)

    def certify(self, certificate: FloatArray) -> None:
        """Shares that array, which has an entry for every variable."""
        self.certificate, self.has_certificate = self.arena.borrow_reals(certificate), True

    def values(self) -> tuple[FloatArray, FloatArray]:
        """The column values and the row activities."""
        size = self.cols + self.rows
        return export_reals(self.value, 0, self.cols), export_reals(self.value, self.cols, size)

    def multipliers(self, sign: float = 1.0) -> tuple[FloatArray, FloatArray]:
        """The reduced costs and the duals; for a maximisation, `sign` is -1."""
        cols, size = self.cols, self.cols + self.rows
        costs, duals = (
            export_reals(self.multiplier, 0, cols),
            export_reals(self.multiplier, cols, size),
        )
        return (costs, duals) if sign > 0.0 else (0.0 - costs, 0.0 - duals)  # negation gives -0.0

    def statuses(self) -> StatusArray:
        return export_bytes(self.status, 0, self.cols + self.rows)

    def ray(self) -> FloatArray:
        return export_reals(self.certificate, 0, self.cols)

    def farkas(self) -> FloatArray:
        return export_reals(self.certificate, self.cols, self.cols + self.rows)
