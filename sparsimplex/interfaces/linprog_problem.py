"""The arrays of a `linprog` call, checked as SciPy checks them and with the same kinds of error.

The model's rows are those of `A_ub` followed by those of `A_eq`.
"""

from math import inf
from typing import Any

import numpy as np
from scipy.sparse import issparse

from sparsimplex.arguments import INFINITE_BOUND, Columns, FloatArray, matrix_columns
from sparsimplex.form.problem import Problem
from sparsimplex.interfaces.linprog_packing import pack_call
from sparsimplex.model import Model, model_of
from sparsimplex.solving.instance import Instance, instance_of

INVALID = "Invalid input for linprog:"


class LinprogProblem:
    """Minimise `c @ x` with `A_ub @ x <= b_ub`, `A_eq @ x == b_eq` and `lower <= x <= upper`.

    `instance` is None if something must be at least +inf or at most -inf, which no `Model` can say.
    `given` is its problem with the caller's own bounds, however large.
    """

    instance: Instance | None
    given: Problem

    def __init__(self, c: Any, A_ub: Any, b_ub: Any, A_eq: Any, b_eq: Any, bounds: Any) -> None:
        if (packed := pack_call(c, A_ub, b_ub, A_eq, b_eq, bounds)) is not None:
            self.cols, self.inequalities = packed.cols, 0 if b_ub is None else len(b_ub)
            self.instance = instance = instance_of(model_of(packed))
            self.given = instance.problem
            return
        if c is None:
            raise TypeError(f"{INVALID} c must be a 1-D array of numbers, not None")
        c = vector("c", c)
        if len(c) == 0:
            raise ValueError(f"{INVALID} c must not be empty")
        A_ub, b_ub = _constraints("ub", A_ub, b_ub, len(c))
        A_eq, b_eq = _constraints("eq", A_eq, b_eq, len(c))
        self.cols, self.inequalities = cols, _ = len(c), len(b_ub)
        matrix, (lower, upper) = _stacked(A_ub, A_eq), _bounds(bounds, cols)
        lower = np.concatenate((lower, np.full(len(b_ub), -inf), b_eq))
        upper = np.concatenate((upper, b_ub, b_eq))
        self.instance = None
        if lower.max() < INFINITE_BOUND and upper.min() > -INFINITE_BOUND:
            model = Model(c, matrix, lower[cols:], upper[cols:], lower[:cols], upper[:cols])
            self.instance = instance = instance_of(model)
            costs = np.concatenate((c, np.zeros(len(lower) - cols)))
            self.given = instance.problem.with_data(costs, lower, upper)


def vector(name: str, values: Any) -> FloatArray:
    """Finite numbers along one dimension; dimensions of length 1 do not count."""
    array = _numbers(name, values)
    if array.ndim != 1:
        array = np.atleast_1d(array.squeeze())
    if array.ndim != 1:
        raise ValueError(f"{INVALID} {name} must be a 1-D array, not one of shape {array.shape}")
    return array


def _numbers(name: str, values: Any) -> FloatArray:
    try:
        array = np.asarray(values, dtype=np.float64)
    except (TypeError, ValueError) as error:
        raise TypeError(f"{INVALID} {name} must be an array of numbers: {error}") from None
    if np.count_nonzero(np.isfinite(array)) < array.size:
        raise ValueError(f"{INVALID} {name} must not contain values inf, nan, or None")
    return array


def _constraints(kind: str, A: Any, b: Any, cols: int) -> tuple[Any, FloatArray]:
    if A is None:
        A = np.empty((0, cols))
    elif not issparse(A):
        A = _numbers(f"A_{kind}", A)
    if len(A.shape) != 2 or A.shape[1] != cols:
        raise ValueError(
            f"{INVALID} A_{kind} has shape {A.shape}; it must have two dimensions, "
            f"and a column for each of the {cols} values in c"
        )
    b = np.empty(0) if b is None else vector(f"b_{kind}", b)
    if len(b) != A.shape[0]:
        raise ValueError(
            f"{INVALID} b_{kind} has {len(b)} values for the {A.shape[0]} rows of A_{kind}"
        )
    return A, b


def _stacked(A_ub: Any, A_eq: Any) -> FloatArray | Columns:
    if isinstance(A_ub, np.ndarray) and isinstance(A_eq, np.ndarray):
        return np.concatenate((A_ub, A_eq))
    top, bottom = matrix_columns("A_ub", A_ub), matrix_columns("A_eq", A_eq)
    places = top.start[1:].repeat(np.diff(bottom.start))  # after the top part of the same column
    return Columns(
        top.row_count + bottom.row_count,
        top.start + bottom.start,
        np.insert(top.row, places, bottom.row + top.row_count),
        np.insert(top.value, places, bottom.value),
    )


def _bounds(bounds: Any, cols: int) -> tuple[FloatArray, FloatArray]:
    try:
        pairs = np.array(() if bounds is None else bounds, dtype=np.float64, ndmin=2)
    except (TypeError, ValueError) as error:
        kind = TypeError if isinstance(error, TypeError) else ValueError
        raise kind(f"{INVALID} unable to interpret bounds: {error}") from None
    if pairs.shape == (1, 0):
        return np.zeros(cols), np.full(cols, inf)
    if pairs.shape in ((1, 2), (2, 1)):
        pairs = pairs.reshape(1, 2).repeat(cols, axis=0)
    elif pairs.shape != (cols, 2):
        raise ValueError(
            f"{INVALID} bounds has shape {pairs.shape}; provide one pair or a {cols} x 2 array"
        )
    # None has become NaN, which these two functions pass over.
    return np.fmax(pairs[:, 0], -inf), np.fmin(pairs[:, 1], inf)
