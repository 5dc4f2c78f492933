"""Early progress: where the dual method will be quick, its infeasible rows fall from the start."""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.simplex.state import State

# The method goes on if its trial leaves at most this share of the primal infeasibilities.
PROGRESS = 0.8


class Trial:
    def __init__(self) -> None:
        self.end, self.infeasible, self.has_failed = -1, 0, False

    def schedule(self, state: State, pivots: int) -> None:
        self.end = state.watch.iterations + pivots if pivots else -1
        self.infeasible, self.has_failed = 0, False

    def begin(self, state: State) -> None:
        """Takes the first count of infeasibilities that there is."""
        if self.infeasible == 0 and self.end > state.watch.iterations:
            self.infeasible = state.count_primal_infeasible(state.primal_tolerance)

    def conclude(self, state: State) -> None:
        """At the iteration `end`."""
        left = state.count_primal_infeasible(state.primal_tolerance)
        self.end, self.has_failed = -1, left > PROGRESS * self.infeasible
