"""A solve on behalf of another library: options by name, a warm start, and a log on request.

The package's logger is left as it was found, even when several threads print their logs at once.
"""

import logging
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import fields, replace
from threading import Lock
from typing import Any

from sparsimplex.model import Model
from sparsimplex.options import Options
from sparsimplex.result import Result
from sparsimplex.solving.solve import run
from sparsimplex.watching.monitor import log

OPTION_NAMES = tuple(field.name for field in fields(Options))

_printer: ContextVar[logging.Handler] = ContextVar("printer")
_logger_lock = Lock()
_levels_to_restore: list[int] = []  # one for each log being printed; the first is the user's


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
    if not verbose:
        return run(model, options)
    with _log_printed():
        return run(model, options)


@contextmanager
def _log_printed() -> Iterator[None]:
    """Copies the log of this thread, and of those that its solve starts, to standard output."""
    handler = logging.StreamHandler(sys.stdout)
    handler.addFilter(lambda _: _printer.get(None) is handler)
    token = _printer.set(handler)
    with _logger_lock:
        _levels_to_restore.append(log.level)
        if not log.isEnabledFor(logging.INFO):
            log.setLevel(logging.INFO)
        log.addHandler(handler)
    try:
        yield
    finally:
        _printer.reset(token)
        with _logger_lock:
            log.removeHandler(handler)
            log.setLevel(_levels_to_restore.pop())
