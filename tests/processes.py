"""For what changes a whole process, or may hang it: a program in a process of its own."""

import os
import subprocess
import sys
from textwrap import dedent

from tests.shared_models import ROOT

# Only a program that hangs takes so long.
PATIENCE = 180


def environment_with(**variables):
    """The variables that the test runner has set against threads are left out."""
    path = os.pathsep.join(filter(None, [str(ROOT), os.environ.get("PYTHONPATH")]))
    limits = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "OMP_THREAD_LIMIT")
    kept = {name: value for name, value in os.environ.items() if name not in limits}
    return kept | {"PYTHONPATH": path} | variables


def output_of(program, *arguments, **variables):
    done = subprocess.run(
        [sys.executable, "-c", dedent(program), *map(str, arguments)],
        env=environment_with(**variables),
        capture_output=True,
        text=True,
        timeout=PATIENCE,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout.strip()
