"""How memory, set-up time and time per iteration grow with a generated model, against HiGHS.

Set-up is a solve that is allowed no iteration, so it includes presolve. Time per iteration is the
rest of a full solve over its iterations. A solve that reaches the time limit still gives that
figure, though for its early iterations only.
"""

import argparse
import sys
import tempfile
from math import isclose
from pathlib import Path

from benchmarks.report import Table
from benchmarks.scores import ACCEPTABLE
from benchmarks.worker import Run, Worker
from sparsimplex import write
from sparsimplex.generators import FAMILIES, generate

ITERATION_LIMIT_OPTIONS = {"sparsimplex": "iteration_limit", "highs": "simplex_iteration_limit"}
SET_UP_REPEATS = 3
HEADINGS = (
    "solver", "size", "nonzeros", "MB", "bytes / nonzero", "set-up ms", "set-up ns / nonzero",
    "iterations", "µs / iteration", "total s", "solved",
)  # fmt: skip


def measure(solver: str, path: Path, time_limit: float) -> tuple[float, Run]:
    """The seconds of set-up, and a full solve in a new process."""
    with Worker(f"{solver}:{ITERATION_LIMIT_OPTIONS[solver]}=0") as worker:
        set_ups = [worker.run(path) for _ in range(SET_UP_REPEATS)]
    with Worker(f"{solver}:time_limit={time_limit}") as worker:
        full = worker.run(path)
    for run in (*set_ups, full):
        if run.seconds is None or (run.answer.status == "optimal" and run.answer.proven is False):
            sys.exit(f"{solver} failed: {run.answer}")
    return min(run.seconds for run in set_ups), full


def figures(nonzeros: int, set_up: float, full: Run) -> list[str]:
    iterations = full.answer.iterations
    return [
        f"{nonzeros:,}",
        f"{full.megabytes:.1f}",
        f"{2**20 * full.megabytes / nonzeros:.0f}",
        f"{1e3 * set_up:.1f}",
        f"{1e9 * set_up / nonzeros:.0f}",
        f"{iterations:,}",
        f"{1e6 * (full.seconds - set_up) / iterations:.1f}" if iterations else "",
        f"{full.seconds:.2f}",
        "yes" if full.answer.status == "optimal" else full.answer.status,
    ]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.scaling", description=__doc__)
    parser.add_argument("--family", choices=FAMILIES, default="transport")
    parser.add_argument("--sizes", nargs="+", type=float, default=[1, 10, 100], metavar="SIZE")
    parser.add_argument("--time-limit", type=float, default=60.0, metavar="SECONDS")
    options = parser.parse_args()
    table = Table(HEADINGS, max(map(len, ITERATION_LIMIT_OPTIONS)), width=9)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "model.mps")
        for size in options.sizes:
            model = generate(options.family, size)
            write(model, path)
            optima = []
            for solver in ITERATION_LIMIT_OPTIONS:
                set_up, full = measure(solver, path, options.time_limit)
                table.add(solver, f"{size:g}", *figures(model.nnz, set_up, full))
                if full.answer.status == "optimal":
                    optima.append(full.answer.objective)
            if optima and not isclose(min(optima), max(optima), rel_tol=ACCEPTABLE):
                sys.exit(f"The optima differ: {optima}")


if __name__ == "__main__":
    main()
