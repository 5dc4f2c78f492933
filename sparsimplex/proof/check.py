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
        has_fractions,
        least_size,
        near_zero,
    )
    from sparsimplex.form.components import SMALL_MODEL, Components
    from sparsimplex.form.noise import Noise
    from sparsimplex.form.problem import Problem, Solution
    from sparsimplex.form.sums import Sums, sum_error
    from sparsimplex.native.arrays import INFINITY, Reals, fabs, if_beyond, sqrt

# How good a proof is.
REFUSED = 0
SENSITIVE = 1  # it holds, but its residuals or the data's last digits may hide another answer
LOOSE = 2  # it holds to rounding, and more digits may make it more accurate
SURE = 3

# Keeps clear of the tolerances, which another order of summation must meet too.
SAFETY = 0.99
# An objective is sure if rounding cannot change the first share of it; sensitive from the second.
BLUR, SENSITIVITY = 1e-9, 1e-8
# Terms that are so many times the model's own numbers lean on the last digits of those.
LEANING = 1e9
# A user's check lets a row miss by this, or by ten tolerances, times one plus its bound.
USERS_TOLERANCE = 1e-6


def residual_shares(rows: int) -> tuple[float, float]:
    """Of a sure answer's rows and reduced costs. A solve's rounding grows with its rows."""
    share = EPSILON * (1.0 + rows) * sqrt(1.0 + rows)
    return min(share, BLUR), min(share, CANCELLATION)


