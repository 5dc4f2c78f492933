"""Collects a model row by row, as modelling libraries hold it. `None` stands for no bound."""

from collections.abc import Iterable, Sequence
from math import inf

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_array

from sparsimplex.arguments import FloatArray, real_array
from sparsimplex.model import Model

Bounds = tuple[float | None, float | None]


class Rows:
    """The constraints so far. Columns are numbered by the caller."""

    def __init__(self) -> None:
        self.starts = [0]
        self.cols: list[int] = []
        self.values: list[float] = []
        self.bounds: list[Bounds] = []

    def add(self, cols: Iterable[int], values: Iterable[float], bounds: Bounds) -> None:
        self.cols.extend(cols)
        self.values.extend(values)
        self.starts.append(len(self.cols))
        self.bounds.append(bounds)

    def matrix(self, col_count: int) -> csr_array:
        entries = real_array("A", self.values), np.array(self.cols, dtype=np.int64), self.starts
        return csr_array(entries, shape=(len(self.bounds), col_count))

    def model(
        self,
        costs: Iterable[tuple[int, float]],
        col_bounds: Sequence[Bounds],
        *,
        maximize: bool,
        offset: float,
    ) -> Model:
        c = np.zeros(len(col_bounds))
        for col, cost in costs:
            c[col] += float(cost)
        bounds = *_sides(self.bounds), *_sides(col_bounds)
        return Model(c, self.matrix(len(c)), *bounds, maximize=maximize, offset=offset)


def with_whole_bounds(model: Model, cols: ArrayLike) -> Model:
    """The bounds of these columns, rounded inwards."""
    if (places := np.asarray(cols, np.intp)).size == 0:
        return model
    lower, upper = model.col_lower.copy(), model.col_upper.copy()
    lower[places], upper[places] = np.ceil(lower[places]), np.floor(upper[places])
    return model.replace(col_lower=lower, col_upper=upper)


def _sides(bounds: Sequence[Bounds]) -> tuple[FloatArray, FloatArray]:
    return (
        real_array("lower bounds", [-inf if lower is None else lower for lower, _ in bounds]),
        real_array("upper bounds", [inf if upper is None else upper for _, upper in bounds]),
    )
