"""The LP of one round of iterative refinement: a problem, shifted and scaled up around a solution.

The origin moves to the solution and the reduced costs become the costs, which changes no optimum.
The simplex method then sees errors that were far below its tolerances (Gleixner, Steffy & Wolter
2016). An error within its share of its own terms is accepted, so that what remains to be corrected
is just what the check would object to, however small it is.
"""

from __future__ import annotations

import cython

from sparsimplex.arguments import FloatArray

if not cython.compiled:
    from sparsimplex.form.allowances import (
        ROUNDING,
        UNDERFLOW,
        allowance,
        has_fractions,
        least_size,
        near_zero,
    )
    from sparsimplex.form.noise import Noise
    from sparsimplex.form.problem import BASIC, FREE, LOWER, UPPER, Problem, Solution
    from sparsimplex.form.sums import Sums
    from sparsimplex.native.arrays import INFINITY, export_reals, fabs, power_of_two

# Of what the check allows a sum, so much may be accepted, and so much spent on relaxing it.
ACCEPTED_SHARE = 0.35
RELAXED_SHARE = 0.6
# A value that a correction leaves less than this share of was the rounding of a zero.
CANCELLED = 1e-11
# Scaled bounds and costs are cut off here, so that no product of them overflows.
LARGEST = 1e60
# The sizes to which the errors are brought. Larger dual ones would call for a phase 1.
PRIMAL_ERROR = 1e-2
DUAL_ERROR = 5e-5
# The side with the lesser error is scaled up at most so many times.
LARGEST_IDLE_SCALE = 2.0**14
# The rounding of a scaled number beyond this would come near the tolerance.
LARGEST_ACCEPTED = 1e5
# Of what is accepted from dependent rows and columns, so much may be spread over them.
SPREAD_SHARE = 0.8


