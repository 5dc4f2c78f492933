"""Puts the outcome of a solve into the user's terms: the fields of a `Result`."""

from typing import Any

import numpy as np

from sparsimplex.basis import trusted_basis
from sparsimplex.form.problem import Solution
from sparsimplex.model import Model, columns_of
from sparsimplex.result import MESSAGES, Status


def solution_fields(
    model: Model, status: Status, solution: Solution, minimum: float
) -> dict[str, Any]:
    """`minimum` is the objective of the minimisation that the kernels solved."""
    fields: dict[str, Any] = {
        "status": status,
        "message": MESSAGES[status],
        "basis": trusted_basis(solution.statuses(), len(model.c)),
    }
    if status == Status.INFEASIBLE:
        fields["farkas"] = solution.farkas()
        return fields
    fields["x"], fields["row_activity"] = solution.values()
    if status == Status.UNBOUNDED:
        fields["ray"] = solution.ray()
    elif status == Status.OPTIMAL:
        optimum: tuple[Any, ...] = (minimum, *solution.multipliers())
        if model.maximize:
            optimum = tuple(0.0 - part for part in optimum)  # negation would give -0.0
        fields["objective"], fields["reduced_costs"], fields["duals"] = optimum
    return fields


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
