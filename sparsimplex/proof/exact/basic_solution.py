"""A basis of a `Program`, with its values and reduced costs in exact arithmetic.

The basis is nonsingular, and each nonbasic variable rests on a bound that exists, or at zero if it
has none: whatever statuses come in are repaired to that end.
"""

from functools import cached_property

import numpy as np

from sparsimplex.basis import BasisStatus, StatusArray
from sparsimplex.proof.exact import lifting
from sparsimplex.proof.exact.modular_lu import Elimination
from sparsimplex.proof.exact.program import Program
from sparsimplex.proof.exact.vectors import ZERO, Integer, Vector, dot, transposed

LOWER, BASIC, UPPER, FREE = map(int, BasisStatus)


class BasicSolution:
    def __init__(self, program: Program, statuses: StatusArray) -> None:
        self.program, self.budget = program, program.budget
        self.budget.counts["bases"] += 1
        self.status: list[int] = statuses.tolist()
        self._factorize()
        if len(self.steps) < program.rows:
            self._replace_dependent_columns()
            self._factorize()
        for variable in self.budget.over(range(program.size)):
            if self.status[variable] != BASIC:
                self._rest(variable)

    def statuses(self) -> StatusArray:
        return np.array(self.status, np.int8)

    @cached_property
    def values(self) -> Vector:
        """Of all variables. Its denominator is a multiple of that of the bounds."""
        resting = {
            variable: self.program.bound(variable, status == UPPER)
            for variable, status in enumerate(self.status)
            if status in (LOWER, UPPER)
        }
        numerators, denominator = self.completed(resting)
        return Vector(numerators, denominator * self.program.bound_denominator)

    @cached_property
    def reduced_costs(self) -> Vector:
        """Of all variables; those of the rows are the duals."""
        return self.reduced(self.program.cost)

    def completed(self, nonbasic: dict[int, Integer]) -> Vector:
        """The solution of `[A, -I] @ v = 0` with these nonbasic entries, and zero for the rest."""
        program = self.program
        side = [ZERO] * program.rows
        for variable, value in self.budget.over(nonbasic.items()):
            if value:
                for row, entry in zip(*program.columns[variable], strict=True):
                    side[row] -= entry * value
        rows = transposed(self.budget.over(self.columns), program.rows)
        solved, denominator = lifting.solve(rows, self.steps, side, self.budget)
        numerators = [ZERO] * program.size
        for variable, value in self.budget.over(nonbasic.items()):
            numerators[variable] = value * denominator
        for variable, value in zip(self.basic, solved, strict=True):
            numerators[variable] = value
        return Vector(numerators, denominator)

    def reduced(self, cost: Vector) -> Vector:
        """`cost` less the combination of rows that makes it zero on the basis."""
        side = [cost.numerators[variable] for variable in self.basic]
        steps = [step.transposed() for step in self.budget.over(self.steps)]
        prices, denominator = lifting.solve(self.columns, steps, side, self.budget)
        columns = self.budget.over(self.program.columns)
        numerators = [
            ZERO if status == BASIC else own * denominator - dot(column, prices)
            for status, own, column in zip(self.status, cost.numerators, columns, strict=True)
        ]
        return Vector(numerators, denominator * cost.denominator)

    def offset(self, variable: int, rising: bool) -> Integer | None:
        """The upper or lower bound less the value, over the denominator of `values`."""
        bound = self.program.bound(variable, rising)
        return None if bound is None else bound * self._stretch - self.values.numerators[variable]

    def can_move(self, variable: int, rising: bool) -> bool:
        """Whether a variable is nonbasic and has room in that direction."""
        status, lower = self.status[variable], self.program.lower[variable]
        if status == (LOWER if rising else UPPER):
            return bool(lower != self.program.upper[variable])
        return status == FREE

    @cached_property
    def primal_violations(self) -> dict[int, Integer]:
        """For each variable beyond a bound, the `offset` of that bound."""
        return {
            variable: offset
            for variable in self.budget.over(self.basic)
            for rising in (False, True)
            if (offset := self.offset(variable, rising)) and (offset < 0) == rising
        }

    @cached_property
    def dual_violations(self) -> dict[int, Integer]:
        """For each variable whose move would lower the cost, its reduced cost's numerator."""
        return {
            variable: cost
            for variable, cost in enumerate(self.budget.over(self.reduced_costs.numerators))
            if cost and self.can_move(variable, cost < 0)
        }

    def is_optimal(self) -> bool:
        return not self.primal_violations and not self.dual_violations

    @cached_property
    def _stretch(self) -> Integer:
        return self.values.denominator // self.program.bound_denominator

    def _factorize(self) -> None:
        self.basic = [variable for variable, status in enumerate(self.status) if status == BASIC]
        self.columns = [self.program.columns[variable] for variable in self.basic]
        self.steps = Elimination(self.columns, self.budget).steps()

    def _replace_dependent_columns(self) -> None:
        """The variables of the rows that got no pivot take their places."""
        places = set(range(self.program.rows))
        for position in places - {step.col for step in self.steps}:
            self.status[self.basic[position]] = LOWER
        for row in places - {step.row for step in self.steps}:
            self.status[self.program.cols + row] = BASIC

    def _rest(self, variable: int) -> None:
        lower, upper = self.program.lower[variable], self.program.upper[variable]
        if upper is not None and (lower is None or self.status[variable] == UPPER):
            self.status[variable] = UPPER
        else:
            self.status[variable] = FREE if lower is None else LOWER
