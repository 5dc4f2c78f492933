"""The order of the rules, the reduced problem that they leave, and postsolve.

A rule that meets a contradiction or a ray ends the presolve, and leaves its certificate for the
problem at that step. Postsolve carries that back like any other; the check decides if it holds.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, LOWER, UPPER, Problem, Solution
    from sparsimplex.form.sums import Sums
    from sparsimplex.native.arrays import INFINITY, Arena, copy_reals, fabs
    from sparsimplex.transforms.presolve.dominated import DualBounds
    from sparsimplex.transforms.presolve.fixed_column import (
        fix_column,
        fix_if_unlocked,
        undo_fixed_column,
    )
    from sparsimplex.transforms.presolve.implied_free import (
        remove_doubleton_equation,
        remove_free_singleton,
        substitute_if_free,
    )
    from sparsimplex.transforms.presolve.parallel import (
        remove_parallel_columns,
        remove_parallel_rows,
        undo_merged_columns,
    )
    from sparsimplex.transforms.presolve.parallel_vectors import ParallelFinder
    from sparsimplex.transforms.presolve.reduction_record import (
        FIXED_COLUMN,
        FORCING_ROW,
        SLACK_COLUMN,
        SUBSTITUTION,
        TIGHT_ROW,
        TRANSFERRED_BOUNDS,
    )
    from sparsimplex.transforms.presolve.row_activity import reduce_by_activity, undo_forcing_row
    from sparsimplex.transforms.presolve.slack_column import remove_slack_column, undo_slack_column
    from sparsimplex.transforms.presolve.store import Store, difference_at_scale
    from sparsimplex.transforms.presolve.substitution import undo_substitution
    from sparsimplex.transforms.presolve.tight_row import tighten_locking_row, undo_tight_row
    from sparsimplex.transforms.presolve.transferred_bounds import (
        remove_singleton_row,
        undo_transferred_bounds,
    )
    from sparsimplex.watching.watch import Watch

RULE_NAMES = (
    "singleton_rows",
    "doubleton_equations",
    "decided_rows",
    "fixed_columns",
    "free_singletons",
    "substitutions",
    "dominated_columns",
    "slack_columns",
    "parallel_rows",
    "parallel_columns",
    "tight_rows",
)
NO_REDUCTIONS = dict.fromkeys((*RULE_NAMES, "rows_removed", "columns_removed"), 0)
SINGLETON_ROWS, DOUBLETON_EQUATIONS, DECIDED_ROWS, FIXED_COLUMNS, FREE_SINGLETONS = range(5)
SUBSTITUTIONS, DOMINATED_COLUMNS, SLACK_COLUMNS, PARALLEL_ROWS, PARALLEL_COLUMNS = range(5, 10)
TIGHT_ROWS = len(RULE_NAMES) - 1

# A round of the sweeping rules that removes a smaller share of the rows and columns is the last.
WORTHWHILE_SHARE = 0.05
# On long chains and dense rows or columns the rules would take quadratic time and memory. So
# presolve ends when it has visited, or recorded for postsolve, so many entries for each of the
# problem's. Real models stay well below both.
WORK_BUDGET = 300.0
RECORD_BUDGET = 12.0
# What looking at a row or column costs, in entries.
VECTOR_OVERHEAD = 8


class Presolver:
    """`problem` is the given one until `run` has reduced it."""

    keeps_variables = keeps_bounds = False

    def __init__(self, problem: Problem) -> None:
        self.arena = Arena()
        self.original = self.problem = problem
        self.work, self.exhausted = 0, False
        self.rule_counts = self.arena.integers(len(RULE_NAMES))

    def run(self, watch: Watch) -> None:
        """Reduces the problem, unless it looks infeasible or unbounded."""
        rows, cols = self.original.rows, self.original.cols
        self.watch = watch
        self.store = Store(rows, cols, self.original.entries)
        self.dual_bounds = DualBounds(rows)
        self.finder = ParallelFinder(max(rows, cols))
        with cython.nogil:
            self.store.load(self.original)
            self.apply_rules()
        self.looks_infeasible, self.looks_unbounded = self.store.infeasible, self.store.unbounded
        self.record = self.store.record
        if self.store.infeasible or self.store.unbounded:
            self.found = Solution(rows, cols)
            part = self.found.multiplier if self.store.infeasible else self.found.value
            copy_reals(part, 0, self.store.certificate, cols + rows)
        else:
            self.extract()
        self.store = self.dual_bounds = self.finder = self.watch = None  # type: ignore[assignment]

    def apply_rules(self) -> int:
        self.drain_queues()
        while self.goes_on():
            before = self.store.rows.alive_count + self.store.cols.alive_count
            self.count(DOMINATED_COLUMNS, self.dual_bounds.reduce(self.store))
            self.drain_queues()
            self.sweep_substitutions()
            if not (self.store.infeasible or self.store.unbounded):
                self.count(PARALLEL_ROWS, remove_parallel_rows(self.store, self.finder))
            if not (self.store.infeasible or self.store.unbounded):
                self.count(PARALLEL_COLUMNS, remove_parallel_columns(self.store, self.finder))
            self.drain_queues()
            self.spend(self.original.entries)
            left = self.store.rows.alive_count + self.store.cols.alive_count
            if before - left <= WORTHWHILE_SHARE * before:
                break
        return self.sweep_slack_columns()

    def drain_queues(self) -> int:
        """Applies the cheap rules to the changed rows and columns until none is left."""
        while self.goes_on() and self.store.rows.queue_length + self.store.cols.queue_length > 0:
            col = self.store.cols.dequeue()
            while col >= 0 and self.goes_on():
                self.spend(self.store.cols.end[col] - self.store.cols.start[col])
                self.reduce_column(col)
                col = self.store.cols.dequeue()
            row = self.store.rows.dequeue()
            while row >= 0 and self.goes_on():
                self.spend(0)
                self.reduce_row(row)
                row = self.store.rows.dequeue()
        return 0

    def reduce_row(self, row: int) -> int:
        length = self.store.rows.end[row] - self.store.rows.start[row]
        if length == 1:
            return self.count(SINGLETON_ROWS, remove_singleton_row(self.store, row))
        if self.count(DECIDED_ROWS, reduce_by_activity(self.store, row)):
            return 1
        if length == 2 and self.store.is_equation(row):
            return self.count(DOUBLETON_EQUATIONS, remove_doubleton_equation(self.store, row))
        return 0

    def reduce_column(self, col: int) -> int:
        if self.store.lower[col] == self.store.upper[col]:
            return self.count(FIXED_COLUMNS, fix_column(self.store, col, LOWER))
        if self.count(FIXED_COLUMNS, fix_if_unlocked(self.store, col)):
            return 1
        if self.store.cols.end[col] - self.store.cols.start[col] == 1:
            return self.count(FREE_SINGLETONS, remove_free_singleton(self.store, col))
        return 0

    def sweep_substitutions(self) -> int:
        for col in range(self.store.col_count):
            if self.store.cols.alive[col] and self.goes_on():
                self.spend(self.store.cols.end[col] - self.store.cols.start[col])
                self.count(TIGHT_ROWS, tighten_locking_row(self.store, col))
                self.count(SUBSTITUTIONS, substitute_if_free(self.store, col))
        return self.drain_queues()

    def sweep_slack_columns(self) -> int:
        """Last, since a row that is no longer an equation is lost to the other rules."""
        for col in range(self.store.col_count):
            if self.store.cols.length(col) == 1 and self.goes_on():
                self.spend(self.store.cols.end[col] - self.store.cols.start[col])
                self.count(SLACK_COLUMNS, remove_slack_column(self.store, col))
        return self.drain_queues()

    def spend(self, entries: int) -> int:
        """Charges the budgets for one row or column, and the rules' work since the last call."""
        work, self.store.work = self.store.work + entries + VECTOR_OVERHEAD, 0
        self.work += work
        size = 0.0 + self.original.entries + self.original.rows + self.original.cols
        self.exhausted = (
            self.work > WORK_BUDGET * size or self.store.record.top > RECORD_BUDGET * size
        )
        return self.watch.spend(work)

    def count(self, rule: int, reductions: int) -> int:
        self.rule_counts[rule] = self.rule_counts[rule] + reductions
        return reductions

    def goes_on(self) -> bool:
        return not (self.store.infeasible or self.store.unbounded or self.exhausted)

    def extract(self) -> int:
        store, rows, cols = self.store, self.store.rows, self.store.cols
        self.kept = self.arena.integers(rows.alive_count + cols.alive_count)
        next_entry = cols.seen
        count = entries = 0
        for col in range(store.col_count):
            if cols.alive[col]:
                self.kept[count], next_entry[col] = col, entries
                entries += cols.end[col] - cols.start[col]
                count += 1
        self.problem = reduced = Problem(rows.alive_count, cols.alive_count, entries)
        reduced.allocate_matrix()
        reduced.objective_unit = self.original.objective_unit
        reduced.offset = self.original.offset + store.offset * reduced.objective_unit
        for col in range(reduced.cols):
            reduced.start[col] = next_entry[self.kept[col]]
            reduced.cost[col] = store.cost[self.kept[col]]
        reduced.start[reduced.cols] = entries
        for row in range(store.row_count):
            if rows.alive[row]:
                for k in range(rows.start[row], rows.end[row]):
                    place = next_entry[rows.index[k]]
                    next_entry[rows.index[k]] = place + 1
                    reduced.row[place], reduced.value[place] = count - reduced.cols, rows.value[k]
                self.kept[count] = store.col_count + row
                count += 1
        for variable in range(count):
            reduced.lower[variable] = store.lower[self.kept[variable]]
            reduced.upper[variable] = store.upper[self.kept[variable]]
        return 0

    def undo(self, reduced: Solution) -> Solution:
        """Values, multipliers, a basis and any certificate; not the row activities."""
        solution = Solution(self.original.rows, self.original.cols)
        for row in range(solution.rows):
            solution.status[solution.cols + row] = BASIC
        for variable in range(reduced.cols + reduced.rows):
            solution.value[self.kept[variable]] = reduced.value[variable]
            solution.multiplier[self.kept[variable]] = reduced.multiplier[variable]
            solution.status[self.kept[variable]] = reduced.status[variable]
        with cython.nogil:
            self.undo_all(solution)
            self.snap_to_bounds(solution)
        if reduced.has_certificate:
            self.undo_certificate(self.homogeneous(reduced), solution)
        return solution

    def homogeneous(self, reduced: Solution) -> Solution:
        """The ray as values, and the Farkas vector as multipliers, under the original's indices."""
        found, sums = Solution(self.original.rows, self.original.cols), Sums(self.problem, False)
        sums.add_columns(reduced.certificate, 0.0)
        for col in range(reduced.cols):
            found.value[self.kept[col]] = reduced.certificate[col]
            weight = difference_at_scale(sums.total[col], 0.0, sums.size[col])
            found.multiplier[self.kept[col]] = weight
        for variable in range(reduced.cols, reduced.cols + reduced.rows):
            found.multiplier[self.kept[variable]] = reduced.certificate[variable]
        return found

    def certify(self, solution: Solution) -> None:
        """Gives a solution of the original the certificate that has ended the presolve."""
        self.undo_certificate(self.found, solution)

    def undo_certificate(self, found: Solution, solution: Solution) -> None:
        cols, size = solution.cols, solution.cols + solution.rows
        for variable in range(size):
            found.status[variable] = BASIC
        self.record.is_homogeneous = solution.has_certificate = True
        self.undo_all(found)
        self.record.is_homogeneous = False
        for variable in range(size):
            part = found.value if variable < cols else found.multiplier
            solution.certificate[variable] = part[variable]

    def snap_to_bounds(self, solution: Solution) -> None:
        """A nonbasic column that was computed from others may miss its bound by a rounding."""
        lower, upper, value = self.original.lower, self.original.upper, solution.value
        for col in range(solution.cols):
            if solution.status[col] == LOWER or solution.status[col] == UPPER:
                bound = lower[col] if solution.status[col] == LOWER else upper[col]
                value[col] = bound if fabs(bound) < INFINITY else value[col]

    def undo_all(self, solution: Solution) -> None:
        top = self.record.top
        while self.record.top > 0:
            kind = self.record.index[self.record.top - 1]
            if kind == FIXED_COLUMN:
                undo_fixed_column(self.record, solution)
            elif kind == FORCING_ROW:
                undo_forcing_row(self.record, solution)
            elif kind == TRANSFERRED_BOUNDS:
                undo_transferred_bounds(self.record, solution)
            elif kind == SUBSTITUTION:
                undo_substitution(self.record, solution)
            elif kind == SLACK_COLUMN:
                undo_slack_column(self.record, solution)
            elif kind == TIGHT_ROW:
                undo_tight_row(self.record, solution)
            else:
                undo_merged_columns(self.record, solution)
        self.record.top = top

    def reductions(self) -> dict[str, int]:
        """How often each rule applied, and the numbers of rows and columns removed."""
        counts = {RULE_NAMES[rule]: self.rule_counts[rule] for rule in range(len(RULE_NAMES))}
        counts["rows_removed"] = self.original.rows - self.problem.rows
        counts["columns_removed"] = self.original.cols - self.problem.cols
        return counts
