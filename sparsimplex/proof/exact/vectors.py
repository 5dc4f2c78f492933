"""Rational vectors as integers over one positive denominator, which spares a gcd at every step."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from math import inf, lcm
from numbers import Rational
from operator import mul
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from gmpy2 import gcd, mpz

from sparsimplex.arguments import FloatArray
from sparsimplex.proof.exact.budget import Budget

Integer: TypeAlias = Any  # an `mpz` or an `int`

ZERO = mpz(0)


class Vector(NamedTuple):
    numerators: list[Integer]
    denominator: Integer


class Line(NamedTuple):
    """A sparse row or column."""

    places: list[int]
    values: list[Integer]


def dot(line: Line, dense: list[Integer]) -> Integer:
    return sum(map(mul, line.values, map(dense.__getitem__, line.places)), ZERO)


def transposed(lines: Iterable[Line], count: int) -> list[Line]:
    """The `count` lines that cross the given ones."""
    crossing = [Line([], []) for _ in range(count)]
    for index, line in enumerate(lines):
        for place, value in zip(*line, strict=True):
            crossing[place].places.append(index)
            crossing[place].values.append(value)
    return crossing


def decimal_vector(values: FloatArray, budget: Budget) -> Vector:
    """Each finite float as its shortest decimal spelling, so that 0.1 is 1/10."""
    distinct, where = np.unique(values, return_inverse=True)
    ratios = [Decimal(repr(value)).as_integer_ratio() for value in budget.over(distinct.tolist())]
    common = mpz(lcm(*{denominator for _, denominator in ratios}))
    numerators = [top * (common // bottom) for top, bottom in budget.over(ratios)]
    return Vector(list(map(numerators.__getitem__, where.tolist())), common)


def nearest_float(numerator: Integer, denominator: Integer) -> float:
    try:
        return int(numerator) / int(denominator) + 0.0  # adding zero turns -0.0 into 0.0
    except OverflowError:
        return inf if numerator > 0 else -inf


def nearest_floats(vector: Vector, budget: Budget) -> FloatArray:
    denominator = int(vector.denominator)
    return np.array([nearest_float(top, denominator) for top in budget.over(vector.numerators)])


@Rational.register
@dataclass
class _LowestTerms:
    """`Fraction` copies a `Rational` as it is, where two integers would cost it a slow gcd."""

    numerator: int
    denominator: int


def fractions(vector: Vector, budget: Budget) -> tuple[Fraction, ...]:
    def reduced(numerator: Integer) -> Fraction:
        common = gcd(numerator, vector.denominator)
        terms: Any = _LowestTerms(int(numerator // common), int(vector.denominator // common))
        return Fraction(terms)

    return tuple(map(reduced, budget.over(vector.numerators)))
