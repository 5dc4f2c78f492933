"""Keeps SciPy's BLAS on the calling thread while a factor is computed or used.

Its own threads would compete with ours, and would make the last bits depend on their number. The
setting belongs to the whole process, so the last user restores it, on whichever thread that is.

The BLAS is asked directly. threadpoolctl lets only one thread restore it, its older versions
deadlock with an import on another thread, and it writes to the environment.
"""

import ctypes
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from threading import RLock
from typing import NamedTuple

from scipy.linalg import cython_blas

from sparsimplex.installation.forks import in_forked_child
from sparsimplex.installation.memory import BLAS_BUFFER, BUNDLED_BLAS, require_address_space

# The functions that read and write the number of threads, in each BLAS that has them.
FUNCTIONS = (
    ("scipy_openblas_get_num_threads", "scipy_openblas_set_num_threads"),
    ("flexiblas_get_num_threads", "flexiblas_set_num_threads"),
    ("openblas_get_num_threads", "openblas_set_num_threads"),
    ("MKL_Get_Max_Threads", "MKL_Set_Num_Threads"),
    ("bli_thread_get_num_threads", "bli_thread_set_num_threads"),
)
# An OpenBLAS that reports this kind of threads follows OpenMP, where each thread has a setting.
OPENMP = 2


class Setting(NamedTuple):
    read: Callable[[], int]
    write: Callable[[int], None]


NO_SETTING = Setting(lambda: 1, lambda count: None)


def _settings() -> tuple[Setting, Setting]:
    """That of the process, and that of the calling thread. A BLAS has at most one of them.

    A name is looked up in the library's dependencies too, except on Windows.
    """
    for path in (cython_blas.__file__, *BUNDLED_BLAS):
        with suppress(OSError):
            library = ctypes.PyDLL(str(path))
            if getattr(library, "openblas_get_parallel", int)() == OPENMP:
                return NO_SETTING, _setting(library, "omp_get_max_threads", "omp_set_num_threads")
            for names in FUNCTIONS:
                if (setting := _setting(library, *names)) is not NO_SETTING:
                    return setting, NO_SETTING
    return NO_SETTING, NO_SETTING


def _setting(library: ctypes.CDLL, reader: str, writer: str) -> Setting:
    with suppress(AttributeError):
        read, write = library[reader], library[writer]
        write.argtypes, write.restype = [ctypes.c_ssize_t], None  # BLIS takes a whole word
        return Setting(read, write)
    return NO_SETTING


_of_process, _of_thread = _settings()
_lock, _users, _to_restore = RLock(), set[object](), 1


@contextmanager
def serial_blas() -> Iterator[None]:
    """Ends on the thread where it began. Raises `MemoryError` if the BLAS might find no buffer."""
    global _to_restore
    user, own = object(), _of_thread.read()
    try:
        with _lock:
            _users.add(user)
            require_address_space("the BLAS", len(_users) * BLAS_BUFFER)
            if (count := _of_process.read()) > 1:
                _to_restore = count
                _of_process.write(1)
        _of_thread.write(1)
        yield
    finally:
        _of_thread.write(own)
        with _lock:
            _users.discard(user)
            _restore()


def _restore() -> None:
    """A number that the program has set meanwhile stays."""
    global _to_restore
    if not _users and _to_restore > 1:
        if _of_process.read() == 1:
            _of_process.write(_to_restore)
        _to_restore = 1


@in_forked_child
def _forget_users() -> None:
    global _lock
    _lock = RLock()
    _users.clear()
    _restore()
