"""Rational vectors as integers over one positive denominator, which spares a gcd at every step."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from math import inf, lcm
from numbers import Rational
from operator import mul
from typing import Any, NamedTuple

import numpy as np

from sparsimplex.arguments import FloatArray
from sparsimplex.proof.exact.budget import Budget
from sparsimplex.proof.exact.integers import ZERO, Integer, gcd, integer, product_work

# The work to turn one number into a fraction or a float, apart from that on long integers.
CONVERSION_WORK = 2


class Vector(NamedTuple):
    numerators: list[Integer]
    denominator: Integer

    def bits(self) -> int:
        """The length of its longest number."""
        return max(longest(self.numerators), int(self.denominator.bit_length()))


class Packed(NamedTuple):
    """A sparse row or column."""

    places: list[int]
    values: list[Integer]


def longest(numbers: Iterable[Integer]) -> int:
    """In bits."""
    return int(max(map(abs, numbers), default=0).bit_length())


def dot(vector: Packed, dense: list[Integer]) -> Integer:
    return sum(map(mul, vector.values, map(dense.__getitem__, vector.places)), ZERO)


def transposed(vectors: Iterable[Packed], count: int) -> list[Packed]:
    """Rows from columns, or the reverse: `count` of them."""
    crossing = [Packed([], []) for _ in range(count)]
    for index, vector in enumerate(vectors):
        for place, value in zip(*vector, strict=True):
            crossing[place].places.append(index)
            crossing[place].values.append(value)
    return crossing


def decimal_vector(values: FloatArray, budget: Budget) -> Vector:
    """Each finite float as its shortest decimal spelling, so that 0.1 is 1/10."""
    distinct, where = np.unique(values, return_inverse=True)
    floats = budget.over(distinct.tolist(), CONVERSION_WORK)
    ratios = [Decimal(repr(value)).as_integer_ratio() for value in floats]
    common = integer(lcm(*{denominator for _, denominator in ratios}))
    numerators = [top * (common // bottom) for top, bottom in budget.over(ratios)]
    return Vector(list(map(numerators.__getitem__, where.tolist())), common)


def nearest_float(numerator: Integer, denominator: Integer) -> float:
    try:
        return int(numerator) / int(denominator) + 0.0  # adding zero turns -0.0 into 0.0
    except OverflowError:
        return inf if numerator > 0 else -inf


def nearest_floats(vector: Vector, budget: Budget) -> FloatArray:
    denominator = int(vector.denominator)
    numerators = budget.over(vector.numerators, product_work(0, 5 * denominator.bit_length()))
    return np.array([nearest_float(top, denominator) for top in numerators])


@Rational.register
@dataclass
class _LowestTerms:
    """`Fraction` copies a `Rational` as it is, where two integers would cost it a slow gcd."""

    numerator: int
    denominator: int


def fractions(vector: Vector, budget: Budget) -> tuple[Fraction, ...]:
    zero = Fraction(0)

    def reduced(numerator: Integer) -> Fraction:
        if not numerator:
            return zero
        lengths = numerator.bit_length(), vector.denominator.bit_length()
        budget.spend(CONVERSION_WORK + 2 * product_work(*lengths))
        common = gcd(numerator, vector.denominator)
        terms: Any = _LowestTerms(int(numerator // common), int(vector.denominator // common))
        return Fraction(terms)

    return tuple(map(reduced, vector.numerators))
