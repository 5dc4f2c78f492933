"""A basis of a `Program`, with its values and reduced costs in exact arithmetic.

The basis is nonsingular, and each nonbasic variable rests on a bound that exists, or at zero if it
has none: whatever statuses come in are repaired to that end. Only its core is factorised: the
basic columns of `A`, in the rows whose own variables are nonbasic.
"""

from functools import cached_property

import numpy as np

from sparsimplex.basis import BasisStatus, StatusArray
from sparsimplex.proof.exact import lifting
from sparsimplex.proof.exact.integers import ONE, ZERO, Integer
from sparsimplex.proof.exact.modular_lu import Elimination
from sparsimplex.proof.exact.program import Program
from sparsimplex.proof.exact.vectors import Packed, Vector, dot, longest, transposed

LOWER, BASIC, UPPER, FREE = map(int, BasisStatus)


class BasicSolution:
    def __init__(self, program: Program, statuses: StatusArray) -> None:
        self.program, self.budget = program, program.budget
        self.budget.counts["bases"] += 1
        self.status: list[int] = statuses.tolist()
        self._factorize()
        if len(self.steps) < len(self.core):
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
        given = self._activities(nonbasic)
        rows = transposed(self.budget.over(self.core, program.column_work(0)), len(self.core))
        side = [-given[row] for row in self.core_rows]
        solved, denominator = lifting.solve(rows, self.steps, side, self.budget)
        in_core = dict(zip(self.core_cols, solved, strict=True))
        added = self._activities(in_core)
        # The rows' basic variables are their activities over the scale, which all must then share.
        numerators, stretch = [ZERO] * program.size, denominator * program.scale
        work = program.column_work(stretch.bit_length())
        for variable, value in self.budget.over(nonbasic.items()):
            numerators[variable] = value * stretch
        for variable in self.budget.over(self.basic, work):
            if (row := variable - program.cols) < 0:
                numerators[variable] = in_core[variable] * program.scale
            else:
                numerators[variable] = given[row] * denominator + added[row]
        return Vector(numerators, stretch)

    def reduced(self, cost: Vector) -> Vector:
        """`cost` less the combination of rows that makes it zero on the basis."""
        program, costs = self.program, cost.numerators
        # A row whose own variable is basic has that variable's cost, over -scale, for its price.
        prices = [ZERO] * program.rows
        for variable in self.basic[len(self.core) :]:
            prices[variable - program.cols] = -costs[variable]
        stretch = program.scale if any(prices) else ONE
        side = [
            costs[variable] * stretch - dot(program.columns[variable], prices)
            for variable in self.budget.over(self.core_cols, program.column_work(0))
        ]
        steps = [step.transposed() for step in self.budget.over(self.steps)]
        solved, denominator = lifting.solve(self.core, steps, side, self.budget)
        prices = [price * denominator for price in self.budget.over(prices)]
        for row, price in zip(self.core_rows, solved, strict=True):
            prices[row] = price
        denominator *= stretch
        columns = self.budget.over(program.columns, program.column_work(longest(prices)))
        numerators = [
            ZERO if status == BASIC else own * denominator - dot(column, prices)
            for status, own, column in zip(self.status, costs, columns, strict=True)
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

    def _activities(self, values: dict[int, Integer]) -> list[Integer]:
        """The sum of the program's columns, each times its value."""
        program = self.program
        sums = [ZERO] * program.rows
        work = program.column_work(longest(values.values()))
        for variable, value in self.budget.over(values.items(), work):
            if value:
                for row, entry in zip(*program.columns[variable], strict=True):
                    sums[row] += entry * value
        return sums

    def _factorize(self) -> None:
        program, status = self.program, self.status
        self.basic = [variable for variable in range(program.size) if status[variable] == BASIC]
        self.core_cols = [variable for variable in self.basic if variable < program.cols]
        self.core_rows = [row for row in range(program.rows) if status[program.cols + row] != BASIC]
        place_of = {row: place for place, row in enumerate(self.core_rows)}
        self.core = []
        for variable in self.budget.over(self.core_cols, program.column_work(0)):
            vector = Packed([], [])
            for row, entry in zip(*program.columns[variable], strict=True):
                if row in place_of:
                    vector.places.append(place_of[row])
                    vector.values.append(entry)
            self.core.append(vector)
        self.steps = Elimination(self.core, self.budget).steps()

    def _replace_dependent_columns(self) -> None:
        """The variables of the rows that got no pivot take their places."""
        places = set(range(len(self.core)))
        for place in places - {step.col for step in self.steps}:
            self.status[self.core_cols[place]] = LOWER
        for place in places - {step.row for step in self.steps}:
            self.status[self.program.cols + self.core_rows[place]] = BASIC

    def _rest(self, variable: int) -> None:
        lower, upper = self.program.lower[variable], self.program.upper[variable]
        if upper is not None and (lower is None or self.status[variable] == UPPER):
            self.status[variable] = UPPER
        else:
            self.status[variable] = FREE if lower is None else LOWER
