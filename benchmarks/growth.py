"""How our time and peak memory grow when a generated model becomes ten times as large.

Each solve has a new process, and the fastest of three counts. Memory is its peak over the imports,
reading included; Linux only. A ratio of 10 is growth in step with the model. The exit status is 1
if any solve failed.
"""

import argparse
import sys
from collections.abc import Sequence
from math import inf

from benchmarks.models import Generated, unpacked
from benchmarks.report import Table
from benchmarks.scores import judge
from benchmarks.worker import Run, Worker
from sparsimplex.generators import EVERYDAY, FAMILIES

DEFAULT_FAMILIES = ["quantile_fit", "l1_fit", "cvar", "battery"]
FACTOR, REPEATS = 10, 3


def measure(model: Generated, time_limit: float) -> Run | str:
    """A solve that `verify` accepts, or the kind of failure."""
    runs = []
    with unpacked(model) as path:
        for _ in range(REPEATS):
            with Worker("sparsimplex") as worker:
                runs.append(worker.run(path, time_limit))
            if not (score := judge(model.name, worker.label, runs[-1], None)).solved:
                return score.verdict.upper()
    return min(runs, key=lambda run: run.seconds)


def figures(small: Run | str, large: Run | str) -> list[str]:
    """Both times and their ratio, then the same for memory."""
    cells = []
    for field, decimals in (("seconds", 3), ("megabytes", 1)):
        pair = [run if isinstance(run, str) else getattr(run, field) for run in (small, large)]
        cells += [value if isinstance(value, str) else f"{value:.{decimals}f}" for value in pair]
        comparable = all(isinstance(value, float) and value > 0 for value in pair)
        cells.append(f"{pair[1] / pair[0]:.1f}" if comparable else "")
    return cells


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.growth", description=__doc__)
    add = parser.add_argument
    usual = f"(default: {' '.join(DEFAULT_FAMILIES)})"
    add("families", nargs="*", default=DEFAULT_FAMILIES, metavar="FAMILY", help=usual)
    add("--size", type=float, default=20.0, help="of the smaller model (default: 20)")
    add("--seed", type=int, default=0, help="also chooses the form (default: 0)")
    add("--time-limit", type=float, default=120.0, metavar="SECONDS", help="(default: 120)")
    options = parser.parse_args(arguments)
    if unknown := set(options.families) - {*EVERYDAY, *FAMILIES}:
        parser.error(f"no family named {', '.join(sorted(unknown))}")
    if not (0 < options.size < inf and options.time_limit > 0 and 0 <= options.seed < 2**32):
        parser.error("--size and --time-limit must be positive, and --seed from 0 to 2**32 - 1")

    sizes = (options.size, FACTOR * options.size)
    times, peaks = ([f"{unit} at {size:g}" for size in sizes] for unit in ("s", "MB"))
    headings = ["family", *times, "time ratio", *peaks, "memory ratio"]
    table = Table(headings, max(map(len, options.families)))
    failed = False
    for family in options.families:
        models = [Generated(family, size, options.seed) for size in sizes]
        runs = [measure(model, options.time_limit) for model in models]
        table.add(family, *figures(*runs))
        failed |= any(isinstance(run, str) for run in runs)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
