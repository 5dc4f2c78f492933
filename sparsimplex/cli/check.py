"""`--check`: a result passes if its proof verifies and it agrees with the known answer, if any."""

from sparsimplex.analysis.verify import verify
from sparsimplex.cli.record import CHECK_MISMATCH, CHECK_NO_REFERENCE, CHECK_OK, Record
from sparsimplex.model import Model
from sparsimplex.netlib.manifest import Problem, find_problem
from sparsimplex.options import Options
from sparsimplex.result import Result

# Relative. The references have 15 digits, and a vertex that is truly optimal keeps nine of them.
OBJECTIVE_TOLERANCE = 1e-9


def check(record: Record, name: str, model: Model, result: Result, options: Options) -> None:
    """Enters the verdict in the record. `name` is looked up among the Netlib problems."""
    problem = find_problem(name, model.shape)
    if problem is not None and problem.shape != model.shape:
        problem = None  # the user's own model, under a name that Netlib has too
    fault = None if problem is None else _disagreement(problem, result)
    if fault is None:
        proof = verify(
            model,
            result,
            primal_tolerance=options.primal_tolerance,
            dual_tolerance=options.dual_tolerance,
        )
        fault = None if proof.ok else f"not verified: {proof.message}"
    record.reference = None if problem is None else problem.objective
    if fault is None:
        record.check = CHECK_NO_REFERENCE if problem is None else CHECK_OK
    else:
        record.check = CHECK_MISMATCH
        record.remarks.append(fault)


def _disagreement(problem: Problem, result: Result) -> str | None:
    known = f"Netlib's {problem.name}"
    if result.status not in problem.statuses:
        return f"{known} is {problem.statuses[0]}"
    if problem.objective is None or result.objective is None:
        return None
    error = abs(result.objective - problem.objective) / max(1.0, abs(problem.objective))
    if error <= OBJECTIVE_TOLERANCE:
        return None
    return f"{known} has the optimum {problem.objective:.15g}; the relative error is {error:.1e}"
