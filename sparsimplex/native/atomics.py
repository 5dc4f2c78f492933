"""Counters that threads share without the GIL: what the compiled twin, `atomics.pyx`, means.

A thread that reads a count also sees all that was written before it was raised.
"""

from threading import Lock
from time import sleep

from sparsimplex.native.arrays import Integers

_LOCK = Lock()


def raise_count(counts: Integers, index: int) -> int:
    """Adds one, and returns the count before."""
    with _LOCK:
        counts[index] += 1
        return int(counts[index]) - 1


def read_count(counts: Integers, index: int) -> int:
    return int(counts[index])


def yield_core() -> None:
    """Lets another thread run, if one is waiting."""
    sleep(0)
