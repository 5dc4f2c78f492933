"""Tests the working tree on exactly the lower bounds in `pyproject.toml`. Arguments go to pytest.

The kernels are built by the oldest tools, in a copy of the tree. Some modelling libraries need a
newer NumPy and SciPy than we do, so they come in a second round, with the tests that use them.
"""

import os
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

from tools.other_machines import PIP, PYTEST, ROOT, copy_of_tree, run

SETTINGS = tomllib.loads((ROOT / "pyproject.toml").read_text())
EXTRAS = SETTINGS["project"]["optional-dependencies"]
OWN_NEEDS = SETTINGS["build-system"]["requires"] + SETTINGS["project"]["dependencies"]
LATE_EXTRAS = ("cvxpy", "cobra", "linopy")
# The oldest matplotlib does not import beside NumPy 2, and the manual is written for a later PuLP.
LATE_NEWEST = ("pypsa", "matplotlib", "pulp")
LATE_TESTS = ("tests/interfaces", "tests/test_docs.py")


def oldest(needs: list[str]) -> list[str]:
    return [need.replace(">=", "==") for need in needs]


def main() -> int:
    bounded = [name for name, needs in EXTRAS.items() if any("=" in need for need in needs)]
    early = [need for name in bounded if name not in LATE_EXTRAS for need in EXTRAS[name]]
    late = [need for name in LATE_EXTRAS for need in EXTRAS[name]]
    variables = {name: value for name, value in os.environ.items() if name != "CI"}
    with tempfile.TemporaryDirectory() as name:
        tree, python = copy_of_tree(Path(name)), Path(name, "environment/bin/python")
        variables |= {"PYTHONPATH": str(tree), "OPENBLAS_NUM_THREADS": "1"}

        def install(*arguments: str) -> None:
            print("Installing", *arguments, flush=True)
            run(python, *PIP[1:], "install", *arguments, folder=tree)

        def test(*paths: str) -> int:
            command = python, *PYTEST, *paths, *sys.argv[1:]
            return subprocess.run(command, cwd=tree, env=variables).returncode

        run(sys.executable, "-m", "venv", python.parent.parent, folder=tree)
        install(*oldest(OWN_NEEDS + early))
        install("--no-build-isolation", "--no-deps", "--editable", ".")
        first = test()
        install("--upgrade", *LATE_NEWEST, *oldest(late))
        return test(*LATE_TESTS) or first


if __name__ == "__main__":
    sys.exit(main())
