"""How many threads a solve may run. That changes its time, and never its answer."""

import _thread
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from types import BuiltinFunctionType

from sparsimplex.installation.forks import in_forked_child
from sparsimplex.installation.machine import machine_cores, usable_cores
from sparsimplex.installation.memory import room_for_threads
from sparsimplex.options import Options

# More threads than this gain little on any factor that fits in memory.
MOST_DEFAULT_THREADS = 8

_long_solves: set[object] = set()
in_forked_child(_long_solves.clear)


def possible_threads(wanted: int) -> int:
    """The caller's included. gevent's and eventlet's would only take turns, and only if asked."""
    if wanted == 1 or not isinstance(_thread.start_new_thread, BuiltinFunctionType):
        return 1
    return int(min(wanted, 1 + room_for_threads()))


@contextmanager
def sharing_cores(options: Options) -> Iterator[Callable[[], int]]:
    """Gives a function for the threads of the moment. By default, long solves share the cores."""
    cores, token = usable_cores() if options.threads is None else machine_cores(), object()

    def threads() -> int:
        share = min(cores // max(len(_long_solves), 1), MOST_DEFAULT_THREADS)
        wanted = max(share, 1) if options.threads is None else min(int(options.threads), cores)
        return possible_threads(wanted)

    _long_solves.add(token)
    try:
        yield threads
    finally:
        _long_solves.discard(token)


def in_batch(options: Options, jobs: int | None) -> Options:
    """For one of `jobs` solves at a time; None stands for an executor of unknown size."""
    if options.threads is not None or jobs == 1:
        return options
    return replace(options, threads=1 if jobs is None else max(usable_cores() // jobs, 1))
