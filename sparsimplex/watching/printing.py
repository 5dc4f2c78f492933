"""`verbose=True`. The logger is left as it was found, even when several threads print at once."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from threading import Lock
from typing import TextIO

from sparsimplex.installation.forks import in_forked_child
from sparsimplex.watching.log import log

_printers: ContextVar[tuple[logging.Handler, ...]] = ContextVar("printers", default=())
_logger_lock = Lock()
_handlers: list[logging.Handler] = []  # of all threads
_levels_to_restore: list[int] = []  # one for each of those; the first is the user's


@contextmanager
def log_printed(stream: TextIO) -> Iterator[None]:
    """Copies the log of this thread, and of those that its solve starts, to the stream."""
    handler = logging.StreamHandler(stream)
    handler.addFilter(lambda _: handler in _printers.get())
    token = _printers.set((*_printers.get(), handler))
    with _logger_lock:
        _levels_to_restore.append(log.level)
        _handlers.append(handler)
        if not log.isEnabledFor(logging.INFO):
            log.setLevel(logging.INFO)
        log.addHandler(handler)
    try:
        yield
    finally:
        _printers.reset(token)
        with _logger_lock:
            _remove(handler)


def _remove(handler: logging.Handler) -> None:
    log.removeHandler(handler)
    _handlers.remove(handler)
    log.setLevel(_levels_to_restore.pop())


@in_forked_child
def _forget_other_threads() -> None:
    global _logger_lock
    _logger_lock = Lock()
    for handler in set(_handlers).difference(_printers.get()):
        _remove(handler)
