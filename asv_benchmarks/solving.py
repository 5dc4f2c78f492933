"""Whole solves: time, iterations and peak memory. A solve that is not optimal fails."""

from sparsimplex import Model, Result, solve

from .models import EVERYDAY, GENERATED, HARD, LARGE, MIDDLING, load


class _Solve:
    """Subclasses say in `setup` what `model` and `options` are."""

    timeout = 300
    warmup_time = 0
    repeat = (1, 10, 3.0)  # at least once, at most ten times, and for about three seconds

    def _solve(self) -> Result:
        result = solve(self.model, **self.options)
        if result.status != "optimal":
            raise RuntimeError(f"{result.status}: {result.message}")
        return result

    def time_solve(self, *params):
        self._solve()

    def peakmem_solve(self, *params):
        self._solve()

    def track_iterations(self, *params):
        return self._solve().iterations

    track_iterations.unit = "iterations"


class Defaults(_Solve):
    param_names = ("model",)
    params = (GENERATED + EVERYDAY + MIDDLING + HARD + LARGE,)

    def setup(self, model):
        self.model, self.options = load(model), {}


class PrimalPricing(_Solve):
    param_names = ("model", "pricing")
    params = (GENERATED + MIDDLING, ["steepest-edge", "devex", "partial", "dantzig", "bland"])

    def setup(self, model, pricing):
        if pricing == "bland" and model in MIDDLING[1:]:
            raise NotImplementedError("Bland's rule is too slow to track here")
        self.model = load(model)
        self.options = {"method": "primal", "pricing": pricing, "presolve": False}


class DualPricing(_Solve):
    param_names = ("model", "pricing")
    params = (GENERATED + MIDDLING, ["steepest-edge", "devex", "dantzig"])

    def setup(self, model, pricing):
        self.model = load(model)
        self.options = {"method": "dual", "pricing": pricing, "presolve": False}


def time_two_variables():
    """The fixed cost of a solve, building the model included."""
    solve(Model([-3.0, -5.0], [[1.0, 2.0], [3.0, 2.0]], row_upper=[12.0, 18.0]))
