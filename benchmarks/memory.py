"""Peak memory of reading and solving a model, over the imports, against a peer. Linux only.

Every figure comes from a new process, and is its greatest resident size less its size after a
first, tiny solve.
"""

import argparse
from pathlib import Path
from statistics import geometric_mean

from benchmarks.models import known_answer, model_files, model_name, unpacked
from benchmarks.report import Table
from benchmarks.scores import judge
from benchmarks.worker import Worker


def peak(solver: str, path: Path, time_limit: float) -> float | str:
    """Megabytes, or the kind of failure."""
    with unpacked(path) as plain, Worker(solver) as worker:
        run = worker.run(plain, time_limit)
    score = judge(model_name(path), solver, run, known_answer(path))
    return run.megabytes if score.solved else score.verdict.upper()


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.memory", description=__doc__)
    parser.add_argument("models", nargs="+", type=Path, help="MPS files, or folders of them")
    parser.add_argument("--time-limit", type=float, default=120.0, metavar="SECONDS")
    parser.add_argument("--peer", default="highs", help="as the race names it (default: highs)")
    options = parser.parse_args()
    files = model_files(options.models)
    width = max(len(model_name(path)) for path in files)
    table = Table(["model", "sparsimplex MB", f"{options.peer} MB", "ratio"], width)
    ratios = []
    for path in files:
        peaks = [peak(solver, path, options.time_limit) for solver in ("sparsimplex", options.peer)]
        cells = [cell if isinstance(cell, str) else f"{cell:.1f}" for cell in peaks]
        if comparable := all(isinstance(cell, float) and cell > 0 for cell in peaks):
            ratios.append(peaks[0] / peaks[1])
        table.add(model_name(path), *cells, f"{ratios[-1]:.2f}" if comparable else "")
    if ratios:
        mean, worst = geometric_mean(ratios), max(ratios)
        print(f"\nOn {len(ratios)} models: geometric mean {mean:.2f}, worst {worst:.2f}")


if __name__ == "__main__":
    main()
