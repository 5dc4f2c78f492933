"""A lower bound above its upper bound proves infeasibility by itself, with no certificate."""

from typing import Any

from sparsimplex.model import Model, col_label, data_of, row_label
from sparsimplex.result import Status


def crossed_bounds_fields(model: Model, variable: int) -> dict[str, Any]:
    row = variable - len(model.c)
    if row < 0:
        name = f"column {col_label(model, variable)}"
        lower, upper = model.col_lower[variable], model.col_upper[variable]
    else:
        name = f"row {row_label(model, row)}"
        lower, upper = model.row_lower[row], model.row_upper[row]
    message = f"Infeasible: the lower bound {lower} of {name} exceeds its upper bound {upper}"
    return {"status": Status.INFEASIBLE, "message": message, "_data": data_of(model)}
