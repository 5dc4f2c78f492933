"""Checks a result's proof against the model, with NumPy and SciPy alone.

It shares with the solver only what a rounded zero is. Nothing in the result is trusted: activities,
reduced costs and the objective are computed again. A NaN anywhere fails the check. `residuals` has
the conditions. Only a result whose message admits a doubt may lean on the last digits of the data.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from math import inf

import numpy as np

from sparsimplex.analysis.residuals import Residuals
from sparsimplex.arguments import FloatArray
from sparsimplex.model import Model, require_model
from sparsimplex.options import DEFAULT_TOLERANCE
from sparsimplex.proof.rounded_zeros import rounded_zeros, without_rounded_zeros
from sparsimplex.result import DEFINITE, IN_DOUBT, PROVED_EXACTLY, Result, Status

# Another solver leaves noise where zeros are meant. So a proof that fails is tried again without
# the entries that are under these shares of their vector's largest.
NOISE_LEVELS = (0.0, 1e-15, 1e-13, 1e-11, 1e-9)

EXACT = ("exact_objective", "exact_x", "exact_duals", "exact_farkas", "exact_ray")


@dataclass(frozen=True, kw_only=True)
class Verification:
    """`ok` says whether the proof holds, and `message` why not.

    A residual is what remains beyond rounding, in the model's units or as a share of its own terms,
    whichever is larger. One that the status does not need is `None`.
    """

    ok: bool
    message: str = ""
    bound_violation: float | None = None  # of a column bound by x
    row_violation: float | None = None  # of a row bound by A @ x
    dual_violation: float | None = None  # largest dual or reduced cost that could improve x
    gap: float | None = None  # between primal and dual objective, relative
    report_error: float | None = None  # reported against recomputed
    certificate_violation: float | None = None  # of a sign that a Farkas vector or ray needs
    certificate_margin: float | None = None  # size of the contradiction, or gain along the ray

    def __bool__(self) -> bool:
        return self.ok

    def __repr__(self) -> str:
        return "<Verification: ok>" if self.ok else f"<Verification: failed, {self.message}>"


class _Unusable(Exception):
    """The result lacks a part of its proof."""


def verify(
    model: Model,
    result: Result,
    *,
    primal_tolerance: float = DEFAULT_TOLERANCE,
    dual_tolerance: float = DEFAULT_TOLERANCE,
) -> Verification:
    """Checks that `result` proves its status for `model`. A stopped solve proves nothing.

    A result with exact fields is checked in rational arithmetic, without tolerances or residuals.
    """
    require_model(model)
    if not isinstance(result, Result):
        raise ValueError(f"result must be a Result, not {type(result).__name__}")
    if result.status in DEFINITE and any(getattr(result, name) is not None for name in EXACT):
        return _verify_exactly(model, result)
    tolerances, may_lean = (primal_tolerance, dual_tolerance), IN_DOUBT in result.message
    try:
        with np.errstate(all="ignore"):
            residuals = _residuals(Residuals(model, tolerances, may_lean), result)
    except _Unusable as error:
        return Verification(ok=False, message=str(error))
    faults = _faults(residuals, primal_tolerance, dual_tolerance)
    return Verification(ok=not faults, message="; ".join(faults), **residuals)


def _faults(residuals: dict[str, float], primal: float, dual: float) -> list[str]:
    limits = {
        "bound_violation": primal,
        "row_violation": primal,
        "dual_violation": dual,
        "gap": max(primal, dual),
        "report_error": max(primal, dual),
        "certificate_violation": 0.0,
    }
    return [
        f"{name.replace('_', ' ')} is {value:.3g}"
        for name, value in residuals.items()
        if not (value > 0 if name == "certificate_margin" else value <= limits[name])
    ]


def _verify_exactly(model: Model, result: Result) -> Verification:
    from sparsimplex.analysis import verify_exact  # `fractions` is slow to import

    try:
        verify_exact.check_exact_proof(model, result)
    except verify_exact.Refuted as error:
        return Verification(ok=False, message=str(error))
    return Verification(ok=True)


def _residuals(of: Residuals, result: Result) -> dict[str, float]:
    rows, cols = of.model.shape

    def best(
        residuals_of: Callable[[FloatArray], dict[str, float]], vector: FloatArray, largest: float
    ) -> tuple[FloatArray, dict[str, float]]:
        """The first denoised version of the vector that passes, or else the vector as it is."""
        for cleaned in _denoised(vector, largest):
            if not _faults(found := residuals_of(cleaned), of.primal_tolerance, of.dual_tolerance):
                return cleaned, found
        return vector, residuals_of(vector)

    def certificate(kind: Callable[..., dict[str, float]], vector: FloatArray) -> dict[str, float]:
        """It may take the rounded zeros for zeros."""
        found, tolerances = (
            best(partial(kind, of), vector, inf)[1],
            (of.primal_tolerance, of.dual_tolerance),
        )
        if _faults(found, *tolerances) and rounded_zeros(of.model).any():
            plain = Residuals(without_rounded_zeros(of.model), tolerances, of.may_lean)
            return best(partial(kind, plain), vector, inf)[1]
        return found

    if result.status == Status.INFEASIBLE:
        crossing = float((of.lower - of.upper).max(initial=0.0))
        if of.crossing() > 0 or (crossing > 0 and result.farkas is None):
            # Bounds that cross by a rounding prove nothing, unless the solve was exact.
            proved = of.crossing() > 0 or result.message.endswith(PROVED_EXACTLY)
            return {"certificate_margin": crossing if proved else 0.0}
        return certificate(Residuals.farkas, _vector(result, "farkas", rows))
    if result.status not in DEFINITE:
        raise _Unusable(f"the status {result.status} claims nothing")
    given = _vector(result, "x", cols)
    x, found = best(of.feasibility, given, of.primal_tolerance)
    if result.status == Status.UNBOUNDED:
        return found | certificate(Residuals.ray, _vector(result, "ray", cols))
    if result.objective is None:
        raise _Unusable("the objective is missing")
    duals = _vector(result, "duals", rows)
    reported = _vector(result, "row_activity", rows), _vector(result, "reduced_costs", cols)
    found |= best(partial(of.optimality, x), duals, of.dual_tolerance)[1]
    return found | {"report_error": of.report_error(given, duals, result.objective, *reported)}


def _denoised(vector: FloatArray, largest: float) -> Iterator[FloatArray]:
    """No entry above `largest` is taken for noise."""
    size, count = abs(vector), -1
    for level in NOISE_LEVELS:
        kept = size > min(level * size.max(initial=0.0), largest)
        if count != (count := int(kept.sum())):
            yield np.where(kept, vector, 0.0)


def _vector(result: Result, name: str, length: int) -> FloatArray:
    vector = getattr(result, name)
    if vector is None or np.shape(vector) != (length,) or not np.isfinite(vector).all():
        raise _Unusable(f"{name} is not a vector of {length} finite numbers")
    return np.asarray(vector, np.float64)
