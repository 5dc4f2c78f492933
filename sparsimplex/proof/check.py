"""The check that every answer passes before it is returned, on the user's own unscaled model.

It is the compiled, slightly stricter counterpart of `analysis.verify`, with which it shares no
code: what passes here passes there. Comparisons are written so that a NaN fails them.
"""

from __future__ import annotations

import cython

from sparsimplex.arguments import REMOTE_BOUND

if not cython.compiled:
    from sparsimplex.form.problem import Problem, Solution
    from sparsimplex.native.arrays import INFINITY, Arena, Reals, fabs

# The share of its terms' sizes by which a sum is uncertain: four roundings.
ROUNDING = 8.9e-16
# A certificate's sum that should vanish may keep this share of its terms' sizes.
CANCELLATION = 5e-10
# A certificate that fails is tried again without its entries below these shares of its largest,
# which may be the rounding of zeros.
NOISE_LEVELS = (0.0, 1e-15, 1e-14, 1e-13, 1e-12, 1e-11, 1e-9)
# A contradiction under this share of its terms' sizes may come from the rounding of the data.
LEAST_MARGIN = 1e-13
# Likewise for the gain along a ray, whose entries are only good to about nine digits.
LEAST_GAIN = 2e-9
# Keeps clear of the tolerances, which another order of summation must meet too.
SAFETY = 0.99
REMOTE = REMOTE_BOUND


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
        self.multiply(value, ROUNDING)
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
        """Also cleans the Farkas vector, and scales it to a largest entry of 1."""
        cols = self.problem.cols
        for noise in NOISE_LEVELS:
            self.clean(solution.certificate, cols, cols + self.problem.rows, -1.0, noise)
            if self.is_contradiction(solution.certificate):
                return True
        return False

    def is_unbounded(self, solution: Solution) -> bool:
        """Also cleans the ray, and scales it to a largest entry of 1."""
        if self.is_feasible(solution):
            for noise in NOISE_LEVELS:
                self.clean(solution.certificate, 0, self.problem.cols, 1.0, noise)
                if self.is_ray(solution.certificate):
                    return True
        return False

    def is_contradiction(self, y: Reals) -> bool:
        """`y` is indexed by variable. A remote bound need not be used."""
        problem, cols = self.problem, self.problem.cols
        margin = size = 0.0
        for variable in range(cols + problem.rows):
            weight = terms = 0.0
            if variable < cols:
                for k in range(problem.start[variable], problem.start[variable + 1]):
                    term = problem.value[k] * y[cols + problem.row[k]]
                    weight -= term
                    terms += fabs(term)
            else:
                weight, terms = y[variable], fabs(y[variable])
            bound = problem.lower[variable] if weight > 0.0 else problem.upper[variable]
            if fabs(bound) >= REMOTE and fabs(weight) <= CANCELLATION * terms:
                continue
            margin += weight * bound
            size += fabs(bound) * (LEAST_MARGIN * fabs(weight) + ROUNDING * terms)
        return margin > size

    def is_ray(self, ray: Reals) -> bool:
        problem, cols = self.problem, self.problem.cols
        self.multiply(ray, CANCELLATION)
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

    def multiply(self, x: Reals, share: float) -> None:
        """Sets `activity` to A x, and `uncertainty` to that share of |A| |x|."""
        start, row, entry = self.problem.start, self.problem.row, self.problem.value
        activity, uncertainty = self.activity, self.uncertainty
        for k in range(self.problem.rows):
            activity[k] = 0.0
            uncertainty[k] = 0.0
        for col in range(self.problem.cols):
            value = x[col]
            if value != 0.0:
                for k in range(start[col], start[col + 1]):
                    activity[row[k]] += entry[k] * value
                    uncertainty[row[k]] += share * fabs(entry[k] * value)

    def clean(self, vector: Reals, first: int, stop: int, way: float, noise: float) -> None:
        """Scales a ray (`way` 1) or Farkas vector (-1), and clears noise and impossible signs.

        A ray cannot head for a bound, and a Farkas vector cannot ask for one that is missing.
        """
        largest = 0.0
        for k in range(first, stop):
            bound = self.problem.upper[k] if way * vector[k] > 0.0 else self.problem.lower[k]
            if (fabs(bound) < INFINITY) == (way > 0.0):
                vector[k] = 0.0
            largest = max(largest, fabs(vector[k]))
        for k in range(first, stop):
            vector[k] = vector[k] / largest if fabs(vector[k]) > noise * largest else 0.0
