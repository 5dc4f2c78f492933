"""Times a solve from a start against a cold solve of the same model, on one thread.

The start is the optimal basis from before all costs, all row bounds or all entries have changed by
random shares; or the optimal point of the unchanged model. The answers must agree.
"""

import argparse
import sys
import warnings
from collections import defaultdict
from pathlib import Path
from statistics import geometric_mean
from time import process_time
from typing import Any

import numpy as np

from benchmarks.models import model_files, model_name
from sparsimplex import Model, Result, SparsimplexWarning, read, solve

KINDS = ("costs", "sides", "entries")
SHARES = (0.01, 0.1, 0.5)
# The tolerances let two optima differ by about this much.
AGREEMENT = 1e-6
# A run this long is steady enough not to be repeated.
LONG_RUN_SECONDS = 0.1


def changed(model: Model, kind: str, share: float, seed: int = 0) -> Model:
    def factors(count: int) -> Any:
        return 1.0 + np.random.default_rng(seed).uniform(-share, share, count)

    if kind == "costs":
        return model.replace(c=model.c * factors(len(model.c)))
    if kind == "sides":
        factor = factors(model.shape[0])
        return model.replace(row_lower=model.row_lower * factor, row_upper=model.row_upper * factor)
    A = model.A.copy()
    A.data = A.data * factors(model.nnz)
    return model.replace(A=A)


def timed(model: Model, **options: Any) -> tuple[float, Result]:
    times: list[float] = []
    while len(times) < 3 and sum(times) < LONG_RUN_SECONDS:
        begun = process_time()
        result = solve(model, threads=1, **options)
        times.append(process_time() - begun)
    return min(times), result


def ratio(name: str, model: Model, limit: float, **start: Any) -> float | None:
    """None if the cold solve passes the limit. The other may take three times as long."""
    cold_seconds, cold = timed(model, time_limit=limit)
    if cold.status == "time_limit":
        return None
    seconds, warm = timed(model, time_limit=3 * limit, **start)
    objectives = warm.objective or 0.0, cold.objective or 0.0
    if warm.status != cold.status or not np.isclose(*objectives, AGREEMENT, AGREEMENT):
        print(f"{name}: {warm} from the start, but {cold} cold")
    print(f"{name}: {cold.status}, cold {cold_seconds:.3f} s, ratio {seconds / cold_seconds:.2f}")
    return seconds / cold_seconds


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.warm_start", description=__doc__)
    parser.add_argument("models", nargs="+", type=Path, help="MPS files, or folders of them")
    parser.add_argument("--time-limit", type=float, default=10.0, help="for a cold solve")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    warnings.simplefilter("ignore", SparsimplexWarning)
    ratios: dict[str, dict[str, float]] = defaultdict(dict)
    for path in model_files(options.models):
        model, name, limit = read(path), model_name(path), options.time_limit
        if (first := solve(model, threads=1, time_limit=limit)).status != "optimal":
            continue
        for share in SHARES:
            for kind in KINDS:
                label, other = (
                    f"{name} {kind} {share:.0%}",
                    changed(model, kind, share, options.seed),
                )
                if (found := ratio(label, other, limit, basis=first.basis)) is not None:
                    ratios[f"changes of {share:.0%}"][label] = found
        if (found := ratio(f"{name} point", model, limit, start=first.x)) is not None:
            ratios["the optimal point"][name] = found
    for work, by_case in ratios.items():
        worst, mean = max(by_case, key=by_case.__getitem__), geometric_mean(by_case.values())
        print(f"{work}: {mean:.2f} of a cold solve in {len(by_case)} cases;", end=" ")
        print(f"worst {worst}, {by_case[worst]:.2f}; {sum(r > 2 for r in by_case.values())} over 2")
    return 0


if __name__ == "__main__":
    sys.exit(main())
