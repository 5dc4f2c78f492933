"""Times `method="barrier"` against HiGHS's interior point, crossover included, one thread each.

    python -m benchmarks.barrier_speed data/netlib

From the folders it takes the models in `NAMES`, or with `--all` every one. Times are processor
time, each solver's best of its turns. A wrong or unproved answer ends the run.
"""

import os

# The libraries read these when they are loaded.
os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1", OMP_THREAD_LIMIT="1")

import argparse
import math
import time
import warnings
from pathlib import Path
from statistics import geometric_mean

from benchmarks.models import known_answer, model_files, model_name, unpacked
from benchmarks.solvers import Highs, Loaded, Sparsimplex
from sparsimplex import Model, SparsimplexWarning, solve

NAMES = ("dfl001", "pilot87", "maros-r7", "qap12", "qap15")
ACCURACY = 1e-7
COLUMNS = ("ours, s", "HiGHS, s", "ratio", "barrier", "pushes", "pivots")


def seconds_of(solver: Loaded, path: Path) -> float:
    start = time.process_time()
    solver.solve()
    seconds = time.process_time() - start
    answer, known = solver.answer(), known_answer(path)
    right = answer.status == "optimal" and answer.proven is not False
    if right and known is not None:
        right = math.isclose(answer.objective, known.objective, rel_tol=ACCURACY, abs_tol=ACCURACY)
    if not right:
        raise SystemExit(f"{path.name}: {type(solver).__name__} answers {answer}")
    return seconds


def race(path: Path, turns: int) -> float:
    """Prints the model's line, and returns our time over HiGHS's."""
    ours = theirs = math.inf
    with unpacked(path) as plain:
        for _ in range(turns):
            solver = Sparsimplex(str(plain), {"method": "barrier"})
            ours = min(ours, seconds_of(solver, path))
            theirs = min(theirs, seconds_of(Highs(str(plain), {"solver": "ipm"}), path))
    stats = solver.result.stats["barrier"]
    print(
        f"{model_name(path):12}{ours:10.2f}{theirs:10.2f}{ours / theirs:10.2f}"
        f"{stats['iterations']:10}{stats['primal_pushes'] + stats['dual_pushes']:10}"
        f"{solver.result.iterations:10}{'  the simplex took over' * stats['simplex_took_over']}",
        flush=True,
    )
    return ours / theirs


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("sources", nargs="+", type=Path, help="folders of models, or MPS files")
    parser.add_argument("--all", action="store_true", help="take every model in the folders")
    parser.add_argument("--turns", type=int, default=1)
    arguments = parser.parse_args()
    paths = [
        path
        for path in model_files(arguments.sources)
        if arguments.all or path in arguments.sources or model_name(path) in NAMES
    ]
    if not paths or arguments.turns < 1:
        parser.error(f"needs at least one turn, and --all or one of {', '.join(NAMES)}")
    warnings.simplefilter("ignore", SparsimplexWarning)
    solve(Model([1.0], [[1.0]]), method="barrier")  # the imports are not part of a solve

    print(f"{'model':12}" + "".join(f"{column:>10}" for column in COLUMNS))
    ratios = [race(path, arguments.turns) for path in paths]
    mean, worst = geometric_mean(ratios), max(ratios)
    print(f"ratio on {len(ratios)} models: geometric mean {mean:.2f}, worst {worst:.2f}")


if __name__ == "__main__":
    main()
