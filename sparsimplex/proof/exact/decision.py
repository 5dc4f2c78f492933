"""From a floating-point claim to an exact verdict, which may differ from it.

Claims only choose the order of the attempts. Rational pivots come last, and always succeed.
"""

from sparsimplex.basis import StatusArray
from sparsimplex.model import Model
from sparsimplex.proof.exact.auxiliary import elastic_model, elastic_statuses, folded, ray_model
from sparsimplex.proof.exact.basic_solution import BasicSolution
from sparsimplex.proof.exact.budget import Budget
from sparsimplex.proof.exact.certificates import exact_farkas, exact_ray
from sparsimplex.proof.exact.decimal_simplex import pivot_in_decimals
from sparsimplex.proof.exact.pivoting import Verdict, pivot_to_the_end, verdict_at
from sparsimplex.proof.exact.program import Program
from sparsimplex.proof.exact.refinement import refine
from sparsimplex.proof.exact.vectors import Vector
from sparsimplex.result import Result, Status

NO_OPTIMUM = (Status.INFEASIBLE, Status.UNBOUNDED)
# A model is small if its densest basis takes this many updates of a tableau's entries to reach.
# Decimal pivots then cost little more than refinement, and succeed where that cannot.
SMALL_MODEL_UPDATES = 3_000_000
# A tableau takes about 120 bytes for each entry, and a unit of work for three in each pivot.
MOST_TABLEAU_ENTRIES = 500_000
# The precisions to try, in whole words of 19 digits. The last spans the range of the doubles.
DIGITS = (57, 114, 228, 456, 912)


def decide(program: Program, statuses: StatusArray, advice: Result) -> Verdict:
    """No bounds of `program` may cross."""
    rows, cols, claim = program.rows, program.cols, advice.status
    small = rows * cols * min(rows, cols) <= SMALL_MODEL_UPDATES and _fits_a_tableau(program)
    if claim in NO_OPTIMUM:
        if confirmed := _confirmed(BasicSolution(program, statuses), advice):
            return confirmed
    elif claim == Status.OPTIMAL or not small:
        # A few pivots under tighter tolerances cost far less than the exact solve they may save.
        claim, polished = program.budget.run_simplex(program.model, statuses)
        statuses = polished if claim == Status.OPTIMAL else statuses
        if small:
            return _finish(BasicSolution(program, statuses))
        solution, claim = refine(program, statuses)
        if claim not in NO_OPTIMUM:
            return _finish(solution)
        statuses = solution.statuses()
    if small:
        return _by_pivots(program, statuses)
    verdict = _without_optimum(program, statuses)
    if isinstance(verdict, Verdict):
        return verdict
    return _finish(refine(program, verdict.statuses())[0])


def _fits_a_tableau(program: Program) -> bool:
    return program.rows * program.cols <= MOST_TABLEAU_ENTRIES


def _finish(solution: BasicSolution) -> Verdict:
    if _fits_a_tableau(solution.program):
        return verdict_at(solution) or _by_pivots(solution.program, solution.statuses())
    return pivot_to_the_end(solution)


def _by_pivots(program: Program, statuses: StatusArray) -> Verdict:
    """In ever more digits, and at last in fractions."""
    for digits in DIGITS:
        statuses, witness = pivot_in_decimals(program, statuses, digits)
        solution = BasicSolution(program, statuses)
        if verdict := verdict_at(solution, witness):
            return verdict
        statuses = solution.statuses()
    return pivot_to_the_end(solution)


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
    return _finish(solution).solution
