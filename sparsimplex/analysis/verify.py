"""Checks a result's proof against the model, with NumPy and SciPy alone.

Nothing here is shared with the solver, and nothing in the result is trusted: activities, reduced
costs and the objective are computed again. A NaN anywhere fails the check.
"""

from dataclasses import dataclass

import numpy as np

from sparsimplex.arguments import REMOTE_BOUND, FloatArray
from sparsimplex.model import Model, require_model
from sparsimplex.options import DEFAULT_TOLERANCE
from sparsimplex.result import DEFINITE, Result, Status

# A floating-point sum is uncertain by this share of the sum of its terms' sizes: a few roundings.
ROUNDING = 1e-15
# In a certificate, a sum that should vanish may keep this share of its terms' sizes. The proof is
# then exact for a matrix that differs from the model's in the ninth digit.
CANCELLATION = 1e-9

EXACT = ("exact_objective", "exact_x", "exact_duals", "exact_farkas", "exact_ray")


@dataclass(frozen=True, kw_only=True)
class Verification:
    """`ok` says whether the proof holds, and `message` why not.

    A residual is what remains beyond rounding; one that the status does not need is `None`.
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
    try:
        with np.errstate(all="ignore"):
            residuals = _residuals(model, result, primal_tolerance)
    except _Unusable as error:
        return Verification(ok=False, message=str(error))
    limits = {
        "bound_violation": primal_tolerance,
        "row_violation": primal_tolerance,
        "dual_violation": dual_tolerance,
        "gap": max(primal_tolerance, dual_tolerance),
        "report_error": max(primal_tolerance, dual_tolerance),
        "certificate_violation": 0.0,
    }
    faults = [
        f"{name.replace('_', ' ')} is {value:.3g}"
        for name, value in residuals.items()
        if not (value > 0 if name == "certificate_margin" else value <= limits[name])
    ]
    return Verification(ok=not faults, message="; ".join(faults), **residuals)


def _verify_exactly(model: Model, result: Result) -> Verification:
    from sparsimplex.analysis import verify_exact  # `fractions` is slow to import

    try:
        verify_exact.check_exact_proof(model, result)
    except verify_exact.Refuted as error:
        return Verification(ok=False, message=str(error))
    return Verification(ok=True)


def _residuals(model: Model, result: Result, tolerance: float) -> dict[str, float]:
    rows, cols = model.shape
    if result.status == Status.OPTIMAL:
        x = _vector(result, "x", cols)
        return _feasibility(model, x) | _optimality(model, result, x, tolerance)
    if result.status == Status.UNBOUNDED:
        x = _vector(result, "x", cols)
        return _feasibility(model, x) | _unboundedness(model, _vector(result, "ray", cols))
    if result.status == Status.INFEASIBLE:
        crossing = _largest(model.col_lower - model.col_upper, model.row_lower - model.row_upper)
        if crossing > 0:
            return {"certificate_margin": crossing}
        return _infeasibility(model, _vector(result, "farkas", rows))
    raise _Unusable(f"the status {result.status} claims nothing")


def _vector(result: Result, name: str, length: int) -> FloatArray:
    vector = getattr(result, name)
    if vector is None or np.shape(vector) != (length,) or not np.isfinite(vector).all():
        raise _Unusable(f"{name} is not a vector of {length} finite numbers")
    return np.asarray(vector, np.float64)


def _largest(*vectors: FloatArray) -> float:
    return float(np.concatenate(vectors).max(initial=0.0))


def _feasibility(model: Model, x: FloatArray) -> dict[str, float]:
    A = model.A
    activity, rounding = A @ x, ROUNDING * (abs(A) @ abs(x))
    return {
        "bound_violation": _largest(model.col_lower - x, x - model.col_upper),
        "row_violation": _largest(
            model.row_lower - activity - rounding, activity - model.row_upper - rounding
        ),
    }


def _optimality(model: Model, result: Result, x: FloatArray, tolerance: float) -> dict[str, float]:
    """Only a variable that rests on a bound may have a multiplier, and it must push outwards."""
    rows, cols = model.shape
    A, duals = model.A, _vector(result, "duals", rows)
    if result.objective is None:
        raise _Unusable("the objective is missing")
    activity, reduced_costs = A @ x, model.c - A.T @ duals
    objective = float(model.c @ x) + model.offset
    activity_rounding = ROUNDING * (abs(A) @ abs(x))
    cost_rounding = ROUNDING * (abs(model.c) + abs(A).T @ abs(duals))

    value = np.concatenate((x, activity))
    lower = np.concatenate((model.col_lower, model.row_lower))
    upper = np.concatenate((model.col_upper, model.row_upper))
    reach = tolerance + np.concatenate((np.zeros(cols), activity_rounding))
    multiplier = np.concatenate((reduced_costs, duals)) * (-1.0 if model.maximize else 1.0)
    distance = np.where(multiplier > 0, value - lower, upper - value)
    resting = distance <= reach
    excess = abs(multiplier) - np.concatenate((cost_rounding, np.zeros(rows)))
    gap = abs(abs(multiplier[resting]) @ distance[resting])
    gap_rounding = abs(duals) @ activity_rounding
    objective_rounding = ROUNDING * float(abs(model.c) @ abs(x))
    size = 1.0 + abs(objective)
    return {
        "dual_violation": _largest(excess[~resting]),
        "gap": _largest(np.array([gap - gap_rounding])) / size,
        "report_error": _largest(
            abs(_vector(result, "row_activity", rows) - activity) - 2 * activity_rounding,
            abs(_vector(result, "reduced_costs", cols) - reduced_costs) - 2 * cost_rounding,
            np.array([abs(result.objective - objective) - 2 * objective_rounding]) / size,
        ),
    }


def _infeasibility(model: Model, y: FloatArray) -> dict[str, float]:
    """The least `y @ r` within the row bounds must exceed the greatest `y @ A @ x`."""
    A = model.A
    weight = np.concatenate((-(A.T @ y), y))
    lower = np.concatenate((model.col_lower, model.row_lower))
    upper = np.concatenate((model.col_upper, model.row_upper))
    bound = np.where(weight > 0, lower, upper)
    allowance = np.concatenate((CANCELLATION * (abs(A).T @ abs(y)), np.zeros(len(y))))
    # A remote bound need not be used: without it the model is only less constrained.
    bounded = np.isfinite(bound) & ((abs(bound) < REMOTE_BOUND) | (abs(weight) > allowance))
    terms = weight[bounded] * bound[bounded]
    return {
        "certificate_violation": _largest((abs(weight) - allowance)[~bounded]),
        "certificate_margin": float(terms.sum() - ROUNDING * abs(terms).sum()),
    }


def _unboundedness(model: Model, ray: FloatArray) -> dict[str, float]:
    """The ray must improve the objective and head for no finite bound."""
    A = model.A
    change = np.concatenate((ray, A @ ray))
    lower = np.concatenate((model.col_lower, model.row_lower))
    upper = np.concatenate((model.col_upper, model.row_upper))
    blocked = np.isfinite(np.where(change > 0, upper, lower))
    allowance = np.concatenate((np.zeros(len(ray)), CANCELLATION * (abs(A) @ abs(ray))))
    gain = float(model.c @ ray) * (1.0 if model.maximize else -1.0)
    return {
        "certificate_violation": _largest((abs(change) - allowance)[blocked]),
        "certificate_margin": gain - CANCELLATION * float(abs(model.c) @ abs(ray)),
    }
