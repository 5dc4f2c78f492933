"""Keeps the BLAS on the calling thread while any factorisation is in use.

Its own threads would compete with ours, and would make the last bits depend on their number. The
setting belongs to the whole process, so the last user restores it.
"""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from threading import Lock

from threadpoolctl import ThreadpoolController

_lock, _users, _limits = Lock(), [], ExitStack()  # type: ignore[var-annotated]


@cache
def _libraries() -> ThreadpoolController:
    return ThreadpoolController()


@contextmanager
def serial_blas() -> Iterator[None]:
    """The BLAS must be loaded by then."""
    with _lock:
        if not _users:
            _limits.enter_context(_libraries().limit(limits=1, user_api="blas"))
        _users.append(None)
    try:
        yield
    finally:
        with _lock:
            _users.pop()
            if not _users:
                _limits.close()
