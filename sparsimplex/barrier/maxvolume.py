"""Keeps a basis for which the scaled tableau Θ_B^-½ B⁻¹ N Θ_N^½ has no large entry.

An exchange on an entry multiplies the volume of the scaled basis by that entry, so the exchanges
end (Schork & Gondzio 2020). The product of the tableau with a random vector shows where to look.
"""

from __future__ import annotations

import cython
import numpy as np

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, LOWER
    from sparsimplex.lu.work_vector import WorkVector
    from sparsimplex.native.arrays import (
        INFINITY,
        Arena,
        Integers,
        export_reals,
        fabs,
        power_of_two,
    )
    from sparsimplex.simplex.state import SMALLEST_SIDE, State

# An exchange must multiply the volume by so much.
LEAST_GAIN = 1.5
# A smaller entry of the unscaled tableau would leave the basis nearly singular.
LEAST_PIVOT = 1e-6
# A round ends once its columns without a gain outnumber its exchanges by so many.
SPARE_TRIES = 20
# A round that multiplies the volume by less is the last; and so is the round of this number. Its
# exchanges may be few and yet matter: one on a huge entry shrinks all columns that share its row.
LEAST_ROUND_GAIN, MOST_ROUNDS = 100.0, 200
# The size to which a right side is scaled. Its entries span many more digits than a simplex
# vector's, and the solves drop those that are negligible beside 1.
SIDE_SIZE = 2.0**40
# In units of work, for a solve: a nonzero of its result, and an entry of the factors.
NONZERO_WORK, ENTRY_WORK = 5.0, 0.7


class OverBudget(Exception):
    """The work has passed the limit that the caller has set."""


class MaxVolume:
    """The caller sets `root`, which is Θ^½ by variable and positive for every row."""

    def __init__(self, state: State) -> None:
        self.arena, self.state = Arena(), state
        self.root = self.arena.reals(self.state.size)
        self.estimate = self.arena.reals(self.state.size)
        self.exchanges, self.last_work = 0, INFINITY

    def improve(self) -> int:
        """Leaves fresh factors."""
        for _ in range(MOST_ROUNDS):
            with cython.nogil:
                self.estimate_columns()
            estimates = export_reals(self.estimate, 0, self.state.size)
            found = np.flatnonzero(estimates > LEAST_GAIN).astype(np.int32)
            ranked, arena = found[np.argsort(-estimates[found], kind="stable")], Arena()
            ranking, count = arena.borrow_integers(ranked), len(ranked)
            with cython.nogil:
                gain = self.try_columns(ranking, count)
            if gain < LEAST_ROUND_GAIN:
                break
        with cython.nogil:
            if self.state.factor.updates > 0 or not self.state.factored:
                self.state.factorize()
        return 0

    def estimate_columns(self) -> int:
        """Each estimate is about the norm of that column of the scaled tableau."""
        if not self.state.factored:
            self.state.factorize()
        prices = self.state.scratch.value
        for position in range(self.state.rows):
            prices[position] = (self.state.random() - 0.5) * 4.0
            prices[position] /= self.root[self.state.basic[position]]
        self.solve(self.state.scratch, transposed=True)
        for variable in range(self.state.size):
            self.estimate[variable] = 0.0
            if self.state.status[variable] != BASIC:
                product = self.state.matrix.dot_column(variable, prices)
                self.estimate[variable] = self.root[variable] * fabs(product)
        return self.spend(3 * self.state.rebuild_work())

    def try_columns(self, ranking: Integers, count: int) -> float:
        """Returns the factor by which the volume has grown, up to one that is worth a round."""
        entered, total = 0, 1.0
        self.state.column.list_nonzeros()
        for k in range(count):
            if k - entered > entered + SPARE_TRIES:
                break
            gain = self.try_column(ranking[k])
            entered += 1 if gain > 1.0 else 0
            total = min(total * gain, LEAST_ROUND_GAIN)
        return total

    def try_column(self, entering: int) -> float:
        """Returns the factor by which the volume has grown."""
        if not self.state.factored:
            self.state.factorize()
        self.state.solve_column(entering)
        self.spend(self.solve_work(self.state.column.count))
        index, value, root = self.state.column.index, self.state.column.value, self.root
        position, best = -1, LEAST_GAIN / root[entering]
        for k in range(self.state.column.count):
            size, scale = fabs(value[index[k]]), root[self.state.basic[index[k]]]
            if size > best * scale and size > LEAST_PIVOT:
                position, best = index[k], size / scale
        if position < 0:
            return 1.0
        self.state.solve_inverse_row(position)
        self.spend(self.solve_work(self.state.inverse_row.count))
        by_row = self.state.matrix.dot_column(entering, self.state.inverse_row.value)
        if not self.state.pivot_is_sound(value[position], by_row):
            return 1.0
        self.state.pivot(position, entering, LOWER, 0.0)
        self.exchanges += 1
        return best * root[entering]

    def solve(self, vector: WorkVector, transposed: bool) -> int:
        """In place, for a dense vector whose values were written directly."""
        vector.list_nonzeros()
        factor = SIDE_SIZE / power_of_two(max(vector.largest(), SMALLEST_SIDE))
        vector.scale(factor)
        if transposed:
            self.state.factor.solve_transposed(vector, vector, leaving=False)
        else:
            self.state.factor.solve(vector, vector, entering=False)
        vector.scale(1.0 / factor)
        return self.spend(self.solve_work(self.state.rows))

    def solve_work(self, count: int) -> float:
        """Of a solve with so many nonzeros. These bases often have dense parts, which cost less."""
        entries = self.state.factor.upper_columns.used + self.state.factor.record.lower.used
        entries -= self.state.factor.upper_columns.saving + self.state.factor.record.lower.saving
        return count * (NONZERO_WORK + ENTRY_WORK * entries / (self.state.rows + 1.0))

    def spend(self, work: float) -> int:
        self.state.watch.spend(cython.cast(cython.longlong, work))
        if self.state.watch.work > self.last_work:
            with cython.gil:
                raise OverBudget
        return 0
