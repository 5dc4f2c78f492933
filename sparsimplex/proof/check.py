"""The check that every answer passes before it is returned, on the user's own unscaled model.

It is the compiled, slightly stricter counterpart of `analysis.verify`, with which it shares no
code: what passes here passes there. Comparisons are written so that a NaN fails them.

A proof that holds is also graded, since on an ill-conditioned model a small residual may still hide
a large error. The solve goes on while it can hope for a better grade.
"""

from __future__ import annotations

from enum import IntEnum

import cython

if not cython.compiled:
    from sparsimplex.form.allowances import (
        CANCELLATION,
        EPSILON,
        ROUNDING,
        UNDERFLOW,
        allowance,
        residue,
    )
    from sparsimplex.form.dust import Dust
    from sparsimplex.form.problem import Problem, Solution
    from sparsimplex.form.sums import Sums, sum_error
    from sparsimplex.native.arrays import INFINITY, Reals, fabs, sqrt


class Grade(IntEnum):
    REFUSED = 0
    LOOSE = 1  # the proof holds, but needs more than rounding
    SENSITIVE = 2  # it is good to rounding, on a model in which rounding may change the answer
    BLURRED = 3  # rounding may change only the objective's last few digits
    DUSTY = 4  # some rows hold only without their entries that look like rounded zeros
    SURE = 5


REFUSED, LOOSE, SENSITIVE, BLURRED, DUSTY, SURE = (grade.value for grade in Grade)

# Keeps clear of the tolerances, which another order of summation must meet too.
SAFETY = 0.99
# The share of the objective that rounding can change in a blurred answer, and in a sensitive one.
BLUR = 1e-9
SENSITIVITY = 1e-6
# A vector that is in doubt is judged again without its entries below these shares of its largest,
# which may be the rounding of zeros.
NOISE_LEVELS = (1e-16, 1e-13)


