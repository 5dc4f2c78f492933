"""Row activities and reduced costs, with the sizes of their terms and without summation error.

Each sum is `total` plus the far smaller `error` (Knuth's two-sum). Its products are each rounded
once; with `exact_products` not even that, which doubles the digits (Ogita, Rump & Oishi 2005).
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import Problem
    from sparsimplex.native.arrays import Arena, Reals, fabs, product_error


class Sums:
    def __init__(self, problem: Problem, exact_products: bool) -> None:
        self.arena = Arena()
        self.problem, self.exact_products = problem, exact_products
        self.total = self.arena.reals(self.problem.cols + self.problem.rows)
        self.error = self.arena.reals(self.problem.cols + self.problem.rows)
        self.size = self.arena.reals(self.problem.cols + self.problem.rows)

    def add_rows(self, value: Reals) -> None:
        """Sets the rows' sums to A times the columns' values."""
        start, row, entry = self.problem.start, self.problem.row, self.problem.value
        total, error, size, cols = self.total, self.error, self.size, self.problem.cols
        for variable in range(cols, cols + self.problem.rows):
            total[variable] = error[variable] = size[variable] = 0.0
        for col in range(cols):
            factor = value[col]
            if factor == 0.0:
                continue
            for k in range(start[col], start[col + 1]):
                variable, term = cols + row[k], entry[k] * factor
                before = total[variable]
                total[variable] = before + term
                error[variable] += sum_error(before, term, before + term)
                size[variable] += fabs(term)
                if self.exact_products:
                    error[variable] += product_error(entry[k], factor, term)
        for variable in range(cols, cols + self.problem.rows):
            before, term = total[variable], error[variable]
            total[variable], error[variable] = before + term, sum_error(before, term, before + term)

    def add_columns(self, multiplier: Reals, cost_weight: float) -> None:
        """Sets the columns' sums to `cost_weight` times the cost, less Aᵀ times the rows' duals."""
        start, row, entry = self.problem.start, self.problem.row, self.problem.value
        cols = self.problem.cols
        for col in range(cols):
            total, error = cost_weight * self.problem.cost[col], 0.0
            size = fabs(total)
            for k in range(start[col], start[col + 1]):
                term = -entry[k] * multiplier[cols + row[k]]
                error += sum_error(total, term, total + term)
                total += term
                size += fabs(term)
                if self.exact_products:
                    error += product_error(-entry[k], multiplier[cols + row[k]], term)
            self.total[col], self.size[col] = total + error, size

    def excess(self, variable: int, bound: float) -> float:
        """A row's activity less the bound."""
        return (self.total[variable] - bound) + self.error[variable]


def lagrangian(problem: Problem, value: Reals, multiplier: Reals) -> float:
    """`cost @ x - duals @ (A x - upper)` in doubled precision, for rows with upper bounds."""
    sums = Sums(problem, True)
    sums.add_rows(value)
    total = error = 0.0
    for col in range(problem.cols):
        term = problem.cost[col] * value[col]
        error += sum_error(total, term, total + term)
        error += product_error(problem.cost[col], value[col], term)
        total += term
    for variable in range(problem.cols, problem.cols + problem.rows):
        if multiplier[variable] != 0.0:
            error -= multiplier[variable] * sums.excess(variable, problem.upper[variable])
    return total + error


def sum_error(one: float, other: float, total: float) -> float:
    """What rounding took from `one + other`."""
    share = total - one
    return (one - (total - share)) + (other - share)
