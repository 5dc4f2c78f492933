"""Times whole loops of edits and solves against highspy and GLPK.

Only the calls to the solver count: edits, solves and reading the answers. Each solver follows its
own path, and keeps its best time of the turns. The optima must agree.
"""

import argparse
import sys
from collections.abc import Callable
from functools import partial
from math import inf
from time import perf_counter
from typing import Any

import numpy as np

from benchmarks.loop_models import LOOPS
from benchmarks.report import Table
from benchmarks.sessions import Glpk, Highs, Sparsimplex
from sparsimplex import Model

SESSIONS = {
    "sparsimplex": Sparsimplex,
    "highs": Highs,
    "glpk-primal": partial(Glpk, dual=False),
    "glpk-dual": partial(Glpk, dual=True),
}
# The solvers' tolerances let their optima differ by about this much.
AGREEMENT = 1e-4
# A run this long is steady enough not to be repeated.
LONG_RUN_SECONDS = 5.0


class Timed:
    """Stands for a session once `open` has been called, and adds up the time of its methods."""

    def __init__(self, session: Callable[[Model], Any]) -> None:
        self.kind, self.seconds, self.solves, self.pivots = session, 0.0, 0, 0

    def open(self, model: Model) -> "Timed":
        self.session = self.kind(model)
        return self

    def __getattr__(self, name: str) -> Callable[..., Any]:
        method = getattr(self.session, name)

        def timed(*arguments: Any) -> Any:
            start = perf_counter()
            answer = method(*arguments)
            self.seconds += perf_counter() - start
            if name == "solve":
                self.solves, self.pivots = self.solves + 1, self.pivots + self.session.iterations()
            return answer

        return timed


def race(name: str, size: float, turns: int) -> dict[str, Timed]:
    best: dict[str, Timed] = {}
    ours = None
    for _ in range(turns):
        for solver, session in SESSIONS.items():
            if solver in best and best[solver].seconds > LONG_RUN_SECONDS:
                continue
            run = Timed(session)
            optima = np.array(LOOPS[name](run.open, size), float)
            ours = optima if ours is None else ours
            if not np.allclose(optima, ours, AGREEMENT, AGREEMENT, equal_nan=True):
                print(f"{name}: {solver} disagrees with us", file=sys.stderr)
                run.seconds = inf
            best[solver] = min(run, best.get(solver, run), key=lambda timed: timed.seconds)
    return best


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.loops", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=LOOPS, default=list(LOOPS))
    parser.add_argument("--size", type=float, default=1.0, help="up to 1 (default: 1)")
    parser.add_argument("--turns", type=int, default=3)
    options = parser.parse_args(arguments)
    headings = [heading for solver in SESSIONS for heading in (f"{solver} ms", "pivots")]
    table, agreed = Table(["loop", "solves", *headings, "/ best peer"], max(map(len, LOOPS))), True
    for name in options.only:
        ours, *peers = runs = [*race(name, options.size, options.turns).values()]
        cells = [cell for run in runs for cell in (f"{1000 * run.seconds:.1f}", str(run.pivots))]
        ratio = ours.seconds / min(peer.seconds for peer in peers)
        table.add(name, str(ours.solves), *cells, f"{ratio:.2f}")
        agreed = agreed and all(run.seconds < inf for run in runs)
    return 0 if agreed else 1


if __name__ == "__main__":
    sys.exit(main())
