"""Times the whole command, from the start of the process to its end.

Start-up: the command on afiro against an interpreter that only imports `scipy.sparse`; the target
is at most 0.1 s more. Batch: every model of the folder with `--jobs 1` and with `--jobs 2`.
Rival commands take turns, and each keeps its best time.
"""

import argparse
import os
import subprocess
import sys
from functools import partial
from pathlib import Path

from benchmarks.timing import best_times

START_UP_ALLOWANCE = 0.1  # seconds
COMMAND = ["-m", "sparsimplex"]
# An installed package has its bytecode, as SciPy has; a checkout must be allowed to write its own.
ENVIRONMENT = {**os.environ, "PYTHONDONTWRITEBYTECODE": ""}


def process_times(rivals: list[list[str]], repeats: int) -> list[float]:
    """Each rival is a list of arguments to Python."""
    run = partial(subprocess.run, check=True, env=ENVIRONMENT, stdout=subprocess.DEVNULL)
    return best_times([partial(run, [sys.executable, *rival]) for rival in rivals], repeats)


def report_start_up(model: Path, repeats: int) -> None:
    formats = ("table", "json")
    commands = [[*COMMAND, str(model), "--format", format] for format in formats]
    baseline, *ours = process_times([["-c", "import scipy.sparse"], *commands], repeats)
    print(f"import scipy.sparse  {baseline:7.3f} s")
    for format, seconds in zip(formats, ours, strict=True):
        verdict = "within" if seconds - baseline <= START_UP_ALLOWANCE else "beyond"
        margin = f"{seconds - baseline:+.3f} s, {verdict} the target of +{START_UP_ALLOWANCE} s"
        print(f"afiro as {format:10}  {seconds:7.3f} s  {margin}")


def report_batch(folder: Path, repeats: int) -> None:
    one, two = process_times([[*COMMAND, str(folder), "--jobs", jobs] for jobs in "12"], repeats)
    print(f"--jobs 1             {one:7.3f} s")
    print(f"--jobs 2             {two:7.3f} s  {one / two:.2f} times as fast")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=Path("data/netlib"))
    parser.add_argument("--start-up-repeats", type=int, default=20, metavar="N")
    parser.add_argument("--batch-repeats", type=int, default=3, metavar="N", help="0 skips it")
    flags = parser.parse_args()
    afiro = next(flags.folder.glob("afiro.mps*"), None)
    if afiro is None:
        parser.error(f"{flags.folder} has no afiro.mps; run python -m sparsimplex.netlib")
    report_start_up(afiro, max(1, flags.start_up_repeats))
    if flags.batch_repeats > 0:
        report_batch(flags.folder, flags.batch_repeats)


if __name__ == "__main__":
    main()
