"""Nested dissection by METIS (Karypis & Kumar 1998), in a process of its own.

METIS holds the GIL, cannot be stopped, and reseeds the C library's random numbers. A process can be
ended at any time, and its start costs little beside a factor that is worth dissecting.
"""

import os
import subprocess
import sys
import tempfile
import time
from importlib.util import find_spec

import numpy as np

from sparsimplex.arguments import IndexArray
from sparsimplex.cholesky.pattern import Pattern
from sparsimplex.watching.watch import Watch

PROGRAM = """
import sys, numpy, pymetis
words = numpy.frombuffer(sys.stdin.buffer.read(), numpy.int32).astype(pymetis.zero_copy_dtype())
order, _ = pymetis.nested_dissection(pymetis.CSRAdjacency(*numpy.split(words[1:], words[:1])))
sys.stdout.buffer.write(numpy.asarray(order, numpy.int32).tobytes())
"""
SECONDS_BETWEEN_LOOKS = 0.01
# In units of work: starting Python, an edge, and a node.
START_WORK = 1.5e8
EDGE_WORK = 200
NODE_WORK = 6000


def dissection_work(graph: Pattern) -> float:
    return float(START_WORK + EDGE_WORK * graph.entries + NODE_WORK * graph.size)


def dissect(graph: Pattern, watch: Watch) -> IndexArray | None:
    """The nodes in pivot order, or None without METIS or a Python that can be started."""
    if getattr(sys, "frozen", False) or not sys.executable or not find_spec("pymetis"):
        return None
    try:
        order = np.frombuffer(_run(graph, watch), np.int32)
    except (OSError, ValueError):
        return None
    return order if np.array_equal(np.sort(order), np.arange(graph.size)) else None


def _run(graph: Pattern, watch: Watch) -> bytes:
    """Files stand in for pipes, which could fill up while we are looking at the watch."""
    path = os.pathsep.join(filter(os.path.isabs, sys.path))
    environment = os.environ | {"PYTHONPATH": path, "OPENBLAS_NUM_THREADS": "1"}
    with tempfile.TemporaryFile() as given, tempfile.TemporaryFile() as answer:
        given.writelines(words.tobytes() for words in (np.int32(graph.size + 1), *graph.arrays()))
        given.seek(0)
        with subprocess.Popen(
            [sys.executable, "-P", "-c", PROGRAM],
            env=environment,
            stdin=given,
            stdout=answer,
            stderr=subprocess.DEVNULL,
        ) as process:
            try:
                while process.poll() is None:
                    watch.check()
                    time.sleep(SECONDS_BETWEEN_LOOKS)
            finally:
                process.kill()
        answer.seek(0)
        return answer.read()
