"""The check that every answer passes before it is returned, on the user's own unscaled model.

It is the compiled, slightly stricter counterpart of `analysis.verify`, with which it shares no
code: what passes here passes there. Comparisons are written so that a NaN fails them.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import INFINITY, Arena, Reals, fabs
    from sparsimplex.problem import Problem, Solution

# The share of its terms' sizes by which a sum is uncertain: four roundings.
ROUNDING = 8.9e-16
# What a certificate's sum that should vanish may keep: this share of its terms' sizes,
CANCELLATION = 5e-10
# and what entries this far below the certificate's largest would contribute.
NOISE = 5e-14
# A contradiction under this share of its terms' sizes may come from the rounding of the data.
LEAST_MARGIN = 1e-13
# Likewise for the gain along a ray, whose entries are only good to about nine digits.
LEAST_GAIN = 2e-9
# Keeps clear of the tolerances, which another order of summation must meet too.
SAFETY = 0.99


class Proof:
    def __init__(self, problem: Problem, primal_tolerance: float, dual_tolerance: float) -> None:
        self.arena = Arena()
        self.problem = problem
        self.primal_tolerance = SAFETY * primal_tolerance
        self.dual_tolerance = SAFETY * dual_tolerance
        self.activity = self.arena.reals(self.problem.rows)
        self.uncertainty = self.arena.reals(self.problem.rows)

    def is_feasible(self, solution: Solution) -> bool:
        """Also computes the row activities of `solution` from its columns."""
        lower, upper, cols = self.problem.lower, self.problem.upper, self.problem.cols
        value, tolerance = solution.value, self.primal_tolerance
        self.multiply(value, ROUNDING, 0.0)
        feasible = True
        for col in range(cols):
            if not (lower[col] - value[col] <= tolerance and value[col] - upper[col] <= tolerance):
                feasible = False
        for row in range(self.problem.rows):
            value[cols + row] = activity = self.activity[row]
            reach = tolerance + self.uncertainty[row]
            if not (
                lower[cols + row] - activity <= reach and activity - upper[cols + row] <= reach
            ):
                feasible = False
        return feasible

    def is_optimal(self, solution: Solution) -> bool:
        """Also computes the activities, the reduced costs from the duals, and `objective`."""
        problem, value, multiplier = self.problem, solution.value, solution.multiplier
        start, row, entry, cols = problem.start, problem.row, problem.value, problem.cols
        optimal = self.is_feasible(solution)
        objective = gap = gap_rounding = 0.0
        for variable in range(cols + problem.rows):
            reach, size = self.primal_tolerance, 0.0
            if variable < cols:
                priced = 0.0
                for k in range(start[variable], start[variable + 1]):
                    term = entry[k] * multiplier[cols + row[k]]
                    priced += term
                    size += fabs(term)
                multiplier[variable] = problem.cost[variable] - priced
                size += fabs(problem.cost[variable])
                objective += problem.cost[variable] * value[variable]
            else:
                reach += self.uncertainty[variable - cols]
                gap_rounding += fabs(multiplier[variable]) * self.uncertainty[variable - cols]
            distance = problem.upper[variable] - value[variable]
            if multiplier[variable] > 0.0:
                distance = value[variable] - problem.lower[variable]
            if distance <= reach:
                gap += fabs(multiplier[variable]) * distance
            elif not fabs(multiplier[variable]) <= self.dual_tolerance + ROUNDING * size:
                optimal = False
        self.objective = objective + problem.offset
        allowed = max(self.primal_tolerance, self.dual_tolerance) * (1.0 + fabs(self.objective))
        return optimal and fabs(gap) - gap_rounding <= allowed < INFINITY

    def is_infeasible(self, solution: Solution) -> bool:
        """Also clears the entries of the Farkas vector that ask for a bound their row lacks."""
        problem, y, cols = self.problem, solution.certificate, self.problem.cols
        for variable in range(cols, cols + problem.rows):
            bound = problem.lower[variable] if y[variable] > 0.0 else problem.upper[variable]
            if fabs(bound) == INFINITY:
                y[variable] = 0.0
        noise = NOISE * self.normalize(y, cols, cols + problem.rows)
        margin = size = 0.0
        for variable in range(cols + problem.rows):
            weight = allowance = terms = 0.0
            if variable < cols:
                for k in range(problem.start[variable], problem.start[variable + 1]):
                    term = problem.value[k] * y[cols + problem.row[k]]
                    weight -= term
                    terms += fabs(term)
                    allowance += CANCELLATION * fabs(term) + noise * fabs(problem.value[k])
            else:
                weight, terms = y[variable], fabs(y[variable])
            bound = problem.lower[variable] if weight > 0.0 else problem.upper[variable]
            if fabs(bound) < INFINITY:
                margin += weight * bound
                size += fabs(bound) * (LEAST_MARGIN * fabs(weight) + ROUNDING * terms)
            elif not fabs(weight) <= allowance:
                return False
        return margin > size

    def is_unbounded(self, solution: Solution) -> bool:
        """Also clears the entries of the ray that head for their column's bound."""
        problem, ray, cols = self.problem, solution.certificate, self.problem.cols
        if not self.is_feasible(solution):
            return False
        for col in range(cols):
            if fabs(problem.upper[col] if ray[col] > 0.0 else problem.lower[col]) < INFINITY:
                ray[col] = 0.0
        self.multiply(ray, CANCELLATION, NOISE * self.normalize(ray, 0, cols))
        for row in range(problem.rows):
            change = self.activity[row]
            bound = problem.upper[cols + row] if change > 0.0 else problem.lower[cols + row]
            if fabs(bound) < INFINITY and not fabs(change) <= self.uncertainty[row]:
                return False
        gain = size = 0.0
        for col in range(cols):
            gain -= problem.cost[col] * ray[col]
            size += fabs(problem.cost[col] * ray[col])
        return gain > LEAST_GAIN * size

    def multiply(self, x: Reals, share: float, floor: float) -> None:
        """Sets `activity` to A x, and `uncertainty` to |A| (share |x| + floor)."""
        start, row, entry = self.problem.start, self.problem.row, self.problem.value
        activity, uncertainty = self.activity, self.uncertainty
        for k in range(self.problem.rows):
            activity[k] = 0.0
            uncertainty[k] = 0.0
        for col in range(self.problem.cols):
            value, doubt = x[col], share * fabs(x[col]) + floor
            if doubt != 0.0:
                for k in range(start[col], start[col + 1]):
                    activity[row[k]] += entry[k] * value
                    uncertainty[row[k]] += fabs(entry[k]) * doubt

    def normalize(self, vector: Reals, first: int, stop: int) -> float:
        """Scales a certificate to a largest entry of 1, and returns that (0 if it is all zero)."""
        largest = 0.0
        for k in range(first, stop):
            largest = max(largest, fabs(vector[k]))
        if largest == 0.0:
            return 0.0
        for k in range(first, stop):
            vector[k] = vector[k] / largest + 0.0  # adding zero turns -0.0 into 0.0
        return 1.0
