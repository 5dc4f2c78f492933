"""`--ranging`, `--iis` and `--relax`: the analyses as plain data, by name, in the model's order."""

import re
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

import numpy as np

from sparsimplex.analysis.iis import iis_after
from sparsimplex.analysis.inquiry import Inquiry
from sparsimplex.analysis.ranging import ranging
from sparsimplex.analysis.relaxation import find_relaxation
from sparsimplex.arguments import FloatArray
from sparsimplex.cli.record import Listing
from sparsimplex.model import Model, col_label, row_label
from sparsimplex.options import Options
from sparsimplex.result import Result


def ranging_listings(model: Model, result: Result) -> dict[str, Listing]:
    ranges = ranging(model, result)
    return {
        "columns": _by_name(
            partial(col_label, model),
            value=result.x,
            cost=model.c,
            cost_lower=ranges.cost_lower,
            cost_upper=ranges.cost_upper,
        ),
        "rows": _by_name(
            partial(row_label, model),
            dual=result.duals,
            rhs=ranges.rhs,
            rhs_lower=ranges.rhs_lower,
            rhs_upper=ranges.rhs_upper,
        ),
    }


def iis_listings(model: Model, result: Result, options: Options) -> dict[str, Any]:
    """For a model proved infeasible, so that even a search cut short lists a true conflict."""
    iis = iis_after(result, model, Inquiry("find_iis", options.as_dict()))
    rows = zip(iis.rows.tolist(), iis.row_sides, strict=True)
    cols = zip(iis.cols.tolist(), iis.col_sides, strict=True)
    return {
        "rows": _bounds(partial(row_label, model), rows, model.row_lower, model.row_upper),
        "columns": _bounds(partial(col_label, model), cols, model.col_lower, model.col_upper),
        "irreducible": bool(iis.irreducible),
    }


def ray_listings(model: Model, ray: FloatArray) -> dict[str, Listing]:
    cols = np.flatnonzero(ray)
    names = [col_label(model, col) for col in cols.tolist()]
    return {"columns": _by_name(names.__getitem__, direction=ray[cols], cost=model.c[cols])}


def relaxation_listings(
    model: Model, patterns: list[tuple[str, float]], options: Options
) -> dict[str, Any]:
    """Of several patterns that fit a name, the last counts."""
    rows, cols = model.shape
    names = [
        *(row_label(model, row) for row in range(rows)),
        *(col_label(model, col) for col in range(cols)),
    ]
    weights = np.ones(len(names))
    for pattern, weight in patterns:
        fits = re.compile(".*".join(map(re.escape, pattern.split("*"))), re.DOTALL).fullmatch
        if not (places := [place for place, name in enumerate(names) if fits(name)]):
            raise ValueError(f"--weight: no row or column is called {pattern!r}")
        weights[places] = weight
    of_rows, of_cols = np.split(weights, [rows])
    found = find_relaxation(
        model,
        row_lower=of_rows,
        row_upper=of_rows,
        col_lower=of_cols,
        col_upper=of_cols,
        time_limit=options.time_limit,
        threads=options.threads,
    )
    listings: dict[str, Listing] = {"rows": [], "columns": []}
    for kind, _, name, side, old, new in found.changes:
        listings[f"{kind}s"].append({"name": name, "side": side, "bound": old, "new_bound": new})
    return {"status": found.status.value, "cost": found.cost, **listings}


def _by_name(label: Callable[[int], str], **vectors: Any) -> Listing:
    entries = zip(*(vector.tolist() for vector in vectors.values()), strict=True)
    return [
        {"name": label(index), **dict(zip(vectors, entry, strict=True))}
        for index, entry in enumerate(entries)
    ]


def _bounds(
    label: Callable[[int], str],
    members: Iterable[tuple[int, str]],
    lower: FloatArray,
    upper: FloatArray,
) -> Listing:
    return [
        {"name": label(index), "side": side, "bound": float(bounds[index])}
        for index, sides in members
        for side, bounds in (("lower", lower), ("upper", upper))
        if sides in (side, "both")
    ]
