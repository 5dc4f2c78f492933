"""The lines of the log that are more than a sentence: the model, the tables and the summary."""

import logging
from typing import NamedTuple

import numpy as np

from sparsimplex.installation.version import __version__
from sparsimplex.model import Model, columns_of
from sparsimplex.result import Result

log = logging.getLogger("sparsimplex")


class Table(NamedTuple):
    """Each row ends with the seconds so far."""

    header: str
    row: str


SIMPLEX_TABLE = Table(
    "   Simplex  Phase              Objective  Infeasibility  Seconds",
    "%10d  %-6s %d  %18.10e  %13.3e  %7.2f",
)
BARRIER_TABLE = Table(
    "   Barrier           Objective    Primal      Dual       Gap  Seconds",
    "%10d  %18.10e  %8.1e  %8.1e  %8.1e  %7.2f",
)


def log_model(model: Model) -> None:
    log.info("sparsimplex %s, solving %r", __version__, model)
    log.info("%s", ranges_of(model))


def log_summary(result: Result) -> None:
    """Every kind of iteration that there was. The first three add up to `iterations`."""
    barrier, exact = result.stats.get("barrier", {}), result.stats.get("exact", {})
    refinement = result.stats.get("refinement_pivots", 0)
    rational = exact.get("pivots", 0) + exact.get("decimal_pivots", 0)
    counts = {
        "simplex": result.iterations - refinement - rational,
        "refinement": refinement,
        "rational": rational,
        "barrier": barrier.get("iterations", 0),
        "crossover": barrier.get("primal_pushes", 0) + barrier.get("dual_pushes", 0),
    }
    kinds = [f"{count} {kind}" for kind, count in counts.items() if count or kind == "simplex"]
    listed = " and ".join(filter(None, (", ".join(kinds[:-1]), kinds[-1])))
    if result.objective is not None:
        log.info("Objective %.12g", result.objective)
    log.info("%s, after %s iterations in %.3f s", result.message, listed, result.seconds)


def ranges_of(model: Model) -> str:
    """The least and greatest sizes of the model's numbers, without zeros and infinities."""
    parts = {
        "matrix": (columns_of(model).value,),
        "costs": (model.c,),
        "column bounds": (model.col_lower, model.col_upper),
        "row bounds": (model.row_lower, model.row_upper),
    }
    ranges = []
    for name, vectors in parts.items():
        sizes = np.abs(np.concatenate(vectors))
        sizes = sizes[(sizes > 0.0) & (sizes < np.inf)]
        ranges.append(
            f"{name} [{sizes.min():.0e}, {sizes.max():.0e}]" if len(sizes) else f"{name} none"
        )
    return "Ranges: " + ", ".join(ranges)
