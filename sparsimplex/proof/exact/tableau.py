"""A dense simplex tableau in decimal floating point, with the digits of the current context.

The basic variables are `entries[:rows] @ nonbasic variables`. Two more rows hold reduced costs: the
model's, and shifted ones for the dual method. A sum that cancels most of its digits is set to zero,
so no test of a sign needs a tolerance, and none depends on the model's units.
"""

from decimal import Decimal, getcontext
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from sparsimplex.arguments import FloatArray
from sparsimplex.basis import StatusArray
from sparsimplex.model import columns_of
from sparsimplex.proof.exact.basic_solution import BASIC, FREE, LOWER, UPPER
from sparsimplex.proof.exact.program import Program

Decimals: TypeAlias = NDArray[Any]

COSTS, SHIFTED_COSTS = -2, -1
NOUGHT = Decimal(0)
# What a zero has for an exponent: less than any number's, and safe to add and subtract.
NO_EXPONENT = -(2**40)
# A sum is zero if it cancels this share of the digits. The rest allows for earlier roundings.
CANCELLED_SHARE = 0.6
# A pivot updates about this many entries between two looks at the limits.
BLOCK_ENTRIES = 5000
# The work to update one entry is the first, plus the squared digits over the second.
ENTRY_WORK, SQUARED_DIGITS_PER_UNIT = 0.3, 40_000
# The work of NumPy's calls for one pivot, whatever its size.
PIVOT_WORK = 150

_adjusted: Any = np.frompyfunc(Decimal.adjusted, 1, 1)


def exponents_of(numbers: Decimals) -> NDArray[np.int64]:
    """The power of ten of each leading digit."""
    return np.where(numbers.astype(bool), _adjusted(numbers).astype(np.int64), NO_EXPONENT)


def _decimals(values: FloatArray) -> Decimals:
    return np.array([Decimal(repr(value)) for value in values.tolist()], object)


