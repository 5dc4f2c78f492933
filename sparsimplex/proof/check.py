"""The check that every answer passes before it is returned, on the user's own unscaled model.

It is the compiled, slightly stricter counterpart of `analysis.verify`, with which it shares no
code: what passes here passes there. Comparisons are written so that a NaN fails them.
"""

from __future__ import annotations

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
    from sparsimplex.form.dust import Dust, has_dust
    from sparsimplex.form.problem import Problem, Solution
    from sparsimplex.form.sums import Sums, sum_error
    from sparsimplex.native.arrays import INFINITY, Reals, fabs, if_beyond
    from sparsimplex.proof.certificates import Certificates
    from sparsimplex.proof.grading import (
        BLUR,
        BLURRED,
        DUSTY,
        LOOSE,
        REFUSED,
        SENSITIVE,
        SURE,
        Grading,
        clear_noise,
    )

# An answer is sensitive if rounding can change this share of its objective,
SENSITIVITY = 1e-8
# or if it excuses a residual of this share of the model's largest bound, or cost.
SWAMPING = 1e-6
# A vector that is refused is judged again without its entries below these shares of its largest,
# which may be the rounding of zeros.
NOISE_LEVELS = (1e-16, 1e-13)


class Proof:
    """The judgements return a grade, and complete the solution with what they compute."""

    def __init__(self, problem: Problem, primal_tolerance: float, dual_tolerance: float) -> None:
        self.problem = problem
        self.sums = Sums(problem, False)
        self.grading = Grading(self.sums, primal_tolerance, dual_tolerance)
        self.listed = self.sums.arena.blank_integers(self.problem.cols + self.problem.rows + 1)
        self.doubt = self.idle_doubt = 0.0
        self.measure()

    def measure(self) -> None:
        lower, upper, cost = self.problem.lower, self.problem.upper, self.problem.cost
        largest_lower = largest_upper = largest_cost = 0.0
        crossings = 0
        for variable in range(self.problem.cols + self.problem.rows):
            below, above = fabs(lower[variable]), fabs(upper[variable])
            largest_lower = max(largest_lower, if_beyond(below, INFINITY, below))
            largest_upper = max(largest_upper, if_beyond(above, INFINITY, above))
            largest_cost = max(largest_cost, fabs(cost[variable]))
            crossings += 1 if lower[variable] > upper[variable] else 0
        self.largest_bound, self.largest_cost = max(largest_lower, largest_upper), largest_cost
        self.crossings = crossings

    def crossed_variable(self) -> int:
        """A variable whose lower bound exceeds its upper bound by more than is allowed, or -1."""
        for variable in range(self.problem.cols + self.problem.rows if self.crossings else 0):
            lower, upper = self.problem.lower[variable], self.problem.upper[variable]
            if lower > upper:
                size = min(fabs(lower), fabs(upper))
                if lower - upper > self.grading.reach(size, lower) + residue(upper):
                    return variable
        return -1

    def complete(self, solution: Solution) -> None:
        """Only computes the row activities, for a point that claims nothing."""
        self.sums.add_rows(solution.value)
        for variable in range(self.problem.cols, self.problem.cols + self.problem.rows):
            solution.value[variable] = self.sums.total[variable]

    def feasibility(self, solution: Solution) -> int:
        grade = self.move_into_bounds(solution.value)
        self.complete(solution)
        return min(grade, self.row_feasibility(None))

    def move_into_bounds(self, value: Reals) -> int:
        lower, upper, cols, grade = self.problem.lower, self.problem.upper, self.problem.cols, SURE
        for col in range(cols):
            if lower[col] <= value[col] <= upper[col] and fabs(value[col]) < INFINITY:
                continue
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
        return grade

    def row_feasibility(self, dust: Dust | None) -> int:
        lower, upper, grade = self.problem.lower, self.problem.upper, SURE
        total, sizes, swamping = self.sums.total, self.sums.size, SWAMPING * self.largest_bound
        for variable in range(self.problem.cols, self.problem.cols + self.problem.rows):
            activity, size = total[variable], sizes[variable]
            violation = max(lower[variable] - activity, activity - upper[variable])
            if violation <= min(EPSILON * size, 0.5 * swamping) and size < INFINITY:
                continue  # nearly every row, so that the processor foresees it
            if lower[variable] <= activity <= upper[variable] and size < INFINITY:
                continue
            bound = lower[variable] if activity < lower[variable] else upper[variable]
            violation = fabs(self.sums.excess(variable, bound))
            if dust is not None and violation <= self.grading.primal_tolerance:
                violation -= dust.size[variable]
            if not violation <= self.grading.reach(size, bound) < INFINITY:
                return REFUSED
            if violation > allowance(size, self.grading.primal_share, INFINITY):
                grade = LOOSE
            elif violation > swamping:
                grade = min(grade, SENSITIVE)
        return grade

    def clean_feasibility(self, solution: Solution) -> int:
        grade, dust = self.feasibility(solution), None
        if grade < SENSITIVE and has_dust(self.problem):
            dust = Dust(self.problem)
            grade = self.dusty_feasibility(solution, dust)
        for noise in NOISE_LEVELS:
            if grade == REFUSED and clear_noise(solution.value, 0, solution.cols, noise):
                grade = self.feasibility(solution)
                if grade < SENSITIVE and dust is not None:
                    grade = self.dusty_feasibility(solution, dust)
        return grade

    def dusty_feasibility(self, solution: Solution, dust: Dust) -> int:
        dust.add_rows(solution.value, self.grading.primal_tolerance, INFINITY)
        return min(self.move_into_bounds(solution.value), self.row_feasibility(dust), DUSTY)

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
        self.list_multipliers(solution)
        multiplier, grade = solution.multiplier, SURE
        for k in range(self.priced_rows, self.listed_count):
            col = self.listed[k]
            if not self.distance(solution, col) < INFINITY or not self.sums.size[col] < INFINITY:
                grade = min(grade, self.grading.vanishing(col, self.grading.dual_tolerance))
                if fabs(multiplier[col]) > SWAMPING * self.largest_cost:
                    grade = min(grade, SENSITIVE)
        return grade

    def list_multipliers(self, solution: Solution) -> None:
        """Computes the reduced costs. Lists the rows that have a dual, and then the columns whose
        reduced cost might gain beyond rounding. No other variable can be at fault."""
        cols, lower, upper = self.problem.cols, self.problem.lower, self.problem.upper
        value, multiplier, listed, count = solution.value, solution.multiplier, self.listed, 0
        for variable in range(cols, cols + self.problem.rows):
            listed[count] = variable
            count += 1 if multiplier[variable] != 0.0 else 0
        self.priced_rows = 0
        for k in range(count):
            variable = listed[self.priced_rows] = listed[k]
            if self.distance(solution, variable) == INFINITY:
                multiplier[variable] = 0.0
            else:
                self.priced_rows += 1
        self.sums.add_columns(multiplier, 1.0)
        total, size, count = self.sums.total, self.sums.size, self.priced_rows
        swamping = SWAMPING * self.largest_cost
        for col in range(cols):
            multiplier[col] = slope = total[col]
            noise = min(ROUNDING * size[col], swamping)
            gain = if_beyond(fabs(value[col] - lower[col]), slope, noise)
            gain += if_beyond(fabs(upper[col] - value[col]), -slope, noise)
            listed[count] = col
            count += 1 if gain > 0.0 or not size[col] < INFINITY else 0
        self.listed_count = count

    def agreement(self, solution: Solution) -> int:
        """Sums what the multipliers could still gain, which is the gap to the dual objective."""
        cols, value, sizes, cost = (
            self.problem.cols,
            solution.value,
            self.sums.size,
            self.problem.cost,
        )
        objective = error = terms = sensitivity = gap = 0.0
        for col in range(cols):
            term = cost[col] * value[col]
            if term != 0.0:
                error += sum_error(objective, term, objective + term)
                objective += term
                terms += fabs(term)
        for k in range(self.listed_count):
            variable = self.listed[k]
            weight, size = fabs(solution.multiplier[variable]), fabs(value[variable])
            distance = fabs(self.distance(solution, variable))
            ceiling = self.grading.dual_tolerance
            if variable < cols:
                if distance == 0.0 or self.grading.vanishing(variable, ceiling) == SURE:
                    continue
                ceiling += ROUNDING * sizes[variable]
            else:
                terms += weight * size
                size = sizes[variable]
                sensitivity += weight * size
            if distance != INFINITY:
                gap += weight * max(distance - ROUNDING * size, 0.0)
                if (
                    weight > ceiling
                    and not distance <= self.grading.primal_tolerance + ROUNDING * size
                ):
                    gap = INFINITY
        self.objective = objective + error + self.problem.offset
        tolerance, size = (
            max(self.grading.primal_tolerance, self.grading.dual_tolerance),
            fabs(self.objective),
        )
        ceiling, judged = tolerance * (1.0 + size), tolerance * (terms + self.grading.least_size)
        allowed = min(judged + CANCELLATION * sensitivity, ceiling)
        if not (gap <= allowed + UNDERFLOW and size + terms + sensitivity < INFINITY):
            return REFUSED
        allowed = min(judged, ceiling) + CANCELLATION * terms
        if not self.meets_dual_objective(solution, objective + error, allowed):
            return REFUSED
        self.doubt = doubt = gap + EPSILON * max(terms, sensitivity)
        if gap > self.grading.primal_share * (terms + sensitivity) + UNDERFLOW:
            return LOOSE
        if (
            doubt <= max(BLUR * size, self.idle_doubt) or size <= 4.0 * doubt <= BLUR
        ):  # a zero has no digits to lose
            return SURE
        return BLURRED if doubt <= SENSITIVITY * size else SENSITIVE

    def meets_dual_objective(self, solution: Solution, objective: float, allowed: float) -> bool:
        """Residuals within rounding, times large duals, can still add up to a wrong objective."""
        lower, upper, value = self.problem.lower, self.problem.upper, solution.value
        multiplier, size, resting_terms = solution.multiplier, self.sums.size, 0.0
        for col in range(solution.cols):
            inside = min(value[col] - lower[col], upper[col] - value[col])
            resting = value[col] - if_beyond(value[col], inside, 0.0)
            if resting != 0.0:
                objective -= multiplier[col] * resting
                resting_terms += size[col] * fabs(resting)
        for k in range(self.priced_rows):
            dual = multiplier[self.listed[k]]
            objective -= dual * (lower[self.listed[k]] if dual > 0.0 else upper[self.listed[k]])
        allowed += CANCELLATION * resting_terms
        return fabs(objective) <= allowed + UNDERFLOW

    def infeasibility(self, solution: Solution, from_fractions: bool = False) -> int:
        self.complete(solution)
        certificates = Certificates(self.problem, self.sums, self.grading)
        if from_fractions:
            certificates.noise = 0.0
        return certificates.farkas(solution)

    def unboundedness(self, solution: Solution) -> int:
        primal = self.clean_feasibility(solution)
        return min(
            primal, Certificates(self.problem, self.sums, self.grading).ray(solution.certificate)
        )

    def distance(self, solution: Solution, variable: int) -> float:
        """To the bound that the variable's multiplier pushes it towards; negative beyond it."""
        if solution.multiplier[variable] > 0.0:
            return solution.value[variable] - self.problem.lower[variable]
        return self.problem.upper[variable] - solution.value[variable]
