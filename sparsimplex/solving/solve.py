"""`solve`: one model in, one proved result out."""

from __future__ import annotations

from collections.abc import Callable
from threading import Event
from typing import Any

from numpy.typing import ArrayLike

from sparsimplex.basis import Basis
from sparsimplex.form.start import start_of
from sparsimplex.model import Model, require_model
from sparsimplex.options import (
    DEFAULT_TOLERANCE,
    Method,
    Options,
    Pricing,
    Progress,
    options_of,
    remembered_options,
)
from sparsimplex.result import Result
from sparsimplex.solving.driver import drive
from sparsimplex.solving.instance import Instance, instance_of


def solve(
    model: Model,
    *,
    method: Method = "auto",
    pricing: Pricing = "auto",
    presolve: bool = True,
    scale: bool = True,
    basis: Basis | None = None,
    start: ArrayLike | None = None,
    time_limit: float | None = None,
    iteration_limit: float | None = None,
    primal_tolerance: float = DEFAULT_TOLERANCE,
    dual_tolerance: float = DEFAULT_TOLERANCE,
    exact: bool = False,
    callback: Callable[[Progress], object] | None = None,
    seed: int = 0,
    dualize: bool | None = None,
    crossover: bool = True,
    threads: int | None = None,
    verbose: int = False,
) -> Result:
    """Solve a linear program, and check the proof of its status.

    Parameters
    ----------
    model : Model
        The linear program.
    method : {"auto", "primal", "dual", "barrier", "network"}
        "auto" chooses by the work that each needs.
    pricing : {"auto", "steepest-edge", "devex", "dantzig", "partial", "bland"}
        The simplex method's pricing rule. The last two are for the primal simplex only.
    presolve, scale : bool
        Whether the model may be reduced, and scaled.
    basis : Basis, optional
        A warm start, such as an earlier ``result.basis``.
    start : array_like, optional
        In place of a basis, a value for each column. The point need not be feasible.
    time_limit, iteration_limit : float, optional
        In seconds, and in pivots. A stopped solve returns a basis to resume from.
    primal_tolerance, dual_tolerance : float
        By how much a row, and the sign of a reduced cost, may be violated. From 1e-12 to 0.01.
    exact : bool
        Also prove the status in rational arithmetic.
    callback : callable, optional
        Gets a `Progress` after each pivot. It stops the solve by returning True.
    seed : int
        For the perturbations. The same model, options and seed give the same answer.
    dualize : bool, optional
        Whether to solve the model's dual. By default, it does where that looks faster.
    crossover : bool
        If False, the barrier solves the model, and the result need not have a basis.
    threads : int, optional
        The most to use. By default a long solve takes the idle cores. The answer is the same.
    verbose : bool
        Print the log.

    Returns
    -------
    Result

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> result = sx.solve(model, time_limit=10)
    >>> print(result.status, result.objective, result.duals)
    optimal 14.0 [2. 1.]
    """
    values: tuple[Any, ...] = (
        method, pricing, presolve, scale, basis, start, time_limit, iteration_limit,
        primal_tolerance, dual_tolerance, exact, callback, seed, dualize, crossover, threads,
        verbose,
    )  # fmt: skip
    if basis is None and start is None and callback is None and type(model) is Model:
        try:
            options = remembered_options(*values)
        except TypeError:  # a value with no hash, which is refused below
            pass
        else:
            return drive(instance_of(model), options, None)[0]
    return run(model, options_of(*values))


def run(model: Model, options: Options, cancel: Event | None = None) -> Result:
    """`solve` for callers with checked options. Setting `cancel` stops it as `interrupted`."""
    require_model(model)
    return run_instance(instance_of(model), options, cancel)


def run_instance(instance: Instance, options: Options, cancel: Event | None = None) -> Result:
    start = None
    if options.basis is not None or options.start is not None:
        start = start_of(options, instance.problem.rows, instance.problem.cols, instance.col_names)
    return drive(instance, options, start, cancel)[0]
