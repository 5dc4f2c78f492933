"""The dual simplex method: reduced costs keep their signs while bound violations are removed.

Its outcomes hold for the working costs, which it perturbs and shifts; the engine restores them.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import LOWER, UPPER
    from sparsimplex.simplex.crash import crash
    from sparsimplex.simplex.dependence import is_rounded_zero
    from sparsimplex.simplex.dual.crash_trigger import CrashTrigger
    from sparsimplex.simplex.dual.feasibility import (
        flip_or_shift,
        perturb_costs,
        shift_costs,
        unflippable_violation,
        use_phase_one_bounds,
    )
    from sparsimplex.simplex.dual.implied_bounds import ImpliedBounds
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
        PAUSED,
        PREPARING,
        REBUILD,
        STALLED,
        State,
    )

# Dual violations up to this size are shifted away; a phase 1 would cost more than the clean-up.
SHIFTABLE_VIOLATION = 1e-4
# So many zero steps in a row start the perturbation, in a run that began without.
DEGENERATE_RUN = 30
# A tiny pivot needs fresh factors. A row with no pivot at all is believed after so many updates.
FEW_UPDATES = 20
# A warm run on a wide problem begins to sift once it has lasted so many pivots.
LONG_RUN = 100


class Dual:
    def __init__(self, state: State, breakpoints: Breakpoints) -> None:
        self.state = state
        self.pricing = DualPricing(state)
        self.ratio_test = DualRatioTest(state, breakpoints)
        self.implied: ImpliedBounds = None  # type: ignore[assignment]
        self.sifting = Sifting(state)
        self.trial, self.trigger, self.restarts = Trial(), CrashTrigger(state), 0
        self.guard = StallGuard(self.state.rows)

    def begin_cold(self, rule: int) -> int:
        """With the help that pays on a long way: implied bounds, sifting, the Lagrangian crash."""
        self.trigger.begin()
        self.prepare(rule, 1.0)
        if not is_wide(self.state) and unflippable_violation(self.state) <= SHIFTABLE_VIOLATION:
            return self.begin_phase_two()
        self.derive_implied_bounds()
        self.imposed, self.sifts = self.implied.impose(self.state), is_wide(self.state)
        return self.begin_phase_one()

    def begin_warm(self, rule: int, perturbation: float, shifts: bool) -> int:
        """Phase 1 and bound flips lose the start's point. With `shifts` it needs neither."""
        self.prepare(rule, perturbation)
        if shifts:
            shift_costs(self.state)
        self.sifts_from = self.state.watch.iterations + LONG_RUN if is_wide(self.state) else -1
        return self.begin_phase_one()

    def begin_from_crash_prices(self) -> int:
        self.sifting.end()
        self.state.return_to_slacks()
        self.trigger.crash.impose()
        with cython.gil:
            crash(self.state, keep_duals=True)
        self.pricing.reset_weights()
        self.restarts += 1
        self.prepare(self.rule, 1.0)
        self.imposed, self.sifts = True, is_wide(self.state)
        return self.begin_phase_two()

    def prepare(self, rule: int, perturbation: float) -> int:
        self.pricing.use_rule(rule)
        self.rule, self.imposed, self.sifts, self.sifts_from = rule, False, False, -1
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

    def begin_phase_one(self) -> int:
        if unflippable_violation(self.state) <= SHIFTABLE_VIOLATION:
            return self.begin_phase_two()
        use_phase_one_bounds(self.state)
        return self.begin_phase(1)

    def end_phase_one(self) -> int:
        self.state.restore_bounds()
        self.state.adopt_bounds()
        if self.state.factored:
            self.state.compute_reduced_costs(1)
        if self.imposed:
            self.implied.impose(self.state)
        return self.begin_phase_two()

    def begin_phase_two(self) -> int:
        if self.sifts and self.state.factored:
            flip_or_shift(self.state)
            self.sifting.begin()
        return self.begin_phase(2)

    def begin_phase(self, phase: int) -> int:
        self.state.phase, self.step = phase, REBUILD
        self.guard.reset(self.state.watch.iterations)
        return 0

    def run(self) -> int:
        """Returns OPTIMAL or INFEASIBLE; STALLED or GO_ON if it has proved nothing; or PAUSED.

        What phase 1 cannot remove is shifted away, so phase 2 always decides on feasibility, and
        leaves it to the primal method to find the ray of an unbounded problem.
        """
        while not (self.state.watch.is_due() or self.trial.has_failed):
            if self.step == GO_ON:
                self.step = self.iterate()
            else:
                self.step = self.rebuild() if self.step == REBUILD else self.advance_crash()
            if self.step == OPTIMAL and self.sifting.aside_count > 0:
                self.state.compute_reduced_costs(1)
                self.step = REBUILD if self.admitted(self.sifting.admit_violated()) else OPTIMAL
            if self.step == GO_ON or self.step == REBUILD or self.step == PREPARING:
                continue
            if self.state.phase == 2:
                self.end()
                # A Farkas vector must not lean on imposed bounds: the next run has none.
                leans = self.step == INFEASIBLE and (self.imposed or self.sifts)
                return GO_ON if leans else self.step
            self.end_phase_one()
        return PAUSED

    def end(self) -> None:
        self.sifting.end()
        self.trigger.armed = False

    def rebuild(self) -> int:
        """Computes afresh what the iterations only update."""
        if not self.state.factored:
            self.state.factorize()
            self.state.compute_reduced_costs(1)
            self.admitted(self.sifting.admit_violated())
        self.state.give_up_if_troubled()
        flip_or_shift(self.state)
        if self.state.phase == 2 and 0 <= self.sifts_from <= self.state.watch.iterations:
            self.sifts, self.sifts_from = True, -1
            self.sifting.begin()
        self.state.renew_values()
        self.pricing.score_all()
        self.state.watch.spend(3 * self.state.rebuild_work())
        self.trial.begin(self.state)
        return PREPARING if self.state.phase == 2 and self.trigger.fires() else self.check_stall()

    def check_stall(self) -> int:
        objective = self.state.objective(self.state.cost)
        return STALLED if self.guard.is_stalled(-objective, self.state.watch.iterations) else GO_ON

    def advance_crash(self) -> int:
        if not self.trigger.crash.run_stage():
            return PREPARING
        if not self.trigger.crash.is_usable():
            return self.check_stall()
        self.begin_from_crash_prices()
        return REBUILD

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
        while True:
            entering = self.ratio_test.choose_entering(excess, self.state.least_pivot())
            if entering < 0:
                self.ratio_test.drop_noise()
                entering = self.ratio_test.choose_entering(excess, 0.0)
                if self.state.factor.updates > (FEW_UPDATES if entering < 0 else 0):
                    self.state.factored = False
                    return REBUILD
            if entering < 0:
                self.blocked = position
                return self.without_pivot(excess)
            self.pricing.solve_column(entering)
            if not is_rounded_zero(self.state, position, entering):
                break
            self.ratio_test.drop_pivot()
            self.state.watch.spend(self.state.pivot_work())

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
            self.trial.conclude(self.state)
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
