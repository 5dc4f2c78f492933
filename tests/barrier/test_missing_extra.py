"""The base install, as a new process sees it when scikit-sparse cannot be imported."""

import subprocess
import sys

from tests.shared_models import ROOT

PROGRAM = """
import logging, sys
sys.modules["sksparse"] = None
from sparsimplex import Model, solve
model = Model([1.0], [[1.0]], row_lower=2.0)
print(solve(model).objective)
logging.basicConfig(level=logging.INFO, stream=sys.stdout)
try:
    solve(model, method="barrier")
except ImportError as error:
    print(error)
"""


def test_the_simplex_works_and_the_barrier_names_its_command_before_any_work():
    command = [sys.executable, "-c", PROGRAM]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True)
    objective, message = done.stdout.splitlines()
    assert objective == "2.0"
    assert 'pip install ".[barrier]"' in message