class Check:
    """Its tests return grades. `sums` then has the row activities and the reduced costs."""

    def __init__(self, problem: Problem, primal: float, dual: float) -> None:
        self.problem, self.sums, self.least_size = problem, Sums(problem, False), least_size(primal)
        self.primal_tolerance, self.dual_tolerance = SAFETY * primal, SAFETY * dual
        self.listed = self.sums.arena.blank_integers(self.problem.cols + self.problem.rows + 1)
        self.lacks_point = False
        self.measure()

    def begin(self, dependence: float, is_spread: bool) -> None:
        """For a new solution. If it `is_spread`, residuals within the dependence are sure."""
        self.dependence, self.is_spread = dependence, is_spread
        least_share = dependence if is_spread else 0.0
        primal, dual = residual_shares(self.problem.rows)
        self.primal_share, self.dual_share = max(primal, least_share), max(dual, least_share)
        self.leans, self.error, self.largest_size = False, 0.0, 0.0

    def reach(self, size: float, bound: float) -> float:
        """By how much a sum whose terms have that size may violate the bound."""
        size = max(size, self.least_size)
        return allowance(size, self.primal_tolerance, self.primal_tolerance) + near_zero(bound)

    def vanishing(self, variable: int, ceiling: float) -> int:
        """Grades a sum that should be zero."""
        total, size = fabs(self.sums.total[variable]), self.sums.size[variable]
        if total <= allowance(size, self.dual_share, ceiling) < INFINITY:
            return SURE
        if not total <= allowance(size, self.dependence, ceiling) < INFINITY:
            return REFUSED
        return LOOSE if total <= allowance(size, CANCELLATION, ceiling) else SENSITIVE

    def dual_ceiling(self, col: int) -> float:
        """The rounding of a dependence, once it has been spread, may exceed the tolerance."""
        if self.is_spread and has_fractions(self.problem, col):
            return max(self.dual_tolerance, self.dependence * self.sums.size[col])
        return self.dual_tolerance

    def measure(self) -> None:
        lower, upper = self.problem.lower, self.problem.upper
        largest_lower = largest_upper = 0.0
        crossings = 0
        for variable in range(self.problem.cols + self.problem.rows):
            below, above = fabs(lower[variable]), fabs(upper[variable])
            largest_lower = max(largest_lower, if_beyond(below, INFINITY, below))
            largest_upper = max(largest_upper, if_beyond(above, INFINITY, above))
            crossings += 1 if lower[variable] > upper[variable] else 0
        self.largest_bound = max(largest_lower, largest_upper)
        self.crossings, self.plain_size = crossings, LEANING
        if 0.0 < self.largest_bound < 1.0:
            self.plain_size *= self.largest_bound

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
        lower, upper, grade, self.is_inside = self.problem.lower, self.problem.upper, SURE, True
        for col in range(self.problem.cols):
            if lower[col] <= value[col] <= upper[col] and fabs(value[col]) < INFINITY:
                continue
            self.is_inside = False
            bound = lower[col] if value[col] < lower[col] else upper[col]
            if lower[col] <= upper[col] and fabs(value[col] - bound) <= near_zero(bound):
                grade = min(grade, LOOSE)
            elif not (upper[col] <= value[col] <= lower[col] and fabs(value[col]) < INFINITY):
                return REFUSED
        return grade

    def row_feasibility(self, noise: Noise | None) -> int:
        """`sums` must hold the row activities."""
        lower, upper, grade = self.problem.lower, self.problem.upper, SURE
        total, sizes, plain = self.sums.total, self.sums.size, self.plain_size
        self.largest_size = 0.0
        for variable in range(self.problem.cols, self.problem.cols + self.problem.rows):
            activity, size = total[variable], sizes[variable]
            violation = max(lower[variable] - activity, activity - upper[variable])
            if violation <= EPSILON * size and size < plain:
                continue  # nearly every row, so that the processor foresees it
            self.largest_size = max(self.largest_size, size)
            bound = self.nearest_bound(variable)
            if violation > 0.0:
                violation = fabs(self.sums.excess(variable, bound))
            if noise is not None and violation <= self.primal_tolerance:
                if violation > allowance(size, self.primal_share, INFINITY):
                    grade = grade if noise.is_final(variable) else min(grade, LOOSE)
                violation -= noise.size[variable]
            if not violation <= self.reach(size, bound) < INFINITY:
                return REFUSED
            if violation > allowance(size, self.primal_share, INFINITY):
                is_rough = violation > allowance(size, CANCELLATION, INFINITY)
                grade = min(grade, SENSITIVE if is_rough else LOOSE)
        return grade

    def nearest_bound(self, variable: int) -> float:
        lower, upper = self.problem.lower[variable], self.problem.upper[variable]
        activity = self.sums.total[variable]
        return lower if activity - lower < upper - activity else upper

    def missed_row(self, value: Reals) -> tuple[int, float]:
        """The worst row that a user's check finds violated, by a plain sum or an accurate one, and
        its violation; or -1. Follows `row_feasibility`."""
        problem, cols, worst, largest = self.problem, self.problem.cols, -1, 0.0
        if self.largest_size < self.plain_size:
            return worst, largest
        plain = self.sums.arena.reals(problem.rows)
        for col in range(cols):
            for k in range(problem.start[col], problem.start[col + 1]):
                plain[problem.row[k]] += problem.value[k] * value[col]
        tolerance = max(USERS_TOLERANCE, 10.0 * self.primal_tolerance)
        for row in range(problem.rows):
            lower, upper = problem.lower[cols + row], problem.upper[cols + row]
            below = lower - min(plain[row], value[cols + row])
            miss = max(below, max(plain[row], value[cols + row]) - upper)
            if miss > max(tolerance * (1.0 + fabs(lower if miss == below else upper)), largest):
                worst, largest = row, miss
        return worst, largest

    def has_leaning_rows(self, value: Reals) -> int:
        """Whether a row's terms dwarf the numbers of its block: the rows' bounds, and the terms of
        the columns that are on theirs. Follows `row_feasibility`."""
        if self.largest_size < self.plain_size:
            return 0
        problem, components, cols = self.problem, Components(self.problem), self.problem.cols
        root, scale = components.root, components.arena.reals(cols + problem.rows)
        for variable in range(cols, cols + problem.rows):
            bound = fabs(self.nearest_bound(variable))
            scale[root[variable]] = max(scale[root[variable]], if_beyond(bound, INFINITY, bound))
        for col in range(cols):
            if value[col] == problem.lower[col] or value[col] == problem.upper[col]:
                for k in range(problem.start[col], problem.start[col + 1]):
                    scale[root[col]] = max(scale[root[col]], fabs(problem.value[k] * value[col]))
        for variable in range(cols, cols + problem.rows):
            if self.sums.size[variable] > LEANING * scale[root[variable]] > 0.0:
                return 1
        return 0

    def dual_feasibility(self, solution: Solution) -> int:
        """Where no bound limits the step, only rounding excuses a multiplier that gains."""
        grade = SURE if self.list_multipliers(solution) else REFUSED
        for k in range(self.priced_rows, self.listed_count):
            col = self.listed[k]
            distance = self.distance(col, self.sums.total[col], solution.value[col])
            if not (distance < INFINITY and self.sums.size[col] < INFINITY):
                grade = min(grade, self.vanishing(col, self.dual_ceiling(col)))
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
        total, size = self.sums.total, self.sums.size
        for col in range(cols):
            noise = ROUNDING * size[col]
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
        objective = error = terms = sensitivity = gap = doubtful = 0.0
        for col in range(cols):
            term = cost[col] * value[col]
            if term != 0.0:
                error += sum_error(objective, term, objective + term)
                objective += term
                terms += fabs(term)
        cost_terms, stretched = terms, 0
        for k in range(self.priced_rows):
            row = self.listed[k]
            dual = solution.multiplier[row]
            terms += fabs(dual * total[row])
            sensitivity += fabs(dual) * sizes[row]
            gap += self.gain(row, dual, total[row], sizes[row], self.dual_tolerance)
        for k in range(self.priced_rows, self.listed_count):
            col, ceiling = self.listed[k], self.dual_ceiling(self.listed[k])
            if CANCELLATION * sizes[col] < fabs(total[col]) <= self.dependence * sizes[col]:
                stretched += 1
            if (grade := self.vanishing(col, ceiling)) != SURE:
                ceiling += ROUNDING * sizes[col]
                gain = self.gain(col, total[col], value[col], fabs(value[col]), ceiling)
                gap += gain if grade == REFUSED else 0.0
                doubtful += 0.0 if grade == REFUSED else gain
        self.objective = objective + error + self.problem.offset
        tolerance, size = max(self.primal_tolerance, self.dual_tolerance), fabs(self.objective)
        ceiling, of_terms = tolerance * (1.0 + size), tolerance * (terms + self.least_size)
        allowed = min(of_terms + self.dependence * sensitivity, ceiling)
        if not (gap <= allowed + UNDERFLOW and size + terms + sensitivity < INFINITY):
            return REFUSED
        allowed = min(of_terms, ceiling) + CANCELLATION * terms
        if not self.meets_dual_objective(solution, objective + error, allowed):
            return REFUSED
        self.error = error = gap + EPSILON * max(terms, sensitivity)
        # Beside such terms a near dependence is ill-conditioning, and not the data's rounding.
        self.leans = sensitivity > LEANING * cost_terms and (error > tolerance or stretched > 0)
        if gap + doubtful > self.primal_share * (terms + sensitivity) + UNDERFLOW:
            is_rough = gap > CANCELLATION * (terms + sensitivity) or error > SENSITIVITY * size
            return SENSITIVE if is_rough else LOOSE
        if error <= BLUR * size or size <= 4.0 * error <= BLUR:  # a zero has no digits to lose
            return SURE
        if self.problem.entries > SMALL_MODEL and error <= tolerance:
            return SURE
        return LOOSE if error <= SENSITIVITY * size else SENSITIVE

    def cost(self, value: Reals) -> float:
        total = self.problem.offset
        for col in range(self.problem.cols):
            total += self.problem.cost[col] * value[col]
        return total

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
