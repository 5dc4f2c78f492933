"""From a floating-point claim to an exact verdict, which may differ from it.

Claims only choose the order of the attempts. Rational pivots come last, and always succeed.
"""

from sparsimplex.basis import StatusArray
from sparsimplex.model import Model
from sparsimplex.proof.exact.auxiliary import elastic_model, elastic_statuses, folded, ray_model
from sparsimplex.proof.exact.basic_solution import BasicSolution
from sparsimplex.proof.exact.budget import Budget
from sparsimplex.proof.exact.certificates import exact_farkas, exact_ray
from sparsimplex.proof.exact.pivoting import Verdict, pivot_to_the_end
from sparsimplex.proof.exact.program import Program
from sparsimplex.proof.exact.refinement import refine
from sparsimplex.proof.exact.vectors import Vector
from sparsimplex.result import Result, Status

NO_OPTIMUM = (Status.INFEASIBLE, Status.UNBOUNDED)


def decide(program: Program, statuses: StatusArray, advice: Result) -> Verdict:
    """No bounds of `program` may cross."""
    if advice.status in NO_OPTIMUM:
        if confirmed := _confirmed(BasicSolution(program, statuses), advice):
            return confirmed
    else:
        # A few pivots under tighter tolerances cost far less than the exact solve they may save.
        claim, polished = program.budget.run_simplex(program.model, statuses)
        solution, claim = refine(program, polished if claim == Status.OPTIMAL else statuses)
        if claim not in NO_OPTIMUM:
            return pivot_to_the_end(solution)
        statuses = solution.statuses()
    verdict = _without_optimum(program, statuses)
    if isinstance(verdict, Verdict):
        return verdict
    return pivot_to_the_end(refine(program, verdict.statuses())[0])


def _confirmed(solution: BasicSolution, advice: Result) -> Verdict | None:
    if advice.farkas is not None and (farkas := exact_farkas(solution, advice.farkas)):
        return Verdict(Status.INFEASIBLE, solution, farkas)
    if advice.ray is not None and (ray := exact_ray(solution, advice.ray)):
        return None if solution.primal_violations else Verdict(Status.UNBOUNDED, solution, ray)
    return None


def _without_optimum(program: Program, statuses: StatusArray) -> Verdict | BasicSolution:
    """A proof that there is no optimum; if there is one, a feasible basis."""
    model, budget, rows, cols = program.model, program.budget, program.rows, program.cols
    elastic = _optimum(elastic_model(model), elastic_statuses(statuses, rows, cols), budget)
    solution = BasicSolution(program, folded(elastic.statuses(), rows, cols, bounded_copy=-1))
    if any(elastic.values.numerators[cols : cols + 2 * rows]):
        weights, denominator = elastic.reduced_costs
        farkas = Vector(weights[:cols] + weights[cols + 2 * rows :], denominator)
        return Verdict(Status.INFEASIBLE, solution, farkas)
    ray = _optimum(ray_model(model), statuses, budget).values
    if program.cost_of(ray) < 0:
        return Verdict(Status.UNBOUNDED, solution, ray)
    return solution


def _optimum(model: Model, start: StatusArray, budget: Budget) -> BasicSolution:
    """Of a model that is known to have one."""
    _, statuses = budget.run_simplex(model, start)
    solution, _ = refine(Program(model, budget), statuses)
    return pivot_to_the_end(solution).solution
