"""Runs the two methods in turn until a verdict holds for the true costs and bounds.

Each method leaves perturbations and shifts behind. Removing them may undo the other kind of
feasibility, which the other method then restores; a run that stalls is followed by one with a
stronger perturbation. The number of runs is bounded, so the engine always ends.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython

from sparsimplex.result import Status
from sparsimplex.simplex.rules import RULE_BY_NAME

if TYPE_CHECKING:
    from sparsimplex.arguments import FloatArray
    from sparsimplex.basis import StatusArray

if not cython.compiled:
    from sparsimplex.native.arrays import Arena, export_bytes, export_reals
    from sparsimplex.native.watch import Watch
    from sparsimplex.problem import BASIC, FREE, LOWER, UPPER, Problem, Solution
    from sparsimplex.simplex.breakpoints import Breakpoints
    from sparsimplex.simplex.choice import favours_primal
    from sparsimplex.simplex.crash import crash
    from sparsimplex.simplex.dual import Dual
    from sparsimplex.simplex.primal import Primal
    from sparsimplex.simplex.rules import AUTOMATIC, DANTZIG, DEVEX, STEEPEST_EDGE
    from sparsimplex.simplex.scaling import Scaling
    from sparsimplex.simplex.state import INFEASIBLE, OPTIMAL, STALLED, UNBOUNDED, State

# A solve needs two or three runs; this many allow for several stalls and tightenings besides.
MOST_RUNS = 16
# The factor on the perturbation after a stall. A primal clean-up has it that much weaker.
ESCALATION = 10.0
# To meet the tolerances unscaled, the scaled ones may be tightened this far, which is near noise.
SMALLEST_TOLERANCE = 1e-13
# The share of the user's tolerance that the engine may use up; postsolve needs the rest.
UNSCALED_SHARE = 0.5
# After a larger correction of the values, one more step of refinement still gains digits.
LARGE_CORRECTION = 1e-6
# A reduced cost within the tolerance can still be worth a long step. One last primal run, with this
# share of the tolerance, takes such steps, and gives the objective its ninth digit.
POLISH = 0.01

STATUS_BY_OUTCOME = {
    OPTIMAL: Status.OPTIMAL,
    INFEASIBLE: Status.INFEASIBLE,
    UNBOUNDED: Status.UNBOUNDED,
    STALLED: Status.NUMERICAL_FAILURE,
}


class Engine:
    """Starts from the slack basis."""

    def __init__(self, problem: Problem, scale: bool) -> None:
        self.problem = problem
        rows, cols = self.problem.rows, self.problem.cols
        self.scaling = Scaling(rows, cols)
        if scale:
            self.scaling.choose(self.problem)
        self.state = State(rows, cols, self.problem.entries)
        with cython.nogil:
            self.state.matrix.copy_columns(self.problem, self.scaling)
            self.state.matrix.copy_rows()
            self.state.load_costs_and_bounds(self.problem, self.scaling)
            for variable in range(self.state.size):
                self.state.status[variable] = FREE if variable < cols else BASIC
            self.state.set_basis(self.state.status)
        self.breakpoints = Breakpoints(max(self.state.size, 2 * rows))
        self.dual = Dual(self.state, self.breakpoints)
        self.primal: Primal = None  # type: ignore[assignment]
        self.in_primal = self.warm = self.priced_out = False
        self.primal_iterations = 0

    def start_from(self, statuses: StatusArray, weights: FloatArray | None = None) -> None:
        arena = Arena()
        self.state.set_basis(arena.borrow_bytes(statuses))
        self.dual.pricing.reset_weights()
        if weights is not None:
            weight = arena.borrow_reals(weights)
            for position in range(self.state.rows):
                self.dual.pricing.candidates.weight[position] = weight[self.state.basic[position]]
        self.warm, self.priced_out = True, False

    def reload(self, problem: Problem) -> int:
        """Takes new costs and bounds for the same matrix; basis, factors and weights stay."""
        self.problem = problem
        if self.state.load_costs_and_bounds(problem, self.scaling):
            self.priced_out = False
        self.state.adopt_bounds()
        return 0

    def optimize(
        self, method: str, pricing: str, tolerances: tuple[float, float], seed: int, watch: Watch
    ) -> Status:
        """`method` is "primal", "dual" or "auto". The watch may raise."""
        self.state.watch, self.unpolished_tolerance = watch, 0.0
        self.state.random_state = seed % 2**64
        self.state.primal_tolerance, self.state.dual_tolerance = tolerances
        self.primal_tolerance = UNSCALED_SHARE * self.state.primal_tolerance
        self.dual_tolerance = UNSCALED_SHARE * self.state.dual_tolerance
        rule = cython.cast(cython.int, RULE_BY_NAME[pricing])
        primal = cython.cast(cython.bint, method == "primal" or DANTZIG < rule < AUTOMATIC)
        automatic = cython.cast(cython.bint, method == "auto" and not primal)
        priced_out, self.priced_out = self.priced_out, False
        self.dual.priced = priced_out and not primal
        try:
            if not self.warm:
                primal = primal or (automatic and favours_primal(self.state, self.dual.implied))
                crash(self.state, not primal)
            with cython.nogil:
                if automatic and self.warm and not priced_out:
                    self.restore_values()
                    primal = self.is_primal_feasible()
                outcome = self.alternate(primal, rule)
        except BaseException:
            self.state.restore_costs()
            self.state.restore_bounds()
            self.state.adopt_bounds()
            if self.state.factored:
                self.state.compute_values()
            raise
        finally:
            self.warm = True
        self.priced_out = outcome == OPTIMAL
        return STATUS_BY_OUTCOME[outcome]

    def alternate(self, primal: bool, rule: int) -> int:
        perturbation = 0.0 if self.warm else 1.0
        has_ray = polished = False
        for attempt in range(MOST_RUNS):
            outcome = self.run(primal, rule, self.warm or attempt > 0, perturbation)
            self.state.dual_tolerance = max(self.state.dual_tolerance, self.unpolished_tolerance)
            self.unpolished_tolerance = 0.0
            self.restore()
            if outcome == INFEASIBLE:
                return outcome
            has_ray = has_ray or outcome == UNBOUNDED
            primal_feasible = self.is_primal_feasible()
            if primal_feasible and has_ray:
                return UNBOUNDED
            dual_feasible = self.is_dual_feasible()
            if primal_feasible and dual_feasible:
                if polished or not self.needs_polish():
                    return OPTIMAL
                polished = True
            if outcome == STALLED:
                perturbation = max(ESCALATION * perturbation, 1.0)
            else:
                perturbation = 0.0
                primal = primal_feasible
        return STALLED

    def needs_polish(self) -> bool:
        """Whether a tighter dual tolerance finds gain; if so, the next run has that tolerance."""
        tolerance = max(POLISH * self.state.dual_tolerance, SMALLEST_TOLERANCE)
        for variable in range(self.state.size):
            if self.state.dual_violation(variable) > tolerance:
                self.unpolished_tolerance = self.state.dual_tolerance
                self.state.dual_tolerance = tolerance
                return True
        return False

    def run(self, primal: bool, rule: int, cleaning: bool, perturbation: float) -> int:
        """Exact primal weights cost a solve for each column, too much for a short clean-up."""
        self.in_primal = primal
        if not primal:
            return self.dual.run(
                rule if rule <= DANTZIG else STEEPEST_EDGE, perturbation, not cleaning
            )
        if self.primal is None:
            with cython.gil:
                self.primal = Primal(self.state, self.breakpoints)
        if rule == AUTOMATIC:
            rule = DEVEX if cleaning else STEEPEST_EDGE
        before = self.state.watch.iterations
        try:
            return self.primal.run(rule, max(perturbation, 1.0 / ESCALATION))
        finally:
            self.primal_iterations += self.state.watch.iterations - before

    def restore(self) -> int:
        """Returns to the true costs and bounds, with refined values and reduced costs."""
        self.restore_values()
        self.state.restore_costs()
        self.state.compute_reduced_costs(2)
        return 0

    def restore_values(self) -> int:
        if self.state.restore_bounds() or self.dual.sifts:
            self.state.adopt_bounds()
            self.dual.sifts = False
        if not self.state.factored:
            self.state.factorize()
        if not self.state.refine_values() <= LARGE_CORRECTION:
            self.state.compute_values()
            self.state.refine_values()
        return 0

    def is_primal_feasible(self) -> bool:
        """Scaled and unscaled; if only the latter fails, the scaled tolerance is tightened."""
        tolerance = self.state.primal_tolerance
        feasible = True
        for position in range(self.state.rows):
            violation = self.state.primal_violation(position)
            if violation <= SMALLEST_TOLERANCE:
                continue
            if not violation <= tolerance:
                feasible = False
            elif violation * self.scaling.unit[self.state.basic[position]] > self.primal_tolerance:
                self.state.primal_tolerance = min(self.state.primal_tolerance, 0.5 * violation)
                feasible = False
        return feasible

    def is_dual_feasible(self) -> bool:
        """Scaled and unscaled; if only the latter fails, the scaled tolerance is tightened."""
        tolerance = self.state.dual_tolerance
        allowed = self.dual_tolerance * self.scaling.cost_factor
        feasible = True
        for variable in range(self.state.size):
            violation = self.state.dual_violation(variable)
            if violation <= SMALLEST_TOLERANCE:
                continue
            if not violation <= tolerance:
                feasible = False
            elif violation > allowed * self.scaling.unit[variable]:
                self.state.dual_tolerance = min(self.state.dual_tolerance, 0.5 * violation)
                feasible = False
        return feasible

    def solution(self) -> Solution:
        """The present point, unscaled. A fixed variable rests on the side that its cost asks."""
        state, unit = self.state, self.scaling.unit
        solution = Solution(state.rows, state.cols)
        for variable in range(state.size):
            multiplier = state.reduced_cost[variable] / (unit[variable] * self.scaling.cost_factor)
            solution.value[variable] = state.value[variable] * unit[variable]
            solution.multiplier[variable] = multiplier
            solution.status[variable] = state.status[variable]
            if state.status[variable] != BASIC and state.lower[variable] == state.upper[variable]:
                solution.status[variable] = UPPER if multiplier < 0.0 else LOWER
        for position in range(state.rows):
            variable = state.basic[position]
            solution.value[variable] = state.basic_value[position] * unit[variable]
        for variable in range(state.size):
            factor = unit[variable] if variable < state.cols else 1.0 / unit[variable]
            solution.certificate[variable] = state.certificate[variable] * factor
        return solution

    def progress(self) -> tuple[int, float, float]:
        """The phase, the true objective and the sum of the scaled bound violations."""
        infeasibility = 0.0
        for position in range(self.state.rows):
            infeasibility += max(self.state.primal_violation(position), 0.0)
        objective = self.state.objective(self.state.true_cost) / self.scaling.cost_factor
        return self.state.phase, objective + self.problem.offset, infeasibility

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
        if self.primal is not None and self.primal.partial is not None:
            counts["columns_priced"] = self.primal.partial.priced
            self.primal.partial.priced = 0
        return counts

    def warm_start(self) -> tuple[StatusArray, FloatArray]:
        """What `start_from` takes: by variable, the status and the dual method's weight."""
        arena = Arena()
        weight = arena.reals(self.state.size)
        for variable in range(self.state.size):
            weight[variable] = 1.0
        for position in range(self.state.rows):
            weight[self.state.basic[position]] = self.dual.pricing.candidates.weight[position]
        size = self.state.size
        return export_bytes(self.state.status, 0, size), export_reals(weight, 0, size)

    def primal_weights(self) -> FloatArray:
        """The primal method's weight for each variable; that of a movable one is current."""
        if self.primal is None:
            raise ValueError("the primal method has not run")
        return export_reals(self.primal.pricing.candidates.weight, 0, self.state.size)
