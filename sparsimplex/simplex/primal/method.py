"""The primal simplex method: basic values stay within bounds while the objective falls.

Phase 1 minimises the sum of violations. Outcomes hold for the working bounds, which the method
perturbs and shifts; the engine restores them.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import LOWER, UPPER
    from sparsimplex.simplex.dependence import is_rounded_zero
    from sparsimplex.simplex.primal.feasibility import PrimalFeasibility
    from sparsimplex.simplex.primal.partial_pricing import PartialPricing
    from sparsimplex.simplex.primal.pricing import PrimalPricing
    from sparsimplex.simplex.primal.ratio_test import FLIP, NO_LIMIT, PrimalRatioTest
    from sparsimplex.simplex.search.breakpoints import Breakpoints
    from sparsimplex.simplex.search.rules import BLAND, PARTIAL
    from sparsimplex.simplex.search.stall_guard import StallGuard
    from sparsimplex.simplex.state import (
        GO_ON,
        INFEASIBLE,
        OPTIMAL,
        PAUSED,
        PREPARING,
        REBUILD,
        STALLED,
        UNBOUNDED,
        State,
    )

# Before it declares a ray, the ratio test admits every pivot above this share of the largest.
RAY_NOISE = 1e-12
# So many zero steps in a row start the perturbation.
DEGENERATE_RUN = 10


class Primal:
    def __init__(self, state: State, breakpoints: Breakpoints) -> None:
        self.state = state
        self.pricing = PrimalPricing(state)
        self.partial: PartialPricing = None  # type: ignore[assignment]
        self.ratio_test = PrimalRatioTest(state, breakpoints)
        self.feasibility = PrimalFeasibility(state)
        self.guard, self.work = StallGuard(self.state.rows), 0

    def begin(self, rule: int, perturbation: float) -> int:
        if rule == PARTIAL and self.partial is None:
            with cython.gil:
                self.partial = PartialPricing(self.state)
        self.rule, self.perturbation = rule, perturbation
        self.ratio_test.lowest_index = rule == BLAND
        self.feasibility.strength = 0.0
        self.degenerate_steps = 0
        self.state.phase = 1
        self.guard.reset(self.state.watch.iterations)
        self.step = REBUILD
        return 0

    def run(self) -> int:
        """Returns OPTIMAL, INFEASIBLE, UNBOUNDED or STALLED; or PAUSED, and can then go on."""
        while self.step == GO_ON or self.step == REBUILD or self.step == PREPARING:
            if self.state.watch.is_due():
                return PAUSED
            if self.step == GO_ON:
                self.step = self.iterate()
            else:
                self.step = self.rebuild() if self.step == REBUILD else self.end_rebuild()
        return self.step

    def rebuild(self) -> int:
        """Computes afresh what the iterations only update, and sees which phase it is."""
        if not self.state.factored:
            self.state.factorize()
        self.state.give_up_if_troubled()
        self.state.renew_values()
        if self.state.phase == 1:
            self.objective = self.feasibility.penalize_all()
            if self.feasibility.violated == 0:
                self.state.phase = 2
                self.state.restore_costs()
                self.guard.reset(self.state.watch.iterations)
        if self.state.phase == 2:
            self.feasibility.shift_violated()
            self.objective = self.state.objective(self.state.cost)
        if self.rule == PARTIAL:
            self.partial.compute_duals()
        else:
            if not (self.state.priced and self.state.phase == 2):
                self.state.compute_reduced_costs(1)
            self.pricing.use_rule(self.rule)
        return self.end_rebuild()

    def end_rebuild(self) -> int:
        if self.rule != PARTIAL:
            if not self.pricing.compute_edge_norms():
                return PREPARING
            self.pricing.score_all()
        self.fresh, self.state.priced = True, False
        self.state.watch.spend(3 * self.state.rebuild_work())
        stalled = self.guard.is_stalled(self.objective, self.state.watch.iterations)
        return STALLED if stalled else GO_ON

    def iterate(self) -> int:
        partial = self.rule == PARTIAL
        entering = self.partial.choose_entering() if partial else self.pricing.choose_entering()
        if entering < 0:
            return self.without_entering()
        self.state.solve_column(entering)
        if not self.is_attractive(entering):
            return self.reject(entering)
        if self.state.reduced_cost[entering] < 0.0:
            return self.move(entering, 1.0, self.state.upper[entering])
        return self.move(entering, -1.0, self.state.lower[entering])

    def move(self, entering: int, way: float, goal: float) -> int:
        """Towards the `goal`, until a basic variable has to leave."""
        position = self.choose_leaving(entering, way, goal)
        if position == NO_LIMIT:
            return self.without_leaving(entering, way)

        self.state.watch.before_pivot()
        if position == FLIP:
            self.flip(entering, way)
            return self.after_step()
        by_row = self.state.matrix.dot_column(entering, self.state.inverse_row.value)
        if not self.state.pivot_is_sound(self.state.column.value[position], by_row):
            self.state.give_up_if_troubled()
            return self.reject(entering)
        self.pivot(position, entering, way)
        return self.after_step()

    def choose_leaving(self, entering: int, way: float, goal: float) -> int:
        """As the ratio test's, with the position's row of B⁻¹ computed."""
        while True:
            position = self.ratio_test.choose_leaving(entering, way, goal, self.state.least_pivot())
            if position == NO_LIMIT and self.state.factor.updates == 0:
                least_pivot = RAY_NOISE * self.state.column.largest()
                position = self.ratio_test.choose_leaving(entering, way, goal, least_pivot)
            if position < 0:
                return position
            self.state.solve_inverse_row(position)
            if not is_rounded_zero(self.state, position, entering):
                return position
            self.state.column.value[position] = 0.0
            self.state.watch.spend(self.state.pivot_work())

    def is_attractive(self, entering: int) -> bool:
        """Computes the reduced cost again, from the column, and says if it still promises gain."""
        index, column = self.state.column.index, self.state.column.value
        reduced_cost = self.state.cost[entering]
        for k in range(self.state.column.count):
            reduced_cost -= self.state.cost[self.state.basic[index[k]]] * column[index[k]]
        self.state.reduced_cost[entering] = reduced_cost
        return self.state.dual_violation(entering) > 0.5 * self.state.dual_tolerance

    def without_entering(self) -> int:
        """At the end of phase 1 with violations left, its duals are a Farkas vector."""
        if self.state.phase == 2:
            return self.push_superbasic()
        if not self.fresh:
            return REBUILD
        self.state.compute_reduced_costs(2)
        for variable in range(self.state.cols, self.state.size):
            dual = self.state.reduced_cost[variable] - self.state.cost[variable]
            self.state.certificate[variable] = dual
        return INFEASIBLE

    def push_superbasic(self) -> int:
        """A superbasic variable that is left gains nothing, but a vertex has none."""
        superbasic = self.state.last_superbasic()
        if superbasic < 0:
            return OPTIMAL
        goal = self.state.nearest_rest(superbasic)
        self.state.solve_column(superbasic)
        return self.move(superbasic, 1.0 if goal > self.state.value[superbasic] else -1.0, goal)

    def without_leaving(self, entering: int, way: float) -> int:
        """On fresh factors the basic direction is a ray."""
        if self.state.factor.updates > 0:
            self.state.factored = False
            return REBUILD
        if self.state.phase == 1:
            return self.reject(entering)
        for variable in range(self.state.size):
            self.state.certificate[variable] = 0.0
        self.state.certificate[entering], self.unblocked = way, entering
        for position in range(self.state.rows):
            change = -way * self.state.column.value[position]
            self.state.certificate[self.state.basic[position]] = change
        return UNBOUNDED

    def reject(self, entering: int) -> int:
        """Passes over a variable until its reduced cost next changes."""
        self.state.watch.spend(self.state.size)
        self.pricing.candidates.score[entering] = 0.0
        return GO_ON if self.state.factored and self.rule != PARTIAL else REBUILD

    def move_values(self, step: float) -> None:
        index, column = self.state.column.index, self.state.column.value
        value = self.state.basic_value
        if step != 0.0:
            for k in range(self.state.column.count):
                value[index[k]] -= step * column[index[k]]

    def flip(self, entering: int, way: float) -> None:
        self.move_values(way * self.ratio_test.step)
        self.state.rest(entering, UPPER if way > 0.0 else LOWER)
        self.pricing.rescore(entering)

    def pivot(self, position: int, entering: int, way: float) -> int:
        leaving, side = self.state.basic[position], self.ratio_test.side
        dual_step = self.state.reduced_cost[entering] / self.state.column.value[position]
        if self.rule == PARTIAL:
            self.partial.move_duals(self.state.inverse_row, dual_step)
        else:
            self.work = 4 * self.state.matrix.price(self.state.inverse_row, self.state.pivot_row)
            self.pricing.update_weights(position, entering)
            self.pricing.move_reduced_costs(dual_step)
        self.work += self.state.pivot_work()
        penalty = self.feasibility.release(position) if self.state.phase == 1 else 0.0
        self.state.reduced_cost[leaving] = -dual_step - penalty

        if self.ratio_test.step == 0.0:
            self.feasibility.shift_to_value(position, side)
        self.move_values(way * self.ratio_test.step)
        self.state.pivot(position, entering, side, way * self.ratio_test.step)
        self.feasibility.perturb(position)
        self.pricing.rescore(entering)
        self.pricing.rescore(leaving)
        return 0

    def after_step(self) -> int:
        self.fresh = False
        degenerate = self.ratio_test.step <= self.state.primal_tolerance
        self.degenerate_steps = self.degenerate_steps + 1 if degenerate else 0
        work, self.work = self.work + self.pricing.candidates.take_work(), 0
        self.state.watch.after_pivot(work + self.state.solve_work(self.state.column.count))
        if self.degenerate_steps == DEGENERATE_RUN and self.feasibility.strength == 0.0:
            self.feasibility.perturb_all(self.perturbation)
            return REBUILD
        if not self.state.factored:
            return REBUILD
        if self.state.phase == 2:
            return GO_ON
        if self.feasibility.update_penalties(self.state.scratch):
            self.state.factor.solve_transposed(
                self.state.scratch, self.state.scratch, leaving=False
            )
            if self.rule == PARTIAL:
                self.partial.move_duals(self.state.scratch, 1.0)
            else:
                self.pricing.move_prices(self.state.scratch)
        return GO_ON if self.feasibility.violated > 0 else REBUILD