class RefinementLP:
    """`relaxation` widens each row, and shifts each cost, by that share of its terms.

    That is for a problem which the rounding of its data has made infeasible or unbounded. If the
    origin `is_spread`, its reduced costs hold the rounding of a dependence in the `original`.
    """

    keeps_variables = keeps_bounds = True

    def __init__(
        self,
        problem: Problem,
        origin: Solution,
        shares: tuple[float, float],
        relaxation: float,
        tolerances: tuple[float, float],
        original: Problem,
        is_spread: bool,
    ) -> None:
        self.original, self.is_spread = original, is_spread
        self.given, self.origin, self.relaxation = problem, origin, relaxation
        self.primal_share, self.dual_share = shares
        self.primal_error = self.dual_error = 0.0
        self.primal_tolerance, self.dual_tolerance = tolerances
        self.problem, self.sums = self.given.sibling(), Sums(problem, True)
        self.shift_columns()
        self.shift_rows()
        self.shift_costs()
        self.scale_up()

    def shift_columns(self) -> None:
        """Columns are moved into their bounds, so that all primal errors show in the rows."""
        lower, upper, value = self.problem.lower, self.problem.upper, self.origin.value
        for col in range(self.given.cols):
            if self.relaxation > 0.0:
                unit = self.given.unit[col]
                lower[col] = lower[col] - near_zero(lower[col] * unit) / unit
                upper[col] = upper[col] + near_zero(upper[col] * unit) / unit
            if self.origin.status[col] == LOWER or self.origin.status[col] == UPPER:
                value[col] = lower[col] if self.origin.status[col] == LOWER else upper[col]
            value[col] = min(max(value[col], lower[col]), upper[col])
            lower[col], upper[col] = lower[col] - value[col], upper[col] - value[col]
            self.problem.offset += self.given.cost[col] * value[col] * self.given.objective_unit

    def shift_rows(self) -> int:
        """A basic row gets half of what is accepted as room, which spares it many a pivot."""
        lower, upper, status = self.problem.lower, self.problem.upper, self.origin.status
        self.sums.add_rows(self.origin.value)
        self.noise = Noise(self.given)
        self.noise.measure(self.origin.value, self.primal_tolerance)
        for variable in range(self.given.cols, self.given.cols + self.given.rows):
            self.origin.value[variable] = self.sums.total[variable]
            below = self.noise.unseen[variable] - self.sums.excess(variable, lower[variable])
            above = self.noise.unseen[variable] - self.sums.excess(variable, upper[variable])
            if self.relaxation > 0.0:
                below -= self.widening(variable, lower[variable])
                above += self.widening(variable, upper[variable])
            accepted, error = self.accepted(variable), max(below, -above)
            if status[variable] == BASIC and error <= accepted:
                below, above = min(below - 0.5 * accepted, 0.0), max(above + 0.5 * accepted, 0.0)
            elif status[variable] == LOWER or status[variable] == UPPER:
                error = fabs(below if status[variable] == LOWER else above)
            lower[variable], upper[variable] = below, above
            self.primal_error = max(self.primal_error, error if error > accepted else 0.0)
        return 0

    def shift_costs(self) -> None:
        """Duals of the wrong sign are cleared, so that all dual errors show in the columns."""
        given, cost, multiplier = self.given, self.problem.cost, self.origin.multiplier
        status = self.origin.status
        for variable in range(given.cols, given.cols + given.rows):
            fixed = 1 if given.lower[variable] == given.upper[variable] else 0
            if is_dual_infeasible(status[variable], multiplier[variable]) and not fixed:
                multiplier[variable] = 0.0
            cost[variable] = multiplier[variable]
        self.sums.add_columns(multiplier, 1.0)
        for col in range(given.cols):
            multiplier[col] = reduced_cost = self.sums.total[col]
            shift = min(self.relaxation, RELAXED_SHARE * ROUNDING) * self.sums.size[col]
            reduced_cost += shift if given.upper[col] == INFINITY else 0.0
            reduced_cost -= shift if given.lower[col] == -INFINITY else 0.0
            accepted, error = self.accepted(col), 0.0
            if (
                is_dual_infeasible(status[col], reduced_cost)
                and given.lower[col] < given.upper[col]
            ):
                error = fabs(reduced_cost)
            if error > accepted:
                self.dual_error = max(self.dual_error, error)
            elif status[col] == LOWER:
                reduced_cost = max(reduced_cost + 0.5 * accepted, 0.0)
            elif status[col] == UPPER:
                reduced_cost = min(reduced_cost - 0.5 * accepted, 0.0)
            elif status[col] == FREE:
                reduced_cost = 0.0
            cost[col] = reduced_cost

    def ceiling(self, variable: int, is_spread: bool) -> float:
        """The tolerance on a column's reduced cost, or on a row's activity, in the given units."""
        if variable < self.given.cols:
            if is_spread and has_fractions(self.original, variable):
                return INFINITY
            return self.dual_tolerance * self.given.unit[variable] / self.given.objective_unit
        return self.primal_tolerance / self.given.unit[variable]

    def accepted(self, variable: int) -> float:
        share = self.dual_share if variable < self.given.cols else self.primal_share
        if share == 0.0:
            return 0.0
        accepted = allowance(
            self.sums.size[variable], share, self.ceiling(variable, self.is_spread)
        )
        if variable >= self.given.cols and self.noise.is_final(variable):
            accepted += self.noise.size[variable]
        return ACCEPTED_SHARE * accepted

    def take_room(self, dependence: float) -> FloatArray:
        """By variable: what a dependence may leave on its reduced cost, or on its activity."""
        cols, size = self.given.cols, self.given.cols + self.given.rows
        room = self.sums.arena.blank_reals(size)
        for variable in range(size):
            share = SPREAD_SHARE * ACCEPTED_SHARE
            share *= self.dual_scale if variable < cols else self.primal_scale
            allowed = allowance(self.sums.size[variable], dependence, self.ceiling(variable, True))
            room[variable] = min(share * allowed, LARGEST)
        taken = export_reals(room, 0, size)
        self.sums = self.noise = None  # type: ignore[assignment]  # nothing else needs their memory
        return taken

    def widening(self, variable: int, bound: float) -> float:
        unit = self.given.unit[variable]
        size = max(self.sums.size[variable], least_size(self.primal_tolerance) / unit)
        room = RELAXED_SHARE * allowance(size, self.primal_tolerance, self.ceiling(variable, False))
        return min(self.relaxation * size, room) + near_zero(bound * unit) / unit

    def scale_up(self) -> None:
        """Correcting one side takes long steps on the other, which must stay nearly as it is."""
        problem, primal, dual = self.problem, self.primal_error, self.dual_error
        self.primal_scale = scale_for(primal, PRIMAL_ERROR, leading=primal > dual)
        self.dual_scale = scale_for(dual, DUAL_ERROR, leading=dual >= primal)
        problem.objective_unit = problem.objective_unit / self.primal_scale / self.dual_scale
        for variable in range(problem.cols + problem.rows):
            of_cost = self.accepted(variable) if variable < problem.cols else 0.0
            of_bound = self.accepted(variable) if variable >= problem.cols else 0.0
            if self.origin.status[variable] == BASIC:
                of_bound = 0.0
            else:
                of_cost = 0.0
            problem.cost[variable] = scaled(problem.cost[variable], self.dual_scale, of_cost)
            problem.lower[variable] = scaled(problem.lower[variable], self.primal_scale, of_bound)
            problem.upper[variable] = scaled(problem.upper[variable], self.primal_scale, of_bound)

    def undo(self, solution: Solution) -> Solution:
        given, status = self.given, solution.status
        for variable in range(given.cols + given.rows):
            change = solution.value[variable] / self.primal_scale
            solution.value[variable] = corrected(self.origin.value[variable], change)
            change = (solution.multiplier[variable] - self.problem.cost[variable]) / self.dual_scale
            multiplier = corrected(self.origin.multiplier[variable], change)
            solution.multiplier[variable] = 0.0 if status[variable] == BASIC else multiplier
            if status[variable] == LOWER and self.relaxation == 0.0:
                solution.value[variable] = given.lower[variable]
            elif status[variable] == UPPER and self.relaxation == 0.0:
                solution.value[variable] = given.upper[variable]
        return solution


def scale_for(error: float, wanted: float, leading: bool) -> float:
    scale = power_of_two(wanted / max(error, UNDERFLOW))
    return scale if leading and error > 0.0 else min(scale, LARGEST_IDLE_SCALE)


def scaled(number: float, scale: float, accepted: float) -> float:
    """An accepted residual is corrected too, unless its rounding would hide the errors."""
    if fabs(number) * scale > LARGEST_ACCEPTED and fabs(number) <= accepted:
        return 0.0
    return number if fabs(number) == INFINITY else min(max(number * scale, -LARGEST), LARGEST)


def corrected(number: float, change: float) -> float:
    return number + change if fabs(number + change) > CANCELLED * fabs(number) else 0.0


def is_dual_infeasible(status: int, multiplier: float) -> bool:
    """Whether a variable of that status should not have that multiplier."""
    if status == BASIC or status == FREE:
        return multiplier != 0.0
    return multiplier < 0.0 if status == LOWER else multiplier > 0.0
