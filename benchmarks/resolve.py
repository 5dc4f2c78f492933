"""Times an edit and the re-solve after it, against highspy, on models that both have solved.

Both solvers get the same edits, made from our first optimum: for a basic column a halved bound,
a higher cost, an entry a tenth larger, or a cheaper copy; and a cut through the optimum. The edits
of a kind accumulate, and a model's figure is the median of their time ratios. Answers must agree.
"""

import argparse
import sys
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import geometric_mean, median
from time import perf_counter
from typing import Any

import numpy as np

from benchmarks.models import model_files, model_name, unpacked
from benchmarks.solvers import Highs
from sparsimplex import BasisStatus, Model, Solver, SparsimplexWarning, read

Edit = tuple[Callable[[Solver], Any], Callable[[Any], Any]]

EDITS_PER_MODEL = 7
# The solvers' tolerances let their optima differ by about this much.
AGREEMENT = 1e-6


def change_bound(model: Model, x: Any, cols: Any) -> Edit:
    col = int(cols[0])
    lower = model.col_lower[col]
    upper = (lower + x[col]) / 2
    return (
        lambda solver: solver.set_col_bounds(col, lower, upper),
        lambda highs: highs.changeColBounds(col, lower, upper),
    )


def change_cost(model: Model, x: Any, cols: Any) -> Edit:
    col = int(cols[0])
    rise = 0.2 * (abs(model.c[col]) or abs(model.c).mean())
    cost = model.c[col] + (-rise if model.maximize else rise)
    return (
        lambda solver: solver.set_costs(col, cost),
        lambda highs: highs.changeColCost(col, cost),
    )


def change_coefficient(model: Model, x: Any, cols: Any) -> Edit:
    col, A = int(cols[0]), model.A
    row, value = int(A.indices[A.indptr[col]]), 1.1 * A.data[A.indptr[col]]
    return (
        lambda solver: solver.set_coefficients(row, col, value),
        lambda highs: highs.changeCoeff(row, col, value),
    )


def add_row(model: Model, x: Any, cols: Any) -> Edit:
    row = np.zeros(len(x))
    row[cols] = 1.0
    upper = x[cols].sum() - 0.1 * (x - model.col_lower)[cols].min()
    return (
        lambda solver: solver.add_rows(row, -np.inf, upper),
        lambda highs: highs.addRow(-np.inf, upper, len(cols), cols, row[cols]),
    )


def add_column(model: Model, x: Any, cols: Any) -> Edit:
    col = int(cols[0])
    column = model.A[:, [col]].toarray().ravel()
    rows, upper = np.flatnonzero(column), x[col] - model.col_lower[col]
    cost = model.c[col] + (0.05 * abs(model.c[col]) + 0.01) * (1 if model.maximize else -1)
    return (
        lambda solver: solver.add_cols(cost, column, 0.0, upper),
        lambda highs: highs.addCol(cost, 0.0, upper, len(rows), rows, column[rows]),
    )


KINDS = {
    "bound": change_bound,
    "cost": change_cost,
    "coefficient": change_coefficient,
    "row": add_row,
    "column": add_column,
}


def timed(edit: Callable[[], Any], solve: Callable[[], Any]) -> tuple[float, Any]:
    start = perf_counter()
    edit()
    result = solve()
    return perf_counter() - start, result


def median_ratio(path: Path, kind: str) -> float:
    model, peer = read(path), Highs(str(path), {})
    solver = Solver(model)
    first = solver.solve()
    peer.solve()
    inside = (first.x > model.col_lower + 1e-6) & np.isfinite(model.col_lower)
    inside &= np.diff(model.A.indptr) > 0
    basic = np.flatnonzero(inside & (first.basis.col_status == BasisStatus.BASIC))
    rng, ratios = np.random.default_rng(0), []
    for _ in range(EDITS_PER_MODEL):
        ours, theirs = KINDS[kind](model, first.x, rng.permutation(basic)[:5])
        seconds, result = timed(partial(ours, solver), solver.solve)
        peer_seconds, _ = timed(partial(theirs, peer.highs), peer.solve)
        answer = peer.answer()
        optimal = result.status == "optimal"
        agree = result.status == answer.status and (
            not optimal or np.isclose(result.objective, answer.objective, AGREEMENT, AGREEMENT)
        )
        if not agree:
            print(f"{model_name(path)}, {kind}: we say {result}, HiGHS says {answer}")
        ratios.append(seconds / peer_seconds)
        if not optimal:
            break
    return median(ratios)


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.resolve", description=__doc__)
    parser.add_argument("models", nargs="+", type=Path, help="MPS files, or folders of them")
    parser.add_argument("--kinds", nargs="+", choices=KINDS, default=list(KINDS))
    options = parser.parse_args()
    warnings.simplefilter("ignore", SparsimplexWarning)
    ratios: dict[str, dict[str, float]] = {kind: {} for kind in options.kinds}
    for path in model_files(options.models):
        with unpacked(path) as plain:
            for kind, by_model in ratios.items():
                by_model[model_name(path)] = median_ratio(plain, kind)
    for kind, by_model in ratios.items():
        worst = max(by_model, key=by_model.__getitem__)
        mean = geometric_mean(by_model.values())
        print(f"{kind}: {mean:.2f} of highspy's time; worst {worst}, {by_model[worst]:.2f}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
