"""Races `find_iis` against HiGHS's `getIis`, each from a freshly read model to an irreducible set.

    python -m benchmarks.iis_speed ../shared/no-optimum --cache build/iis-peer.json

Times are processor seconds of one run on one thread. A search that ends without calling its set
irreducible counts as the limit. Models whose known status is not infeasible are left out.
"""

import argparse
import json
import sys
import warnings
from collections.abc import Sequence
from pathlib import Path
from statistics import geometric_mean
from time import process_time
from typing import NamedTuple

import highspy

import sparsimplex
from benchmarks.models import known_answer, model_files, model_name, unpacked
from benchmarks.solvers import Highs

# By default `getIis` only compares each row with the bounds of its columns. The first bit has it
# shrink the model by an elastic LP, and the second adds the filter that makes the set irreducible.
STRATEGY = int(highspy.IisStrategy.kIisStrategyFromLp) | int(
    highspy.IisStrategy.kIisStrategyIrreducible
)
IRREDUCIBLE = 3  # of `HighsIis.status_`, whose values highspy does not name


class Search(NamedTuple):
    seconds: float
    irreducible: bool
    rows: int

    def score(self, limit: float) -> float:
        return min(self.seconds, limit) if self.irreducible else limit

    def __str__(self) -> str:
        return f"{self.seconds:10.3f}{self.rows if self.irreducible else 'FAILED':>8}"


def our_search(path: Path, limit: float) -> Search:
    model, find_iis = sparsimplex.read(path), sparsimplex.find_iis
    start = process_time()
    iis = find_iis(model, time_limit=limit, threads=1)
    return Search(process_time() - start, iis.irreducible, len(iis.rows))


def peer_search(path: Path, limit: float) -> Search:
    options = {"iis_strategy": STRATEGY, "iis_time_limit": limit, "time_limit": limit}
    highspy.Highs.resetGlobalScheduler(True)  # HiGHS refuses to change its number of threads
    with unpacked(path) as plain:
        highs = Highs(str(plain), options | {"solver": "choose"}).highs
    start = process_time()
    _, iis = highs.getIis()
    return Search(process_time() - start, iis.status_ == IRREDUCIBLE, len(iis.row_index_))


def cached_peer_search(path: Path, limit: float, cache: Path | None) -> Search:
    if cache is None:
        return peer_search(path, limit)
    known = json.loads(cache.read_text()) if cache.exists() else {}
    key = f"{model_name(path)}, HiGHS {highspy.Highs().version()}, {limit:g} s"
    if key not in known:
        known[key] = peer_search(path, limit)
        cache.parent.mkdir(parents=True, exist_ok=True)
        cache.write_text(json.dumps(known, indent=1))
    return Search(*known[key])


def is_raced(path: Path) -> bool:
    known = known_answer(path)
    return known is None or known.status == "infeasible"


def main(words: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("sources", type=Path, nargs="+", help="MPS files, or folders of them")
    parser.add_argument("--time-limit", type=float, default=60.0, metavar="SECONDS")
    parser.add_argument("--cache", type=Path, metavar="FILE", help="keep and reuse HiGHS's times")
    arguments = parser.parse_args(words)
    limit, ratios = arguments.time_limit, []
    try:
        paths = list(filter(is_raced, model_files(arguments.sources)))
    except FileNotFoundError as error:
        parser.error(str(error))
    if not paths:
        parser.error("none of these models is infeasible")

    print(f"{'model':32}{'ours, s':>10}{'rows':>8}{'HiGHS, s':>10}{'rows':>8}{'ratio':>10}")
    for path in paths:
        with warnings.catch_warnings(action="ignore", category=sparsimplex.SparsimplexWarning):
            ours = our_search(path, limit)
        theirs = cached_peer_search(path, limit, arguments.cache)
        ratios.append(ours.score(limit) / theirs.score(limit))
        print(f"{model_name(path):32}{ours}{theirs}{ratios[-1]:10.3f}", flush=True)
    print(f"ratio: geometric mean {geometric_mean(ratios):.3f}, worst {max(ratios):.3f}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
