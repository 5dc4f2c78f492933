"""The cores and the memory that this process may use, a container's limits included."""

import os
import sys
from contextlib import suppress
from math import ceil, inf
from pathlib import Path

CONTROL_GROUP = Path("/sys/fs/cgroup")
# Where the system does not tell.
USUAL_MEMORY = 8e9


def usable_cores() -> int:
    """Pools of workers, such as joblib's and Dask's, give each its share in `OMP_NUM_THREADS`."""
    limits = [float(os.cpu_count() or 1)]
    if hasattr(os, "sched_getaffinity"):
        limits.append(len(os.sched_getaffinity(0)))
    with suppress(KeyError, ValueError):
        limits.append(int(os.environ["OMP_NUM_THREADS"]))
    with suppress(OSError, ValueError):
        quota, period = (CONTROL_GROUP / "cpu.max").read_text().split()
        limits.append(int(quota) / int(period))
    return max(1, ceil(min(limits)))


def usable_memory() -> float:
    """In bytes. It does not follow what is free just now, so that no answer does."""
    if sys.platform == "win32":
        return USUAL_MEMORY
    import resource

    address_space = resource.getrlimit(resource.RLIMIT_AS)[0]
    limits = [os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")]
    for name in ("memory.max", "memory/memory.limit_in_bytes"):
        with suppress(OSError, ValueError):
            limits.append(int((CONTROL_GROUP / name).read_text()))
    return float(min(*limits, address_space if address_space > 0 else inf))
