"""The cores and the memory that this process may use. A container's limits count as the machine's.

The build reads this module too, so it imports nothing from the package.
"""

import os
import sys
from contextlib import suppress
from math import ceil
from pathlib import Path, PurePosixPath

CONTROL_GROUPS = Path("/sys/fs/cgroup")
MEMBERSHIPS = Path("/proc/self/cgroup")
# Where the system does not tell.
USUAL_MEMORY = 8e9


def machine_cores() -> int:
    limits = [float(os.cpu_count() or 1)]
    if hasattr(os, "sched_getaffinity"):
        limits.append(len(os.sched_getaffinity(0)))
    for group in _groups("cpu"):
        for names in (("cpu.max",), ("cpu.cfs_quota_us", "cpu.cfs_period_us")):
            with suppress(OSError, ValueError):  # no limit reads "max", or is negative
                quota, period = " ".join((group / name).read_text() for name in names).split()
                if int(quota) > 0:
                    limits.append(int(quota) / int(period))
    return ceil(min(limits))


def usable_cores() -> int:
    """Pools of workers, such as joblib's and Dask's, give each its share in `OMP_NUM_THREADS`."""
    with suppress(KeyError, ValueError):
        return max(1, min(machine_cores(), int(os.environ["OMP_NUM_THREADS"])))
    return machine_cores()


def usable_memory() -> float:
    """In bytes. It does not follow what is free just now."""
    if sys.platform == "win32":
        return USUAL_MEMORY
    import resource

    limits = [os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")]
    limits += [resource.getrlimit(kind)[0] for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA)]
    for group in _groups("memory"):
        for name in ("memory.max", "memory.limit_in_bytes"):
            with suppress(OSError, ValueError):
                limits.append(int((group / name).read_text()))
    return float(min(limit for limit in limits if limit > 0))


def _groups(controller: str) -> list[Path]:
    """The folders of this process's control group and of all above it, whose limits hold too.

    Version 1 has a tree for each controller, and version 2 one for all. A container may see only
    its own group, at the root.
    """
    groups = []
    with suppress(OSError, ValueError):
        for line in MEMBERSHIPS.read_text().splitlines():
            _, controllers, name = line.split(":", 2)
            if not controllers or controller in controllers.split(","):
                root = CONTROL_GROUPS / controller if controllers else CONTROL_GROUPS
                own = PurePosixPath(name.lstrip("/"))
                groups += [root / group for group in (own, *own.parents)]
    return groups
