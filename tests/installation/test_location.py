"""A checkout whose kernels were never compiled."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import sparsimplex
from tests.optional import require_package

PACKAGE = Path(sparsimplex.__path__[0])
PROGRAM = """
from sparsimplex import solve
from sparsimplex.generators import generate
from sparsimplex.native.arrays import COMPILED
model = generate("planning", 0.03)
print(COMPILED, *(solve(model, method=method).objective for method in ("primal", "dual")))
"""


@pytest.fixture
def checkout(tmp_path):
    unbuilt = shutil.ignore_patterns("*.so", "*.pyd", "__pycache__")
    shutil.copytree(PACKAGE, tmp_path / "sparsimplex", ignore=unbuilt)
    return tmp_path


def run(checkout, path, prelude=""):
    """Runs in the checkout with only `path` and the third-party libraries after it."""
    libraries = [entry for entry in sys.path if "-packages" in entry]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join([*path, *libraries])}
    command = [sys.executable, "-S", "-c", prelude + PROGRAM]
    return subprocess.run(command, cwd=checkout, env=environment, capture_output=True, text=True)


def test_it_defers_to_an_installed_build_or_else_warns_and_gives_the_same_answers(checkout):
    require_package("cython")
    compiled, interpreted = run(checkout, [str(PACKAGE.parent)]), run(checkout, [])
    assert f"using the build in {PACKAGE}" in compiled.stderr
    assert "hundreds of times slower" in interpreted.stderr
    (is_compiled, *expected), (is_too, *found) = compiled.stdout.split(), interpreted.stdout.split()
    assert (is_compiled, is_too) == ("True", "False")
    assert list(map(float, found)) == pytest.approx(list(map(float, expected)))


def test_without_cython_it_says_how_to_compile(checkout):
    outcome = run(checkout, [], "import sys; sys.modules['cython'] = None\n")
    assert "ImportError: The kernels in" in outcome.stderr
    assert "make install" in outcome.stderr
