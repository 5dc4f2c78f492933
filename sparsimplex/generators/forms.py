"""The ways in which libraries write a signed variable or an absolute value.

The forms of one thing have the same optimum. Only the columns, rows and nonzeros differ.
"""

from math import inf

import numpy as np
from numpy.typing import ArrayLike

from sparsimplex.generators.builder import Array, Builder, Shape


def deviations(
    build: Builder, label: str, target: Array, copies: int, over: float = 1, under: float = 1
) -> Array:
    """Rows whose activity costs `over` for each unit above `target`, and `under` below it.

    One copy is an equality with two residual parts, as in scikit-learn. Two are inequalities
    around a free column, as in CVXPY. The copies are the first axis, and take the same entries.
    """
    if copies == 1:
        rows = build.rows(label, target.shape, target, target)
        build.put(rows, build.cols(f"{label}over", target.shape, over), -1)
        build.put(rows, build.cols(f"{label}under", target.shape, under), 1)
        return rows[None]
    rows = either_side(build, label, target)
    loss = build.cols(f"{label}loss", target.shape, over, lower=-inf)
    build.put(rows[0], loss, -1)
    build.put(rows[1], loss, over / under)
    return rows


def worst_deviation(build: Builder, target: Array, weight: ArrayLike = 1) -> Array:
    """Two copies of rows, of which the largest weighted distance from `target` is the cost."""
    rows = either_side(build, "error", target)
    worst = build.cols("worst", 1, 1, lower=-inf)
    build.put(rows[0], worst, np.divide(-1, weight))
    build.put(rows[1], worst, np.divide(1, weight))
    return rows


def either_side(build: Builder, label: str, target: Array, margin: float = 0) -> Array:
    """Two copies of rows: at most `target + margin`, and at least `target - margin`."""
    at_most = build.rows(f"{label}high", target.shape, upper=target + margin)
    return np.stack([at_most, build.rows(f"{label}low", target.shape, lower=target - margin)])


def signed(
    build: Builder,
    label: str,
    shape: Shape,
    parts: int,
    penalty: ArrayLike = 0.0,
    limit: float = inf,
) -> list[tuple[Array, int]]:
    """Variables of either sign that cost `penalty` times their size, as columns with their sign.

    One part is a free column. Two are a positive and a negative part.
    """
    if parts == 2:
        plus = build.cols(f"{label}plus", shape, penalty, upper=limit)
        return [(plus, 1), (build.cols(f"{label}minus", shape, penalty, upper=limit), -1)]
    free = build.cols(label, shape, lower=-limit, upper=limit)
    if np.any(penalty):
        rows = either_side(build, label, np.zeros(shape))
        magnitude = build.cols(f"{label}size", shape, penalty, lower=-inf)
        build.put(rows, free, 1)
        build.put(rows[0], magnitude, -1)
        build.put(rows[1], magnitude, 1)
    return [(free, 1)]


def coefficients(
    build: Builder, rows: Array, data: Array, parts: int, penalty: ArrayLike = 0.0
) -> None:
    """Puts `data` times a new vector of `signed` variables into each copy of `rows`."""
    for cols, sign in signed(build, "weight", data.shape[1], parts, penalty):
        build.put(rows[..., None], cols, sign * data)
