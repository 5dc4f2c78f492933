"""The dual of a problem, as a problem: its columns are the rows' duals, and its rows the columns.

A variable's first bound becomes a sign: of a dual, or of a dual row's slack. A second bound becomes
one more column. Presolve then turns the dual's singleton rows, which were singleton columns, into
bounds; that is what makes the dual of a fit small, and lets its ratio test take long steps.

The bases correspond: a variable is basic here just if none of its counterparts is there.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.allowances import EPSILON, ROUNDING
    from sparsimplex.form.problem import BASIC, FREE, LOWER, UPPER, Problem, Solution
    from sparsimplex.form.sums import Sums
    from sparsimplex.native.arrays import INFINITY, Arena, fabs


class Dualized:
    keeps_variables = keeps_bounds = False

    def __init__(self, problem: Problem) -> None:
        self.arena = Arena()
        self.given = problem
        self.anchor = self.arena.reals(self.given.cols)
        self.second = self.arena.integers(self.given.cols + self.given.rows)
        self.lay_out()
        sums = Sums(problem, exact_products=False)
        with cython.nogil:
            self.transpose()
            sums.add_rows(self.anchor)
            self.price_bounds(sums)

    def lay_out(self) -> int:
        """Numbers the dual's columns, and counts their entries."""
        given, cols = self.given, self.given.cols
        length = self.arena.integers(cols + given.rows)
        for k in range(given.entries):
            length[cols + given.row[k]] += 1
        count, entries = given.rows, given.entries
        for variable in range(cols + given.rows):
            lower, upper = given.lower[variable], given.upper[variable]
            if variable < cols:
                self.anchor[variable] = (
                    lower if lower > -INFINITY else upper if upper < INFINITY else 0.0
                )
                length[variable] = 1
            self.second[variable] = -1
            if -INFINITY < lower < upper < INFINITY:
                self.second[variable], count = count, count + 1
                entries += length[variable]
        self.problem = dual = Problem(cols, count, entries)
        dual.allocate_matrix()
        for variable in range(cols + given.rows):
            if variable >= cols:
                dual.start[variable - cols + 1] = length[variable]
            if self.second[variable] >= 0:
                dual.start[self.second[variable] + 1] = length[variable]
        for col in range(count):
            dual.start[col + 1] += dual.start[col]
        return 0

    def transpose(self) -> None:
        """`start` serves as each column's cursor, and is then moved back."""
        start, row, value = self.problem.start, self.problem.row, self.problem.value
        cols = self.given.cols
        for col in range(cols):
            for k in range(self.given.start[col], self.given.start[col + 1]):
                target = self.given.row[k]
                while target >= 0:
                    row[start[target]], value[start[target]] = col, self.given.value[k]
                    start[target] += 1
                    target = self.second[cols + target] if target < self.given.rows else -1
            if self.second[col] >= 0:
                row[start[self.second[col]]], value[start[self.second[col]]] = col, 1.0
                start[self.second[col]] += 1
        for col in range(self.problem.cols, 0, -1):
            start[col] = start[col - 1]
        start[0] = 0

    def price_bounds(self, sums: Sums) -> None:
        """Bounds become costs, and costs bounds. `sums` has the rows' activities at the anchors."""
        cost, below, above = self.problem.cost, self.problem.lower, self.problem.upper
        cols = self.given.cols
        self.problem.offset = self.given.offset
        self.problem.objective_unit = -self.given.objective_unit
        for variable in range(cols + self.given.rows):
            lower, upper = self.given.lower[variable], self.given.upper[variable]
            second = self.second[variable]
            if variable < cols:
                partner, own = self.problem.cols + variable, self.given.cost[variable]
                below[partner] = own if lower == -INFINITY else -INFINITY
                above[partner] = own if upper == INFINITY or second >= 0 else INFINITY
                self.problem.offset += own * self.anchor[variable] * self.given.objective_unit
            else:
                partner = variable - cols
                below[partner] = 0.0 if upper == INFINITY or second >= 0 else -INFINITY
                above[partner] = 0.0 if lower == -INFINITY else INFINITY
                bound = lower if lower > -INFINITY else upper
                cost[partner] = shifted(sums, variable, bound) if fabs(bound) < INFINITY else 0.0
            if second >= 0:
                below[second], above[second] = -INFINITY, 0.0
                cost[second] = lower - upper if variable < cols else shifted(sums, variable, upper)

    def undo(self, dual: Solution) -> Solution:
        """The dual's ray is a Farkas vector, and its Farkas vector a ray."""
        cols, rows = self.given.cols, self.given.rows
        solution, sums = Solution(rows, cols), Sums(self.given, exact_products=False)
        solution.has_certificate = dual.has_certificate
        for row in range(rows):
            second = self.second[cols + row]
            multiplier, certificate = dual.value[row], dual.certificate[row]
            if second >= 0:
                multiplier += dual.value[second]
                certificate += dual.certificate[second]
            solution.certificate[cols + row] = certificate
            self.settle(dual, solution, cols + row, row, multiplier)
        sums.add_columns(solution.multiplier, 1.0)
        for col in range(cols):
            partner = dual.cols + col
            solution.value[col] = self.anchor[col] - dual.multiplier[partner]
            solution.certificate[col] = -dual.certificate[partner]
            noise = ROUNDING * sums.size[col]
            self.settle(
                dual,
                solution,
                col,
                partner,
                sums.total[col] if fabs(sums.total[col]) > noise else 0.0,
            )
        return solution

    def settle(
        self, dual: Solution, solution: Solution, variable: int, partner: int, multiplier: float
    ) -> None:
        """`partner` is the variable's counterpart in the dual."""
        status, second = BASIC, self.second[variable]
        if second >= 0 and dual.status[second] == BASIC:
            status, solution.value[variable] = UPPER, self.given.upper[variable]
        elif dual.status[partner] == BASIC:
            status = self.resting_side(variable, multiplier)
        solution.status[variable] = status
        solution.multiplier[variable] = 0.0 if status == BASIC else multiplier

    def resting_side(self, variable: int, multiplier: float) -> int:
        """That of its first bound."""
        lower, upper = self.given.lower[variable], self.given.upper[variable]
        if lower == upper:
            return UPPER if multiplier < 0.0 else LOWER
        return LOWER if lower > -INFINITY else UPPER if upper < INFINITY else FREE


def shifted(sums: Sums, variable: int, bound: float) -> float:
    """The row's activity less the bound, or zero if that is only rounding."""
    excess = sums.excess(variable, bound)
    return excess if fabs(excess) > EPSILON * sums.size[variable] else 0.0
