"""The postsolve stack: transforms of the original problem, and an engine at their end.

Whatever is on it, and wherever it was stopped, `solution` is in the original's terms.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TypeAlias

import cython
import numpy as np

from sparsimplex.arguments import FloatArray
from sparsimplex.basis import BasisStatus, StatusArray
from sparsimplex.form.start import WarmStart
from sparsimplex.model import Model
from sparsimplex.result import Status
from sparsimplex.transforms import Transform
from sparsimplex.transforms.absolute_values import AbsoluteValues
from sparsimplex.transforms.dual import Dualized
from sparsimplex.transforms.feasibility import WithoutCosts
from sparsimplex.transforms.large_bounds import WithoutLargeBounds
from sparsimplex.transforms.presolve.presolver import NO_REDUCTIONS, Presolver

if not cython.compiled:
    from sparsimplex.form.allowances import Precision
    from sparsimplex.form.problem import Problem, Solution
    from sparsimplex.form.slack import slack_solution
    from sparsimplex.simplex.engine import Engine
    from sparsimplex.solving.plan import Plan
    from sparsimplex.transforms.large_bounds import has_large_bounds
    from sparsimplex.transforms.scaling import Scaling
    from sparsimplex.watching.monitor import Monitor

# Where a solve begins: nowhere, at a basis or point, or with the engine from before some edits.
Start: TypeAlias = "WarmStart | PostsolveStack | None"
OPPOSITES = {Status.INFEASIBLE: Status.UNBOUNDED, Status.UNBOUNDED: Status.INFEASIBLE}
FINDINGS = {Status.INFEASIBLE: "a contradiction", Status.UNBOUNDED: "a ray"}
FEWER_ROWS = "the dual has fewer rows, which suits the barrier"


class PostsolveStack:
    """`problem` is what the transforms have made of `original`, and `model` gives the user's."""

    def __init__(self, original: Problem, model: Callable[[], Model], precision: Precision) -> None:
        self.precision = precision
        self.original = self.problem = original
        self.model, self.depth, self.keeps_variables, self.keeps_bounds = model, 0, True, True
        self.transforms: list[Transform] = []
        self.scaling: Scaling | None = None
        self.units: object = None
        self.engine: Engine | None = None
        self.cold_work = 0.0
        self.certifier: Callable[[Solution], None] | None = None
        self.source: Callable[[], Solution] | None = None

    def add(self, transform: Transform) -> None:
        self.transforms.append(transform)
        self.problem, self.depth = transform.problem, self.depth + 1
        self.keeps_variables = self.keeps_variables and transform.keeps_variables
        self.keeps_bounds = self.keeps_bounds and transform.keeps_bounds

    def cut(self, depth: int) -> None:
        """Keeps only so many transforms."""
        kept, self.transforms, self.problem = self.transforms[:depth], [], self.original
        self.depth, self.keeps_variables, self.keeps_bounds = 0, True, True
        for transform in kept:
            self.add(transform)

    def copy(self) -> PostsolveStack:
        """With the same transforms, and no engine."""
        other = PostsolveStack(self.original, self.model, self.precision)
        other.transforms, other.scaling, other.units = self.transforms, self.scaling, self.units
        other.cut(self.depth)
        return other

    def transform(self, plan: Plan, monitor: Monitor) -> Status | None:
        """Applies the plan's transforms, until presolve claims that there is no optimum."""
        self.certifier = self.source = None
        if plan.keep >= 0 and (self.depth > 0 or self.engine is not None):
            monitor.stats["repairs"] += plan.keep == 0 and plan.method != ""
            self.cut(plan.keep)
            self.scaling = self.units = self.engine = None
        if plan.keep == 0 and plan.start is None and not plan.method:
            monitor.explain(f"Cold start: {plan.reason}")
        for name in plan.transforms:
            if name == "scaling":
                self.scale(plan.start)
            elif name == "no presolve":
                monitor.stats["presolve"] = NO_REDUCTIONS.copy()
            elif name == "large bounds":
                self.drop_large_bounds(plan.start if plan.method else None)
            elif name == "no costs":
                monitor.explain(f"Without costs: {plan.reason}")
                self.add(WithoutCosts(self.problem, plan.start))
            elif name in ("dual", "smaller dual"):
                monitor.explain(f"Dualising: {plan.reason if name == 'dual' else FEWER_ROWS}")
                self.add(Dualized(self.problem))
            elif name == "presolve" and (claim := self.presolve(monitor)) is not None:
                return claim
            elif name == "absolute values" and (split := AbsoluteValues(self.problem)).count:
                monitor.explain(f"Absolute values: {split.count} pairs of rows have become one")
                self.add(split)
        return None

    def drop_large_bounds(self, start: Start) -> None:
        if has_large_bounds(problem := self.problem):
            start = start.warm_start(problem) if isinstance(start, PostsolveStack) else start
            none = np.full(problem.cols + problem.rows, BasisStatus.FREE, np.int8)
            self.add(WithoutLargeBounds(problem, none if start is None else start.statuses))

    def scale(self, start: Start) -> None:
        """A hot start keeps the earlier factors, if they still fit."""
        earlier = start if isinstance(start, PostsolveStack) else None
        if earlier is not None and earlier.scaling is not None:
            self.scaling, self.units = earlier.scaling.extended_to(self.problem), earlier.units
        if self.scaling is None:
            self.scaling, self.units = Scaling(self.problem), object()
            self.scaling.choose()
        self.add(self.scaling)

    def presolve(self, monitor: Monitor) -> Status | None:
        presolver = Presolver(self.problem)
        presolver.run(monitor.watch)
        monitor.lap("presolve")
        monitor.stats.setdefault("presolve", presolver.reductions())
        if presolver.looks_infeasible or presolver.looks_unbounded:
            self.certifier = presolver.certify
            own = Status.INFEASIBLE if presolver.looks_infeasible else Status.UNBOUNDED
            claim = self.undo_claim(own)
            monitor.explain(f"Presolve has found {FINDINGS[claim]}")
            return claim
        self.add(presolver)
        if monitor.logging:
            sizes = self.problem.rows, self.problem.cols, self.problem.entries
            monitor.note("Presolve leaves %d rows, %d columns, %d nonzeros", *sizes)
        return None

    def start_engine(self, start: WarmStart | None) -> Engine:
        self.engine = Engine(self.problem, None, start)
        return self.engine

    def drop_engine(self) -> None:
        """Its basis is then the source of solutions."""
        self.source = partial(basic_solution, self.problem, self.warm_start().statuses)
        self.engine = None

    def warm_start(self, later: Problem | None = None) -> WarmStart:
        """For a stack that has an engine and keeps the variables; `later` may have more."""
        assert self.engine is not None
        start = self.engine.warm_start()
        return start if later is None else start.grown_to(later.rows, later.cols)

    def precision_of(self, later: Problem) -> Precision:
        is_same = later.matrix_version == self.original.matrix_version
        return self.precision if is_same else Precision(later)

    def has_ray(self) -> bool:
        return self.depth > 0 and type(self.transforms[0]) is WithoutCosts

    def undo_claim(self, claim: Status) -> Status:
        """An infeasible dual suggests an unbounded original, and the reverse."""
        return OPPOSITES.get(claim, claim) if self.problem.is_dual else claim

    def solution(self, midway: bool = False) -> Solution:
        """The engine's present point; before there is one, the slack basis.

        On a dual the original's values are multipliers, which a method does not keep current
        `midway`. A second engine computes them, so that a look changes nothing in the first.
        """
        if self.source is not None:
            return self.undone(self.source())
        solution = slack_solution(self.problem) if self.engine is None else self.engine.solution()
        if midway and self.problem.is_dual:
            solution = basic_solution(self.problem, solution.statuses())
        if self.certifier is not None:
            self.certifier(solution)
        return self.undone(solution)

    def undone(self, solution: Solution) -> Solution:
        for transform in reversed(self.transforms):
            solution = transform.undo(solution)
        return solution

    def point(self) -> FloatArray:
        return self.solution(midway=True).values()[0]


def basic_solution(problem: Problem, statuses: StatusArray) -> Solution:
    engine = Engine(problem)
    engine.evaluate(statuses)
    return engine.solution()
