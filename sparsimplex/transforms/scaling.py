"""Scale factors that bring the entries near 1 (Tomlin 1975). As powers of two they are exact."""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import Problem, Solution
    from sparsimplex.native.arrays import (
        INFINITY,
        Arena,
        Reals,
        exponent_of,
        fabs,
        ldexp,
        power_of_two,
        sqrt,
    )

# A matrix whose entries are within this factor of 1 is left as its author scaled it.
WELL_SCALED = 4.0
# Geometric passes stop when one leaves more than this share of the widest column's spread.
LEAST_GAIN = 0.7
MOST_PASSES = 6
# If entries are still this factor from 1 after those, no units can bring them together: the least
# are negligible, like the tails of a distribution, and have only pulled the factors astray.
MISLEADING_SPREAD = 1e4
BALANCING_PASSES = 2
# No factor goes beyond this or its reciprocal, so scaled bounds and costs cannot overflow.
LARGEST_FACTOR = 2.0**60
# The dual tolerance is absolute; with typical costs above this it would drown in rounding.
LARGEST_TYPICAL_COST = 2.0**14
# Likewise the primal tolerance, which would also be too coarse for small bounds. These are the
# binary exponents between which the typical bound is kept.
LARGEST_TYPICAL_EXPONENT = 14.0
LEAST_TYPICAL_EXPONENT = -3.0
# A smaller bound is a rounded zero or a tail, and says nothing of the model's units.
NEGLIGIBLE_BOUND = 1e-30


