"""Iterative refinement: lets the floating-point simplex see errors that are below its tolerances.

The program is moved so that the exact basic solution is its origin, and is given the reduced costs
for costs. Scaled up, its violations are near 1, and it has the same optimal bases (Gleixner,
Steffy and Wolter, "Iterative refinement for linear programming", 2016).
"""

from math import inf

import numpy as np

from sparsimplex.arguments import FloatArray
from sparsimplex.basis import StatusArray
from sparsimplex.model import Model
from sparsimplex.proof.exact.auxiliary import folded, with_row_columns
from sparsimplex.proof.exact.basic_solution import LOWER, BasicSolution
from sparsimplex.proof.exact.integers import Integer
from sparsimplex.proof.exact.program import Program
from sparsimplex.proof.exact.vectors import Vector, nearest_float, nearest_floats
from sparsimplex.result import Status

# A round gains up to nine digits. A model that needs more rounds is left to slower pivots.
MOST_ROUNDS = 30
# Scaled costs are cut off here, or their rounding errors would hide the violations.
LARGEST_COST = 1e6
# Scaled bounds likewise.
LARGEST_BOUND = 1e12


def refine(program: Program, statuses: StatusArray) -> tuple[BasicSolution, Status]:
    """The last basis reached, and the last claim made by the floating-point simplex."""
    solution, claim = BasicSolution(program, statuses), Status.OPTIMAL
    primal_shift = dual_shift = 0
    tried = set()
    for _ in range(MOST_ROUNDS):
        if solution.is_optimal():
            break
        primal_shift = _shift(solution.primal_violations, solution.values, primal_shift)
        dual_shift = _shift(solution.dual_violations, solution.reduced_costs, dual_shift)
        attempt = bytes(solution.status), primal_shift, dual_shift
        if attempt in tried:
            break
        tried.add(attempt)
        program.budget.counts["refinements"] += 1
        start = np.concatenate((solution.statuses(), np.full(program.rows, LOWER, np.int8)))
        scaled = _refinement_lp(solution, primal_shift, dual_shift)
        claim, statuses = program.budget.run_simplex(scaled, start)
        if claim in (Status.INFEASIBLE, Status.UNBOUNDED, Status.ITERATION_LIMIT):
            break
        solution = BasicSolution(program, folded(statuses, program.rows, program.cols))
    return solution, claim


def _shift(violations: dict[int, Integer], vector: Vector, last: int) -> int:
    """The power of two that brings the largest violation near 1; without any, the last one."""
    if not violations:
        return last
    largest = max(map(abs, violations.values()))
    return max(int(vector.denominator.bit_length() - largest.bit_length()), 0)


def _refinement_lp(solution: BasicSolution, primal_shift: int, dual_shift: int) -> Model:
    """The rows' variables become columns, because they have costs now."""
    program = solution.program
    numerators, denominator = solution.reduced_costs
    cost = nearest_floats(
        Vector([top << dual_shift for top in numerators], denominator), program.budget
    )
    return Model(
        cost.clip(-LARGEST_COST, LARGEST_COST),
        with_row_columns(program.model, (-1.0,)),
        0.0,
        0.0,
        _scaled_bounds(solution, primal_shift, rising=False),
        _scaled_bounds(solution, primal_shift, rising=True),
    )


def _scaled_bounds(solution: BasicSolution, shift: int, rising: bool) -> FloatArray:
    bounds = np.full(solution.program.size, inf if rising else -inf)
    denominator = int(solution.values.denominator)
    for variable in solution.budget.over(range(len(bounds)), 2):
        if (offset := solution.offset(variable, rising)) is not None:
            bound = nearest_float(offset << shift, denominator)
            bounds[variable] = min(max(bound, -LARGEST_BOUND), LARGEST_BOUND)
    return bounds
