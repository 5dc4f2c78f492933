"""A model under edit. An edit checks all that it is given first, so a refusal changes nothing."""

from collections.abc import Iterable
from enum import Enum
from math import inf
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sparsimplex.arguments import (
    FloatArray,
    bound_vector,
    check_counts,
    finite_number,
    finite_vector,
    frozen,
    truth_value,
)
from sparsimplex.editing.entries import entries_of
from sparsimplex.editing.growing_matrix import GrowingMatrix
from sparsimplex.editing.indices import Selection, is_one, require_distinct
from sparsimplex.editing.lines import Lines
from sparsimplex.model import Model, Vectors, columns_of, replaced
from sparsimplex.solving.subject import Subject


class Keep(Enum):
    """The default of what an edit may leave alone. `None` would read as "no bound"."""

    KEEP = "keep"

    def __repr__(self) -> str:
        return "<as it is>"


KEEP = Keep.KEEP


class Draft:
    def __init__(self, model: Model) -> None:
        self.rows, self.cols = lines_of(model)
        self.matrix = GrowingMatrix(columns_of(model))
        self.maximize, self.offset = model.maximize, model.offset
        self._built, self._built_version, self._is_edited = model, self.matrix.version, False

    def model(self) -> Model:
        """Built anew only after an edit, and its matrix only after an edit of that."""
        if self._is_edited:
            rows, cols, version = self.rows, self.cols, self.matrix.version
            same = version == self._built_version
            self._built = replaced(
                self._built,
                c=frozen(cols.cost[: cols.count]),
                row_lower=frozen(rows.lower[: rows.count]),
                row_upper=frozen(rows.upper[: rows.count]),
                col_lower=frozen(cols.lower[: cols.count]),
                col_upper=frozen(cols.upper[: cols.count]),
                maximize=self.maximize,
                offset=self.offset,
                row_names=rows.names(),
                col_names=cols.names(),
                _columns=columns_of(self._built) if same else self.matrix.columns(),
            )
            self._built_version, self._is_edited = version, False
        return self._built

    def subject(self) -> Subject:
        rows, cols, problem = self.rows, self.cols, self.matrix.problem()
        bounds = rows.lower, rows.upper, cols.lower, cols.upper
        problem.load_vectors(Vectors(cols.cost, *bounds, self.maximize, self.offset))
        return Subject(problem, self.maximize, rows.names(), cols.names(), self.model)

    def set_costs(self, cols: Selection, values: ArrayLike) -> None:
        places = self.cols.find_distinct("cols", cols)
        self.cols.cost[places] = finite_vector("values", values, len(places))
        self._is_edited = True

    def set_objective(self, c: Any, maximize: bool | Keep, offset: float | Keep) -> None:
        sense = self.maximize if maximize is KEEP else truth_value("maximize", maximize)
        constant = self.offset if offset is KEEP else finite_number("offset", offset)
        if c is not KEEP:
            self.cols.cost[: self.cols.count] = self.cols.vector("c", c)
        self.maximize, self.offset, self._is_edited = sense, constant, True

    def set_bounds(
        self, name: str, selection: Selection, lower: ArrayLike | Keep, upper: ArrayLike | Keep
    ) -> None:
        """`name` is "rows" or "cols"."""
        lines = self.rows if name == "rows" else self.cols
        places = lines.find_distinct(name, selection)
        if lower is KEEP and upper is KEEP:
            raise TypeError("give lower, upper or both")
        below = None if lower is KEEP else bound_vector("lower", lower, len(places), -inf)
        if upper is not KEEP:
            lines.upper[places] = bound_vector("upper", upper, len(places), inf)
        if below is not None:
            lines.lower[places] = below
        self._is_edited = True

    def set_coefficients(self, rows: Selection, cols: Selection, values: ArrayLike) -> None:
        row, col = self.rows.find("rows", rows), self.cols.find("cols", cols)
        if len(row) != len(col):
            if not (is_one(rows) or is_one(cols)):
                raise ValueError(
                    f"rows has {len(row)} indices and cols {len(col)}; they must pair up"
                )
            row, col = (row.repeat(len(col)), col) if len(row) == 1 else (row, col.repeat(len(row)))
        value = finite_vector("values", values, len(row))
        if len(row) > 1:
            require_distinct("(rows, cols)", col.astype(np.int64) * self.rows.count + row)
        self._reserve(0, 0, len(value))
        self._set_entries(row, col, value, 0, 0)

    def add_rows(
        self, A: Any, lower: ArrayLike, upper: ArrayLike, names: Iterable[str] | None
    ) -> None:
        count, row, col, value = entries_of(A, self.cols, are_rows=True)
        bounds = bound_vector("lower", lower, count, -inf), bound_vector("upper", upper, count, inf)
        labels, first = self.rows.new_names(names, count), self.rows.count
        self._reserve(count, 0, len(value))
        self.rows.append(labels, *bounds, 0.0)
        self.matrix.grow(count, 0)
        self._set_entries(row, col, value, first, 0)

    def add_cols(
        self, c: ArrayLike, A: Any, lower: ArrayLike, upper: ArrayLike, names: Iterable[str] | None
    ) -> None:
        count, col, row, value = entries_of(A, self.rows, are_rows=False)
        cost = finite_vector("c", c, count)
        bounds = bound_vector("lower", lower, count, -inf), bound_vector("upper", upper, count, inf)
        labels, first = self.cols.new_names(names, count), self.cols.count
        self._reserve(0, count, len(value))
        self.cols.append(labels, *bounds, cost)
        self.matrix.grow(0, count)
        self._set_entries(row, col, value, 0, first)

    def keep(self, kept_rows: NDArray[np.bool_], kept_cols: NDArray[np.bool_]) -> None:
        """Deletes the other lines."""
        new_rows, new_cols = (
            np.where(kept, kept.cumsum(dtype=np.int32) - 1, np.int32(-1))
            for kept in (kept_rows, kept_cols)
        )
        shape = np.count_nonzero(kept_rows), np.count_nonzero(kept_cols)
        self.matrix.delete(new_rows, new_cols, int(shape[0]), int(shape[1]))
        for lines, kept, count in zip(
            (self.rows, self.cols), (kept_rows, kept_cols), shape, strict=True
        ):
            if count < lines.count:
                lines.keep(kept)
        self._is_edited = True

    def _reserve(self, rows: int, cols: int, entries: int) -> None:
        matrix = self.matrix
        total = matrix.entries + matrix.waiting + entries
        check_counts("the model", matrix.rows + rows, matrix.cols + cols + 1, total)
        matrix.reserve(cols, entries)
        (self.rows if rows else self.cols).reserve(rows or cols)

    def _set_entries(
        self,
        row: NDArray[Any],
        col: NDArray[Any],
        value: FloatArray,
        first_row: int,
        first_col: int,
    ) -> None:
        indices = row.astype(np.int32), col.astype(np.int32)
        self.matrix.set_entries(*indices, np.ascontiguousarray(value), first_row, first_col)
        self._is_edited = True


def lines_of(model: Model) -> tuple[Lines, Lines]:
    """The rows and the columns."""
    rows = Lines("R", model.row_names, model.row_lower, model.row_upper, np.zeros(model.shape[0]))
    return rows, Lines("C", model.col_names, model.col_lower, model.col_upper, model.c)


def restricted(model: Model, kept_rows: NDArray[np.bool_], kept_cols: NDArray[np.bool_]) -> Model:
    """The model with only the marked rows and columns."""
    draft = Draft(model)
    draft.keep(kept_rows, kept_cols)
    return draft.model()