class Scaling:
    """A problem in other units: at first in its own, and after `choose` in better ones."""

    keeps_variables = keeps_bounds = True

    def __init__(self, problem: Problem) -> None:
        self.arena = Arena()
        self.problem = problem
        rows, cols = self.problem.rows, self.problem.cols
        self.unit = self.arena.reals(cols + rows)
        self.row_factor = self.arena.reals(rows)
        self.value, self.cost_factor = self.problem.value, 1.0
        self.matrix_owner = self.arena, self.problem.matrix_owner
        for variable in range(cols + rows):
            self.unit[variable] = 1.0
        for row in range(rows):
            self.row_factor[row] = 1.0

    def choose(self) -> int:
        problem = self.problem
        if self.spread(problem) > WELL_SCALED:
            scratch = Arena()
            least, largest = scratch.reals(problem.rows), scratch.reals(problem.rows)
            self.value = self.arena.blank_reals(problem.entries)
            with cython.nogil:
                spread = INFINITY
                for _ in range(MOST_PASSES):
                    before, spread = spread, self.geometric_pass(problem, least, largest)
                    if spread > LEAST_GAIN * before:
                        break
                if spread > MISLEADING_SPREAD:
                    self.balance(problem, least)
                self.equilibrate(problem)
                self.scale_entries(problem)
        self.choose_cost_factor(problem)
        self.choose_bound_factor(problem)
        return self.reapply(problem)

    def reapply(self, problem: Problem) -> int:
        """Puts a problem with the same matrix, but any costs and bounds, into the same units."""
        self.problem = scaled = problem.sibling()
        scaled.matrix_owner = self.matrix_owner, problem.matrix_owner
        scaled.value = self.value
        scaled.objective_unit /= self.cost_factor
        for col in range(scaled.cols):
            scaled.cost[col] = problem.cost[col] * self.unit[col] * self.cost_factor
        for variable in range(scaled.cols + scaled.rows):
            scaled.lower[variable] = problem.lower[variable] / self.unit[variable]
            scaled.upper[variable] = problem.upper[variable] / self.unit[variable]
            scaled.unit[variable] = problem.unit[variable] * self.unit[variable]
        return 0

    def undo(self, solution: Solution) -> Solution:
        for variable in range(solution.cols + solution.rows):
            unit = self.unit[variable]
            solution.value[variable] *= unit
            solution.multiplier[variable] /= unit * self.cost_factor
            solution.certificate[variable] *= unit if variable < solution.cols else 1.0 / unit
        return solution

    def spread(self, problem: Problem) -> float:
        """How far from 1, as a factor, the entries reach."""
        least = largest = 1.0
        for k in range(problem.entries):
            least = min(least, fabs(problem.value[k]))
            largest = max(largest, fabs(problem.value[k]))
        return max(largest, 1.0 / least)

    def geometric_pass(self, problem: Problem, least: Reals, largest: Reals) -> float:
        """Divides each column, then each row, by the geometric mean of its extreme entries."""
        start, row, value, row_factor = problem.start, problem.row, problem.value, self.row_factor
        for line in range(problem.rows):
            least[line] = INFINITY
            largest[line] = 0.0
        spread = 1.0
        for col in range(problem.cols):
            low, high = INFINITY, 0.0
            for k in range(start[col], start[col + 1]):
                entry = fabs(value[k]) * row_factor[row[k]]
                low, high = min(low, entry), max(high, entry)
            if high > 0.0:
                self.unit[col] = unit = bounded(1.0 / (sqrt(low) * sqrt(high)))
                spread = max(spread, high * unit)
                for k in range(start[col], start[col + 1]):
                    entry = fabs(value[k]) * unit
                    least[row[k]] = min(least[row[k]], entry)
                    largest[row[k]] = max(largest[row[k]], entry)
        for line in range(problem.rows):
            if largest[line] > 0.0:
                row_factor[line] = bounded(1.0 / (sqrt(least[line]) * sqrt(largest[line])))
        return spread

    def balance(self, problem: Problem, largest: Reals) -> None:
        """Chooses the row factors anew, by the largest entries alone (Ruiz 2001)."""
        start, row, value, row_factor = problem.start, problem.row, problem.value, self.row_factor
        for line in range(problem.rows):
            row_factor[line] = 1.0
        for done in range(BALANCING_PASSES):
            for line in range(problem.rows):
                largest[line] = 0.0
            for col in range(problem.cols):
                high = 0.0
                for k in range(start[col], start[col + 1]):
                    high = max(high, fabs(value[k]) * row_factor[row[k]])
                unit = bounded(1.0 / (sqrt(high) if done == 0 else high))
                for k in range(start[col], start[col + 1]):
                    largest[row[k]] = max(largest[row[k]], fabs(value[k]) * unit)
            for line in range(problem.rows):
                if largest[line] > 0.0:
                    row_factor[line] = bounded(1.0 / largest[line])

    def equilibrate(self, problem: Problem) -> None:
        """Rounds the row factors, then makes each column's largest entry about 1."""
        for row in range(problem.rows):
            self.row_factor[row] = power_of_two(self.row_factor[row])
            self.unit[problem.cols + row] = 1.0 / self.row_factor[row]
        for col in range(problem.cols):
            largest = 0.0
            for k in range(problem.start[col], problem.start[col + 1]):
                largest = max(largest, fabs(problem.value[k]) * self.row_factor[problem.row[k]])
            if largest > 0.0:
                self.unit[col] = power_of_two(bounded(1.0 / largest))

    def scale_entries(self, problem: Problem) -> None:
        for col in range(problem.cols):
            for k in range(problem.start[col], problem.start[col + 1]):
                self.value[k] = problem.value[k] * self.row_factor[problem.row[k]] * self.unit[col]

    def choose_cost_factor(self, problem: Problem) -> None:
        total = count = 0.0
        for col in range(problem.cols):
            total += fabs(problem.cost[col]) * self.unit[col]
            count += 1.0 if problem.cost[col] != 0.0 else 0.0
        if total > 0.0:
            typical = total / count
            wanted = min(max(typical, 1.0), LARGEST_TYPICAL_COST)
            self.cost_factor = power_of_two(bounded(wanted / typical))

    def choose_bound_factor(self, problem: Problem) -> None:
        """Brings the typical bound into the range for which the primal tolerance is meant."""
        total = count = 0.0
        largest = -INFINITY
        for k in range(2 * (problem.cols + problem.rows)):
            size = fabs(problem.upper[k >> 1] if k & 1 else problem.lower[k >> 1])
            if NEGLIGIBLE_BOUND < size < INFINITY:
                exponent = 1.0 * (exponent_of(size) - exponent_of(self.unit[k >> 1]))
                total, count, largest = total + exponent, count + 1.0, max(largest, exponent)
        typical, shift = total / max(count, 1.0), 0.0
        if typical > LARGEST_TYPICAL_EXPONENT:
            shift = LARGEST_TYPICAL_EXPONENT - typical
        elif typical < LEAST_TYPICAL_EXPONENT:
            shift = max(
                min(LEAST_TYPICAL_EXPONENT - typical, LARGEST_TYPICAL_EXPONENT - largest), 0.0
            )
        if shift == 0.0:
            return
        factor = bounded(ldexp(1.0, cython.cast(cython.int, shift)))
        self.cost_factor *= factor
        for variable in range(problem.cols + problem.rows):
            self.unit[variable] /= factor


def bounded(factor: float) -> float:
    return min(max(factor, 1.0 / LARGEST_FACTOR), LARGEST_FACTOR)
