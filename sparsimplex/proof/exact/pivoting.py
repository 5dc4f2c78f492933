"""The simplex method in exact arithmetic: slow, but it decides every program from every basis.

The dual method finds a feasible basis, and the primal method an optimal one. Each attends to the
largest violation until a basis recurs, and then follows Bland's rule, which cannot cycle.
"""

from typing import NamedTuple

from sparsimplex.proof.exact.basic_solution import BASIC, LOWER, UPPER, BasicSolution
from sparsimplex.proof.exact.budget import Budget
from sparsimplex.proof.exact.integers import ONE, ZERO, Integer, product_work
from sparsimplex.proof.exact.vectors import Vector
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


def verdict_at(solution: BasicSolution, witness: int | None = None) -> Verdict | None:
    """What this basis proves with no pivot, by the row or column of `witness` or by itself."""
    if solution.primal_violations:
        if witness in solution.primal_violations:
            slopes, helpers = _helpers(solution, witness)
            return None if helpers else Verdict(Status.INFEASIBLE, solution, slopes)
        return None
    if witness in solution.dual_violations:
        direction, blockers = _blockers(solution, witness)
        return None if blockers else Verdict(Status.UNBOUNDED, solution, direction)
    return None if solution.dual_violations else Verdict(Status.OPTIMAL, solution)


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


def _helpers(solution: BasicSolution, leaving: int) -> tuple[Vector, list[int]]:
    """The tableau's row of a variable beyond a bound, and the variables that can bring it back."""
    # The violation falls along this cost, so its reduced costs show which variables can help.
    violation = [ZERO] * solution.program.size
    violation[leaving] = -ONE if solution.primal_violations[leaving] > 0 else ONE
    slopes, denominator = solution.reduced(Vector(violation, ONE))
    slopes[leaving] = -violation[leaving] * denominator
    return Vector(slopes, denominator), [
        variable
        for variable, slope in enumerate(solution.budget.over(slopes))
        if slope and solution.can_move(variable, slope < 0)
    ]


def _blockers(solution: BasicSolution, entering: int) -> tuple[Vector, dict[int, Integer]]:
    """The edge along which a variable lowers the cost, and the offsets of the bounds ahead."""
    direction = solution.completed({entering: 1 if solution.dual_violations[entering] < 0 else -1})
    return direction, {
        variable: offset
        for variable, change in enumerate(solution.budget.over(direction.numerators))
        if change and (offset := solution.offset(variable, change > 0)) is not None
    }


def _dual_pivot(solution: BasicSolution, leaving: int, cost: Vector) -> BasicSolution | Verdict:
    slopes, helpers = _helpers(solution, leaving)
    if not helpers:
        return Verdict(Status.INFEASIBLE, solution, slopes)
    costs = solution.reduced(cost).numerators
    entering = _least_ratio({j: costs[j] for j in helpers}, slopes, solution.budget)
    rest = LOWER if solution.primal_violations[leaving] > 0 else UPPER
    return _exchanged(solution, entering, leaving, rest)


def _primal_pivot(solution: BasicSolution, entering: int) -> BasicSolution | Verdict:
    direction, blockers = _blockers(solution, entering)
    if not blockers:
        return Verdict(Status.UNBOUNDED, solution, direction)
    leaving = _least_ratio(blockers, direction, solution.budget)
    rest = UPPER if direction.numerators[leaving] > 0 else LOWER
    return _exchanged(solution, entering, leaving, rest)


def _least_ratio(tops: dict[int, Integer], divisors: Vector, budget: Budget) -> int:
    """The first variable whose quotient is least in size."""
    best, bottoms, bits = next(iter(tops)), divisors.numerators, divisors.bits()
    for variable, top in tops.items():
        budget.spend(2 * product_work(top.bit_length(), bits))
        if abs(top * bottoms[best]) < abs(tops[best] * bottoms[variable]):
            best = variable
    return best


def _exchanged(solution: BasicSolution, entering: int, leaving: int, rest: int) -> BasicSolution:
    """If the two are one variable, it moves to its other bound."""
    solution.budget.count_pivot()
    statuses = solution.statuses()
    statuses[entering] = BASIC
    statuses[leaving] = rest
    return BasicSolution(solution.program, statuses)
