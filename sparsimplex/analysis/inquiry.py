"""The solves that explain an infeasible model: one of the user's model, then some of others.

The first takes every option of `solve`. The others take all but a start, which would not fit them.
"""

from collections.abc import Mapping
from math import inf
from time import perf_counter
from typing import Any

from sparsimplex.analysis.series import Series
from sparsimplex.model import Model
from sparsimplex.options import STARTS
from sparsimplex.result import Result
from sparsimplex.solving.solve import solve


class Inquiry(Series):
    def __init__(self, caller: str, options: Mapping[str, Any]) -> None:
        super().__init__(caller, {name: options[name] for name in options if name not in STARTS})
        self.given = dict(options)

    def seconds_left(self) -> float:
        limit = inf if self.seconds is None else self.seconds
        return max(limit - (perf_counter() - self.started), 0.0)

    def solve_first(self, model: Model, **changes: Any) -> Result:
        return solve(model, **self.given | changes)

    def solve_other(self, model: Model, **changes: Any) -> Result:
        changes["time_limit"] = self.seconds_left()
        return solve(model, **self.options | changes)
