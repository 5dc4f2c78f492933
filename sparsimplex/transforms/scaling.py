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
# After edits the factors are chosen anew once the entries have grown so many times in number, or
# the largest of a column is this factor from 1.
MOST_GROWTH = 2.0
MOST_DRIFT = 64.0


class Scaling:
    """A problem in other units: at first in its own, and after `choose` in better ones."""

    keeps_variables = keeps_bounds = True

    def __init__(self, problem: Problem) -> None:
        self.arena = Arena()
        self.problem = problem
        rows, cols = self.problem.rows, self.problem.cols
        self.unit = self.arena.reals(cols + rows)
        self.row_factor = self.arena.reals(rows)
        self.value, self.cost_factor, self.bound_factor = self.problem.value, 1.0, 1.0
        self.chosen_entries = self.problem.entries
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
                self.equilibrate(problem, 0)
                self.scale_entries(problem)
        self.choose_bound_factor(problem)
        return self.reapply(problem)

    def extended_to(self, problem: Problem) -> Scaling | None:
        """These units, for a problem that edits may have grown; None if they do not fit."""
        old = self.problem
        if problem.matrix_version == old.matrix_version:
            self.reapply(problem)
            return self
        if problem.entries > MOST_GROWTH * self.chosen_entries:
            return None
        other = Scaling(problem)
        other.bound_factor, other.chosen_entries = self.bound_factor, self.chosen_entries
        for col in range(old.cols):
            other.unit[col] = self.unit[col]
        for row in range(old.rows):
            other.row_factor[row] = self.row_factor[row]
        other.scale_new_rows(problem, old.rows, old.cols)
        other.equilibrate(problem, old.cols)
        other.value = other.arena.blank_reals(problem.entries)
        if other.scale_entries(problem) > MOST_DRIFT:
            return None
        other.reapply(problem)
        return other

    def reapply(self, problem: Problem) -> int:
        """Puts a problem with the same matrix, but any costs and bounds, into the same units."""
        self.problem = scaled = problem.sibling()
        scaled.matrix_owner = self.matrix_owner, problem.matrix_owner
        scaled.value = self.value
        self.choose_cost_factor(problem)
        cost_factor, shrinkage = self.cost_factor, 1.0 / self.bound_factor
        scaled.objective_unit *= shrinkage / cost_factor
        unit, cost, lower, upper = self.unit, scaled.cost, scaled.lower, scaled.upper
        for col in range(scaled.cols):
            cost[col] *= unit[col] * cost_factor
        true_unit, bound_factor = scaled.unit, self.bound_factor
        for variable in range(scaled.cols + scaled.rows):
            factor = bound_factor / unit[variable]
            lower[variable] *= factor
            upper[variable] *= factor
            true_unit[variable] *= unit[variable] * shrinkage
        return 0

    def undo(self, solution: Solution) -> Solution:
        unit, value, multiplier = self.unit, solution.value, solution.multiplier
        cost_factor, shrinkage = self.cost_factor, 1.0 / self.bound_factor
        for variable in range(solution.cols + solution.rows):
            value[variable] *= unit[variable] * shrinkage
            multiplier[variable] /= unit[variable] * cost_factor
        certificate, row_factor, cols = solution.certificate, self.row_factor, solution.cols
        for col in range(cols):
            certificate[col] *= unit[col]
        for row in range(solution.rows):
            certificate[cols + row] *= row_factor[row]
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
        for index in range(problem.rows):
            least[index] = INFINITY
            largest[index] = 0.0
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
        for index in range(problem.rows):
            if largest[index] > 0.0:
                row_factor[index] = bounded(1.0 / (sqrt(least[index]) * sqrt(largest[index])))
        return spread

    def balance(self, problem: Problem, largest: Reals) -> None:
        """Chooses the row factors anew, by the largest entries alone (Ruiz 2001)."""
        start, row, value, row_factor = problem.start, problem.row, problem.value, self.row_factor
        for index in range(problem.rows):
            row_factor[index] = 1.0
        for done in range(BALANCING_PASSES):
            for index in range(problem.rows):
                largest[index] = 0.0
            for col in range(problem.cols):
                high = 0.0
                for k in range(start[col], start[col + 1]):
                    high = max(high, fabs(value[k]) * row_factor[row[k]])
                unit = bounded(1.0 / (sqrt(high) if done == 0 else high))
                for k in range(start[col], start[col + 1]):
                    largest[row[k]] = max(largest[row[k]], fabs(value[k]) * unit)
            for index in range(problem.rows):
                if largest[index] > 0.0:
                    row_factor[index] = bounded(1.0 / largest[index])

    def scale_new_rows(self, problem: Problem, first_row: int, cols: int) -> None:
        """Makes the largest entry of each, in that many columns, about 1."""
        largest = self.row_factor
        for row in range(first_row, problem.rows):
            largest[row] = 0.0
        for col in range(cols if first_row < problem.rows else 0):
            k = problem.start[col + 1] - 1
            while k >= problem.start[col] and problem.row[k] >= first_row:
                entry = fabs(problem.value[k]) * self.unit[col]
                largest[problem.row[k]] = max(largest[problem.row[k]], entry)
                k -= 1
        for row in range(first_row, problem.rows):
            self.row_factor[row] = bounded(1.0 / largest[row]) if largest[row] > 0.0 else 1.0

    def equilibrate(self, problem: Problem, first_col: int) -> None:
        """Rounds the row factors, then makes each column's largest entry about 1."""
        for row in range(problem.rows):
            self.row_factor[row] = power_of_two(self.row_factor[row])
            self.unit[problem.cols + row] = 1.0 / self.row_factor[row]
        for col in range(first_col, problem.cols):
            largest = 0.0
            for k in range(problem.start[col], problem.start[col + 1]):
                largest = max(largest, fabs(problem.value[k]) * self.row_factor[problem.row[k]])
            if largest > 0.0:
                self.unit[col] = power_of_two(bounded(1.0 / largest))

    def scale_entries(self, problem: Problem) -> float:
        """Returns how far from 1, as a factor, the columns' largest entries reach."""
        row, given, scaled, row_factor = problem.row, problem.value, self.value, self.row_factor
        least = most = 1.0
        for col in range(problem.cols):
            unit, largest = self.unit[col], 0.0
            for k in range(problem.start[col], problem.start[col + 1]):
                scaled[k] = entry = given[k] * row_factor[row[k]] * unit
                largest = max(largest, fabs(entry))
            least, most = min(least, largest if largest > 0.0 else 1.0), max(most, largest)
        return max(most, 1.0 / least)

    def choose_cost_factor(self, problem: Problem) -> None:
        cost, unit, total, count = problem.cost, self.unit, 0.0, 0
        for col in range(problem.cols):
            total += fabs(cost[col]) * unit[col]
            count += 1 if cost[col] != 0.0 else 0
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
        self.bound_factor = bounded(ldexp(1.0, cython.cast(cython.int, shift)))


def bounded(factor: float) -> float:
    return min(max(factor, 1.0 / LARGEST_FACTOR), LARGEST_FACTOR)
