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
    """What `verify` has found. It is true if the proof holds.

    Each residual is what remains beyond rounding: in the model's units or as a share of its own
    terms, whichever is larger. One that the status does not need is None.

    Attributes
    ----------
    ok : bool
        Whether the proof holds. If not, ``message`` says why.
    bound_violation, row_violation : float
        Of the column bounds by ``x``, and of the row bounds by ``A @ x``.
    dual_violation : float
        The largest dual or reduced cost that could improve ``x``.
    gap : float
        Between the primal and the dual objective, relative.
    report_error : float
        Between the result's figures and those computed again.
    certificate_violation, certificate_margin : float
        Of a Farkas vector or a ray: its worst wrong sign, and its contradiction or gain.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> sx.verify(model.replace(col_upper=1), sx.solve(model)).ok
    False
    """

    ok: bool
    message: str = ""
    bound_violation: float | None = None
    row_violation: float | None = None
    dual_violation: float | None = None
    gap: float | None = None
    report_error: float | None = None
    certificate_violation: float | None = None
    certificate_margin: float | None = None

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
    """Check that a result proves its status, with code that is independent of the solver.

    A stopped solve proves nothing. A result with exact fields is checked in rational arithmetic.

    Parameters
    ----------
    model : Model
        The linear program.
    result : Result
        Nothing in it is trusted.
    primal_tolerance, dual_tolerance : float
        As in `solve`.

    Returns
    -------
    Verification

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> sx.verify(model, sx.solve(model))
    <Verification: ok>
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
