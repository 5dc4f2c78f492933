"""The fixed cost of a call: Chebyshev centres of small polytopes, from dense arrays to `x`.

The yardstick is GLPK through CVXOPT, with its conversion from NumPy.
"""

import argparse
import sys
from functools import partial

import numpy as np
from cvxopt import glpk, matrix
from scipy import optimize

from benchmarks.report import Table
from benchmarks.timing import best_times
from sparsimplex import Model, linprog, solve, solve_many

# Variables, the radius among them, and rows.
SHAPES = ((3, 8), (3, 30), (4, 16), (5, 12), (5, 30))
MODELS, ROUNDS, BATCH = 400, 7, 4000
QUIET = {"msg_lev": "GLP_MSG_OFF"}
# The first is the yardstick.
RIVALS = {
    "GLPK": lambda c, A, b: np.array(glpk.lp(matrix(c), matrix(A), matrix(b), options=QUIET)[1]),
    "Model, solve": lambda c, A, b: solve(Model(c, A, row_upper=b, col_lower=-np.inf)).x,
    "our linprog": lambda c, A, b: linprog(c, A, b, bounds=(None, None)).x,
    "SciPy's": lambda c, A, b: optimize.linprog(c, A, b, bounds=(None, None)).x,
}


def chebyshev(variables, rows, seed):
    """The largest ball in a box that random half-spaces cut."""
    rng, dimension = np.random.default_rng(seed), variables - 1
    box = np.vstack((np.eye(dimension), -np.eye(dimension)))
    normals = np.vstack((box, rng.normal(size=(rows - len(box), dimension))))
    lengths = np.linalg.norm(normals, axis=1)
    limits = lengths * rng.uniform(0.5, 2.0, rows) + normals @ rng.normal(size=dimension)
    return -np.eye(variables)[-1], np.column_stack((normals, lengths)), limits


def radii(rival, arrays):
    return [rival(*each).flat[-1] for each in arrays]


def main() -> None:
    argparse.ArgumentParser(prog="python -m benchmarks.tiny", description=__doc__).parse_args()
    table = Table(["variables, rows", "GLPK µs", *list(RIVALS)[1:]], 16)
    for shape in SHAPES:
        arrays = [chebyshev(*shape, seed) for seed in range(MODELS)]
        loops = [partial(radii, rival, arrays) for rival in RIVALS.values()]
        if not all(np.allclose(loop(), loops[0]()) for loop in loops):
            sys.exit(f"The radii differ for {shape}")
        first, *others = best_times(loops, ROUNDS)
        table.add(str(shape), f"{1e6 * first / MODELS:.1f}", *(f"{t / first:.2f}" for t in others))
    arrays = (chebyshev(*SHAPES[-1], seed) for seed in range(BATCH))
    models = [Model(c, A, row_upper=b, col_lower=-np.inf) for c, A, b in arrays]
    batches = [partial(solve_many, models, jobs=jobs) for jobs in (1, 2)]
    loop, one, two = best_times([lambda: [solve(model) for model in models], *batches], 5)
    print(f"\nsolve_many over a loop of solve: {one / loop:.2f}; with two jobs {two / loop:.2f}")


if __name__ == "__main__":
    main()
