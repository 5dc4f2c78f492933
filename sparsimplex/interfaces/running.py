"""A solve on behalf of another library: options by name, a warm start, and a log on request."""

import sys
from collections.abc import Mapping, Sequence
from contextlib import ExitStack, suppress
from dataclasses import replace
from typing import Any, TextIO

from sparsimplex.basis import Basis
from sparsimplex.interfaces.highs_options import translated
from sparsimplex.model import Model
from sparsimplex.options import OPTION_NAMES, Options
from sparsimplex.result import Result
from sparsimplex.solving.solve import run
from sparsimplex.watching.printing import log_printed

SWITCHES = ("presolve", "scale", "exact", "dualize", "verbose")
WORDS = {
    "true": True,
    "on": True,
    "yes": True,
    "false": False,
    "off": False,
    "no": False,
    "none": None,
}


def options_of(given: Mapping[str, Any]) -> Options:
    for name in given:
        if name not in OPTION_NAMES:
            raise ValueError(f"sparsimplex has no option {name!r}; it has {OPTION_NAMES}")
    return Options(**given)


def spelled_options(given: Mapping[str, Any]) -> Options:
    """As the users of other solvers give them: values may be text, and names may be HiGHS's."""
    return options_of(translated({name: _value_of(name, value) for name, value in given.items()}))


def _value_of(name: str, value: Any) -> Any:
    if isinstance(value, str):
        value = WORDS.get(value.strip().lower(), value)
    for number_type in (int, float):
        if isinstance(value, str):
            with suppress(ValueError):
                value = number_type(value)
    if name in SWITCHES and type(value) is int and value in (0, 1):
        return bool(value)
    return None if name == "threads" and value == 0 else value  # 0 is their word for "automatic"


def all_iterations(result: Result) -> int:
    """As other libraries count them: the pivots, and the barrier's iterations."""
    return result.iterations + barrier_iterations(result)


def barrier_iterations(result: Result) -> int:
    return int(result.stats.get("barrier", {}).get("iterations", 0))


def fits(basis: Basis | None, model: Model) -> bool:
    return basis is not None and (len(basis.row_status), len(basis.col_status)) == model.shape


def solve_for_library(
    model: Model,
    options: Options,
    *,
    verbose: bool,
    earlier: Result | None = None,
    log_to: Sequence[TextIO] = (),
) -> Result:
    """Starts from the basis of the `earlier` result if it fits and the options have no start."""
    has_start = options.basis is not None or options.start is not None
    basis = None if earlier is None or has_start else earlier.basis
    if fits(basis, model):
        options = replace(options, basis=basis)
    if verbose or sys.stdout in log_to:
        options = replace(options, verbose=True)
    with ExitStack() as stack:
        for stream in log_to:
            if stream is not sys.stdout:
                stack.enter_context(log_printed(stream))
        return run(model, options)
