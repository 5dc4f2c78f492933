"""A model in integers: minimise `cost @ v` subject to `[A, -I] @ v = 0` and bounds on `v`.

Variable `j < n` is column `j`, and variable `n + i` is the activity of row `i`.
"""

from itertools import pairwise

import numpy as np

from sparsimplex.model import Model, columns_of
from sparsimplex.proof.exact.budget import Budget
from sparsimplex.proof.exact.integers import Integer, product_work
from sparsimplex.proof.exact.vectors import Packed, Vector, decimal_vector, longest

# The work to set up a nonzero and a variable, apart from the conversion of distinct numbers.
NONZERO_WORK, VARIABLE_WORK = 0.5, 3


class Program:
    """`columns` are those of `[A, -I]` times the integer `scale`. An absent bound is `None`."""

    def __init__(self, model: Model, budget: Budget) -> None:
        self.model, self.budget = model, budget
        self.rows, self.cols = model.shape
        self.size = self.rows + self.cols
        budget.spend(NONZERO_WORK * model.nnz + VARIABLE_WORK * self.size)

        _, start, row, value = columns_of(model)
        places, (entries, scale) = row.tolist(), decimal_vector(value, budget)
        self.scale, self.entry_bits = scale, longest(entries)
        self.columns = [
            Packed(places[first:stop], entries[first:stop])
            for first, stop in budget.over(pairwise(start.tolist()))
        ] + [Packed([place], [-scale]) for place in budget.over(range(self.rows))]

        cost = np.concatenate((-model.c if model.maximize else model.c, np.zeros(self.rows)))
        self.cost = decimal_vector(cost, budget)

        sides = np.concatenate((model.col_lower, model.row_lower, model.col_upper, model.row_upper))
        finite = np.isfinite(sides)
        numerators, self.bound_denominator = decimal_vector(np.where(finite, sides, 0.0), budget)
        bounds: list[Integer | None] = [
            bound if exists else None
            for bound, exists in zip(numerators, finite.tolist(), strict=True)
        ]
        self.lower, self.upper = bounds[: self.size], bounds[self.size :]

    def column_work(self, bits: int) -> float:
        """The work to multiply an average column by numbers of that length."""
        return (2 + self.model.nnz / max(self.size, 1)) * product_work(self.entry_bits, bits)

    def cost_of(self, vector: Vector) -> Integer:
        """Over the product of the two denominators."""
        terms = zip(self.cost.numerators, self.budget.over(vector.numerators), strict=True)
        return sum(cost * entry for cost, entry in terms)

    def bound(self, variable: int, rising: bool) -> Integer | None:
        """The bound that a rising, or else a falling, variable heads for."""
        return self.upper[variable] if rising else self.lower[variable]
