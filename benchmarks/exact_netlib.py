"""Proves models exactly, and compares each answer with the known one.

    python -m benchmarks.exact_netlib data/netlib

The exit status is 1 if an answer is wrong or missing.
"""

import argparse
import sys
import warnings
from pathlib import Path
from time import process_time

import sparsimplex
from benchmarks.models import known_answer, model_files, model_name

# The known optima have 15 digits.
AGREEMENT = 1e-14
COLUMNS = "{:<10} {:<11} {:>8} {:>8} {:>7} {:>7} {:>7} {:>8}  {}"


def run(path: Path, time_limit: float) -> tuple[bool, float]:
    """Prints the model's line; returns whether it is right, and the CPU seconds of the solve."""
    model = sparsimplex.read(path)
    started = process_time()
    result = sparsimplex.solve(model, exact=True, time_limit=time_limit)
    seconds = process_time() - started
    verification = sparsimplex.verify(model, result)
    fault, error, bits = verification.message, "", ""
    known = known_answer(path)
    if verification.ok and known is not None and known.status != result.status:
        fault = f"expected {known.status}"
    if result.exact_objective is not None:
        bits = str(result.exact_objective.denominator.bit_length())
        if known is not None and known.objective is not None:
            distance = abs(result.objective - known.objective) / (abs(known.objective) or 1.0)
            error = f"{distance:.0e}"
            fault = fault or (f"expected {known.objective}" if distance > AGREEMENT else "")
    counts = result.stats.get("exact", {})
    work = counts.get("refinements", ""), counts.get("pivots", "")
    times = f"{seconds:.2f}", f"{process_time() - started - seconds:.2f}"
    line = COLUMNS.format(model_name(path), result.status, *times, *work, bits, error, fault)
    print(line.rstrip(), flush=True)
    return not fault, seconds


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("sources", nargs="+", type=Path, help="MPS files, or folders of them")
    parser.add_argument("--time-limit", type=float, default=120.0, help="seconds for each model")
    arguments = parser.parse_args()
    warnings.simplefilter("ignore")
    headings = "model", "status", "solve s", "verify s", "rounds", "pivots", "bits", "error", ""
    print(COLUMNS.format(*headings).rstrip())
    outcomes = [run(path, arguments.time_limit) for path in model_files(arguments.sources)]
    right, seconds = zip(*outcomes, strict=True)
    print(f"{sum(right)} of {len(right)} proved and right, in {sum(seconds):.1f} CPU seconds")
    return 0 if all(right) else 1


if __name__ == "__main__":
    sys.exit(main())