class Proof:
    """The four judgements return a grade, and complete the solution with what they compute."""

    def __init__(self, problem: Problem, primal_tolerance: float, dual_tolerance: float) -> None:
        self.problem = problem
        self.sums = Sums(problem, False)
        self.primal_tolerance = SAFETY * primal_tolerance
        self.dual_tolerance = SAFETY * dual_tolerance
        # The rounding of a solve grows with the rows that it passes through.
        steps = 1.0 + self.problem.rows
        self.primal_share = min(EPSILON * steps * sqrt(steps), BLUR)
        self.dual_share = min(EPSILON * steps * sqrt(steps), CANCELLATION)
        self.largest_bound = self.largest_cost = 0.0
        for variable in range(self.problem.cols + self.problem.rows):
            lower, upper = fabs(self.problem.lower[variable]), fabs(self.problem.upper[variable])
            lower, upper = lower if lower < INFINITY else 0.0, upper if upper < INFINITY else 0.0
            self.largest_bound = max(self.largest_bound, lower, upper)
            self.largest_cost = max(self.largest_cost, fabs(self.problem.cost[variable]))

    def crossed_variable(self) -> int:
        """A variable whose lower bound exceeds its upper bound by more than is allowed, or -1."""
        for variable in range(self.problem.cols + self.problem.rows):
            lower, upper = self.problem.lower[variable], self.problem.upper[variable]
            if lower > upper:
                size = min(fabs(lower), fabs(upper))
                if lower - upper > self.reach(size, lower) + residue(upper):
                    return variable
        return -1

    def complete(self, solution: Solution) -> None:
        """Only computes the row activities, for a point that claims nothing."""
        self.sums.add_rows(solution.value)
        for variable in range(self.problem.cols, self.problem.cols + self.problem.rows):
            solution.value[variable] = self.sums.total[variable]

    def feasibility(self, solution: Solution) -> int:
        """Moves the columns into their bounds, and judges the rows."""
        lower, upper, cols = self.problem.lower, self.problem.upper, self.problem.cols
        value, grade = solution.value, SURE
        for col in range(cols):
            if lower[col] <= upper[col] and not lower[col] <= value[col] <= upper[col]:
                bound = lower[col] if value[col] < lower[col] else upper[col]
                if fabs(value[col] - bound) <= residue(bound):
                    grade = min(grade, LOOSE)
                else:
                    value[col] = bound
            elif lower[col] > upper[col]:
                value[col] = min(max(value[col], upper[col]), lower[col])
            if not fabs(value[col]) < INFINITY:
                grade = REFUSED
        self.complete(solution)
        of_rows = self.row_feasibility(None)
        if of_rows < SENSITIVE:
            dust = Dust(self.problem)
            dust.add_rows(value, self.primal_tolerance, INFINITY)
            of_rows = min(self.row_feasibility(dust), DUSTY)
        return min(grade, of_rows)

    def row_feasibility(self, dust: Dust | None) -> int:
        lower, upper, grade = self.problem.lower, self.problem.upper, SURE
        for variable in range(self.problem.cols, self.problem.cols + self.problem.rows):
            activity, size = self.sums.total[variable], self.sums.size[variable]
            if lower[variable] <= activity <= upper[variable] and size < INFINITY:
                continue
            bound = lower[variable] if activity < lower[variable] else upper[variable]
            violation = fabs(self.sums.excess(variable, bound))
            if dust is not None and violation <= self.primal_tolerance:
                violation -= dust.size[variable]
            if not violation <= self.reach(size, bound) < INFINITY:
                return REFUSED
            if violation > allowance(size, self.primal_share, INFINITY):
                grade = LOOSE
            elif violation > SENSITIVITY * self.largest_bound:
                grade = min(grade, SENSITIVE)
        return grade

    def clean_feasibility(self, solution: Solution) -> int:
        grade = self.feasibility(solution)
        for noise in NOISE_LEVELS:
            if grade == REFUSED and clear_noise(solution.value, 0, solution.cols, noise):
                grade = self.feasibility(solution)
        return grade

    def optimality(self, solution: Solution) -> int:
        primal = self.clean_feasibility(solution)
        if primal == REFUSED:
            return REFUSED
        dual, size = self.dual_feasibility(solution), solution.cols + solution.rows
        for noise in NOISE_LEVELS:
            if dual == REFUSED and clear_noise(solution.multiplier, solution.cols, size, noise):
                dual = self.dual_feasibility(solution)
        return min(primal, dual, self.agreement(solution))

    def dual_feasibility(self, solution: Solution) -> int:
        """Where no bound limits the step, only rounding excuses a multiplier that gains."""
        problem, multiplier, grade = self.problem, solution.multiplier, SURE
        for variable in range(problem.cols, problem.cols + problem.rows):
            if self.distance(solution, variable) == INFINITY:
                multiplier[variable] = 0.0
        self.sums.add_columns(multiplier, 1.0)
        for col in range(problem.cols):
            multiplier[col] = self.sums.total[col]
            if not self.distance(solution, col) < INFINITY:
                grade = min(grade, self.vanishing(col, self.dual_tolerance))
                if fabs(multiplier[col]) > SENSITIVITY * self.largest_cost:
                    grade = min(grade, SENSITIVE)
        return grade

    def agreement(self, solution: Solution) -> int:
        """Sums what the multipliers could still gain, which is the gap to the dual objective."""
        cols, value, sizes = self.problem.cols, solution.value, self.sums.size
        objective = error = terms = sensitivity = gap = 0.0
        for variable in range(cols + self.problem.rows):
            weight, size = fabs(solution.multiplier[variable]), fabs(value[variable])
            distance = fabs(self.distance(solution, variable))
            ceiling = self.dual_tolerance
            if variable < cols:
                term = self.problem.cost[variable] * value[variable]
                error += sum_error(objective, term, objective + term)
                objective += term
                terms += fabs(term)
                if distance == 0.0 or self.vanishing(variable, ceiling) == SURE:
                    continue
                ceiling += ROUNDING * sizes[variable]
            else:
                terms += weight * size
                size = sizes[variable]
                sensitivity += weight * size
            if weight != 0.0 and distance != INFINITY:
                gap += weight * max(distance - ROUNDING * size, 0.0)
                if weight > ceiling and not distance <= self.primal_tolerance + ROUNDING * size:
                    gap = INFINITY
        self.objective = objective + error + self.problem.offset
        tolerance, size = max(self.primal_tolerance, self.dual_tolerance), fabs(self.objective)
        allowed = min(tolerance * terms + CANCELLATION * sensitivity, tolerance * (1.0 + size))
        if not (gap <= allowed + UNDERFLOW and size + terms + sensitivity < INFINITY):
            return REFUSED
        if gap > self.primal_share * (terms + sensitivity) + UNDERFLOW:
            return LOOSE
        doubt = gap + EPSILON * max(terms, sensitivity)
        if doubt <= BLUR * size or size <= 4.0 * doubt <= BLUR:  # a zero has no digits to lose
            return SURE
        return BLURRED if doubt <= SENSITIVITY * size else SENSITIVE

    def infeasibility(self, solution: Solution) -> int:
        y, first, stop = solution.certificate, solution.cols, solution.cols + solution.rows
        self.feasibility(solution)
        self.normalize(y, first, stop, -1.0)
        grade = self.contradiction(solution)
        for noise in NOISE_LEVELS:
            if grade == REFUSED and clear_noise(y, first, stop, noise):
                grade = self.contradiction(solution)
        return grade

    def contradiction(self, solution: Solution) -> int:
        """Sensitive, if a point of the size of the solution's own might be within the tolerance."""
        problem, cols, y = self.problem, self.problem.cols, solution.certificate
        self.sums.add_columns(y, 0.0)
        grade, margin, size, reach = SURE, 0.0, 0.0, 0.0
        for variable in range(cols + problem.rows):
            weight = self.sums.total[variable] if variable < cols else y[variable]
            bound = problem.lower[variable] if weight > 0.0 else problem.upper[variable]
            if variable >= cols:
                reach += fabs(weight) * self.reach(self.sums.size[variable], 0.0)
            if weight == 0.0:
                continue
            if variable < cols and self.vanishing(variable, INFINITY) > REFUSED:
                grade = min(grade, self.vanishing(variable, INFINITY))
                reach += fabs(weight * solution.value[variable])
                continue
            margin += weight * bound - fabs(weight) * residue(bound)
            size += fabs(bound) * (self.sums.size[variable] if variable < cols else fabs(weight))
        if not margin > 2.0 * ROUNDING * size + UNDERFLOW:
            return REFUSED
        return grade if margin > min(reach, self.primal_tolerance * size) else min(grade, SENSITIVE)

    def unboundedness(self, solution: Solution) -> int:
        ray = solution.certificate
        primal = self.clean_feasibility(solution)
        self.normalize(ray, 0, solution.cols, 1.0)
        grade = self.endless_gain(ray)
        for noise in NOISE_LEVELS:
            if grade == REFUSED and clear_noise(ray, 0, solution.cols, noise):
                grade = self.endless_gain(ray)
        return min(primal, grade)

    def endless_gain(self, ray: Reals) -> int:
        problem, cols, grade = self.problem, self.problem.cols, SURE
        self.sums.add_rows(ray)
        for variable in range(cols, cols + problem.rows):
            change = self.sums.total[variable]
            bound = problem.upper[variable] if change > 0.0 else problem.lower[variable]
            if fabs(bound) < INFINITY or not fabs(change) < INFINITY:
                grade = min(grade, self.vanishing(variable, INFINITY))
        gain = size = 0.0
        for col in range(cols):
            gain -= problem.cost[col] * ray[col]
            size += fabs(problem.cost[col] * ray[col])
        if not gain > 2.0 * ROUNDING * size + UNDERFLOW:
            return REFUSED
        return grade if gain > BLUR * size else min(grade, SENSITIVE)

    def distance(self, solution: Solution, variable: int) -> float:
        """To the bound that the variable's multiplier pushes it towards; negative beyond it."""
        if solution.multiplier[variable] > 0.0:
            return solution.value[variable] - self.problem.lower[variable]
        return self.problem.upper[variable] - solution.value[variable]

    def reach(self, size: float, bound: float) -> float:
        """By how much a sum whose terms have that size may violate the bound."""
        return allowance(size, self.primal_tolerance, self.primal_tolerance) + residue(bound)

    def vanishing(self, variable: int, ceiling: float) -> int:
        """Grades a sum that should be zero."""
        total, size = fabs(self.sums.total[variable]), self.sums.size[variable]
        if total <= allowance(size, self.dual_share, ceiling) < INFINITY:
            return SURE
        return LOOSE if total <= allowance(size, CANCELLATION, ceiling) < INFINITY else REFUSED

    def normalize(self, vector: Reals, first: int, stop: int, way: float) -> None:
        """Clears the impossible signs of a ray (`way` 1) or Farkas vector (-1), and scales it.

        A ray cannot head for a bound, and a Farkas vector cannot ask for one that is missing.
        """
        largest = 0.0
        for k in range(first, stop):
            bound = self.problem.upper[k] if way * vector[k] > 0.0 else self.problem.lower[k]
            if (fabs(bound) < INFINITY) == (way > 0.0):
                vector[k] = 0.0
            largest = max(largest, fabs(vector[k]))
        for k in range(first, stop):
            vector[k] = vector[k] / largest if vector[k] != 0.0 else 0.0


def clear_noise(vector: Reals, first: int, stop: int, noise: float) -> bool:
    """Returns whether there was any."""
    largest, cleared = 0.0, 0
    for k in range(first, stop):
        largest = max(largest, fabs(vector[k]))
    for k in range(first, stop):
        if 0.0 < fabs(vector[k]) <= noise * largest:
            vector[k], cleared = 0.0, 1
    return cleared == 1
