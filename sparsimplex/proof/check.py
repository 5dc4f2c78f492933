"""The check that every answer passes before it is returned, on the user's own unscaled model.

It is the compiled, slightly stricter counterpart of `analysis.verify`, with which it shares no
code: what passes here passes there. It changes no solution. Comparisons are written so that a NaN
fails them.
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
        least_size,
        near_zero,
    )
    from sparsimplex.form.problem import Problem, Solution
    from sparsimplex.form.sums import Sums, sum_error
    from sparsimplex.form.tiny_coefficients import TinyCoefficients
    from sparsimplex.native.arrays import INFINITY, Reals, fabs, if_beyond, sqrt

# How good a proof is. On an ill-conditioned model a small residual may still hide a large error.
REFUSED = 0
LOOSE = 1  # the proof holds, but needs more than rounding
SENSITIVE = 2  # it is good to rounding, on a model in which rounding may change the answer
BLURRED = 3  # rounding may change only the objective's last few digits
TINY_TERMS = 4  # some rows hold only without their tiny coefficients
SURE = 5

# Keeps clear of the tolerances, which another order of summation must meet too.
SAFETY = 0.99
# An answer is sure if rounding cannot change the first share of it, and sensitive from the second,
BLUR, SENSITIVITY = 1e-9, 1e-8
# or if rounding excuses a residual of this share of the model's largest bound, or cost.
SWAMPING = 1e-6


def residual_shares(rows: int) -> tuple[float, float]:
    """Of a sure answer's rows and reduced costs. A solve's rounding grows with its rows."""
    share = EPSILON * (1.0 + rows) * sqrt(1.0 + rows)
    return min(share, BLUR), min(share, CANCELLATION)


class Check:
    """Its tests return grades. `sums` then has the row activities and the reduced costs."""

    def __init__(self, problem: Problem, primal: float, dual: float, objective: float) -> None:
        self.problem, self.sums, self.least_size = problem, Sums(problem, False), least_size(primal)
        self.primal_tolerance, self.dual_tolerance = SAFETY * primal, SAFETY * dual
        self.objective_tolerance = objective
        self.primal_share, self.dual_share = residual_shares(self.problem.rows)
        self.listed = self.sums.arena.blank_integers(self.problem.cols + self.problem.rows + 1)
        self.measure()

    def reach(self, size: float, bound: float) -> float:
        """By how much a sum whose terms have that size may violate the bound."""
        size = max(size, self.least_size)
        return allowance(size, self.primal_tolerance, self.primal_tolerance) + near_zero(bound)

    def vanishing(self, variable: int, ceiling: float) -> int:
        """Grades a sum that should be zero."""
        total, size = fabs(self.sums.total[variable]), self.sums.size[variable]
        if total <= allowance(size, self.dual_share, ceiling) < INFINITY:
            return SURE
        return LOOSE if total <= allowance(size, CANCELLATION, ceiling) < INFINITY else REFUSED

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
                if lower - upper > self.reach(size, lower) + near_zero(upper):
                    return variable
        return -1

    def column_feasibility(self, value: Reals) -> int:
        """Between bounds that cross, a column may be anywhere."""
        lower, upper, grade = self.problem.lower, self.problem.upper, SURE
        for col in range(self.problem.cols):
            if lower[col] <= value[col] <= upper[col] and fabs(value[col]) < INFINITY:
                continue
            bound = lower[col] if value[col] < lower[col] else upper[col]
            if lower[col] <= upper[col] and fabs(value[col] - bound) <= near_zero(bound):
                grade = min(grade, LOOSE)
            elif not (upper[col] <= value[col] <= lower[col] and fabs(value[col]) < INFINITY):
                return REFUSED
        return grade

    def row_feasibility(self, tiny: TinyCoefficients | None) -> int:
        """`sums` must hold the row activities."""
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
            if tiny is not None and violation <= self.primal_tolerance:
                violation -= tiny.size[variable]
            if not violation <= self.reach(size, bound) < INFINITY:
                return REFUSED
            if violation > allowance(size, self.primal_share, INFINITY):
                grade = LOOSE
            elif violation > swamping:
                grade = min(grade, SENSITIVE)
        return grade

    def dual_feasibility(self, solution: Solution) -> int:
        """Where no bound limits the step, only rounding excuses a multiplier that gains."""
        grade = SURE if self.list_multipliers(solution) else REFUSED
        for k in range(self.priced_rows, self.listed_count):
            col = self.listed[k]
            distance = self.distance(col, self.sums.total[col], solution.value[col])
            if not (distance < INFINITY and self.sums.size[col] < INFINITY):
                grade = min(grade, self.vanishing(col, self.dual_tolerance))
                if fabs(self.sums.total[col]) > SWAMPING * self.largest_cost:
                    grade = min(grade, SENSITIVE)
        return grade

    def list_multipliers(self, solution: Solution) -> bool:
        """Lists the rows that have a dual, and then the columns whose reduced cost might gain
        beyond rounding: no other variable can be at fault. False if a dual lacks its bound."""
        cols, lower, upper = self.problem.cols, self.problem.lower, self.problem.upper
        value, multiplier, listed, count = solution.value, solution.multiplier, self.listed, 0
        for variable in range(cols, cols + self.problem.rows):
            listed[count] = variable
            count += 1 if multiplier[variable] != 0.0 else 0
        self.priced_rows = self.listed_count = count
        for k in range(count):
            if self.distance(listed[k], multiplier[listed[k]], 0.0) == INFINITY:
                return False
        self.sums.add_columns(multiplier, 1.0)
        total, size, swamping = self.sums.total, self.sums.size, SWAMPING * self.largest_cost
        for col in range(cols):
            noise = min(ROUNDING * size[col], swamping)
            gain = if_beyond(fabs(value[col] - lower[col]), total[col], noise)
            gain += if_beyond(fabs(upper[col] - value[col]), -total[col], noise)
            listed[count] = col
            count += 1 if gain > 0.0 or not size[col] < INFINITY else 0
        self.listed_count = count
        return True

    def duality_gap(self, solution: Solution) -> int:
        """Sums what the multipliers could still gain. Follows `dual_feasibility`."""
        cols, value, cost = self.problem.cols, solution.value, self.problem.cost
        total, sizes = self.sums.total, self.sums.size
        objective = error = terms = sensitivity = gap = 0.0
        for col in range(cols):
            term = cost[col] * value[col]
            if term != 0.0:
                error += sum_error(objective, term, objective + term)
                objective += term
                terms += fabs(term)
        for k in range(self.priced_rows):
            row = self.listed[k]
            dual = solution.multiplier[row]
            terms += fabs(dual * total[row])
            sensitivity += fabs(dual) * sizes[row]
            gap += self.gain(row, dual, total[row], sizes[row], self.dual_tolerance)
        for k in range(self.priced_rows, self.listed_count):
            col, ceiling = self.listed[k], self.dual_tolerance
            if self.vanishing(col, ceiling) != SURE:
                ceiling += ROUNDING * sizes[col]
                gap += self.gain(col, total[col], value[col], fabs(value[col]), ceiling)
        self.objective = objective + error + self.problem.offset
        tolerance, size = max(self.primal_tolerance, self.dual_tolerance), fabs(self.objective)
        ceiling, of_terms = tolerance * (1.0 + size), tolerance * (terms + self.least_size)
        allowed = min(of_terms + CANCELLATION * sensitivity, ceiling)
        if not (gap <= allowed + UNDERFLOW and size + terms + sensitivity < INFINITY):
            return REFUSED
        allowed = min(of_terms, ceiling) + CANCELLATION * terms
        if not self.meets_dual_objective(solution, objective + error, allowed):
            return REFUSED
        self.error = error = gap + EPSILON * max(terms, sensitivity)
        if gap > self.primal_share * (terms + sensitivity) + UNDERFLOW:
            return LOOSE
        is_zero = size <= 4.0 * error <= BLUR  # and so has no digits to lose
        if is_zero or error <= max(BLUR * size, self.objective_tolerance):
            return SURE
        return BLURRED if error <= SENSITIVITY * size else SENSITIVE

    def meets_dual_objective(self, solution: Solution, objective: float, allowed: float) -> bool:
        """Residuals within rounding, times large duals, can still add up to a wrong objective."""
        lower, upper, value = self.problem.lower, self.problem.upper, solution.value
        multiplier, size, resting_terms = solution.multiplier, self.sums.size, 0.0
        for col in range(solution.cols):
            inside = min(value[col] - lower[col], upper[col] - value[col])
            resting = value[col] - if_beyond(value[col], inside, 0.0)
            if resting != 0.0:
                objective -= self.sums.total[col] * resting
                resting_terms += size[col] * fabs(resting)
        for k in range(self.priced_rows):
            dual = multiplier[self.listed[k]]
            objective -= dual * (lower[self.listed[k]] if dual > 0.0 else upper[self.listed[k]])
        allowed += CANCELLATION * resting_terms
        return fabs(objective) <= allowed + UNDERFLOW

    def gain(self, variable: int, price: float, value: float, size: float, ceiling: float) -> float:
        """On the way to the bound. Away from that, no multiplier may be above the `ceiling`."""
        distance = fabs(self.distance(variable, price, value))
        if distance == INFINITY or distance == 0.0:
            return 0.0
        if fabs(price) > ceiling and not distance <= self.primal_tolerance + ROUNDING * size:
            return INFINITY
        return fabs(price) * max(distance - ROUNDING * size, 0.0)

    def distance(self, variable: int, multiplier: float, value: float) -> float:
        """To the bound that the multiplier pushes the variable towards; negative beyond it."""
        lower, upper = self.problem.lower[variable], self.problem.upper[variable]
        return value - lower if multiplier > 0.0 else upper - value
