"""A solve on behalf of another library: options by name, a warm start, and a log on request."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from sparsimplex.model import Model
from sparsimplex.options import OPTION_NAMES, Options
from sparsimplex.result import Result
from sparsimplex.solving.solve import run


def options_of(given: Mapping[str, Any]) -> Options:
    for name in given:
        if name not in OPTION_NAMES:
            raise ValueError(f"sparsimplex has no option {name!r}; it has {OPTION_NAMES}")
    return Options(**given)


def all_iterations(result: Result) -> int:
    """As other libraries count them: the pivots, and the barrier's iterations."""
    return result.iterations + int(result.stats.get("barrier", {}).get("iterations", 0))


def solve_for_library(
    model: Model, options: Options, *, verbose: bool, earlier: Result | None = None
) -> Result:
    """Starts from the basis of the `earlier` result if it fits and the options have none."""
    basis = None if earlier is None or options.basis is not None else earlier.basis
    if basis is not None and (len(basis.row_status), len(basis.col_status)) == model.shape:
        options = replace(options, basis=basis)
    return run(model, replace(options, verbose=True) if verbose else options)
