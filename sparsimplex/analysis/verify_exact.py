"""Checks the exact fields of a result, with Python's own integers and no tolerance.

Nothing here is shared with the solver. Each number of the model means its shortest decimal
spelling, and each float of the result must be the nearest to its exact value.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache
from math import inf, isfinite, lcm
from typing import NamedTuple

import numpy as np

from sparsimplex.arguments import FloatArray
from sparsimplex.model import Model, col_label, columns_of, row_label
from sparsimplex.result import Result, Status


class Refuted(Exception):
    """The exact proof does not hold."""


class _Scaled(NamedTuple):
    """Integers over one positive denominator: adding long `Fraction`s takes a gcd each time."""

    tops: list[int]
    bottom: int


def check_exact_proof(model: Model, result: Result) -> None:
    """Raises `Refuted` unless the exact fields prove the status, which must be definite."""
    rows, cols = model.shape
    exact = _ExactModel(model)
    if result.status == Status.INFEASIBLE:
        farkas = _field(result, "farkas", rows)
        if exact.least(exact.weights(farkas, np.zeros(cols)), "exact_farkas") <= 0:
            raise Refuted("exact_farkas gives no contradiction")
        return
    point = exact.with_activities(_field(result, "x", cols))
    exact.require_within_bounds(point, "exact_x", 1)
    _require_rounded(result, "row_activity", _Scaled(point.tops[cols:], point.bottom))
    if result.status == Status.OPTIMAL:
        _check_optimum(exact, result, point)
        return
    ray = exact.with_activities(_field(result, "ray", cols))
    exact.require_within_bounds(ray, "exact_ray", 0)
    if exact.sense * exact.cost_of(ray) >= 0:
        raise Refuted("exact_ray does not improve the objective")


def _check_optimum(exact: "_ExactModel", result: Result, point: _Scaled) -> None:
    """The duals must bound the objective by the very value that the point attains."""
    model = exact.model
    rows, cols = model.shape
    tops, bottom = exact.weights(_field(result, "duals", rows), model.c)
    _require_rounded(result, "reduced_costs", _Scaled(tops[:cols], bottom))
    cost = exact.cost_of(point)
    least = exact.least(_Scaled([exact.sense * top for top in tops], bottom), "exact_duals")
    if least != exact.sense * cost:
        raise Refuted("exact_duals leave a gap to the objective of exact_x")
    objective = cost + exact.decimal(model.offset)
    if result.exact_objective != objective:
        raise Refuted("exact_objective is not that of exact_x")
    if result.objective != _nearest(objective.numerator, objective.denominator):
        raise Refuted("objective is not the rounded exact value")


class _ExactModel:
    """Its variables are the columns, and then the row activities."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.sense = -1 if model.maximize else 1
        self.decimal = cache(lambda value: Fraction(repr(value)))
        self.values, self.scale = self._decimals(columns_of(model).value)
        self.lower = np.concatenate((model.col_lower, model.row_lower))
        self.upper = np.concatenate((model.col_upper, model.row_upper))

    def with_activities(self, x: _Scaled) -> _Scaled:
        activities = [0] * self.model.shape[0]
        for row, col, value in self._entries():
            activities[row] += value * x.tops[col]
        return _Scaled([top * self.scale for top in x.tops] + activities, x.bottom * self.scale)

    def weights(self, y: _Scaled, c: FloatArray) -> _Scaled:
        """`c - A.T @ y` and then `y`. Their product with any point's variables is `c @ x`."""
        costs, unit = self._decimals(c)
        tops = [cost * self.scale * y.bottom for cost in costs]
        for row, col, value in self._entries():
            tops[col] -= value * unit * y.tops[row]
        factor = self.scale * unit
        return _Scaled(tops + [top * factor for top in y.tops], y.bottom * factor)

    def cost_of(self, vector: _Scaled) -> Fraction:
        return self._product(self.model.c, _Scaled(vector.tops[: len(self.model.c)], vector.bottom))

    def least(self, weights: _Scaled, name: str) -> Fraction:
        """The least weighted sum of variables within their bounds."""
        bounds = np.zeros(len(weights.tops))
        for variable, top in enumerate(weights.tops):
            if top:
                bounds[variable] = (self.lower if top > 0 else self.upper)[variable]
                if not isfinite(bounds[variable]):
                    raise Refuted(f"{name} relies on a bound that {self._label(variable)} lacks")
        return self._product(bounds, weights)

    def require_within_bounds(self, vector: _Scaled, name: str, share: int) -> None:
        """`share` multiplies the finite bounds: it is 1 for a point, and 0 for a direction."""
        for sign, bounds in ((1, self.lower), (-1, self.upper)):
            for variable, (top, bound) in enumerate(zip(vector.tops, bounds.tolist(), strict=True)):
                if isfinite(bound):
                    numerator, denominator = self.decimal(bound).as_integer_ratio()
                    if sign * (top * denominator - share * numerator * vector.bottom) < 0:
                        raise Refuted(f"{name} breaks a bound of {self._label(variable)}")

    def _entries(self) -> Iterator[tuple[int, int, int]]:
        _, start, row, _ = columns_of(self.model)
        col = np.repeat(np.arange(len(start) - 1), np.diff(start))
        return zip(row.tolist(), col.tolist(), self.values, strict=True)

    def _decimals(self, values: FloatArray) -> _Scaled:
        return _scaled(list(map(self.decimal, values.tolist())))

    def _product(self, data: FloatArray, vector: _Scaled) -> Fraction:
        tops, bottom = self._decimals(data)
        total = sum(a * b for a, b in zip(tops, vector.tops, strict=True))
        return Fraction(total, bottom * vector.bottom)

    def _label(self, variable: int) -> str:
        row = variable - len(self.model.c)
        if row < 0:
            return f"column {col_label(self.model, variable)}"
        return f"row {row_label(self.model, row)}"


def _scaled(values: Sequence[Fraction]) -> _Scaled:
    denominators = {value.denominator for value in values}
    bottom = lcm(*sorted(denominators, reverse=True))
    factors = {denominator: bottom // denominator for denominator in denominators}
    return _Scaled([value.numerator * factors[value.denominator] for value in values], bottom)


def _field(result: Result, name: str, length: int) -> _Scaled:
    """The exact vector of that name, once its floats are known to agree."""
    values = getattr(result, f"exact_{name}")
    if not (
        isinstance(values, Sequence)
        and len(values) == length
        and all(isinstance(value, Fraction | int) for value in values)
    ):
        raise Refuted(f"exact_{name} is not a sequence of {length} fractions")
    vector = _scaled(values)
    _require_rounded(result, name, vector)
    return vector


def _require_rounded(result: Result, name: str, vector: _Scaled) -> None:
    nearest = [_nearest(top, vector.bottom) for top in vector.tops]
    if not np.array_equal(getattr(result, name), nearest):
        raise Refuted(f"{name} is not the rounded exact vector")


def _nearest(top: int, bottom: int) -> float:
    try:
        return top / bottom
    except OverflowError:
        return inf if top > 0 else -inf
