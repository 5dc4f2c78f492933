"""Early progress: where the dual method will be quick, its violated rows dwindle from the start."""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.simplex.state import State

# The method goes on if its trial leaves at most this share of the violations.
HEADWAY = 0.8


class Unpromising(Exception):
    """The trial has ended with as many violations as it began with."""


class Trial:
    def __init__(self) -> None:
        self.end, self.violated = -1, 0

    def schedule(self, state: State, pivots: int) -> None:
        self.end, self.violated = state.watch.iterations + pivots if pivots else -1, 0

    def begin(self, state: State) -> None:
        """Takes the first count of violations that there is."""
        if self.violated == 0 and self.end > state.watch.iterations:
            self.violated = count_violated(state)

    def judge(self, state: State) -> int:
        """At the iteration `end`."""
        self.end = -1
        if count_violated(state) > HEADWAY * self.violated:
            with cython.gil:
                raise Unpromising
        return 0


def count_violated(state: State) -> int:
    return state.count_violated(state.primal_tolerance)
