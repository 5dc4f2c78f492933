"""Judges a Farkas vector or a ray, each of whose sums must vanish against its own terms.

A sum that consists of nothing but noise cannot. Its terms are then cleared, and what is left is
judged again, so the certificate that passes is always the one that the user gets.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.allowances import ROUNDING, UNDERFLOW, residue
    from sparsimplex.form.problem import Problem, Solution
    from sparsimplex.form.sums import Sums
    from sparsimplex.native.arrays import INFINITY, Reals, copy_reals, fabs
    from sparsimplex.proof.grading import BLUR, REFUSED, SENSITIVE, SURE, Grading, clear_noise

# The first cleaning takes all entries below a share of the largest, and each later one follows the
# noise one sum further. If that fails, it begins again with the next share.
NOISE_LEVELS = (1e-20, 1e-15)
MOST_CLEANINGS = 12


class Certificates:
    def __init__(self, problem: Problem, sums: Sums, grading: Grading) -> None:
        self.problem, self.sums, self.grading = problem, sums, grading
        self.noise = (
            ROUNDING  # of the rows' terms, which a Farkas vector from doubles may consist of
        )

    def farkas(self, solution: Solution) -> int:
        """`sums` must hold the row activities of the solution."""
        y, first, stop = solution.certificate, solution.cols, solution.cols + solution.rows
        given = self.copy_of(y)
        for noise in NOISE_LEVELS:
            copy_reals(y, 0, given, stop)
            for done in range(MOST_CLEANINGS):
                self.normalize(y, first, stop, -1.0)
                grade = self.contradiction(solution)
                if grade != REFUSED:
                    return grade
                cleared = done == 0 and clear_noise(y, first, stop, noise)
                if not (cleared or self.clear_unbalanced_columns(y)):
                    break
        return REFUSED

    def copy_of(self, certificate: Reals) -> Reals:
        copy = self.sums.arena.blank_reals(self.problem.cols + self.problem.rows)
        copy_reals(copy, 0, certificate, self.problem.cols + self.problem.rows)
        return copy

    def contradiction(self, solution: Solution) -> int:
        """Sensitive, if a point of the size of the solution's own might be within the tolerance."""
        problem, cols, y = self.problem, self.problem.cols, solution.certificate
        self.sums.add_columns(y, 0.0)
        grade, margin, size, reach, rounding = SURE, 0.0, 0.0, 0.0, 0.0
        for variable in range(cols + problem.rows):
            weight = self.sums.total[variable] if variable < cols else y[variable]
            bound = problem.lower[variable] if weight > 0.0 else problem.upper[variable]
            if variable >= cols:
                reach += fabs(weight) * self.grading.reach(self.sums.size[variable], 0.0)
                rounding += fabs(weight) * self.noise * self.sums.size[variable]
            if weight == 0.0:
                continue
            if variable < cols and self.grading.vanishing(variable, INFINITY) > REFUSED:
                grade = min(grade, self.grading.vanishing(variable, INFINITY))
                reach += fabs(weight * solution.value[variable])
                continue
            margin += weight * bound - fabs(weight) * residue(bound)
            size += fabs(bound) * (self.sums.size[variable] if variable < cols else fabs(weight))
        if not margin > 2.0 * ROUNDING * size + UNDERFLOW:
            return REFUSED
        clear = self.grading.primal_tolerance * size if self.grading.least_size == 0.0 else INFINITY
        return grade if margin > max(min(reach, clear), rounding) else min(grade, SENSITIVE)

    def clear_unbalanced_columns(self, y: Reals) -> bool:
        problem, cleared = self.problem, 0
        for col in range(problem.cols):
            bound = problem.lower[col] if self.sums.total[col] > 0.0 else problem.upper[col]
            if fabs(bound) == INFINITY and self.grading.vanishing(col, INFINITY) == REFUSED:
                for k in range(problem.start[col], problem.start[col + 1]):
                    y[problem.cols + problem.row[k]], cleared = 0.0, 1
        return cleared == 1

    def ray(self, ray: Reals) -> int:
        given = self.copy_of(ray)
        for noise in NOISE_LEVELS:
            copy_reals(ray, 0, given, self.problem.cols)
            for done in range(MOST_CLEANINGS):
                self.normalize(ray, 0, self.problem.cols, 1.0)
                grade = self.endless_gain(ray)
                if grade != REFUSED:
                    return grade
                cleared = done == 0 and clear_noise(ray, 0, self.problem.cols, noise)
                if not (cleared or self.clear_blocked_rows(ray)):
                    break
        return REFUSED

    def endless_gain(self, ray: Reals) -> int:
        problem, grade = self.problem, SURE
        self.sums.add_rows(ray)
        for variable in range(problem.cols, problem.cols + problem.rows):
            if self.is_blocked(variable):
                grade = min(grade, self.grading.vanishing(variable, INFINITY))
        gain = size = 0.0
        for col in range(problem.cols):
            gain -= problem.cost[col] * ray[col]
            size += fabs(problem.cost[col] * ray[col])
        if not gain > 2.0 * ROUNDING * size + UNDERFLOW:
            return REFUSED
        return grade if gain > BLUR * size else min(grade, SENSITIVE)

    def clear_blocked_rows(self, ray: Reals) -> bool:
        problem, cleared = self.problem, 0
        for col in range(problem.cols):
            for k in range(problem.start[col], problem.start[col + 1] if ray[col] != 0.0 else 0):
                variable = problem.cols + problem.row[k]
                if (
                    self.is_blocked(variable)
                    and self.grading.vanishing(variable, INFINITY) == REFUSED
                ):
                    ray[col], cleared = 0.0, 1
        return cleared == 1

    def is_blocked(self, variable: int) -> bool:
        """Whether the row's change along the ray heads for a bound."""
        change = self.sums.total[variable]
        bound = self.problem.upper[variable] if change > 0.0 else self.problem.lower[variable]
        return fabs(bound) < INFINITY or not self.sums.size[variable] < INFINITY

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
