"""Counters that threads share without the GIL: what the compiled twin, `atomics.pyx`, means.

A thread that reads a count also sees all that was written before it was raised or set.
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


def set_count(counts: Integers, index: int, value: int) -> None:
    counts[index] = value


def claim_count(counts: Integers, index: int, limit: int) -> int:
    """`raise_count`, if the count is below the limit; else it returns -1."""
    with _LOCK:
        if counts[index] >= limit:
            return -1
        counts[index] += 1
        return int(counts[index]) - 1


def yield_core() -> None:
    """Lets another thread run, if one is waiting."""
    sleep(0)
