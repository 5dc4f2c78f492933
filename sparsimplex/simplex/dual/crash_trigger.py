"""Starts the Lagrangian crash once, if the dual method's way ahead looks far longer than that."""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.simplex.dual.lagrangian_crash import LagrangianCrash, stage_work
    from sparsimplex.simplex.state import State

# The pivots ahead, at a low guess, for each row that is violated now: so many, and one more for
# each column that a row has, up to the second number.
PIVOTS_PER_VIOLATION = 1.5
WIDEST = 10.0
# A method that makes more rows feasible than this for each pivot is taken to go on so.
STEADY_PROGRESS = 0.8
# Starting again must save this many times what it throws away.
LEAD = 4.0
# The crash is run if they would cost as much as so many of its stages, since most crashes are
# given up after one. It may take this share of their cost.
STAGES_AHEAD = 12.0
BUDGET_SHARE = 0.4
# A smaller model is over too soon.
FEWEST_ENTRIES = 5000


class CrashTrigger:
    def __init__(self, state: State) -> None:
        self.state = state
        self.armed = False

    def begin(self) -> None:
        self.armed = self.state.matrix.entries >= FEWEST_ENTRIES
        self.first_work = self.last_work = self.state.watch.work
        self.last_iteration, self.last_violated = self.state.watch.iterations, 0

    def fires(self) -> int:
        """At a rebuild. Returns whether `crash` has now been set up."""
        if not self.armed:
            return 0
        pivots = self.state.watch.iterations - self.last_iteration
        violated = self.state.count_primal_infeasible(self.state.primal_tolerance)
        removed, self.last_violated = self.last_violated - violated, violated
        if pivots == 0:
            return 0
        per_pivot = (self.state.watch.work - self.last_work) / (0.0 + pivots)
        self.last_work, self.last_iteration = self.state.watch.work, self.state.watch.iterations
        per_violation = PIVOTS_PER_VIOLATION + min(
            self.state.cols / (self.state.rows + 1.0), WIDEST
        )
        if removed > STEADY_PROGRESS * pivots:
            per_violation = pivots / (0.0 + removed)
        ahead = per_violation * violated * per_pivot
        behind = self.last_work - self.first_work
        if ahead < max(STAGES_AHEAD * stage_work(self.state), LEAD * behind):
            return 0
        self.armed = False
        with cython.gil:
            self.crash = LagrangianCrash(self.state, BUDGET_SHARE * ahead)
        return 1
