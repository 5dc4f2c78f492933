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
    """Solves a linear program, and checks the proof of its status before returning it.

    method: "primal", "dual", "barrier" or "network"; "auto" goes by the work that they need.
    pricing: "auto", "steepest-edge", "devex", "dantzig"; for the primal also "partial", "bland".
    presolve, scale: whether to reduce and to scale the model first.
    dualize: whether to solve the model through its dual; by default, where that looks faster.
    crossover: if False, the barrier solves the model, and the result need have no basis.
    basis: where to start, such as an earlier `Result.basis`; a hint, unless `method` is given.
    start: in place of a basis, a value for each column. The point need not be feasible or a vertex.
    time_limit, iteration_limit: in seconds and pivots; a stopped solve returns its basis.
    primal_tolerance, dual_tolerance: ceilings on violations of rows and of reduced-cost signs.
    exact: also prove the status in rational arithmetic (faster with the extra `exact`).
    callback: gets a `Progress` after each pivot, and stops the solve by returning `True`.
    threads: at most so many; by default a long solve takes the idle cores. The answer is the same.
    seed: for the perturbations. The same model, options and seed give the same bits.
    verbose: print the log.

    Other threads run meanwhile, and Ctrl-C raises `KeyboardInterrupt` as anywhere else.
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
