"""COBRApy's own analyses on sparsimplex and on GLPK, in one process, with the answers compared."""

import argparse
import sys
from collections.abc import Callable
from functools import partial
from importlib.resources import files
from time import perf_counter
from typing import Any

import cobra
import numpy as np
from cobra import flux_analysis

from sparsimplex.interfaces import optlang

MODELS = ("textbook", "iJO1366", "salmonella")  # COBRApy ships these; GLPK is slow on the last
# GLPK gives up as much growth as its tolerance allows, and that buys up to 2e-4 of another flux.
AGREEMENT = 1e-3


def deletions(model: Any) -> Any:
    table = flux_analysis.single_gene_deletion(model, processes=1)
    return table.growth.set_axis([min(ids) for ids in table.ids]).sort_index().fillna(0.0)


ANALYSES: dict[str, Callable[[Any], Any]] = {
    "flux variability": partial(flux_analysis.flux_variability_analysis, processes=1),
    "the same at 90%": partial(
        flux_analysis.flux_variability_analysis, processes=1, fraction_of_optimum=0.9
    ),
    "gene deletions": deletions,
}


def timed(analysis: Callable[[Any], Any], model: Any) -> tuple[float, Any]:
    """On a copy of a model that was never solved."""
    fresh = model.copy()
    started = perf_counter()
    answer = analysis(fresh)
    return perf_counter() - started, answer


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.cobra_speed", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=MODELS, default=MODELS[:2])
    parser.add_argument("--repeats", type=int, default=2)
    options, faults = parser.parse_args(), 0
    print(f"{'model':12}{'analysis':18}{'ours, s':>9}{'GLPK, s':>9}{'ratio':>7}")
    for name in options.only:
        theirs = cobra.io.read_sbml_model(str(files("cobra") / "data" / f"{name}.xml.gz"))
        theirs.solver = "glpk"
        ours = theirs.copy()
        ours.solver = optlang
        for title, analysis in ANALYSES.items():
            runs = [
                [timed(analysis, model) for model in (ours, theirs)] for _ in range(options.repeats)
            ]
            seconds = [min(run[side][0] for run in runs) for side in (0, 1)]
            agree = np.allclose(runs[0][0][1], runs[0][1][1], rtol=AGREEMENT, atol=AGREEMENT)
            faults += not agree
            figures = f"{seconds[0]:9.3f}{seconds[1]:9.3f}{seconds[0] / seconds[1]:7.2f}"
            print(f"{name:12}{title:18}{figures}{'' if agree else '  they disagree'}", flush=True)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
