"""Assembles a model from named blocks of rows and columns, with seeded data.

A seed gives the same model on every machine and NumPy version: the draws are integers from
`RandomState`, whose stream NumPy has frozen, and every number is rounded to a short decimal.
"""

from itertools import product
from math import inf
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.sparse import coo_array

from sparsimplex.model import Model

Array: TypeAlias = NDArray[Any]
Shape: TypeAlias = int | tuple[int, ...]
Option = TypeVar("Option")

# Enough for the data of every family, and few enough to survive any file format.
DECIMALS = 4
# A matrix that keeps its tails has this many significant digits, in entries of at least this size.
TAIL_DIGITS = 6
TAIL_END = 1e-300


class Builder:
    """A block is an array of indices, so NumPy's broadcasting stands in for "for all"."""

    def __init__(self, seed: int) -> None:
        self.maximize = False
        self.keeps_tails = False
        self.bounds_as_rows = False  # later columns are free, as modelling libraries leave them
        self._seed_left, self._digit_sum = seed, 0
        self._random = np.random.RandomState(seed)
        self._row_names: list[str] = []
        self._col_names: list[str] = []
        self._row_data: list[list[Array]] = []
        self._col_data: list[list[Array]] = []
        self._entries: list[list[Array]] = []

    def draw(self, least: int, most: int, shape: Shape) -> Array:
        """Whole numbers from `least` to `most`, both included."""
        return self._random.randint(least, most + 1, shape, dtype=np.int64)

    def normal(self, shape: Shape) -> Array:
        """Thousandths, close to the standard normal distribution."""
        return np.asarray(sum(self.draw(-1000, 1000, shape) for _ in range(3)) / 1000)

    def choose(self, *options: Option) -> Option:
        """A form or a shape, the same at every size.

        Each choice takes a digit off the seed. Seed 0 gets every first option, seed 1 every
        second, and consecutive seeds go through all the combinations.
        """
        self._seed_left, digit = divmod(self._seed_left, len(options))
        self._digit_sum += digit
        return options[self._digit_sum % len(options)]

    def rows(
        self, label: str, shape: Shape, lower: ArrayLike = -inf, upper: ArrayLike = inf
    ) -> Array:
        block = _named_block(self._row_names, label, shape)
        self._row_data.append(_flattened(block, lower, upper)[1:])
        return block

    def cols(
        self,
        label: str,
        shape: Shape,
        cost: ArrayLike = 0.0,
        lower: ArrayLike = 0.0,
        upper: ArrayLike = inf,
    ) -> Array:
        block = _named_block(self._col_names, label, shape)
        if self.bounds_as_rows:
            col, least, most = _flattened(block, lower, upper)
            below, above = least > -inf, most < inf
            self.put(self.rows(f"{label}min", below.sum(), lower=least[below]), col[below], 1)
            self.put(self.rows(f"{label}max", above.sum(), upper=most[above]), col[above], 1)
            lower, upper = -inf, inf
        self._col_data.append(_flattened(block, cost, lower, upper)[1:])
        return block

    def put(self, rows: Array, cols: Array, values: ArrayLike) -> None:
        """Adds `values` to the matrix at `rows` and `cols`; the three broadcast together."""
        self._entries.append(_flattened(rows, cols, values))

    def model(self, name: str) -> Model:
        row, col, value = _joined(self._entries, rounded=not self.keeps_tails)
        cost, col_lower, col_upper = _joined(self._col_data)
        row_lower, row_upper = _joined(self._row_data)
        matrix = coo_array((value, (row, col)), shape=(len(row_lower), len(cost)))
        if self.keeps_tails:
            matrix.sum_duplicates()
            matrix.data = _significant(matrix.data)
        return Model(
            cost,
            matrix,
            row_lower,
            row_upper,
            col_lower,
            col_upper,
            maximize=self.maximize,
            name=name,
            row_names=self._row_names,
            col_names=self._col_names,
        )


def scaled(count: float, factor: float, least: int = 2) -> int:
    """A dimension of a model: `count` at factor 1."""
    return max(least, round(count * factor))


def _named_block(names: list[str], label: str, shape: Shape) -> Array:
    """Appends `label_1_1`, `label_1_2`, ... to `names`, and returns their positions."""
    first = len(names)
    numbers = [[str(k + 1) for k in range(length)] for length in np.atleast_1d(shape)]
    names.extend(map("_".join, product([label], *numbers)))
    return np.arange(first, len(names)).reshape(shape)


def _flattened(*arrays: ArrayLike) -> list[Array]:
    return [array.ravel() for array in np.broadcast_arrays(*arrays)]


def _joined(blocks: list[list[Array]], rounded: bool = True) -> list[Array]:
    arrays = [np.concatenate(parts) for parts in zip(*blocks, strict=True)]
    return [array.round(DECIMALS) for array in arrays] if rounded else arrays


def _significant(values: Array) -> Array:
    distinct, position = np.unique(values * (np.abs(values) >= TAIL_END), return_inverse=True)
    return np.array([float(f"{value:.{TAIL_DIGITS}g}") for value in distinct.tolist()])[position]
