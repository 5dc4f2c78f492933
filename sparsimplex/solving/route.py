"""The way that a solve has taken: transforms of the original problem, and an engine at their end.

Whatever is on it, and wherever it was stopped, `solution` is in the original's terms.
"""

from __future__ import annotations

import cython

from sparsimplex.arguments import FloatArray
from sparsimplex.basis import StatusArray
from sparsimplex.form.start import WarmStart
from sparsimplex.result import Status
from sparsimplex.transforms import Transform

if not cython.compiled:
    from sparsimplex.form.problem import Problem, Solution
    from sparsimplex.simplex.engine import Engine
    from sparsimplex.transforms.scaling import Scaling

OPPOSITES = {Status.INFEASIBLE: Status.UNBOUNDED, Status.UNBOUNDED: Status.INFEASIBLE}


class Route:
    """`problem` is what the transforms have made of `original`."""

    def __init__(self, original: Problem) -> None:
        self.original = self.problem = original
        self.transforms: list[Transform] = []
        self.scaling: Scaling | None = None  # which is among them
        self.engine: Engine | None = None

    def clear(self) -> None:
        self.problem, self.transforms, self.scaling, self.engine = self.original, [], None, None

    def add(self, transform: Transform) -> None:
        self.transforms.append(transform)
        self.problem = transform.problem

    def start_engine(
        self, statuses: StatusArray | None = None, weights: FloatArray | None = None
    ) -> Engine:
        self.engine = Engine(self.problem)
        if statuses is not None:
            self.engine.start_from(statuses, weights)
        return self.engine

    def keeps_variables(self) -> bool:
        """Whether the engine works on the original's own variables."""
        for transform in self.transforms:
            if not transform.keeps_variables:
                return False
        return True

    def is_whole(self) -> bool:
        """Whether it works on the original itself, if in other units."""
        return all(transform.keeps_bounds for transform in self.transforms)

    def warm_start(self, later: Problem | None = None) -> WarmStart:
        """For a route that has an engine and keeps the variables; `later` may have more."""
        assert self.engine is not None
        start = self.engine.warm_start()
        return start if later is None else start.grown_to(later.rows, later.cols)

    def undo_claim(self, claim: Status) -> Status:
        """An infeasible dual suggests an unbounded original, and the reverse."""
        return OPPOSITES.get(claim, claim) if self.problem.is_dual else claim

    def solution(self, midway: bool = False) -> Solution:
        """The engine's present point; before there is one, the slack basis.

        On a dual the original's values are multipliers, which a method does not keep current
        `midway`. A twin computes them, so that a look changes nothing in the engine's course.
        """
        engine = Engine(self.problem) if self.engine is None else self.engine
        if midway and self.problem.is_dual:
            statuses, engine = engine.warm_start().statuses, Engine(self.problem)
            engine.evaluate(statuses)
        solution = engine.solution()
        for transform in reversed(self.transforms):
            solution = transform.undo(solution)
        return solution

    def point(self) -> FloatArray:
        return self.solution(midway=True).values()[0]
