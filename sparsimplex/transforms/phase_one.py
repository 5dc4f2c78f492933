"""The phase 1 LP: minimise one artificial variable, whose column mends the rows at the slack basis.

That LP has an optimum, which the barrier can find. If it is not zero, the artificial variable is
basic, and its row of B⁻¹ is a Farkas vector: with it fixed at zero, the dual simplex ends at once.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, Problem, Solution
    from sparsimplex.form.sums import Sums
    from sparsimplex.native.arrays import INFINITY, Arena, Reals, fabs


class PhaseOne:
    """The artificial variable is the last column."""

    keeps_variables = keeps_bounds = False

    def __init__(self, problem: Problem) -> None:
        self.given, arena = problem, Arena()
        column = arena.reals(self.given.rows)
        self.build(column, self.find_violations(column))

    def find_violations(self, column: Reals) -> int:
        """As shares of the largest. Returns their number."""
        given, sums, count, largest = self.given, Sums(self.given, False), 0, 0.0
        value = sums.arena.reals(given.cols)
        for col in range(given.cols):
            value[col] = min(max(0.0, given.lower[col]), given.upper[col])
        sums.add_rows(value)
        for row in range(given.rows):
            variable = given.cols + row
            met = min(max(sums.total[variable], given.lower[variable]), given.upper[variable])
            column[row] = met - sums.total[variable]
            largest = max(largest, fabs(column[row]))
        for row in range(given.rows):
            if column[row] != 0.0:
                column[row], count = column[row] / largest, count + 1
        return count

    def build(self, column: Reals, count: int) -> int:
        given, cols, used = self.given, self.given.cols, self.given.entries
        self.problem = problem = Problem(given.rows, cols + 1, used + count)
        problem.allocate_matrix()
        problem.objective_unit = 1.0 if given.objective_unit > 0.0 else -1.0
        for k in range(used):
            problem.row[k], problem.value[k] = given.row[k], given.value[k]
        for row in range(given.rows):
            if column[row] != 0.0:
                problem.row[used], problem.value[used], used = row, column[row], used + 1
        for col in range(cols + 1):
            problem.start[col] = given.start[col]
        problem.start[cols + 1], problem.cost[cols], problem.upper[cols] = used, 1.0, INFINITY
        for variable in range(cols + given.rows):
            place = variable if variable < cols else variable + 1
            problem.lower[place] = given.lower[variable]
            problem.upper[place] = given.upper[variable]
        return 0

    def closed(self) -> Problem:
        """With the artificial variable fixed at zero, so with the given problem's points."""
        problem = self.problem.sibling()
        problem.upper[self.given.cols] = 0.0
        return problem

    def undo(self, solved: Solution) -> Solution:
        """A basic artificial variable gives way to the row with the largest dual."""
        cols, heir, largest = self.given.cols, -1, -1.0
        solution = Solution(self.given.rows, cols)
        solution.has_certificate = solved.has_certificate
        for variable in range(cols + self.given.rows):
            place = variable if variable < cols else variable + 1
            solution.value[variable] = solved.value[place]
            solution.status[variable] = solved.status[place]
            solution.certificate[variable] = solved.certificate[place]
            is_open = variable >= cols and solved.status[place] != BASIC
            if is_open and not fabs(solved.multiplier[place]) <= largest:
                heir, largest = variable, fabs(solved.multiplier[place])
        if solved.status[cols] == BASIC:
            solution.status[heir] = BASIC
        return solution
