"""SciPy's method names and options in our terms.

As in SciPy, an option that is unknown or has a bad value draws a warning and is then left out.
"""

from collections.abc import Mapping
from numbers import Real
from typing import Any
from warnings import warn

import numpy as np
from scipy.optimize import OptimizeWarning

from sparsimplex.options import LARGEST_TOLERANCE, Method, Options

METHODS: dict[str, Method] = {
    "highs": "auto",
    "highs-ds": "dual",
    "highs-ipm": "barrier",
    "simplex": "primal",
    "revised simplex": "primal",
    "interior-point": "barrier",
}
RENAMED = {
    "maxiter": "iteration_limit",
    "time_limit": "time_limit",
    "presolve": "presolve",
    "crossover": "crossover",
    "primal_feasibility_tolerance": "primal_tolerance",
    "dual_feasibility_tolerance": "dual_tolerance",
}
PRICING_RULES = {
    "dantzig": "dantzig",
    "devex": "devex",
    "steepest": "steepest-edge",
    "steepest-devex": "auto",
}
# Options that tune what we do not have. They are accepted so that SciPy code runs unchanged.
UNUSED_AMOUNTS = ("ipm_optimality_tolerance", "mip_rel_gap", "mip_max_nodes")
LINEAR_ALGEBRA_OPTIONS = ("cholesky", "lstsq", "permc_spec", "sparse", "sym_pos")
LEGACY_OPTIONS = {
    "simplex": {"bland"},
    "revised simplex": {"pivot", "maxupdate", "mast"},
    "interior-point": {"alpha0", "beta", "ip", "pc", *LINEAR_ALGEBRA_OPTIONS},
}
SHARED_LEGACY_OPTIONS = {"tol", "autoscale", "rr", "rr_method"}
# The legacy `tol` also served as a pivot threshold, so programs set it far below what a proof on
# an unscaled model can meet.
SMALLEST_LEGACY_TOLERANCE = 1e-9
CALLER = 3  # the stack level of whoever called `linprog`


class LinprogOptions(Options):
    limits_barrier = True


USUAL_OPTIONS = {name: LinprogOptions(method=method) for name, method in METHODS.items()}


def options_for(method: str, settings: dict[str, Any]) -> Options:
    return LinprogOptions(method=METHODS[method], **settings) if settings else USUAL_OPTIONS[method]


def method_name(method: str) -> str:
    if not isinstance(method, str) or method.lower() not in METHODS:
        raise ValueError(f"Unknown solver {method!r}; the methods are {tuple(METHODS)}")
    return method.lower()


def translated_options(method: str, options: Mapping[str, Any]) -> dict[str, Any]:
    """For `options_for`."""
    settings: dict[str, Any] = {}
    unknown = {}
    for name, value in (options or {}).items():
        try:
            translation = _translated(method, name, value)
        except ValueError as error:
            warn(f"Option {name!r} is ignored: {error}", OptimizeWarning, stacklevel=CALLER)
            continue
        if translation is None:
            unknown[name] = value
        else:
            settings.update(translation)
    if unknown:
        message = f"Unrecognized options detected: {unknown}. They are ignored."
        warn(message, OptimizeWarning, stacklevel=CALLER)
    return settings


def _translated(method: str, name: str, value: Any) -> dict[str, Any] | None:
    """`None` for an unknown name; raises `ValueError` for a bad value."""
    if name == "basis":
        return {"basis": value}  # ours: a bad one is an error later, not a warning here
    if method in LEGACY_OPTIONS and name in LEGACY_OPTIONS[method] | SHARED_LEGACY_OPTIONS:
        return _translated_legacy(name, value)
    if name not in (*RENAMED, *UNUSED_AMOUNTS, "disp", "simplex_dual_edge_weight_strategy"):
        return None
    if value is None:
        return {}
    if name == "disp":
        return {"verbose": _flag(value)}
    if name in UNUSED_AMOUNTS:
        _amount(value)
        return {}
    if name == "simplex_dual_edge_weight_strategy":
        if not isinstance(value, str) or value.lower() not in PRICING_RULES:
            raise ValueError(f"it must be one of {tuple(PRICING_RULES)}, not {value!r}")
        return {"pricing": PRICING_RULES[value.lower()]}
    if name in ("presolve", "crossover"):
        value = _flag(value)
    elif name == "maxiter" and isinstance(value, float) and value.is_integer():
        value = int(value)
    setting = {RENAMED[name]: value}
    Options(**setting)
    return setting


def _translated_legacy(name: str, value: Any) -> dict[str, Any]:
    if name == "tol":
        tolerance = min(max(_amount(value), SMALLEST_LEGACY_TOLERANCE), LARGEST_TOLERANCE)
        return {"primal_tolerance": tolerance, "dual_tolerance": tolerance}
    if (name == "bland" and value) or (name == "pivot" and value == "bland"):
        return {"pricing": "bland"}
    return {}


def _flag(value: Any) -> bool:
    if not isinstance(value, Real | np.bool_) or value not in (0, 1):
        raise ValueError(f"it must be True or False, not {value!r}")
    return bool(value)


def _amount(value: Any) -> float:
    if not isinstance(value, Real) or not float(value) >= 0:
        raise ValueError(f"it must be 0 or more, not {value!r}")
    return float(value)
