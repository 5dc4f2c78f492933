"""`verbose=True`. The logger is left as it was found, even when several threads print at once."""

import logging
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from threading import Lock

from sparsimplex.watching.monitor import log

_printer: ContextVar[logging.Handler] = ContextVar("printer")
_logger_lock = Lock()
_levels_to_restore: list[int] = []  # one for each log being printed; the first is the user's


@contextmanager
def log_printed() -> Iterator[None]:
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
