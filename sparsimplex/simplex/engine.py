"""Runs the two methods in turn until an outcome holds for the true costs and bounds.

Each method leaves perturbations and shifts behind. Removing them may undo the other kind of
feasibility, which the other method then restores; a run that stalls is followed by one with a
stronger perturbation. The number of runs is bounded, so the engine always ends. When its watch
is due it pauses, which changes nothing in its course.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython

from sparsimplex.form.start import WarmStart
from sparsimplex.result import Status
from sparsimplex.simplex.search.rules import RULE_BY_NAME
from sparsimplex.simplex.state import NumericalTrouble

if TYPE_CHECKING:
    from sparsimplex.arguments import FloatArray
    from sparsimplex.basis import StatusArray

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, LOWER, UPPER, Problem, Solution
    from sparsimplex.native.arrays import (
        INFINITY,
        Arena,
        copy_reals,
        export_bytes,
        export_reals,
        fabs,
        if_beyond,
    )
    from sparsimplex.simplex.certificates import refine_farkas, refine_ray
    from sparsimplex.simplex.crash import crash
    from sparsimplex.simplex.dependence import (
        MOST_DEPENDENCES,
        balance_farkas,
        spread_over_columns,
        spread_over_rows,
    )
    from sparsimplex.simplex.dual.method import Dual
    from sparsimplex.simplex.hot_start import take_basis, take_entries, take_matrix
    from sparsimplex.simplex.infeasibilities import Infeasibilities, take_bounds
    from sparsimplex.simplex.matrix import Matrix
    from sparsimplex.simplex.point_start import start_at
    from sparsimplex.simplex.primal.method import Primal
    from sparsimplex.simplex.search.breakpoints import Breakpoints
    from sparsimplex.simplex.search.rules import AUTOMATIC, DANTZIG, DEVEX, STEEPEST_EDGE
    from sparsimplex.simplex.state import INFEASIBLE, OPTIMAL, PAUSED, STALLED, UNBOUNDED, State
    from sparsimplex.watching.watch import Watch

PRIMAL, DUAL = range(2)
# What a run is for: the whole way from a crash basis, a short way from a good one, the last digits.
COLD, WARM, POLISHING = range(3)

# A solve needs two or three runs; this many allow for several stalls besides.
MOST_RUNS = 16
# The factor on the perturbation after a stall. A primal clean-up has it that much weaker.
ESCALATION = 10.0
# After a larger correction of the values, one more step of refinement still gains digits.
LARGE_CORRECTION = 1e-6
# A reduced cost within the tolerance can still be worth a long step. One last primal run, with this
# share of the tolerance, takes such steps, and gives the objective its ninth digit.
POLISH = 0.01
# Pivots for each variable, after which a solve is going round in rounding errors. The hardest sound
# models need a third as many; under a weak pricing rule, far more.
PATIENCE = 60
PATIENCE_WITH_A_RULE = 3000
# A smaller value or dual is taken for a rounded zero. If it is none, refinement brings it back.
NOISE = 1e-13
# Of the dependence that the check allows, so much is taken for one here.
DEPENDENT_SHARE = 0.4
# With so few variables every way is short, and weights cost more than they save.
FEW_VARIABLES = 40
# An engine that has outgrown its rows leaves room for so many more, and one for each so many.
SPARE_ROWS = 8
ROWS_PER_SPARE = 32

METHOD_BY_NAME = {"primal": PRIMAL, "dual": DUAL}
STATUS_BY_OUTCOME = {
    OPTIMAL: Status.OPTIMAL,
    INFEASIBLE: Status.INFEASIBLE,
    UNBOUNDED: Status.UNBOUNDED,
    STALLED: Status.NUMERICAL_FAILURE,
}


class Engine:
    """Starts from a `basis` or slacks, or succeeds the `earlier` engine of a smaller problem."""

    def __init__(
        self, problem: Problem, earlier: Engine | None = None, basis: WarmStart | None = None
    ) -> None:
        self.problem = self.home = problem
        old, rows, cols = cython.cast(Engine, earlier), self.problem.rows, self.problem.cols
        factor = None
        if old is not None and rows <= old.state.rows:
            rows, factor = old.state.rows, old.state.factor
        elif old is not None:
            rows += SPARE_ROWS + rows // ROWS_PER_SPARE
        self.state = State(rows, cols, self.problem.entries, factor)
        self.breakpoints = Breakpoints(max(self.state.size, 2 * rows))
        self.dual = Dual(self.state, self.breakpoints)
        self.primal: Primal = None  # type: ignore[assignment]
        self.method, self.rule, self.primal_iterations = DUAL, AUTOMATIC, 0
        self.has_certificate = False
        if basis is not None:
            self.begin_with(basis)
        elif old is None:
            self.begin_with_slacks()
        else:
            weight = self.dual.pricing.candidates.weight
            copy_reals(weight, 0, old.dual.pricing.candidates.weight, old.state.rows)
            take_basis(self.state, old.state)
            take_matrix(self.state, self.problem, old.state.matrix, old.problem.rows, weight)

    def begin_with_slacks(self) -> int:
        with cython.nogil:
            self.state.matrix.copy_columns(self.problem)
            self.state.matrix.copy_rows()
            self.state.load_costs_and_bounds(self.problem)
            self.state.return_to_slacks()
        return self.state.matrix.copy_dense_rows()

    def begin_with(self, basis: WarmStart) -> None:
        """The basis comes before the copy by rows, whose entries then need no moving."""
        self.state.matrix.copy_columns(self.problem)
        self.state.load_costs_and_bounds(self.problem)
        self.start_from(basis.statuses, basis.weights)
        with cython.nogil:
            self.state.matrix.copy_rows()
        self.state.matrix.copy_dense_rows()

    def after_edits(self, problem: Problem) -> Engine:
        """Itself or its successor, for a problem in the same units that may have grown."""
        state, old = self.state, self.problem
        if old is not self.home:
            self.reload(self.home)
        if problem.cols > old.cols or problem.rows > state.rows:
            return Engine(problem, self)
        if problem.matrix_version == old.matrix_version:
            pass
        elif problem.rows == old.rows and state.matrix.has_pattern_of(problem):
            take_entries(state, problem)
        else:
            matrix, state.matrix = state.matrix, Matrix(state.rows, state.cols, problem.entries)
            take_matrix(state, problem, matrix, old.rows, self.dual.pricing.candidates.weight)
        self.problem = self.home = problem
        state.load_costs(problem)
        take_bounds(state, problem)
        return self

    def infeasibilities(self) -> Infeasibilities:
        """Of the start. It follows `configure`."""
        repriced = not self.state.priced
        with cython.nogil:
            if not self.state.factored:
                self.state.factorize()
                self.state.compute_values()
                self.state.refine_values()
            else:
                self.state.renew_values()
            if not self.state.priced:
                self.state.compute_reduced_costs(2)
        self.state.priced = self.state.valued = True
        return Infeasibilities(self.state, repriced)

    def start_from(self, statuses: StatusArray, weights: FloatArray | None = None) -> None:
        arena = Arena()
        self.state.set_basis(arena.borrow_bytes(statuses))
        self.dual.pricing.reset_weights()
        if weights is not None:
            weight = arena.borrow_reals(weights)
            for position in range(self.state.rows):
                self.dual.pricing.candidates.weight[position] = weight[self.state.basic[position]]

    def start_from_point(self, x: FloatArray) -> None:
        """For a new engine, after `configure`. `x` is in the user's units."""
        arena = Arena()
        start_at(self.state, self.problem, arena.borrow_reals(x))

    def reload(self, problem: Problem) -> int:
        """Takes the problem in other terms, such as a refinement LP; basis and factors stay."""
        self.problem = problem
        self.state.load_costs_and_bounds(problem)
        self.state.adopt_bounds()
        return 0

    def configure(
        self,
        pricing: str,
        tolerances: tuple[float, float],
        seed: int,
        watch: Watch,
        dependence: float = 0.0,
    ) -> None:
        """Comes before any work, from which the watch may then raise."""
        self.state.dependence, self.absorbed, self.most_absorbed = (
            DEPENDENT_SHARE * dependence,
            0,
            0,
        )
        self.rule, self.state.watch = RULE_BY_NAME[pricing], watch
        self.state.failures, self.state.began = 0, self.state.watch.iterations
        per_variable = PATIENCE if self.rule == AUTOMATIC else PATIENCE_WITH_A_RULE
        self.state.patience = per_variable * (self.state.size + 1)
        self.state.random_state = seed % 2**64
        self.state.primal_tolerance, self.state.dual_tolerance = tolerances

    def begin_cold(self, method: str, trial: int = 0) -> None:
        """For a new engine. `method`, "primal" or "dual", is the one to begin with.

        After `trial` pivots the dual pauses for good, unless its infeasibilities have fallen.
        """
        self.dual.trial.schedule(self.state, trial)
        crash(self.state, keep_duals=method == "dual")
        self.begin(METHOD_BY_NAME[method], COLD)

    def begin_warm(self, method: str, shifts: bool = False) -> None:
        """From the present basis. The dual may shift costs, for the primal to restore."""
        self.begin(METHOD_BY_NAME[method], WARM)
        self.shifts = shifts

    def begin(self, method: int, purpose: int) -> None:
        self.method, self.purpose, self.runs, self.shifts = method, purpose, 0, False
        self.perturbation = 1.0 if purpose == COLD else 0.0
        self.running, self.has_ray, self.polished = False, False, purpose == POLISHING

    def run(self) -> Status | None:
        """The claim; or None if it has paused, and can go on or be abandoned."""
        try:
            with cython.nogil:
                outcome = self.optimize()
        except NumericalTrouble:
            self.abandon()
            outcome = STALLED
        except BaseException:
            self.abandon()
            raise
        if outcome == PAUSED:
            return None
        self.dual.trial.schedule(self.state, 0)
        self.state.priced = self.state.valued = outcome != STALLED
        self.has_certificate = outcome != OPTIMAL
        return STATUS_BY_OUTCOME[outcome]

    def has_failed_trial(self) -> bool:
        return self.dual.trial.has_failed

    def optimize(self) -> int:
        outcome = OPTIMAL if self.runs == 0 and self.is_still_optimal() else self.alternate()
        if outcome != OPTIMAL or self.polished:
            return outcome
        if self.is_dual_feasible(POLISH * self.state.dual_tolerance):
            return OPTIMAL
        self.begin(PRIMAL, POLISHING)
        return self.alternate()

    def alternate(self) -> int:
        while self.running or self.runs < MOST_RUNS:
            self.runs += 0 if self.running else 1
            outcome = self.run_primal() if self.method == PRIMAL else self.run_dual()
            self.running = outcome == PAUSED
            if self.running:
                return PAUSED
            self.end_run(outcome)
            # So near the optimum, a dual phase 1 would undo all that was gained.
            self.shifts = outcome == OPTIMAL and self.purpose != COLD
            if self.absorbed < self.most_absorbed and self.absorb(outcome):
                self.absorbed, self.runs, self.perturbation = self.absorbed + 1, self.runs - 1, 0.0
                continue
            if outcome == INFEASIBLE:
                if self.method == DUAL or self.primal.feasibility.is_contradiction():
                    return INFEASIBLE
                self.perturbation = 0.0  # only the shifted bounds were at odds
                continue
            self.has_ray = self.has_ray or outcome == UNBOUNDED
            feasible = self.is_primal_feasible()
            if feasible and self.has_ray:
                return UNBOUNDED
            if feasible and self.is_dual_feasible(self.state.dual_tolerance):
                return OPTIMAL
            self.purpose = WARM
            if outcome == STALLED:
                self.perturbation = max(ESCALATION * self.perturbation, 1.0)
            else:
                self.method, self.perturbation = PRIMAL if feasible else DUAL, 0.0
        return STALLED

    def run_dual(self) -> int:
        if not self.running:
            if self.state.release_superbasics():
                self.state.valued = False
            rule = self.rule if self.rule <= DANTZIG else STEEPEST_EDGE
            if self.purpose == COLD:
                self.dual.begin_cold(rule)
            else:
                self.dual.begin_warm(rule, self.perturbation, self.shifts)
        return self.dual.run()

    def run_primal(self) -> int:
        """Exact weights cost a solve for each column, too much for a short way."""
        if self.primal is None:
            with cython.gil:
                self.primal = Primal(self.state, self.breakpoints)
        rule, tolerance, before = self.rule, self.state.dual_tolerance, self.state.watch.iterations
        if rule == AUTOMATIC:
            rule = STEEPEST_EDGE if self.purpose == COLD else DEVEX
            rule = DANTZIG if self.state.size <= FEW_VARIABLES else rule
        if not self.running:
            self.primal.begin(rule, max(self.perturbation, 1.0 / ESCALATION))
        if self.purpose == POLISHING:
            self.state.dual_tolerance = POLISH * tolerance
        try:
            return self.primal.run()
        finally:
            self.state.dual_tolerance = tolerance
            self.primal_iterations += self.state.watch.iterations - before

    def end_run(self, outcome: int) -> int:
        self.state.priced = self.state.valued = False
        if outcome == INFEASIBLE:
            refine_farkas(self.state)
            with cython.gil:
                balance_farkas(self.state)
        elif outcome == UNBOUNDED:
            refine_ray(self.state)
        return self.restore()

    def abandon(self) -> None:
        """Leaves a stopped run's basis with the true costs and bounds, at little cost."""
        self.dual.end()
        self.dual.trial.schedule(self.state, 0)
        self.running = self.state.priced = self.state.valued = False
        self.state.restore_costs()
        self.state.restore_bounds()
        self.state.adopt_bounds()
        if self.state.factored:
            self.state.compute_values()

    def restore(self) -> int:
        """Returns to the true costs and bounds, with refined values and reduced costs."""
        self.restore_values()
        self.state.restore_costs()
        self.state.compute_reduced_costs(2)
        return 0

    def restore_values(self) -> int:
        if self.state.restore_bounds() or self.state.last_superbasic() >= 0:
            self.state.adopt_bounds()
        if not self.state.factored:
            self.state.factorize()
        if not self.state.refine_values() <= LARGE_CORRECTION:
            self.state.compute_values()
            self.state.refine_values()
        return 0

    def is_primal_feasible(self) -> bool:
        return self.state.count_primal_infeasible(self.state.primal_tolerance) == 0

    def is_dual_feasible(self, tolerance: float) -> bool:
        return self.state.count_dual_infeasible(tolerance) == 0

    def is_optimal_within(self, tolerance: float) -> bool:
        return self.state.count_primal_infeasible(tolerance) == 0 and self.is_dual_feasible(
            tolerance
        )

    def is_still_optimal(self) -> int:
        """Whether edits have left nothing for a run to do."""
        if not (self.state.priced and self.state.valued and self.is_primal_feasible()):
            return 0
        if self.state.last_superbasic() >= 0 or not self.is_dual_feasible(
            self.state.dual_tolerance
        ):
            return 0
        self.restore_values()
        return self.is_primal_feasible()

    def evaluate(self, statuses: StatusArray) -> None:
        """Computes the values and reduced costs of a basis, with no limit and no pivot."""
        self.start_from(statuses)
        self.state.watch = Watch()
        with cython.nogil:
            self.restore()

    def allow_absorbing(self, allowed: FloatArray) -> None:
        """Until the next `configure`, a ray or a contradiction that is within what the columns and
        rows are `allowed` is taken for a dependence, and changes the true costs or bounds."""
        self.arena = Arena()
        self.allowed, self.most_absorbed = self.arena.reals(self.state.size), MOST_DEPENDENCES
        size = self.problem.cols + self.problem.rows
        copy_reals(self.allowed, 0, self.arena.borrow_reals(allowed), size)

    def absorb(self, outcome: int) -> bool:
        if outcome == INFEASIBLE and self.method == DUAL:
            return spread_over_rows(self.state, self.dual.blocked, self.allowed)
        if outcome != UNBOUNDED:
            return False
        cost = self.state.true_cost
        absorbed = spread_over_columns(self.state, self.primal.unblocked, cost, self.allowed)
        self.state.restore_costs()
        return absorbed

    def starts_feasible(self) -> bool:
        with cython.nogil:
            self.restore_values()
        return self.is_primal_feasible()

    def count_infeasible(self) -> int:
        """The infeasibilities that the running method has yet to remove."""
        if self.method == DUAL:
            return self.state.count_primal_infeasible(self.state.primal_tolerance)
        return self.state.count_dual_infeasible(self.state.dual_tolerance)

    def has_crash_prices(self) -> bool:
        return self.dual.restarts > 0

    def count_boxed(self) -> int:
        """How many columns have two bounds, their own or implied by the rows."""
        self.dual.derive_implied_bounds()
        boxed = 0
        for col in range(self.state.cols):
            boxed += (
                1 if self.dual.implied.upper[col] - self.dual.implied.lower[col] < INFINITY else 0
            )
        return boxed

    def solution(self) -> Solution:
        """The present point. A fixed variable rests on the side that its cost asks."""
        state = self.state
        solution, size = Solution(self.problem.rows, state.cols), state.cols + self.problem.rows
        copy_reals(solution.value, 0, state.value, size)
        if self.has_certificate:
            solution.has_certificate = True
            copy_reals(solution.certificate, 0, state.certificate, size)
        slope, multiplier, noise = state.reduced_cost, solution.multiplier, NOISE
        for variable in range(size):
            multiplier[variable] = slope[variable] if fabs(slope[variable]) > noise else 0.0
        lower, upper, given, status = state.lower, state.upper, state.status, solution.status
        at_lower, to_upper = LOWER, UPPER - LOWER
        for variable in range(size):  # in arithmetic, since no branch would be foreseen
            negative = 1 if slope[variable] < 0.0 else 0
            fixed = 1 if lower[variable] == upper[variable] else 0
            status[variable] = given[variable] + fixed * (
                at_lower + to_upper * negative - given[variable]
            )
        for position in range(solution.rows):
            value = state.basic_value[position]
            solution.value[state.basic[position]] = if_beyond(value, fabs(value), noise)
            status[state.basic[position]] = BASIC
        return solution

    def progress(self) -> tuple[str, int, float, float]:
        """The method, its phase, the true objective and the sum of the scaled bound violations."""
        infeasibility = 0.0
        for position in range(self.state.rows):
            infeasibility += max(self.state.primal_violation(position), 0.0)
        objective = self.state.objective(self.state.true_cost) * self.problem.objective_unit
        method = "primal" if self.method == PRIMAL else "dual"
        return method, self.state.phase, objective + self.problem.offset, infeasibility

    def take_counts(self) -> dict[str, int]:
        """What was done since the last call."""
        counts = {
            "factorizations": self.state.factor.factorization_count,
            "updates": self.state.factor.update_count,
            "basis_repairs": self.state.repairs,
            "primal_iterations": self.primal_iterations,
        }
        self.state.factor.factorization_count = self.state.factor.update_count = 0
        self.state.repairs = self.primal_iterations = 0
        if self.dual.restarts:
            counts["price_estimates"], self.dual.restarts = self.dual.restarts, 0
        if self.primal is not None and self.primal.partial is not None:
            counts["columns_priced"] = self.primal.partial.priced
            self.primal.partial.priced = 0
        return counts

    def warm_start(self) -> WarmStart:
        arena = Arena()
        weight = arena.reals(self.state.size)
        for variable in range(self.state.size):
            weight[variable] = 1.0
        for position in range(self.state.rows):
            weight[self.state.basic[position]] = self.dual.pricing.candidates.weight[position]
        size = self.problem.cols + self.problem.rows
        return WarmStart(export_bytes(self.state.status, 0, size), export_reals(weight, 0, size))

    def primal_weights(self) -> FloatArray:
        """The primal method's weight for each variable; that of a movable one is current."""
        if self.primal is None:
            raise ValueError("the primal method has not run")
        return export_reals(self.primal.pricing.candidates.weight, 0, self.state.size)
