"""The fixed cost of a call: a two-variable LP, from lists to optimum, against SciPy's `linprog`."""

import argparse
import sys
from math import isclose

from scipy import optimize

from benchmarks.timing import best_times
from sparsimplex import Model, linprog, solve

COSTS, MATRIX, LIMITS = [-3.0, -5.0], [[1.0, 0.0], [0.0, 2.0], [3.0, 2.0]], [4.0, 12.0, 18.0]
ROUNDS, CALLS = 9, 100
# Each returns the optimum. The first is the yardstick.
RIVALS = {
    "SciPy's linprog": lambda: optimize.linprog(COSTS, A_ub=MATRIX, b_ub=LIMITS).fun,
    "our linprog": lambda: linprog(COSTS, A_ub=MATRIX, b_ub=LIMITS).fun,
    "Model and solve": lambda: solve(Model(COSTS, MATRIX, row_upper=LIMITS)).objective,
}


def main() -> None:
    argparse.ArgumentParser(prog="python -m benchmarks.tiny", description=__doc__).parse_args()
    optima = {name: rival() for name, rival in RIVALS.items()}
    if not isclose(min(optima.values()), max(optima.values())):
        sys.exit(f"The optima differ: {optima}")
    times = best_times(list(RIVALS.values()), ROUNDS, CALLS)
    for name, seconds in zip(RIVALS, times, strict=True):
        print(f"{name:16}{1e6 * seconds:7.0f} µs  ratio {seconds / times[0]:.3f}")


if __name__ == "__main__":
    main()
