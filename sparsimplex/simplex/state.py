"""The basic solution that the primal and the dual method work on.

Between iterations: each nonbasic variable rests on a working bound (or at zero if it has none),
`B basic_value = -N value`, and the reduced costs of the movable variables belong to the working
costs. The methods may move the working bounds and costs; the true ones are kept beside them.

After an edit a variable may be *superbasic*: between its bounds, where it was, with the status of
a free one. Only the primal method runs with such variables, and it leaves none.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, FREE, LOWER, UPPER, Problem
    from sparsimplex.lu.factor import Factor
    from sparsimplex.lu.work_vector import WorkVector
    from sparsimplex.native.arrays import (
        INFINITY,
        Arena,
        Bytes,
        Reals,
        copy_reals,
        fabs,
        next_random,
        power_of_two,
    )
    from sparsimplex.simplex.matrix import NEGLIGIBLE_ENTRY, Matrix, PivotRow
    from sparsimplex.watching.watch import Watch

# What a step, or a run of them, ends with. `PREPARING` is long work between two iterations.
GO_ON, OPTIMAL, INFEASIBLE, UNBOUNDED, STALLED, REBUILD, PREPARING, PAUSED = range(8)

# The pivot comes from the column and from the row. If they differ by more than this share, the
# updated factors have drifted; on fresh ones, past the second share, the pivot itself is noise.
PIVOT_DISAGREEMENT = 1e-7
FRESH_PIVOT_DISAGREEMENT = 1e-4
# Factors that drift within so few updates were inaccurate from the start.
EARLY_UPDATES = 5
# Smaller entries may be rounded zeros; updates add to the rounding.
LEAST_PIVOT = 1e-9
LEAST_LATE_PIVOT = 1e-7
# A run is in trouble once it has had so many failures, plus one for so many pivots.
FREE_FAILURES = 100
PIVOTS_PER_FAILURE = 10
# Refinement cannot improve on a residual of this share of its cost.
PRICING_RESIDUAL = 1e-15
# A right side is scaled up by at most the reciprocal of this, so that nothing overflows.
SMALLEST_SIDE = 1e-100
# In units of work: any iteration, any solve, a nonzero of a pivot row, and one of a solve's result.
PIVOT_WORK = 1000
SOLVE_WORK = 300
LISTED_ENTRY_WORK = 4
SOLVED_ENTRY_WORK = 12.0
# A rebuild reads the matrix once, and passes over the variables about so many times.
REBUILD_PASSES = 6.0


class NumericalTrouble(Exception):
    """The arithmetic fails so often that going on this way is hopeless."""


class State:
    def __init__(self, rows: int, cols: int, entries: int, factor: Factor | None) -> None:
        self.arena = Arena()
        self.rows, self.cols, self.size = rows, cols, cols + rows
        self.matrix = Matrix(rows, cols, entries)
        self.factor = Factor(rows, NEGLIGIBLE_ENTRY) if factor is None else factor
        self.watch: Watch
        self.factored = self.priced = self.valued = False
        self.basis_version = self.repairs = self.failures = self.began = self.patience = (
            self.random_state
        ) = 0
        self.primal_tolerance = self.dual_tolerance = self.dependence = 0.0
        self.phase, self.superbasic_end = 2, 0
        self.true_cost = self.arena.reals(self.size)
        self.true_lower = self.arena.reals(self.size)
        self.true_upper = self.arena.reals(self.size)
        self.cost = self.arena.reals(self.size)
        self.lower = self.arena.reals(self.size)
        self.upper = self.arena.reals(self.size)
        self.status = self.arena.bytes(self.size)
        self.value = self.arena.reals(self.size)
        self.direction = self.arena.reals(self.size)
        self.reduced_cost = self.arena.reals(self.size)
        self.certificate = self.arena.reals(self.size)
        self.basic = self.arena.integers(self.rows)
        self.basic_value = self.arena.reals(self.rows)
        self.basic_lower = self.arena.reals(self.rows)
        self.basic_upper = self.arena.reals(self.rows)
        self.column = WorkVector(self.arena, rows)
        self.inverse_row = WorkVector(self.arena, rows)
        self.scratch = WorkVector(self.arena, rows)
        self.pivot_row = PivotRow(self.arena, self.size)

    def load_costs(self, problem: Problem) -> None:
        given, true_cost = problem.cost, self.true_cost
        for variable in range(problem.cols + problem.rows):
            if given[variable] != true_cost[variable]:
                true_cost[variable], self.priced = given[variable], False
        self.restore_costs()

    def load_costs_and_bounds(self, problem: Problem) -> None:
        self.load_costs(problem)
        size = problem.cols + problem.rows
        for spare in range(size, self.size):
            self.true_lower[spare], self.true_upper[spare] = -INFINITY, INFINITY
        copy_reals(self.true_lower, 0, problem.lower, size)
        copy_reals(self.true_upper, 0, problem.upper, size)
        copy_reals(self.lower, 0, self.true_lower, self.size)
        copy_reals(self.upper, 0, self.true_upper, self.size)

    def return_to_slacks(self) -> None:
        """And to the true costs and bounds."""
        self.restore_costs()
        self.restore_bounds()
        for variable in range(self.size):
            self.status[variable] = FREE if variable < self.cols else BASIC
        self.set_basis(self.status)

    def set_basis(self, status: Bytes) -> None:
        """Takes statuses of which exactly `rows` are basic. A free one picks its own bound."""
        position = self.superbasic_end = 0
        for variable in range(self.size):
            if status[variable] == BASIC:
                self.basic[position] = variable
                self.status[variable] = BASIC
                self.value[variable] = self.direction[variable] = 0.0
                position += 1
            elif status[variable] == FREE:
                self.rest_nearest_zero(variable)
            else:
                self.status[variable] = status[variable]
        self.adopt_bounds()
        self.factored = self.priced = False
        self.basis_version += 1

    def rest(self, variable: int, side: int) -> None:
        """Makes a variable nonbasic on that side, or on the other if that has no bound."""
        lower, upper = self.lower[variable], self.upper[variable]
        if upper < INFINITY and (side == UPPER or lower == -INFINITY):
            self.status[variable], self.value[variable] = UPPER, upper
            self.direction[variable] = -1.0 if lower < upper else 0.0
        elif lower > -INFINITY:
            self.status[variable], self.value[variable] = LOWER, lower
            self.direction[variable] = 1.0 if lower < upper else 0.0
        else:
            self.status[variable], self.value[variable] = FREE, 0.0
            self.direction[variable] = 0.0

    def rest_nearest_zero(self, variable: int) -> None:
        self.rest(variable, UPPER if self.upper[variable] < -self.lower[variable] else LOWER)

    def last_superbasic(self) -> int:
        """A superbasic variable, or -1."""
        while self.superbasic_end > 0:
            variable = self.superbasic_end - 1
            bounded = self.lower[variable] > -INFINITY or self.upper[variable] < INFINITY
            if self.status[variable] == FREE and (bounded or self.value[variable] != 0.0):
                return variable
            self.superbasic_end = variable
        return -1

    def nearest_rest(self, variable: int) -> float:
        """The nearer bound, or zero if there is none."""
        lower, upper, value = self.lower[variable], self.upper[variable], self.value[variable]
        nearest = upper if upper - value < value - lower else lower
        return nearest if nearest > -INFINITY else 0.0

    def release_superbasics(self) -> bool:
        """Puts them on bounds, with no change in the basic values. Says whether there were any."""
        found = self.last_superbasic() >= 0
        while self.last_superbasic() >= 0:
            variable = self.superbasic_end - 1
            self.rest(
                variable, UPPER if self.nearest_rest(variable) == self.upper[variable] else LOWER
            )
        return found

    def adopt_bounds(self) -> None:
        """Follows a change of the working bounds, except in the basic values."""
        self.release_superbasics()
        self.valued = False
        for variable in range(self.size):
            nonbasic = self.status[variable] != BASIC
            if nonbasic:
                self.rest(variable, self.status[variable])
            movable = nonbasic and self.lower[variable] < self.upper[variable]
            if movable != (self.matrix.rank[variable] < self.matrix.movable_count):
                self.matrix.set_movable(variable, movable)
        self.adopt_basic_bounds()

    def adopt_basic_bounds(self) -> None:
        for position in range(self.rows):
            self.basic_lower[position] = self.lower[self.basic[position]]
            self.basic_upper[position] = self.upper[self.basic[position]]

    def restore_bounds(self) -> bool:
        """Returns whether any bound had been moved."""
        lower, upper = self.lower, self.upper
        true_lower, true_upper = self.true_lower, self.true_upper
        moved = 0
        for variable in range(self.size):
            if lower[variable] != true_lower[variable] or upper[variable] != true_upper[variable]:
                lower[variable], upper[variable], moved = (
                    true_lower[variable],
                    true_upper[variable],
                    1,
                )
        return moved == 1

    def restore_costs(self) -> None:
        copy_reals(self.cost, 0, self.true_cost, self.size)

    def factorize(self) -> int:
        """Factorises the basis. If it is singular, slacks take the place of dependent columns."""
        self.factored = self.priced = self.valued = False
        while self.factor.factorize(
            self.matrix.start, self.matrix.row, self.matrix.value, self.basic, self.watch
        ):
            self.replace_dependent_columns()
            self.factor.tighten()
            self.failures += 1
        self.factored = True
        return self.watch.spend(self.factor.record.work)

    def give_up_if_troubled(self) -> int:
        """Raises if unsound pivots and singular bases pile up, or the pivots never end."""
        pivots = self.watch.iterations - self.began
        if self.failures > FREE_FAILURES + pivots // PIVOTS_PER_FAILURE or pivots > self.patience:
            with cython.gil:
                raise NumericalTrouble
        return 0

    def replace_dependent_columns(self) -> None:
        for k in range(self.factor.record.active_count):
            position = self.factor.record.active_positions[k]
            leaving = self.basic[position]
            above_lower = self.basic_value[position] - self.lower[leaving]
            side = (
                UPPER if self.upper[leaving] - self.basic_value[position] < above_lower else LOWER
            )
            self.exchange(position, self.cols + self.factor.record.active_rows[k], side)
            self.repairs += 1

    def renew_values(self) -> None:
        if not self.valued:
            self.compute_values()
        self.valued = False

    def compute_values(self) -> None:
        for position in range(self.rows):
            self.basic_value[position] = 0.0
        self.refine_values()

    def refine_values(self) -> float:
        """One step of iterative refinement on the basic values; returns its largest change."""
        self.scratch.clear()
        residual = self.scratch.value
        start, row, entry, value = self.matrix.start, self.matrix.row, self.matrix.value, self.value
        for variable in range(self.size):
            if value[variable] != 0.0:
                for k in range(start[variable], start[variable + 1]):
                    residual[row[k]] -= value[variable] * entry[k]
        for position in range(self.rows):
            variable, factor = self.basic[position], self.basic_value[position]
            if factor != 0.0:
                for k in range(start[variable], start[variable + 1]):
                    residual[row[k]] -= factor * entry[k]
        self.solve_finely(transposed=False)
        largest = 0.0
        for k in range(self.scratch.count):
            position = self.scratch.index[k]
            change = self.scratch.value[position]
            self.basic_value[position] = self.basic_value[position] + change
            largest = max(largest, fabs(change))
        return largest

    def compute_reduced_costs(self, passes: int) -> None:
        """Prices out the basic costs (uᵀB = c_B); each further pass is a step of refinement."""
        copy_reals(self.reduced_cost, 0, self.cost, self.size)
        for done in range(passes):
            self.scratch.clear()
            for position in range(self.rows):
                self.scratch.value[position] = self.reduced_cost[self.basic[position]]
            if done > 0 and self.is_priced_out():
                break
            self.solve_finely(transposed=True)
            self.matrix.subtract_rows(self.scratch, self.reduced_cost)
        for position in range(self.rows):
            self.reduced_cost[self.basic[position]] = 0.0

    def is_priced_out(self) -> bool:
        """Whether the basic reduced costs are down to the last bits of their own costs."""
        for position in range(self.rows):
            variable = self.basic[position]
            if fabs(self.reduced_cost[variable]) > PRICING_RESIDUAL * fabs(self.cost[variable]):
                return False
        return True

    def solve_finely(self, transposed: bool) -> None:
        """Solves for what was written into `scratch`, which may be far smaller than 1."""
        self.scratch.list_nonzeros()
        size = power_of_two(min(max(self.scratch.largest(), SMALLEST_SIDE), 1.0))
        self.scratch.scale(1.0 / size)
        if transposed:
            self.factor.solve_transposed(self.scratch, self.scratch, leaving=False)
        else:
            self.factor.solve(self.scratch, self.scratch, entering=False)
        self.scratch.scale(size)

    def solve_column(self, entering: int) -> None:
        """`column` becomes B⁻¹ A_j, the negative of the basic direction of variable j."""
        self.matrix.load_column(entering, self.column)
        self.factor.solve(self.column, self.column, entering=True)

    def solve_inverse_row(self, position: int) -> None:
        self.inverse_row.clear()
        self.inverse_row.push(position, 1.0)
        self.factor.solve_transposed(self.inverse_row, self.inverse_row, leaving=True)

    def least_pivot(self) -> float:
        """The size below which a ratio test takes an entry for zero."""
        return LEAST_PIVOT if self.factor.updates < 2 * EARLY_UPDATES else LEAST_LATE_PIVOT

    def pivot_is_sound(self, by_column: float, by_row: float) -> bool:
        """Compares the two computations of a pivot, and gives up on factors that have drifted."""
        fresh = self.factor.updates == 0
        allowed = FRESH_PIVOT_DISAGREEMENT if fresh else PIVOT_DISAGREEMENT
        if fabs(by_column - by_row) < allowed * fabs(by_column):
            return True
        self.failures += 1
        tightened = self.factor.updates < EARLY_UPDATES and self.factor.tighten()
        self.factored = fresh and not tightened
        return False

    def update_reduced_costs(self, step: float) -> None:
        """Subtracts `step` times the pivot row."""
        variable, value = self.pivot_row.variable, self.pivot_row.value
        reduced_cost = self.reduced_cost
        for k in range(self.pivot_row.count):
            reduced_cost[variable[k]] -= step * value[k]

    def exchange(self, position: int, entering: int, side: int) -> None:
        """Changes the basis, but neither its factors nor the other basic values."""
        leaving = self.basic[position]
        self.rest(leaving, side)
        self.matrix.set_movable(leaving, self.lower[leaving] < self.upper[leaving])
        self.matrix.set_movable(entering, False)
        self.basic[position] = entering
        self.basic_value[position] = self.value[entering]
        self.basic_lower[position] = self.lower[entering]
        self.basic_upper[position] = self.upper[entering]
        self.status[entering] = BASIC
        self.value[entering] = self.direction[entering] = self.reduced_cost[entering] = 0.0
        self.basis_version += 1

    def pivot(self, position: int, entering: int, side: int, step: float) -> int:
        """Exchanges, moves the entering variable by `step`, and updates the factors."""
        self.exchange(position, entering, side)
        self.basic_value[position] = self.basic_value[position] + step
        return self.update_factors(position)

    def update_factors(self, position: int) -> int:
        """After the solves for the entering column and the leaving row."""
        self.factored = False
        if self.factor.update(position, self.column.value[position]):
            self.factored = not self.factor.should_refactorize(self.rebuild_work())
        return 0

    def solve_work(self, count: int) -> int:
        """About what a solve with so many nonzeros in its result cost."""
        entries = self.factor.upper_columns.used + self.factor.record.lower.used
        per_nonzero = SOLVED_ENTRY_WORK + 1.5 * entries / (self.rows + 1.0)
        return cython.cast(cython.longlong, SOLVE_WORK + count * per_nonzero + self.factor.updates)

    def pivot_work(self) -> int:
        """About what the latest iteration cost, besides its pricing."""
        solves = self.solve_work(self.column.count) + self.solve_work(self.inverse_row.count)
        return PIVOT_WORK + LISTED_ENTRY_WORK * self.pivot_row.count + solves

    def rebuild_work(self) -> int:
        return cython.cast(cython.longlong, self.matrix.entries + REBUILD_PASSES * self.size)

    def objective(self, cost: Reals) -> float:
        total = 0.0
        for variable in range(self.size):
            total += cost[variable] * self.value[variable]
        for position in range(self.rows):
            total += cost[self.basic[position]] * self.basic_value[position]
        return total

    def primal_violation(self, position: int) -> float:
        """How far the basic variable is outside its bounds; negative if it is inside."""
        value = self.basic_value[position]
        return max(self.basic_lower[position] - value, value - self.basic_upper[position])

    def dual_violation(self, variable: int) -> float:
        """The gain in objective for each unit that the variable moves; not positive if none."""
        if self.status[variable] == FREE:
            return fabs(self.reduced_cost[variable])
        return -self.direction[variable] * self.reduced_cost[variable]

    def count_primal_infeasible(self, tolerance: float) -> int:
        """A NaN counts."""
        count = 0
        for position in range(self.rows):
            count += 0 if self.primal_violation(position) <= tolerance else 1
        return count

    def count_dual_infeasible(self, tolerance: float) -> int:
        count = 0
        for variable in range(self.size):
            count += 0 if self.dual_violation(variable) <= tolerance else 1
        return count

    def random(self) -> float:
        """Uniform on [0, 1)."""
        self.random_state = next_random(self.random_state)
        return (self.random_state >> 11) / 9007199254740992.0
