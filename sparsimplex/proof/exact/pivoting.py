"""The simplex method in exact arithmetic: slow, but it decides every program from every basis.

The dual method finds a feasible basis, and the primal method an optimal one. Each attends to the
largest violation until a basis recurs, and then follows Bland's rule, which cannot cycle.
"""

from typing import NamedTuple

from gmpy2 import mpq, mpz

from sparsimplex.proof.exact.basic_solution import BASIC, LOWER, UPPER, BasicSolution
from sparsimplex.proof.exact.vectors import ZERO, Integer, Vector
from sparsimplex.result import Status


class Verdict(NamedTuple):
    """A proved status. `certificate` has an entry for each variable.

    Infeasible: a combination of the rows of `[-A, I]` that is positive within the bounds.
    Unbounded: an improving direction from the feasible `solution`.
    """

    status: Status
    solution: BasicSolution
    certificate: Vector | None = None


class _Chooser:
    def __init__(self) -> None:
        self.seen: set[int] = set()
        self.cycled = False

    def __call__(self, solution: BasicSolution, violations: dict[int, Integer]) -> int:
        basis = hash(tuple(solution.status))
        self.cycled |= basis in self.seen
        self.seen.add(basis)
        return min(violations) if self.cycled else max(violations, key=lambda j: abs(violations[j]))


def pivot_to_the_end(solution: BasicSolution) -> Verdict:
    outcome: BasicSolution | Verdict = solution
    cost, choose = _dual_feasible_cost(solution), _Chooser()
    while isinstance(outcome, BasicSolution) and outcome.primal_violations:
        outcome = _dual_pivot(outcome, choose(outcome, outcome.primal_violations), cost)
    choose = _Chooser()
    while isinstance(outcome, BasicSolution) and outcome.dual_violations:
        outcome = _primal_pivot(outcome, choose(outcome, outcome.dual_violations))
    return outcome if isinstance(outcome, Verdict) else Verdict(Status.OPTIMAL, outcome)


def _dual_feasible_cost(solution: BasicSolution) -> Vector:
    """The costs, each shifted by a short number that outweighs a reduced cost of wrong sign."""
    numerators, denominator = solution.program.cost
    wrong = solution.dual_violations
    unit = solution.reduced_costs.denominator // denominator
    smallest = min(map(abs, wrong.values()), default=unit)
    bits = max(unit.bit_length() - smallest.bit_length(), 0)
    shifted = [numerator << bits for numerator in numerators]
    for variable, cost in solution.budget.over(wrong.items()):
        shift = (abs(cost) << bits) // unit + 1
        shifted[variable] += shift if cost < 0 else -shift
    return Vector(shifted, denominator << bits)


def _dual_pivot(solution: BasicSolution, leaving: int, cost: Vector) -> BasicSolution | Verdict:
    too_low = solution.primal_violations[leaving] > 0
    # The violation falls along this cost, so its reduced costs show which variables can help.
    violation = [ZERO] * solution.program.size
    violation[leaving] = mpz(-1 if too_low else 1)
    slopes, denominator = solution.reduced(Vector(violation, mpz(1)))
    helpers = [
        variable
        for variable, slope in enumerate(solution.budget.over(slopes))
        if slope and solution.can_move(variable, slope < 0)
    ]
    if not helpers:
        slopes[leaving] = -violation[leaving] * denominator
        return Verdict(Status.INFEASIBLE, solution, Vector(slopes, denominator))
    reduced_costs = solution.reduced(cost).numerators
    entering = min(
        solution.budget.over(helpers), key=lambda j: abs(mpq(reduced_costs[j], slopes[j]))
    )
    return _exchanged(solution, entering, leaving, LOWER if too_low else UPPER)


def _primal_pivot(solution: BasicSolution, entering: int) -> BasicSolution | Verdict:
    direction = solution.completed({entering: 1 if solution.dual_violations[entering] < 0 else -1})
    steps = [
        (mpq(offset, change), variable)
        for variable, change in enumerate(solution.budget.over(direction.numerators))
        if change and (offset := solution.offset(variable, change > 0)) is not None
    ]
    if not steps:
        return Verdict(Status.UNBOUNDED, solution, direction)
    _, leaving = min(solution.budget.over(steps))
    rest = UPPER if direction.numerators[leaving] > 0 else LOWER
    return _exchanged(solution, entering, leaving, rest)


def _exchanged(solution: BasicSolution, entering: int, leaving: int, rest: int) -> BasicSolution:
    """If the two are one variable, it moves to its other bound."""
    solution.budget.count_pivot()
    statuses = solution.statuses()
    statuses[entering] = BASIC
    statuses[leaving] = rest
    return BasicSolution(solution.program, statuses)
