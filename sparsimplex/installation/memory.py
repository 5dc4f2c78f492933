"""What memory is left just now, and errors that say what needed how much.

Most allocations fail cleanly. These do not, so they are asked for beforehand: OpenBLAS tries for
ever to map its buffers, a thread that cannot start may never say so, and a container kills a
process that outgrows it.
"""

import os
import sys
from contextlib import suppress
from importlib.util import find_spec
from math import inf
from pathlib import Path

from sparsimplex.installation.machine import usable_memory

MEGABYTE = 2**20
# OpenBLAS maps a buffer for each thread that calls it: so large as a rule, and in SciPy's wheels.
USUAL_BUFFER, BUNDLED_BUFFER = 130 * MEGABYTE, 34 * MEGABYTE
# The code of a BLAS and its wrappers; the stack of a thread; and the heap that glibc maps for it.
LIBRARY_BYTES, STACK_BYTES, HEAP_BYTES = 48 * MEGABYTE, 8 * MEGABYTE, 128 * MEGABYTE
# OpenBLAS starts a thread for each core when it loads, up to this, unless one of these says less.
MOST_BLAS_THREADS = 64
BLAS_THREAD_VARIABLES = ("OPENBLAS_NUM_THREADS", "GOTO_NUM_THREADS", "OMP_NUM_THREADS")
# The names in /proc/self/status.
MAPPED, MOST_MAPPED, RESIDENT, MOST_RESIDENT, DATA = "Size", "Peak", "RSS", "HWM", "Data"
# From this size on, glibc never takes an array from its heap.
MAPPED_ALWAYS = 32 * 2**20


def _bundled_blas() -> list[Path]:
    scipy = find_spec("scipy")
    site = Path(scipy.origin).parent.parent if scipy and scipy.origin else None
    return sorted(site.glob("scipy.libs/*openblas*")) if site else []


BUNDLED_BLAS = _bundled_blas()
BLAS_BUFFER = BUNDLED_BUFFER if BUNDLED_BLAS else USUAL_BUFFER


def spare_address_space() -> float:
    """In bytes, under `ulimit -v` and `ulimit -d`. Without them, infinite and quick to ask."""
    if sys.platform == "win32":
        return inf
    import resource

    limits = {MAPPED: resource.RLIMIT_AS, DATA: resource.RLIMIT_DATA}
    spare = inf
    for figure, kind in limits.items():
        if (limit := resource.getrlimit(kind)[0]) != resource.RLIM_INFINITY:
            spare = min(spare, limit - _in_use(figure))
    return spare


def room_for_threads() -> float:
    """For how many more, each with a buffer of the BLAS."""
    return max(spare_address_space(), 0) / (STACK_BYTES + HEAP_BYTES + BLAS_BUFFER)


def require_memory(what: str, size: float) -> None:
    """For so many bytes that will all be written."""
    _require(what, size, min(spare_address_space(), usable_memory() - _in_use(RESIDENT)))


def require_address_space(what: str, size: float) -> None:
    _require(what, size, spare_address_space())


def require_room_for_blas(module: str = "scipy.linalg", buffer: int = BLAS_BUFFER) -> None:
    """Before the import of a module that loads a BLAS, with buffers of that size."""
    if module not in sys.modules:
        size = LIBRARY_BYTES + _blas_threads() * (buffer + STACK_BYTES)
        require_address_space(f"loading {module} with its BLAS", size)


def is_shortage(error: BaseException) -> bool:
    """A compiled module that does not fit fails as an import."""
    unmapped = isinstance(error, ImportError) and "failed to map segment" in str(error)
    return isinstance(error, MemoryError) or (unmapped and spare_address_space() < inf)


def shortage(rows: int, entries: int, error: BaseException) -> MemoryError:
    what = f"a solve with {rows:,} rows and {entries:,} nonzeros"
    return MemoryError(f"Not enough memory for {what}: {figures_of(error)}")


def figures_of(error: BaseException) -> str:
    """`error` tells of the last allocation at most. This adds the whole."""
    held = _in_use(MOST_RESIDENT if spare_address_space() == inf else MOST_MAPPED)
    whole = f"The process has held {in_words(held)} and may have {in_words(usable_memory())}"
    return f"{str(error) or 'none is left'}. {whole}"


def in_words(size: float) -> str:
    return f"{size / MEGABYTE:,.0f} MB"


def _require(what: str, size: float, spare: float) -> None:
    if size > spare:
        raise MemoryError(f"{what} needs {in_words(size)}, with {in_words(max(spare, 0))} left")


def _in_use(figure: str) -> int:
    """In bytes; 0 where the system does not tell."""
    with suppress(OSError, IndexError), open("/proc/self/status", "rb", buffering=0) as figures:
        return 1024 * int(figures.read().partition(f"\nVm{figure}:".encode())[2].split()[0])
    return 0


def _blas_threads() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    most = min(cores or 1, MOST_BLAS_THREADS)
    for name in BLAS_THREAD_VARIABLES:
        with suppress(KeyError, ValueError):
            if (asked := int(os.environ[name])) > 0:
                return min(asked, most)
    return most


def return_freed_memory(size: float) -> None:
    """Before so large an array is made. glibc maps it anew, however much its heap has free."""
    if size >= MAPPED_ALWAYS and sys.platform == "linux":
        import ctypes

        if (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)) is not None:
            trim(ctypes.c_size_t(0))