class Tableau:
    """Starts at `statuses`, or as near as its digits find them independent."""

    def __init__(self, program: Program, statuses: StatusArray) -> None:
        model, rows, cols = program.model, program.rows, program.cols
        self.budget, self.rows = program.budget, rows
        digits = getcontext().prec
        self.cancelled_digits = int(CANCELLED_SHARE * digits)
        self.entry_work = ENTRY_WORK + digits**2 / SQUARED_DIGITS_PER_UNIT
        self.budget.spend(2 * model.nnz + 5 * program.size + rows * cols / 10)

        _, start, row, value = columns_of(model)
        self.entries: Decimals = np.full((rows + 2, cols), NOUGHT, object)
        self.entries[row, np.repeat(np.arange(cols), np.diff(start))] = _decimals(value)
        self.entries[COSTS] = _decimals(-model.c if model.maximize else model.c)
        self.exponents = exponents_of(self.entries)
        self.lower = _decimals(np.concatenate((model.col_lower, model.row_lower)))
        self.upper = _decimals(np.concatenate((model.col_upper, model.row_upper)))
        self.nonbasic, self.basic = np.arange(cols), np.arange(cols, program.size)
        self._reach(statuses == BASIC)

        self.status = np.full(program.size, BASIC, np.int8)
        self.values: Decimals = np.full(program.size, NOUGHT, object)
        for col, variable in enumerate(self.nonbasic):
            lower, upper = self.lower[variable], self.upper[variable]
            if upper.is_finite() and (statuses[variable] == UPPER or not lower.is_finite()):
                self.move_to_bound(col, UPPER)
            elif lower.is_finite():
                self.move_to_bound(col, LOWER)
            else:
                self.status[variable] = FREE

    def can_move(self, rising: NDArray[np.bool_]) -> NDArray[np.bool_]:
        """For each nonbasic variable, whether it has room in its given direction."""
        variables = self.nonbasic
        blocked = self.status[variables] == np.where(rising, UPPER, LOWER)
        return np.asarray(~blocked & (self.lower[variables] != self.upper[variables]))

    def offsets(self, variables: NDArray[np.intp], rising: NDArray[np.bool_]) -> Decimals:
        """The upper or lower bounds less the values."""
        bounds = np.where(rising, self.upper[variables], self.lower[variables])
        return self._sum(-self.values[variables], bounds)

    def move_to_bound(self, col: int, rest: int) -> None:
        variable = self.nonbasic[col]
        bound = self._bound(variable, rest)
        self._move(col, bound - self.values[variable])
        self.status[variable], self.values[variable] = rest, bound

    def exchange(self, row: int, col: int, rest: int) -> None:
        """The variable of `row` goes to the bound `rest`, and that of `col` takes its place."""
        leaving, entering = self.basic[row], self.nonbasic[col]
        bound = self._bound(leaving, rest)
        offset = self._sum(-self.values[[leaving]], np.array([bound]))[0]
        self._move(col, offset / self.entries[row, col])
        self.status[entering], self.status[leaving], self.values[leaving] = BASIC, rest, bound
        self._pivot(row, col)

    def set_row(self, row: int, entries: Decimals) -> None:
        self.entries[row], self.exponents[row] = entries, exponents_of(entries)

    def _bound(self, variable: int, rest: int) -> Any:
        return (self.upper if rest == UPPER else self.lower)[variable]

    def _reach(self, wanted: NDArray[np.bool_]) -> None:
        """Gaussian elimination from the slack basis, with the shortest columns first."""
        lengths = (self.exponents > NO_EXPONENT).sum(axis=0)
        for col in np.argsort(lengths, kind="stable"):
            if wanted[col]:
                sizes = np.where(wanted[self.basic], NO_EXPONENT, self.exponents[: self.rows, col])
                if sizes.max() > NO_EXPONENT:
                    self._pivot(int(sizes.argmax()), int(col))

    def _move(self, col: int, step: Decimal) -> None:
        if step:
            rows = np.flatnonzero(self.exponents[: self.rows, col] > NO_EXPONENT)
            self.budget.spend(PIVOT_WORK / 10 + len(rows) * self.entry_work)
            variables = np.append(self.basic[rows], self.nonbasic[col])
            changes = np.append(self.entries[rows, col] * step, np.array([step]))
            self.values[variables] = self._sum(self.values[variables], changes)

    def _pivot(self, row: int, col: int) -> None:
        entries, exponents = self.entries, self.exponents
        self.budget.spend(PIVOT_WORK + 4 * sum(entries.shape) * self.entry_work + entries.size / 50)
        column, inverse = entries[:, col].copy(), 1 / entries[row, col]
        others = np.flatnonzero(exponents[:, col] > NO_EXPONENT)
        others, cols = others[others != row], np.flatnonzero(exponents[row] > NO_EXPONENT)
        entries[:, col], exponents[:, col] = NOUGHT, NO_EXPONENT
        entries[row, col] = Decimal(-1)
        entries[row, cols] = vector = entries[row, cols] * -inverse
        exponents[row, cols] = exponents_of(vector)
        height = 1 + BLOCK_ENTRIES // len(cols)
        for first in range(0, len(others), height):
            rows = others[first : first + height, None]
            self.budget.spend(len(rows) * len(cols) * self.entry_work)
            sums = entries[rows, cols] + column[rows] * vector
            exponents[rows, cols] = self._drop_noise(sums, exponents[rows, cols])
            entries[rows, cols] = sums
        self.basic[row], self.nonbasic[col] = self.nonbasic[col], self.basic[row]

    def _sum(self, first: Decimals, second: Decimals) -> Decimals:
        sums: Decimals = first + second
        finite = abs(second) != Decimal("inf")
        self._drop_noise(sums, np.where(finite, exponents_of(first), NO_EXPONENT))
        return sums

    def _drop_noise(self, sums: Decimals, of_a_term: NDArray[np.int64]) -> NDArray[np.int64]:
        """Zeroes the sums that cancelled, given one term's exponents, and returns their own."""
        exponents = exponents_of(sums)
        noise = exponents < of_a_term - self.cancelled_digits
        sums[noise], exponents[noise] = NOUGHT, NO_EXPONENT
        return exponents
