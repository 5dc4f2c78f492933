"""Takes the rounding noise out of a solution that the check refuses, and submits it again.

So the solution that passes is always the one that the user gets.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.allowances import near_zero
    from sparsimplex.form.noise import Noise
    from sparsimplex.form.problem import Solution
    from sparsimplex.native.arrays import INFINITY, Reals, copy_reals, fabs
    from sparsimplex.proof.certificates import contradiction, endless_gain, must_vanish
    from sparsimplex.proof.check import REFUSED, SURE, Check

# Entries below these shares of their vector's largest may be the rounding of zeros.
NOISE_LEVELS = (1e-16, 1e-13)
# The same for a certificate. Its further cleanings each follow the noise one sum further.
CERTIFICATE_NOISE_LEVELS = (1e-20, 1e-15)
MOST_CLEANINGS = 12


class Cleanup:
    """Each method returns the check's grade, and completes the solution with the check's sums."""

    def __init__(self, check: Check) -> None:
        self.check = check
        self.problem = self.check.problem

    def compute_activities(self, solution: Solution) -> None:
        self.check.sums.add_rows(solution.value)
        for variable in range(solution.cols, solution.cols + solution.rows):
            solution.value[variable] = self.check.sums.total[variable]

    def feasibility(self, solution: Solution) -> int:
        grade = self.point(solution, None)
        if grade == REFUSED:
            given = self.check.sums.arena.blank_reals(solution.cols)
            copy_reals(given, 0, solution.value, solution.cols)
            for noise in NOISE_LEVELS:
                if grade == REFUSED and clear_noise(solution.value, 0, solution.cols, noise):
                    grade = self.point(solution, None)
            if grade == REFUSED:
                copy_reals(solution.value, 0, given, solution.cols)
        return grade if grade == SURE else self.point(solution, Noise(self.problem))

    def point(self, solution: Solution, noise: Noise | None) -> int:
        if (columns := self.check.column_feasibility(solution.value)) == REFUSED:
            self.move_into_bounds(solution.value)
            columns = self.check.column_feasibility(solution.value)
        self.compute_activities(solution)
        if noise is not None:
            noise.measure(solution.value, self.check.primal_tolerance)
        return min(columns, self.check.row_feasibility(noise))

    def move_into_bounds(self, value: Reals) -> None:
        for col in range(self.problem.cols):
            lower, upper = self.problem.lower[col], self.problem.upper[col]
            nearest = min(max(value[col], min(lower, upper)), max(lower, upper))
            if lower > upper or not fabs(value[col] - nearest) <= near_zero(nearest):
                value[col] = nearest

    def optimality(self, solution: Solution) -> int:
        if (primal := self.feasibility(solution)) == REFUSED:
            return REFUSED
        dual, size = self.check.dual_feasibility(solution), solution.cols + solution.rows
        if dual == REFUSED and self.clear_signs(solution.multiplier, solution.cols, size, -1.0):
            dual = self.check.dual_feasibility(solution)
        for noise in NOISE_LEVELS:
            if dual == REFUSED and clear_noise(solution.multiplier, solution.cols, size, noise):
                dual = self.check.dual_feasibility(solution)
        copy_reals(solution.multiplier, 0, self.check.sums.total, solution.cols)
        return min(primal, dual, self.check.duality_gap(solution))

    def certificate(self, solution: Solution, is_ray: bool, is_exact: bool) -> int:
        """A sum that consists of nothing but noise cannot vanish, so its terms are cleared."""
        vector, check, cols = solution.certificate, self.check, solution.cols
        size = cols + solution.rows
        first, stop = 0 if is_ray else cols, cols if is_ray else size
        given = check.sums.arena.blank_reals(size)
        copy_reals(given, 0, vector, size)
        for noise in CERTIFICATE_NOISE_LEVELS:
            copy_reals(vector, 0, given, size)
            for done in range(MOST_CLEANINGS):
                self.clear_signs(vector, first, stop, 1.0 if is_ray else -1.0)
                normalize(vector, first, stop)
                if is_ray:
                    grade = endless_gain(check, vector, is_exact)
                else:
                    grade = contradiction(check, solution, is_exact)
                if grade != REFUSED:
                    return grade
                cleared = done == 0 and clear_noise(vector, first, stop, noise)
                if not (cleared or self.clear_terms(vector, is_ray)):
                    break
        return REFUSED

    def clear_terms(self, vector: Reals, is_ray: bool) -> bool:
        """Of the sums that must vanish and do not. Returns whether there were any."""
        problem, check, cleared = self.problem, self.check, 0
        for col in range(problem.cols):
            for k in range(problem.start[col], problem.start[col + 1]):
                row = problem.cols + problem.row[k]
                term, total = col if is_ray else row, row if is_ray else col
                if vector[term] != 0.0 and must_vanish(check, total):  # noqa: SIM102
                    if check.vanishing(total, INFINITY) == REFUSED:
                        vector[term], cleared = 0.0, 1
        return cleared == 1

    def clear_signs(self, vector: Reals, first: int, stop: int, way: float) -> bool:
        """A ray (`way` 1) cannot head for a bound, and multipliers (-1) cannot do without one."""
        cleared = 0
        for k in range(first, stop):
            bound = self.problem.upper[k] if way * vector[k] > 0.0 else self.problem.lower[k]
            if vector[k] != 0.0 and (fabs(bound) < INFINITY) == (way > 0.0):
                vector[k], cleared = 0.0, 1
        return cleared == 1


def largest_size(vector: Reals, first: int, stop: int) -> float:
    largest = 0.0
    for k in range(first, stop):
        largest = max(largest, fabs(vector[k]))
    return largest


def normalize(vector: Reals, first: int, stop: int) -> None:
    largest = largest_size(vector, first, stop)
    for k in range(first, stop):
        vector[k] = vector[k] / largest if vector[k] != 0.0 else 0.0


def clear_noise(vector: Reals, first: int, stop: int, share: float) -> bool:
    """Returns whether there was any."""
    noise, cleared = share * largest_size(vector, first, stop), 0
    for k in range(first, stop):
        if 0.0 < fabs(vector[k]) <= noise:
            vector[k], cleared = 0.0, 1
    return cleared == 1
