"""Times `sparsimplex.read` against HiGHS's reader, in one run, on unpacked copies of the files.

    python -m benchmarks.read_speed data/netlib

Our time includes building the `Model`. Each reader's best of a few turns counts.
"""

import argparse
import time
import warnings
from pathlib import Path
from statistics import geometric_mean

import highspy

import sparsimplex
from benchmarks.models import model_name, unpacked
from sparsimplex.io.text.suffixes import looks_like_model_file


def race(path: Path, turns: int) -> tuple[float, float]:
    """Our seconds and HiGHS's, of processor time."""
    ours, theirs = [], []
    for _ in range(turns):
        highs = highspy.Highs()
        highs.setOptionValue("output_flag", False)
        start = time.process_time()
        model = sparsimplex.read(path)
        middle = time.process_time()
        highs.readModel(str(path))
        theirs.append(time.process_time() - middle)
        ours.append(middle - start)
        if model.shape != (highs.getNumRow(), highs.getNumCol()):
            raise SystemExit(f"{path.name}: the readers disagree on the size")
        del model
    return min(ours), min(theirs)


def print_row(name: str, ours: float, theirs: float) -> None:
    print(f"{name:20}{1000 * ours:12.1f}{1000 * theirs:12.1f}{ours / theirs:8.2f}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    parser.add_argument("--turns", type=int, default=3)
    parser.add_argument("--as-lp", action="store_true", help="convert to the LP format first")
    arguments = parser.parse_args()
    paths = sorted(filter(looks_like_model_file, arguments.folder.iterdir()))
    if not paths:
        parser.error(f"no model files in {arguments.folder}")
    warnings.simplefilter("ignore", sparsimplex.SparsimplexWarning)

    print(f"{'file':20}{'ours, ms':>12}{'HiGHS, ms':>12}{'ratio':>8}")
    times = []
    for path in paths:
        with unpacked(path) as copy:
            if arguments.as_lp:
                copy = copy.with_suffix(".lp")
                sparsimplex.write(sparsimplex.read(path), copy)
            times.append(race(copy, arguments.turns))
        print_row(model_name(path), *times[-1])
    print_row("total", *map(sum, zip(*times, strict=True)))
    ratios = [ours / theirs for ours, theirs in times]
    print(f"ratio: geometric mean {geometric_mean(ratios):.2f}, worst {max(ratios):.2f}")


if __name__ == "__main__":
    main()
