"""`verbose=True`. The logger is left as it was found, even when several threads print at once."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from threading import Lock
from typing import TextIO

from sparsimplex.watching.log import log

_printers: ContextVar[tuple[logging.Handler, ...]] = ContextVar("printers", default=())
_logger_lock = Lock()
_levels_to_restore: list[int] = []  # one for each log being printed; the first is the user's


@contextmanager
def log_printed(stream: TextIO) -> Iterator[None]:
    """Copies the log of this thread, and of those that its solve starts, to the stream."""
    handler = logging.StreamHandler(stream)
    handler.addFilter(lambda _: handler in _printers.get())
    token = _printers.set((*_printers.get(), handler))
    with _logger_lock:
        _levels_to_restore.append(log.level)
        if not log.isEnabledFor(logging.INFO):
            log.setLevel(logging.INFO)
        log.addHandler(handler)
    try:
        yield
    finally:
        _printers.reset(token)
        with _logger_lock:
            log.removeHandler(handler)
            log.setLevel(_levels_to_restore.pop())
