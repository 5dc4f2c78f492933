"""A model under edit.

An edit checks all that it is given first, so a refusal changes nothing. From then on it runs no
interpreted code, so Ctrl-C cannot cut it in two.
"""

from __future__ import annotations

from collections.abc import Iterable
from enum import Enum
from typing import Any

import cython
import numpy as np
from numpy.typing import ArrayLike, NDArray

from sparsimplex.arguments import by_label, finite_number, labels_of, name_tuple, truth_value
from sparsimplex.editing.indices import Selection, require_distinct
from sparsimplex.model import Model, columns_of, replaced

if not cython.compiled:
    from sparsimplex.editing.axis import Axis
    from sparsimplex.editing.entries import Entries
    from sparsimplex.editing.fast_input import Places, numbers
    from sparsimplex.editing.growing_matrix import GrowingMatrix
    from sparsimplex.native.arrays import INFINITY, Arena, copy_reals
    from sparsimplex.solving.instance import Instance


class Keep(Enum):
    """The default of what an edit may leave alone. `None` would read as "no bound"."""

    KEEP = "keep"

    def __repr__(self) -> str:
        return "<as it is>"


KEEP = Keep.KEEP


class Draft:
    def __init__(self, model: Model) -> None:
        self.rows, self.cols = axes_of(model)
        self.matrix = GrowingMatrix(columns_of(model))
        self.maximize, self.offset = model.maximize, model.offset
        self._built, self._built_version, self._is_edited = model, self.matrix.version, False

    def model(self) -> Model:
        """Built anew only after an edit, and its matrix only after an edit of that."""
        if self._is_edited:
            row_lower, row_upper, _ = self.rows.vectors()
            col_lower, col_upper, c = self.cols.vectors()
            same = self.matrix.version == self._built_version
            self._built = replaced(
                self._built,
                c=c,
                row_lower=row_lower,
                row_upper=row_upper,
                col_lower=col_lower,
                col_upper=col_upper,
                maximize=self.maximize,
                offset=self.offset,
                row_names=self.rows.names(),
                col_names=self.cols.names(),
                _columns=columns_of(self._built) if same else self.matrix.columns(),
            )
            self._built_version, self._is_edited = self.matrix.version, False
        return self._built

    def instance(self) -> Instance:
        rows, cols, problem = self.rows, self.cols, self.matrix.problem()
        problem.load_objective(cols.cost, self.offset, self.maximize)
        problem.load_bounds(0, cols.count, cols.lower, cols.upper)
        problem.load_bounds(cols.count, rows.count, rows.lower, rows.upper)
        return Instance(problem, self.maximize, rows.names(), cols.names(), self.model)

    def set_costs(self, cols: Selection, values: ArrayLike) -> None:
        places = self.cols.places(cols)
        values = self.cols.ordered("values", values, places)
        cost = numbers(places.arena, "values", values, places.count, 0.0)
        for k in range(places.count):
            self.cols.cost[places.index[k]] = cost[k]
        self._is_edited = True

    def set_objective(self, c: Any, maximize: bool | Keep, offset: float | Keep) -> None:
        sense = self.maximize if maximize is KEEP else truth_value("maximize", maximize)
        constant = self.offset if offset is KEEP else finite_number("offset", offset)
        if c is not KEEP:
            arena = Arena()
            copy_reals(
                self.cols.cost, 0, arena.borrow_reals(self.cols.vector("c", c)), self.cols.count
            )
        self.maximize, self.offset, self._is_edited = sense, constant, True

    def set_bounds(
        self, axis: Axis, selection: Selection, lower: ArrayLike | Keep, upper: ArrayLike | Keep
    ) -> None:
        places = axis.places(selection)
        if lower is KEEP and upper is KEEP:
            raise TypeError("give lower, upper or both")
        least = 0.0 if lower is KEEP else axis.ordered("lower", lower, places)
        most = 0.0 if upper is KEEP else axis.ordered("upper", upper, places)
        below = numbers(places.arena, "lower", least, places.count, -INFINITY)
        above = numbers(places.arena, "upper", most, places.count, INFINITY)
        for k in range(0 if lower is KEEP else places.count):
            axis.lower[places.index[k]] = below[k]
        for k in range(0 if upper is KEEP else places.count):
            axis.upper[places.index[k]] = above[k]
        self._is_edited = True

    def set_coefficients(self, rows: Selection, cols: Selection, values: ArrayLike) -> None:
        row = Places(rows, self.rows.count, self.rows.find)
        col = Places(cols, self.cols.count, self.cols.find)
        count = col.count if row.is_one else row.count
        if count != col.count and not col.is_one:
            raise ValueError(
                f"rows has {row.count} indices and cols {col.count}; they must pair up"
            )
        if hasattr(values, "to_dict"):
            values = self.ordered_pairs(values, row, col, count)
        value = numbers(row.arena, "values", values, count, 0.0)
        if (
            count > 1
            and not (row.ascends and row.count > 1)
            and not (col.ascends and col.count > 1)
        ):
            require_distinct(
                "(rows, cols)",
                self.cols.find(cols) * np.int64(self.rows.count) + self.rows.find(rows),
            )
        self.matrix.reserve(0, 0, count)
        self.matrix.grow(0, 0)
        for k in range(count):
            self.matrix.set_entry(
                row.index[0 if row.is_one else k], col.index[0 if col.is_one else k], value[k]
            )
        self._is_edited = True

    def ordered_pairs(self, values: Any, row: Places, col: Places, count: int) -> Any:
        """The labels may name the rows, the columns or the pairs. The closest fit counts."""
        labels = next(iter(labels_of(values)), [])
        rows, cols = self.rows.names_at(row) or [], self.cols.names_at(col) or []
        rows, cols = rows * (count if row.is_one else 1), cols * (count if col.is_one else 1)
        pairs = list(zip(rows, cols, strict=False))
        if labels in (rows, cols, pairs):
            return values
        if labels and isinstance(labels[0], tuple):
            return by_label("values", values, pairs or None)
        given = {label for label in labels if isinstance(label, str)}
        if col.is_one == row.is_one:
            of_rows = len(given.intersection(rows)) > len(given.intersection(cols))
        else:
            of_rows = col.is_one
        names, axis = (rows, self.rows) if of_rows else (cols, self.cols)
        return by_label("values", values, names or None, known=axis.directory())

    def add_vectors(
        self,
        axis: Axis,
        c: ArrayLike,
        A: Any,
        lower: ArrayLike,
        upper: ArrayLike,
        names: Iterable[str] | None,
    ) -> None:
        arena, are_rows = Arena(), axis is self.rows
        other_axis = self.cols if are_rows else self.rows
        if hasattr(A, "to_dict"):
            wanted = [other_axis.names()]
            if np.ndim(A) == 2:
                names = names if names is not None else axis.unused_labels(A, 0 if are_rows else 1)
                names = name_tuple("names", names, np.shape(A)[0 if are_rows else 1])
                wanted.insert(0 if are_rows else 1, names)
            A = by_label("A", A, *wanted, default=0.0)
        new = Entries(A, other_axis, are_rows)
        count = new.vector_count
        labels, first = axis.new_names(names, count), axis.count
        if labels and (
            hasattr(c, "to_dict") or hasattr(lower, "to_dict") or hasattr(upper, "to_dict")
        ):
            own = labels[len(labels) - count :]
            c = by_label("c", c, own)
            lower, upper = by_label("lower", lower, own), by_label("upper", upper, own)
        cost = numbers(arena, "c", c, count, 0.0)
        below, above = (
            numbers(arena, "lower", lower, count, -INFINITY),
            numbers(arena, "upper", upper, count, INFINITY),
        )
        rows, cols = count if are_rows else 0, 0 if are_rows else count
        self.matrix.reserve(rows, cols, new.count)
        axis.reserve(count)
        copy_reals(axis.cost, first, cost, count)
        axis.append(count, labels, below, above)
        self.matrix.grow(rows, cols)
        for k in range(new.count):
            if are_rows:
                self.matrix.set_entry(first + new.major[k], new.minor[k], new.value[k])
            else:
                self.matrix.set_entry(new.minor[k], first + new.major[k], new.value[k])
        self._is_edited = True

    def keep(self, kept_rows: NDArray[np.bool_], kept_cols: NDArray[np.bool_]) -> None:
        """Deletes the other rows and columns."""
        new_rows, new_cols = (
            np.where(kept, kept.cumsum(dtype=np.int32) - 1, np.int32(-1))
            for kept in (kept_rows, kept_cols)
        )
        shape = np.count_nonzero(kept_rows), np.count_nonzero(kept_cols)
        self.matrix.delete(new_rows, new_cols, int(shape[0]), int(shape[1]))
        self.rows.keep(kept_rows)
        self.cols.keep(kept_cols)
        self._is_edited = True


def axes_of(model: Model) -> tuple[Axis, Axis]:
    """The rows and the columns."""
    rows = Axis(
        "rows", model.row_names, (model.row_lower, model.row_upper, np.zeros(model.shape[0]))
    )
    return rows, Axis("cols", model.col_names, (model.col_lower, model.col_upper, model.c))


def restricted(model: Model, kept_rows: NDArray[np.bool_], kept_cols: NDArray[np.bool_]) -> Model:
    """The model with only the marked rows and columns."""
    draft = Draft(model)
    draft.keep(kept_rows, kept_cols)
    return draft.model()
