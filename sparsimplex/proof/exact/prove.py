"""Turns a floating-point result into an exact one.

A definite status leaves here only with an exact proof, and each float beside it is the nearest to
its exact value.
"""

from dataclasses import replace
from math import ceil
from threading import Event
from typing import Any

import numpy as np

from sparsimplex.basis import statuses_of, trusted_basis
from sparsimplex.model import Model
from sparsimplex.options import Options
from sparsimplex.proof.crossed import crossed_bounds_fields
from sparsimplex.proof.exact.basic_solution import BASIC, LOWER, UPPER, BasicSolution
from sparsimplex.proof.exact.budget import Budget
from sparsimplex.proof.exact.decision import decide
from sparsimplex.proof.exact.pivoting import Verdict
from sparsimplex.proof.exact.program import Program
from sparsimplex.proof.exact.vectors import Vector, decimal_vector, fractions, nearest_floats
from sparsimplex.proof.quality import with_quality
from sparsimplex.result import DEFINITE, MESSAGES, PROVED_EXACTLY, Result, Status
from sparsimplex.watching.watch import Stopped

PROOF_FIELDS = ("objective", "duals", "reduced_costs", "farkas", "ray")


def prove(
    model: Model,
    options: Options,
    result: Result,
    cancel: Event | None = None,
    *,
    effort: int | None = None,
) -> Result:
    """`result` is that of `model`, and what it spent counts against the limits in `options`.

    `effort` bounds the counted work, of which a million units take roughly a second without gmpy2.
    A proof that needs more ends with the status `NUMERICAL_FAILURE`.
    """
    if result.status not in DEFINITE | {Status.NUMERICAL_FAILURE}:
        return result
    budget = Budget(options, result, cancel, effort)
    fields: dict[str, Any] = dict.fromkeys(PROOF_FIELDS)
    try:
        fields |= _proved_fields(model, result, budget)
    except Stopped as stop:
        fields["status"], fields["message"] = stop.status, MESSAGES[stop.status]
        if stop.status != Status.NUMERICAL_FAILURE:
            fields["message"] += (
                f" during the exact proof; in floating point the status was {result.status}"
            )
    seconds = budget.elapsed()
    phases = {**result.stats.get("seconds", {}), "exact": seconds - result.seconds}
    counts = {**budget.counts, "work": ceil(budget.work)}
    stats = {**result.stats, "exact": counts, "seconds": phases}
    result = replace(result, **fields, iterations=budget.iterations, seconds=seconds, stats=stats)
    return with_quality(result, model) if options.exact else result


def _proved_fields(model: Model, advice: Result, budget: Budget) -> dict[str, Any]:
    # Floats and their decimal spellings are in the same order.
    crossed = np.concatenate((model.col_lower > model.col_upper, model.row_lower > model.row_upper))
    if crossed.any():
        absent = dict.fromkeys(("x", "row_activity", "basis"))
        fields = crossed_bounds_fields(model, int(crossed.argmax()))
        return absent | fields | {"message": fields["message"] + PROVED_EXACTLY}
    if advice.basis is None:
        rows, cols = model.shape
        statuses = np.repeat(np.array([LOWER, BASIC], np.int8), (cols, rows))
    else:
        statuses = statuses_of(advice.basis)
    return _fields(decide(Program(model, budget), statuses, advice))


def _fields(verdict: Verdict) -> dict[str, Any]:
    status, solution, certificate = verdict
    budget, cols = solution.budget, solution.program.cols
    fields: dict[str, Any] = {
        "status": status,
        "message": MESSAGES[status] + PROVED_EXACTLY,
        "basis": trusted_basis(solution.statuses(), cols),
        "x": None,
        "row_activity": None,
    }
    if status != Status.INFEASIBLE:
        x, activity = _split(solution.values, cols)
        fields |= _both("x", x, budget) | {"row_activity": nearest_floats(activity, budget)}
    if certificate is None:
        return fields | _optimum_fields(solution)
    of_cols, of_rows = _split(certificate, cols)
    name, part = ("farkas", of_rows) if status == Status.INFEASIBLE else ("ray", of_cols)
    largest = max(map(abs, part.numerators))
    return fields | _both(name, Vector(part.numerators, largest), budget)


def _optimum_fields(solution: BasicSolution) -> dict[str, Any]:
    program, budget = solution.program, solution.budget
    sense = -1 if program.model.maximize else 1
    costs, denominator = solution.reduced_costs
    reduced_costs, duals = _split(
        Vector([sense * cost for cost in costs], denominator), program.cols
    )
    objective = _objective(solution, sense)
    statuses = solution.statuses()
    for variable, cost in enumerate(budget.over(costs)):
        if cost:  # a fixed variable may rest on either side
            statuses[variable] = LOWER if cost > 0 else UPPER
    return {
        "objective": float(nearest_floats(objective, budget)[0]),
        "exact_objective": fractions(objective, budget)[0],
        "reduced_costs": nearest_floats(reduced_costs, budget),
        "basis": trusted_basis(statuses, program.cols),
        **_both("duals", duals, budget),
    }


def _objective(solution: BasicSolution, sense: int) -> Vector:
    cost, values, budget = solution.program.cost, solution.values, solution.budget
    (offset,), unit = decimal_vector(np.array([solution.program.model.offset]), budget)
    total = sense * solution.program.cost_of(values)
    denominator = cost.denominator * values.denominator
    return Vector([total * unit + offset * denominator], denominator * unit)


def _split(vector: Vector, cols: int) -> tuple[Vector, Vector]:
    """The entries of the columns, and those of the rows."""
    numerators, denominator = vector
    return Vector(numerators[:cols], denominator), Vector(numerators[cols:], denominator)


def _both(name: str, vector: Vector, budget: Budget) -> dict[str, Any]:
    return {name: nearest_floats(vector, budget), f"exact_{name}": fractions(vector, budget)}
