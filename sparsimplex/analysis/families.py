"""The models along a direction of the costs, or of the bounds, and what one solve says of them all.

An optimum at one value of the parameter `t` gives a *tangent*: a line that touches the optimal
value there, and never crosses it. A certificate gives a *limit*: an inequality on `t` that every
model with an optimum meets.
"""

from math import inf
from typing import Any, NamedTuple, Protocol

import numpy as np

from sparsimplex.analysis.form import bounds_of
from sparsimplex.arguments import FloatArray
from sparsimplex.editing.solver import Solver
from sparsimplex.model import Model
from sparsimplex.result import Result

# A sum within this share of its terms' sizes is a rounded zero.
CANCELLED = 1e-13


class Line(NamedTuple):
    """`start + slope * t`, with the total sizes of the terms of each."""

    start: float
    slope: float
    start_size: float
    slope_size: float

    def at(self, t: float) -> float:
        return self.start + self.slope * t

    def size_at(self, t: float) -> float:
        return self.start_size + self.slope_size * abs(t)


def line_of(weights: FloatArray, base: FloatArray, direction: FloatArray) -> Line:
    size, slope = abs(weights), float(weights @ direction)
    sizes = float(size @ abs(base)), float(size @ abs(direction))
    return Line(float(weights @ base), slope if abs(slope) > CANCELLED * sizes[1] else 0.0, *sizes)


class Family(Protocol):
    kind: str
    curvature: float  # 1 if the optimal value is convex in t, and -1 if concave

    def domain(self) -> tuple[float, float]:
        """Outside it two bounds cross."""

    def move(self, solver: Solver, t: float) -> None:
        """At infinity, to the model of the direction alone, whose optimum is the last slope."""

    def tangent(self, result: Result) -> Line:
        """Without the objective's offset."""

    def limit(self, result: Result) -> Line | None:
        """A line that must not be negative; None, if the certificate holds for every `t`."""


class MovingCosts:
    kind = "costs"

    def __init__(self, model: Model, direction: FloatArray) -> None:
        self.base, self.direction = model.c, direction
        self.curvature = 1.0 if model.maximize else -1.0

    def domain(self) -> tuple[float, float]:
        return -inf, inf

    def move(self, solver: Solver, t: float) -> None:
        solver.set_objective(self.direction if t == inf else _sum(self.base, t * self.direction))

    def tangent(self, result: Result) -> Line:
        assert result.x is not None
        return line_of(result.x, self.base, self.direction)

    def limit(self, result: Result) -> Line | None:
        if result.ray is None:
            return None
        return line_of(-self.curvature * result.ray, self.base, self.direction)


class MovingBounds:
    """`direction` is shaped like `bounds_of`. A missing bound stays missing."""

    kind = "bounds"

    def __init__(self, model: Model, direction: FloatArray) -> None:
        self.model, self.matrix, self.base = model, model.A, bounds_of(model)
        self.exists, self.curvature = np.isfinite(self.base), -1.0 if model.maximize else 1.0
        self.direction = np.where(self.exists, direction, 0.0)

    def domain(self) -> tuple[float, float]:
        room, rate = self.base[1] - self.base[0], self.direction[1] - self.direction[0]
        ends = -room[rate != 0.0] / rate[rate != 0.0]
        widens = rate[rate != 0.0] > 0.0
        return float(ends[widens].max(initial=-inf)), float(ends[~widens].min(initial=inf))

    def move(self, solver: Solver, t: float) -> None:
        if t == inf:
            bounds = np.where(self.exists, self.direction, self.base)
        else:
            bounds = _sum(self.base, t * self.direction)
        cols = self.model.shape[1]
        solver.set_col_bounds(slice(None), *bounds[:, :cols])
        solver.set_row_bounds(slice(None), *bounds[:, cols:])

    def tangent(self, result: Result) -> Line:
        multipliers: Any = result.reduced_costs, result.duals
        return self.priced_bounds(np.concatenate(multipliers), self.curvature)

    def limit(self, result: Result) -> Line | None:
        if (y := result.farkas) is None:
            return None
        sums, sizes = self.matrix.T @ y, abs(self.matrix).T @ abs(y)
        return self.priced_bounds(
            np.concatenate((sums * (abs(sums) > CANCELLED * sizes), -y)), -1.0
        )

    def priced_bounds(self, multipliers: FloatArray, sign: float) -> Line:
        """Each times its lower bound if it has that sign, and else times its upper bound."""
        side = (sign * multipliers < 0.0).astype(np.intp), np.arange(len(multipliers))
        exists = self.exists[side]  # or else the multiplier is a rounded zero
        return line_of(multipliers[exists], self.base[side][exists], self.direction[side][exists])


def _sum(base: FloatArray, change: FloatArray) -> FloatArray:
    """What cancels but for rounding becomes zero, as it is at a breakpoint."""
    total = base + change
    return np.where(abs(total) > 4 * np.finfo(float).eps * abs(change), total, 0.0)
