"""`linprog`: SciPy's function of that name, on our solver. It uses SciPy's public names only."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any
from warnings import warn

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import OptimizeResult, OptimizeWarning

from sparsimplex.arguments import INFINITE_BOUND
from sparsimplex.interfaces.linprog_options import (
    LEGACY_OPTIONS,
    method_name,
    options_for,
    translated_options,
)
from sparsimplex.interfaces.linprog_problem import INVALID, LinprogProblem, vector
from sparsimplex.interfaces.linprog_result import optimize_result, point_fields
from sparsimplex.interfaces.refusal import not_linear_message
from sparsimplex.model import Model
from sparsimplex.options import Progress
from sparsimplex.result import Result, Status
from sparsimplex.solving.solve import run_instance

Callback = Callable[[OptimizeResult], object]

UNREACHABLE_BOUND = Result(
    status=Status.INFEASIBLE,
    message="Infeasible: a bound or right-hand side asks for an infinite value, "
    f"which is one of {INFINITE_BOUND:g} or more in size",
)


def linprog(
    c: ArrayLike,
    A_ub: Any = None,
    b_ub: ArrayLike | None = None,
    A_eq: Any = None,
    b_eq: ArrayLike | None = None,
    bounds: Any = (0, None),
    method: str = "highs",
    callback: Callback | None = None,
    options: Mapping[str, Any] | None = None,
    x0: ArrayLike | None = None,
    integrality: ArrayLike | None = None,
) -> OptimizeResult:
    """Minimise ``c @ x`` with ``A_ub @ x <= b_ub``, ``A_eq @ x == b_eq`` and ``bounds`` on ``x``.

    The arguments and the result are those of ``scipy.optimize.linprog``.

    Notes
    -----
    - The result has a ``basis``, and ``options={"basis": earlier.basis}`` starts from it.
    - ``callback`` works with every method. It is called after each pivot and once at the optimum.
    - An integer program raises NotImplementedError where SciPy would solve it.
    - ``x0`` is a start for every method, unless there is a basis. It need not be feasible.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> sx.linprog([-3, -5], A_ub=[[1, 1], [1, 3]], b_ub=[4, 6]).fun
    -14.0
    """
    method = method_name(method)
    if integrality is not None and np.any(integrality):
        _refuse_or_relax(method)
    problem = LinprogProblem(c, A_ub, b_ub, A_eq, b_eq, bounds)
    if x0 is not None and len(x0 := vector("x0", x0)) != problem.cols:
        raise ValueError(f"{INVALID} x0 and c must have the same number of values")
    if callback is not None and not callable(callback):
        raise TypeError(f"{INVALID} callback must be callable, not {callback!r}")
    settings = {} if options is None else translated_options(method, options)
    if x0 is not None and settings.get("basis") is None:
        settings["start"] = x0
    result, instance = UNREACHABLE_BOUND, problem.instance
    if instance is not None:
        if callback is not None:
            settings["callback"] = _pivot_reporter(problem, instance.model(), callback)
        result = run_instance(instance, options_for(method, settings))
    answer = optimize_result(problem, result, method in LEGACY_OPTIONS)
    if callback is not None and answer.success:
        last = optimize_result(problem, result, keep_point=False)
        callback(OptimizeResult(last, phase=2, complete=True))
    return answer


def _refuse_or_relax(method: str) -> None:
    if method == "highs":
        raise NotImplementedError(
            not_linear_message(
                "`integrality` asks for integer variables",
                "leave it out to solve the relaxation, or use scipy.optimize.milp",
            )
        )
    message = "sparsimplex does not support integer constraints. Ignoring `integrality`."
    warn(message, OptimizeWarning, stacklevel=3)


def _pivot_reporter(
    problem: LinprogProblem, model: Model, callback: Callback
) -> Callable[[Progress], None]:
    A = model.A

    def report(progress: Progress) -> None:
        x = progress.x
        state = OptimizeResult(
            point_fields(problem, np.concatenate((x, A @ x))),
            nit=progress.iteration,
            phase=progress.phase,
            status=0,
            success=False,
            complete=False,
            message="",
        )
        callback(state)  # SciPy ignores what it returns

    return report
