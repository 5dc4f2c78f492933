"""What optlang's parts hold beyond the matrix and the costs, as plain data that pickles fast."""

from collections.abc import Iterable
from math import isfinite
from typing import Any

from optlang import symbolics

from sparsimplex.arguments import FloatArray
from sparsimplex.interfaces.optlang.parts import Constraint, Objective, Variable
from sparsimplex.io.mps.writer import mps_name
from sparsimplex.io.text.names import carried, labels
from sparsimplex.model import Model

# The name and bounds of each variable, with its type; those of each constraint, with its constant;
# and the name of the objective.
Record = tuple[list[tuple[Any, ...]], list[tuple[Any, ...]], str | None]


def record_of(variables: Iterable[Any], constraints: Iterable[Any], objective: Any) -> Record:
    return (
        [(variable.name, variable.lb, variable.ub, variable.type) for variable in variables],
        [(row.name, row.lb, row.ub, row.constant) for row in constraints],
        objective.name,
    )


def plain_record(model: Model) -> Record:
    row_names, col_names = labels(model)
    return (
        _entries(col_names, model.col_lower, model.col_upper, "continuous"),
        _entries(row_names, model.row_lower, model.row_upper, 0.0),
        None,
    )


def _entries(
    names: list[str], lower: FloatArray, upper: FloatArray, last: object
) -> list[tuple[Any, ...]]:
    """Like MPS, optlang allows no blank in a name."""
    sides = (
        [bound if isfinite(bound) else None for bound in side.tolist()] for side in (lower, upper)
    )
    return [(*entry, last) for entry in zip(carried(names, mps_name), *sides, strict=True)]


def parts_of(model: Model, record: Record) -> tuple[list[Variable], list[Constraint], Objective]:
    cols, rows, objective_name = record
    variables = [Variable(*entry) for entry in cols]
    matrix = model.A.tocsr()
    starts, values = matrix.indptr.tolist(), matrix.data.tolist()
    owners = [variables[col] for col in matrix.indices.tolist()]
    constraints = []
    for (name, lower, upper, constant), first, stop in zip(rows, starts, starts[1:], strict=False):
        constraint = Constraint(symbolics.Real(constant), lower, upper, name=name, sloppy=True)
        constraint.note_terms(dict(zip(owners[first:stop], values[first:stop], strict=True)))
        constraints.append(constraint)
    direction = "max" if model.maximize else "min"
    objective = Objective(
        symbolics.Real(model.offset), direction=direction, name=objective_name, sloppy=True
    )
    objective.note_terms(dict(zip(variables, model.c.tolist(), strict=True)))
    return variables, constraints, objective
