"""The dual simplex method: reduced costs keep their signs while bound violations are removed.

Its verdicts hold for the working costs, which it perturbs and shifts; the engine restores them.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import LOWER, UPPER
    from sparsimplex.simplex.crash import crash
    from sparsimplex.simplex.dual.feasibility import (
        flip_or_shift,
        perturb_costs,
        unflippable_violation,
        use_phase_one_bounds,
    )
    from sparsimplex.simplex.dual.implied_bounds import ImpliedBounds
    from sparsimplex.simplex.dual.outlook import Outlook
    from sparsimplex.simplex.dual.pricing import DualPricing
    from sparsimplex.simplex.dual.ratio_test import DualRatioTest
    from sparsimplex.simplex.dual.sifting import Sifting, is_wide
    from sparsimplex.simplex.dual.trial import Trial
    from sparsimplex.simplex.search.breakpoints import Breakpoints
    from sparsimplex.simplex.search.stall_guard import StallGuard
    from sparsimplex.simplex.state import (
        GO_ON,
        INFEASIBLE,
        OPTIMAL,
        REBUILD,
        RESTART,
        STALLED,
        State,
    )

# Dual violations up to this size are shifted away; a phase 1 would cost more than the clean-up.
SHIFTABLE_VIOLATION = 1e-4
# So many zero steps in a row start the perturbation, in a run that began without.
DEGENERATE_RUN = 30
# A tiny pivot needs fresh factors. A row with no pivot at all is believed after so many updates.
FEW_UPDATES = 20


class Dual:
    def __init__(self, state: State, breakpoints: Breakpoints) -> None:
        self.state = state
        self.pricing = DualPricing(state)
        self.ratio_test = DualRatioTest(state, breakpoints)
        self.implied: ImpliedBounds = None  # type: ignore[assignment]
        self.sifting = Sifting(state)
        self.trial, self.outlook, self.restarts = Trial(), Outlook(state), 0
        self.guard = StallGuard(self.state.rows)

    def run_cold(self, rule: int) -> int:
        """As `run`, with the help that pays on a long way: implied bounds, sifting, and prices."""
        self.outlook.begin()
        try:
            outcome = self.run_from_crash(rule)
        finally:
            self.outlook.open = False
        return self.run_from_prices(rule) if outcome == RESTART else outcome

    def run_from_crash(self, rule: int) -> int:
        self.begin(rule, 1.0)
        if not is_wide(self.state) and unflippable_violation(self.state) <= SHIFTABLE_VIOLATION:
            return self.run_phase(2)
        self.derive_implied_bounds()
        imposed = self.implied.impose(self.state)
        if self.run_phase_one() and imposed:
            self.implied.impose(self.state)
        outcome = self.run_sifted()
        # A Farkas vector must not lean on imposed bounds: the next run finds one without them.
        return GO_ON if outcome == INFEASIBLE and (imposed or is_wide(self.state)) else outcome

    def run_from_prices(self, rule: int) -> int:
        self.state.return_to_slacks()
        self.outlook.estimate.impose()
        with cython.gil:
            crash(self.state, keep_duals=True)
        self.pricing.reset_weights()
        self.restarts += 1
        self.begin(rule, 1.0)
        outcome = self.run_sifted()
        return GO_ON if outcome == INFEASIBLE else outcome

    def run_sifted(self) -> int:
        if is_wide(self.state) and self.state.factored:
            flip_or_shift(self.state)
            self.sifting.begin()
        try:
            return self.run_phase(2)
        finally:
            self.sifting.end()

    def run(self, rule: int, perturbation: float) -> int:
        """Returns OPTIMAL, INFEASIBLE, or, if it has proved nothing, STALLED or GO_ON.

        What phase 1 cannot mend is shifted away, so phase 2 always decides on feasibility, and
        leaves it to the primal method to find the ray of an unbounded problem.
        """
        self.begin(rule, perturbation)
        self.run_phase_one()
        return self.run_phase(2)

    def begin(self, rule: int, perturbation: float) -> int:
        self.pricing.use_rule(rule)
        self.perturbed, self.degenerate_steps = perturbation > 0.0, 0
        if self.perturbed:
            perturb_costs(self.state, perturbation, basic_too=True)
        if not self.state.factored:
            self.state.factorize()
        if self.perturbed or not self.state.priced:
            self.state.compute_reduced_costs(1)
        return 0

    def derive_implied_bounds(self) -> int:
        """Once: the choice of the method may have asked for them already."""
        if self.implied is None:
            with cython.gil:
                self.implied = ImpliedBounds(self.state.size)
            self.implied.derive(self.state)
        return 0

    def run_phase_one(self) -> int:
        """Returns whether it was needed. Afterwards the bounds are the true ones."""
        if unflippable_violation(self.state) <= SHIFTABLE_VIOLATION:
            return 0
        use_phase_one_bounds(self.state)
        self.run_phase(1)
        self.state.restore_bounds()
        self.state.adopt_bounds()
        if self.state.factored:
            self.state.compute_reduced_costs(1)
        return 1

    def run_phase(self, phase: int) -> int:
        self.state.phase = phase
        self.guard.reset(self.state.watch.iterations)
        outcome = REBUILD
        while outcome == REBUILD:
            outcome = self.rebuild()
            while outcome == GO_ON:
                outcome = self.iterate()
            if outcome == OPTIMAL and self.sifting.aside_count > 0:
                self.state.compute_reduced_costs(1)
                outcome = REBUILD if self.admitted(self.sifting.admit_violated()) else OPTIMAL
        return outcome

    def rebuild(self) -> int:
        """Computes afresh what the iterations only update."""
        if not self.state.factored:
            self.state.factorize()
            self.state.compute_reduced_costs(1)
            self.admitted(self.sifting.admit_violated())
        self.state.give_up_if_troubled()
        flip_or_shift(self.state)
        self.state.renew_values()
        self.pricing.score_all()
        self.state.watch.spend(3 * self.state.rebuild_work())
        self.trial.begin(self.state)
        if self.state.phase == 2 and self.outlook.finds_shortcut():
            return RESTART
        objective = self.state.objective(self.state.cost)
        return STALLED if self.guard.is_stalled(-objective, self.state.watch.iterations) else GO_ON

    def admitted(self, columns: int) -> bool:
        """New columns set the objective back, which is no stall: it can happen only so often."""
        if columns > 0:
            self.guard.reset(self.state.watch.iterations)
        return columns > 0

    def iterate(self) -> int:
        position = self.pricing.choose_leaving()
        if position < 0:
            return OPTIMAL
        above = self.state.basic_value[position] > self.state.basic_upper[position]
        bound = self.state.basic_upper[position] if above else self.state.basic_lower[position]
        excess = self.state.basic_value[position] - bound

        work = self.state.matrix.price(self.state.inverse_row, self.state.pivot_row)
        entering = self.ratio_test.choose_entering(excess, self.state.least_pivot())
        if entering < 0:
            self.ratio_test.drop_noise()
            entering = self.ratio_test.choose_entering(excess, 0.0)
            if self.state.factor.updates > (FEW_UPDATES if entering < 0 else 0):
                self.state.factored = False
                return REBUILD
        if entering < 0:
            return self.without_pivot(excess)

        self.pricing.solve_column(entering)
        pivot = self.state.column.value[position]
        if not self.state.pivot_is_sound(pivot, self.ratio_test.pivot):
            self.pricing.reject(position)
            self.state.give_up_if_troubled()
            self.state.watch.spend(work + self.state.rows)
            return GO_ON if self.state.factored else REBUILD

        self.state.watch.before_pivot()
        self.pricing.update_weights(position)
        if self.ratio_test.flip_passed(entering):
            self.state.factor.solve(self.state.scratch, self.state.scratch, entering=False)
            self.pricing.move_values(self.state.scratch, 1.0)
        self.update_duals(position, entering)
        step = (self.state.basic_value[position] - bound) / pivot
        self.pricing.move_values(self.state.column, step)
        self.state.pivot(position, entering, UPPER if above else LOWER, step)
        self.pricing.rescore(position)
        return self.after_pivot(work)

    def after_pivot(self, work: int) -> int:
        pricing = self.pricing.candidates.take_work() + self.state.solve_work(
            self.state.factor.second_count
        )
        self.state.watch.after_pivot(2 * work + pricing + self.state.pivot_work())
        if self.state.watch.iterations == self.trial.end:
            self.trial.judge(self.state)
        degenerate = self.ratio_test.step <= self.state.dual_tolerance
        self.degenerate_steps = self.degenerate_steps + 1 if degenerate else 0
        if self.degenerate_steps == DEGENERATE_RUN and not self.perturbed:
            perturb_costs(self.state, 1.0, basic_too=False)
            self.perturbed, self.state.factored = True, False
        return GO_ON if self.state.factored else REBUILD

    def without_pivot(self, excess: float) -> int:
        """The leaving row of B⁻¹ is a Farkas vector."""
        sign = 1.0 if excess > 0.0 else -1.0
        if self.admitted(self.sifting.admit_helpers(sign)):
            return REBUILD
        for row in range(self.state.rows):
            self.state.certificate[self.state.cols + row] = sign * self.state.inverse_row.value[row]
        return INFEASIBLE

    def update_duals(self, position: int, entering: int) -> None:
        """An entering reduced cost of slightly wrong sign is shifted to zero, for a zero step."""
        step = self.state.reduced_cost[entering] / self.ratio_test.pivot
        if self.ratio_test.step > 0.0:
            self.state.update_reduced_costs(step)
        else:
            self.state.cost[entering] = (
                self.state.cost[entering] - self.state.reduced_cost[entering]
            )
            step = 0.0
        self.state.reduced_cost[self.state.basic[position]] = -step
