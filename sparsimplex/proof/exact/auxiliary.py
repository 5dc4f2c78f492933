"""Models that always have an optimum, and whose optimum is a certificate for another model."""

import numpy as np

from sparsimplex.arguments import Columns, FloatArray
from sparsimplex.basis import StatusArray
from sparsimplex.model import Model, columns_of
from sparsimplex.proof.exact.basic_solution import BASIC, LOWER


def elastic_model(model: Model) -> Model:
    """Minimises the rows' violations. If some remain, the duals are a Farkas vector."""
    rows, cols = model.shape
    return Model(
        np.concatenate((np.zeros(cols), np.ones(2 * rows))),
        with_row_columns(model, (1.0, -1.0)),
        model.row_lower,
        model.row_upper,
        np.concatenate((model.col_lower, np.zeros(2 * rows))),
        np.concatenate((model.col_upper, np.full(2 * rows, np.inf))),
    )


def elastic_statuses(statuses: StatusArray, rows: int, cols: int) -> StatusArray:
    """The same basis, in the elastic model."""
    return np.concatenate((statuses[:cols], np.full(2 * rows, LOWER, np.int8), statuses[cols:]))


def ray_model(model: Model) -> Model:
    """Finds the best direction, within the unit box, that heads for no bound."""

    def cone(bounds: FloatArray, otherwise: float) -> FloatArray:
        return np.where(np.isfinite(bounds), 0.0, otherwise)

    return Model(
        model.c,
        columns_of(model),
        cone(model.row_lower, -np.inf),
        cone(model.row_upper, np.inf),
        cone(model.col_lower, -1.0),
        cone(model.col_upper, 1.0),
        maximize=model.maximize,
    )


def with_row_columns(model: Model, signs: tuple[float, ...]) -> Columns:
    """The model's matrix, followed by that multiple of the identity for each sign."""
    rows, start, row, value = columns_of(model)
    added = np.arange(1, len(signs) * rows + 1, dtype=start.dtype)
    return Columns(
        rows,
        np.concatenate((start, start[-1] + added)),
        np.concatenate((row, np.tile(np.arange(rows, dtype=row.dtype), len(signs)))),
        np.concatenate((value, np.repeat(signs, rows))),
    )


def folded(statuses: StatusArray, rows: int, cols: int, bounded_copy: int = 0) -> StatusArray:
    """A basis without the columns that `with_row_columns` added.

    A row then had several parallel variables. It is basic if one of them was, and otherwise rests
    where the one with the row's bounds did, whose place among them is `bounded_copy`.
    """
    if rows == 0:
        return statuses
    copies = statuses[cols:].reshape(-1, rows)
    row_statuses = np.where((copies == BASIC).any(axis=0), BASIC, copies[bounded_copy])
    return np.concatenate((statuses[:cols], row_statuses.astype(np.int8)))
