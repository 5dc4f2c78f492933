"""Fixed costs: a two-variable LP against `scipy.optimize.linprog`, building the `Model` included.

Given a file, it also times the whole command on it against importing `scipy.sparse`.
"""

import argparse
import subprocess
import sys
from collections.abc import Callable
from math import isclose
from pathlib import Path
from timeit import timeit

from scipy.optimize import linprog

from sparsimplex import Model, solve

COSTS, MATRIX, LIMITS = [-3.0, -5.0], [[1.0, 0.0], [0.0, 2.0], [3.0, 2.0]], [4.0, 12.0, 18.0]
ROUNDS = 9


def best_times(ours: Callable[[], object], theirs: Callable[[], object], calls: int) -> list[float]:
    """Seconds a call, each in its best round; the two take turns."""
    rounds = [[timeit(call, number=calls) for call in (ours, theirs)] for _ in range(ROUNDS)]
    return [min(times) / calls for times in zip(*rounds, strict=True)]


def race_calls() -> None:
    def ours() -> float:
        return solve(Model(COSTS, MATRIX, row_upper=LIMITS)).objective

    def theirs() -> float:
        return linprog(COSTS, A_ub=MATRIX, b_ub=LIMITS).fun

    if not isclose(ours(), theirs()):
        sys.exit(f"The optima differ: ours is {ours()}, linprog's {theirs()}")
    our_time, their_time = best_times(ours, theirs, calls=100)
    print(
        f"Two variables: Model and solve {1e6 * our_time:.0f} µs, "
        f"linprog {1e6 * their_time:.0f} µs, ratio {our_time / their_time:.3f}"
    )


def race_commands(path: Path) -> None:
    def python(*arguments: str) -> Callable[[], object]:
        command = [sys.executable, *arguments]
        return lambda: subprocess.run(command, check=True, stdout=subprocess.DEVNULL)

    command, bare_import = (
        python("-m", "sparsimplex", str(path)),
        python("-c", "import scipy.sparse"),
    )
    our_time, import_time = best_times(command, bare_import, calls=1)
    print(
        f"The command on {path.name} {our_time:.3f} s, importing scipy.sparse {import_time:.3f} s, "
        f"difference {our_time - import_time:+.3f} s"
    )


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.tiny", description=__doc__)
    parser.add_argument("file", nargs="?", type=Path, help="a small model, such as afiro")
    path = parser.parse_args().file
    race_calls()
    if path:
        race_commands(path)


if __name__ == "__main__":
    main()
