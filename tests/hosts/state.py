"""What belongs to the whole process, and a way to act in the middle of a factorisation."""

import logging
import os
import random
import signal
import sys
import threading
import warnings
from contextlib import contextmanager
from unittest.mock import patch

import numpy as np
from threadpoolctl import threadpool_info

from sparsimplex.cholesky.serial_blas import serial_blas


def blas_threads():
    """Of SciPy's wheel, whose BLAS is the one that the barrier uses."""
    return [one["num_threads"] for one in threadpool_info() if "scipy.libs" in one["filepath"]]


def state():
    log = logging.getLogger("sparsimplex")
    return {
        "BLAS threads": blas_threads(),
        "signal handlers": [signal.getsignal(number) for number in signal.valid_signals()],
        "warning filters": list(warnings.filters),
        "open files": sorted(os.listdir("/proc/self/fd")),
        "threads": threading.active_count(),
        "environment": {
            name: hash(os.environ[name]) for name in os.environ if "PYTEST" not in name
        },
        "log": (log.level, list(log.handlers)),
        "floating-point errors": np.geterr(),
        "random numbers": hash(random.getstate()),
        "GIL": getattr(sys, "_is_gil_enabled", bool)(),
    }


def assert_state(before):
    changes = {name: (before[name], now) for name, now in state().items() if now != before[name]}
    assert not changes, changes


@contextmanager
def in_factorisations(action):
    """Calls it whenever a thread has taken hold of the BLAS."""

    @contextmanager
    def acting():
        with serial_blas():
            action()
            yield

    with patch("sparsimplex.cholesky.supernodal.serial_blas", acting):
        yield
