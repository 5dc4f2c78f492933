"""Two inequalities for an absolute value become one row, with a part on each side.

    t + r ≥ p,  t - r ≥ q,  t ≥ floor     ->     p - floor ≤ r + t₁ - t₂ ≤ floor - q,  t₁, t₂ ≥ 0

The *envelope* `t` has a cost and no other entries, and comes back as `floor + t₁ + t₂`. The floor
is its own lower bound, or `(p + q) / 2` if that is greater. Each row is taken as divided by its
entry of `t`. The model loses a row and a copy of `r`, and in its dual both parts are mere bounds.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, LOWER, UPPER, Problem, Solution
    from sparsimplex.native.arrays import INFINITY, Arena, Integers, Reals, fabs


class AbsoluteValues:
    """`count` is the number of pairs; without any, `problem` is the given one."""

    keeps_variables = keeps_bounds = False

    def __init__(self, problem: Problem) -> None:
        self.arena = Arena()
        self.given = self.problem = problem
        self.count = 0
        if self.find():
            self.build()

    def find(self) -> int:
        given = self.given
        self.envelope = envelope = self.arena.integers(given.rows)
        self.weight = self.arena.reals(given.rows)
        for row in range(given.rows):
            envelope[row] = -1
        for col in range(given.cols):
            if self.is_envelope(col):
                self.count += 1
                for k in range(given.start[col], given.start[col + 1]):
                    envelope[given.row[k]], self.weight[given.row[k]] = col, given.value[k]
        if self.count > 0:
            scratch = Arena()
            rows = given.rows
            self.keep_mirrors(scratch.integers(rows), scratch.integers(rows), scratch.reals(rows))
        return self.count

    def is_envelope(self, col: int) -> bool:
        """Whether it costs something, and can only loosen two rows that have no other."""
        first, cols = self.given.start[col], self.given.cols
        if self.given.start[col + 1] != first + 2 or self.given.upper[col] < INFINITY:
            return False
        for k in range(first, first + 2):
            row = self.given.row[k]
            lower, upper = self.given.lower[cols + row], self.given.upper[cols + row]
            near, far = (lower, upper) if self.given.value[k] > 0.0 else (upper, lower)
            if fabs(near) == INFINITY or fabs(far) < INFINITY or self.envelope[row] >= 0:
                return False
        return self.given.cost[col] > 0.0

    def keep_mirrors(self, broken: Integers, marked: Integers, entry: Reals) -> None:
        """Drops the pairs in which some column's two entries are not exactly opposite."""
        start, row, envelope = self.given.start, self.given.row, self.envelope
        for col in range(self.given.cols):
            for k in range(start[col], start[col + 1]):
                if envelope[row[k]] >= 0:
                    marked[row[k]], entry[row[k]] = (
                        col + 1,
                        self.given.value[k] / self.weight[row[k]],
                    )
            for k in range(start[col], start[col + 1]):
                if envelope[row[k]] >= 0 and envelope[row[k]] != col:
                    other = self.mirror(row[k])
                    if marked[other] != col + 1 or entry[other] != -entry[row[k]]:
                        broken[row[k]] = broken[other] = 1
        self.count = 0
        for index in range(self.given.rows):
            envelope[index] = -1 if broken[index] else envelope[index]
            self.count += 1 if envelope[index] >= 0 and index < self.mirror(index) else 0

    def mirror(self, row: int) -> int:
        first = self.given.start[self.envelope[row]]
        return self.given.row[first] + self.given.row[first + 1] - row

    def build(self) -> int:
        """The envelope keeps its index as the first part, and the second is a new column."""
        given, rows, entries = self.given, 0, self.count
        self.place = place = self.arena.integers(given.rows)
        for row in range(given.rows):
            place[row] = -1 if self.envelope[row] >= 0 and row > self.mirror(row) else rows
            rows += 1 if place[row] >= 0 else 0
        for k in range(given.entries):
            entries += 1 if place[given.row[k]] >= 0 else 0
        self.problem = split = Problem(rows, given.cols + self.count, entries)
        split.allocate_matrix()
        split.offset, split.objective_unit, used = given.offset, given.objective_unit, 0
        for col in range(given.cols):
            for k in range(given.start[col], given.start[col + 1]):
                if place[given.row[k]] >= 0:
                    split.row[used], split.value[used] = place[given.row[k]], given.value[k]
                    used += 1
            split.start[col + 1], split.cost[col] = used, given.cost[col]
            split.lower[col], split.upper[col] = given.lower[col], given.upper[col]
        twin = given.cols
        for row in range(given.rows):
            if place[row] >= 0:
                split.lower[split.cols + place[row]] = given.lower[given.cols + row]
                split.upper[split.cols + place[row]] = given.upper[given.cols + row]
            if place[row] >= 0 and self.envelope[row] >= 0:
                split.row[used], split.value[used] = place[row], -self.weight[row]
                split.start[twin + 1] = used = used + 1
                self.bound_pair(row, twin)
                twin += 1
        return 0

    def bound_pair(self, row: int, twin: int) -> None:
        col, weight, floor = self.envelope[row], self.weight[row], self.floor(row)
        low, high = self.side(row) - floor, floor - self.side(self.mirror(row))
        high = max(low, high) if floor == self.given.lower[col] else low
        variable = self.problem.cols + self.place[row]
        self.problem.lower[variable] = min(weight * low, weight * high)
        self.problem.upper[variable] = max(weight * low, weight * high)
        self.problem.cost[twin] = self.given.cost[col]
        self.problem.lower[col], self.problem.upper[twin] = 0.0, INFINITY
        self.problem.offset += self.given.cost[col] * floor * self.given.objective_unit

    def side(self, row: int) -> float:
        """The row's `p` or `q`."""
        variable, weight = self.given.cols + row, self.weight[row]
        return (self.given.lower[variable] if weight > 0.0 else self.given.upper[variable]) / weight

    def floor(self, row: int) -> float:
        middle = 0.5 * (self.side(row) + self.side(self.mirror(row)))
        return max(self.given.lower[self.envelope[row]], middle)

    def undo(self, split: Solution) -> Solution:
        """Both parts lack an upper bound, so a Farkas vector has no use for their row."""
        cols, twin = self.given.cols, self.given.cols
        solution = Solution(self.given.rows, cols)
        solution.has_certificate = split.has_certificate
        for variable in range(cols + self.given.rows):
            source = variable if variable < cols else split.cols + self.place[variable - cols]
            if variable < cols or source >= split.cols:
                solution.value[variable] = split.value[source]
                solution.multiplier[variable] = split.multiplier[source]
                solution.status[variable] = split.status[source]
                solution.certificate[variable] = split.certificate[source]
        for row in range(self.given.rows):
            if self.place[row] >= 0 and self.envelope[row] >= 0:
                self.undo_pair(split, solution, row, twin)
                twin += 1
        return solution

    def undo_pair(self, split: Solution, solution: Solution, row: int, twin: int) -> None:
        """Of the envelope and its two rows, one more is basic than of the parts and their row."""
        col, mirror, cols = self.envelope[row], self.mirror(row), self.given.cols
        cost, floor = self.given.cost[col], self.floor(row)
        dual = solution.multiplier[cols + row] * self.weight[row]
        has_first, has_second = split.status[col] == BASIC, split.status[twin] == BASIC
        has_row = solution.status[cols + row] == BASIC
        at_low = (solution.status[cols + row] == LOWER) == (self.weight[row] > 0.0)
        rests = floor == self.given.lower[col] and not (has_first or has_second)
        if has_first or has_second:
            tight, mirror_tight = has_first, has_second
        elif rests:
            tight, mirror_tight = at_low and not has_row, not (at_low or has_row)
        else:
            tight, mirror_tight = True, not has_row
        share = 0.5 * (cost + dual) if tight and mirror_tight else dual if tight else 0.0
        solution.value[col] = floor + split.value[col] + split.value[twin]
        solution.certificate[col] = split.certificate[col] + split.certificate[twin]
        solution.certificate[cols + row] = 0.0
        solution.status[col] = LOWER if rests else BASIC
        solution.multiplier[col] = cost - fabs(dual) if rests else 0.0
        self.restore_row(solution, row, tight, share)
        self.restore_row(solution, mirror, mirror_tight, share - dual)

    def restore_row(self, solution: Solution, row: int, tight: bool, dual: float) -> None:
        variable, weight = self.given.cols + row, self.weight[row]
        solution.status[variable] = (LOWER if weight > 0.0 else UPPER) if tight else BASIC
        solution.multiplier[variable] = dual / weight if tight else 0.0
