"""The solves of one analysis: one `Solver`, and one time limit for them all."""

from collections.abc import Mapping
from time import perf_counter
from typing import Any

from sparsimplex.editing.solver import Solver
from sparsimplex.model import Model
from sparsimplex.options import OPTION_NAMES, STARTS, Options
from sparsimplex.result import Result


class Series:
    """`options` are those of `solve`, but for a start: the models are not the user's."""

    def __init__(self, caller: str, options: Mapping[str, Any]) -> None:
        if unknown := options.keys() - {name for name in OPTION_NAMES if name not in STARTS}:
            raise TypeError(f"{caller}() got an unexpected keyword argument {min(unknown)!r}")
        self.seconds = Options(**options).time_limit
        self.options: dict[str, Any] = {**options, "crossover": True}  # each needs a vertex
        self.started = perf_counter()

    def solver(self, model: Model) -> Solver:
        return Solver(model, **self.options)

    def solve(self, solver: Solver) -> Result:
        if self.seconds is None:
            return solver.solve()
        return solver.solve(time_limit=max(self.seconds - (perf_counter() - self.started), 0.0))
