"""From an optimal point to an optimal basis (Megiddo 1991; Bixby & Saltzman 1994).

Throughout, `x` is within its bounds, and a reduced cost in `z` is positive only at a lower bound
and negative only at an upper one. A *dual push* makes a basic variable's reduced cost zero, and a
*primal push* brings a nonbasic variable to a bound; whatever blocks the way is exchanged for it.
No push undoes another, so after one for each variable the point is the basis's own.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython

if TYPE_CHECKING:
    from sparsimplex.arguments import FloatArray, IndexArray
    from sparsimplex.basis import StatusArray

if not cython.compiled:
    from sparsimplex.form.problem import BASIC, LOWER, UPPER
    from sparsimplex.native.arrays import INFINITY, Arena, export_bytes, fabs
    from sparsimplex.simplex.engine import Engine
    from sparsimplex.simplex.point_start import choose_basis
    from sparsimplex.watching.watch import Watch

# A smaller entry never blocks a push: the simplex repairs that more cheaply than a bad basis.
LEAST_PUSH_PIVOT = 1e-6
# How far a push may overstep a limit for the sake of a larger pivot (Harris 1973).
LEEWAY = 1e-9


class Crossover:
    """Works in a new engine. `ranking` lists all variables, first the `inside` ones, which are
    between their bounds."""

    def __init__(
        self,
        engine: Engine,
        watch: Watch,
        x: FloatArray,
        z: FloatArray,
        ranking: IndexArray,
        inside: int,
    ) -> None:
        self.arena = Arena()
        self.state = cython.cast(Engine, engine).state
        self.row, self.column = self.state.pivot_row, self.state.column
        self.state.watch = watch
        self.primal_pushes = self.dual_pushes = self.position = 0
        self.x, self.z = self.arena.borrow_reals(x), self.arena.borrow_reals(z)
        self.ranking, self.waiting = self.arena.borrow_integers(ranking), inside
        choose_basis(self.state, self.ranking, inside)

    def push_primals(self, last_work: float) -> int:
        """Until the watch's work reaches that. Returns how many inside variables still wait."""
        limit = cython.cast(cython.double, last_work)
        with cython.nogil:
            self.refresh()
            while self.waiting > 0 and self.state.watch.work < limit:
                self.waiting -= self.push_primal(self.ranking[self.waiting - 1])
        return self.waiting

    def push_duals(self) -> bool:
        """Returns False if it has paused."""
        with cython.nogil:
            self.refresh()
            while self.position < self.state.rows and not self.state.watch.is_due():
                self.position += self.push_dual(self.position)
        return self.position == self.state.rows

    def statuses(self) -> StatusArray:
        state = self.state
        for variable in range(state.size):
            if state.status[variable] != BASIC:
                at_upper = self.resting_place(variable) == state.upper[variable]
                state.rest(variable, UPPER if at_upper else LOWER)
        return export_bytes(state.status, 0, state.size)

    def push_dual(self, position: int) -> int:
        """Returns 0 if it must be tried again, on fresh factors."""
        z = self.z
        leaving = self.state.basic[position]
        step = z[leaving]
        if step == 0.0:
            return 1
        self.state.solve_inverse_row(position)
        self.state.watch.spend(
            2 * self.state.matrix.price(self.state.inverse_row, self.row)
            + self.state.solve_work(self.state.inverse_row.count)
        )
        blocker, entering = self.dual_blocker(step), -1
        if blocker >= 0:
            entering = self.row.variable[blocker]
            self.state.solve_column(entering)
            if not self.is_sound(position, entering):
                return not self.refresh()
            step = z[entering] / self.row.value[blocker]
        for k in range(self.row.count):
            variable, change = self.row.variable[k], -step * self.row.value[k]
            room = self.dual_room(variable, change)
            z[variable] = z[variable] + change if fabs(change) < room else 0.0
        z[leaving] -= step
        if entering >= 0:
            z[entering] = 0.0
            self.state.watch.spend(self.state.pivot_work())
            self.state.pivot(position, entering, LOWER, 0.0)
        self.dual_pushes += 1
        self.refresh()
        return 1

    def dual_blocker(self, step: float) -> int:
        """The place in the pivot row of the largest entry among those that block first, or -1."""
        share = 1.0
        for k in range(self.row.count):
            if fabs(self.row.value[k]) > LEAST_PUSH_PIVOT:
                change = -step * self.row.value[k]
                room = self.dual_room(self.row.variable[k], change) + LEEWAY
                if room < share * fabs(change):
                    share = room / fabs(change)
        blocker, largest = -1, LEAST_PUSH_PIVOT
        for k in range(self.row.count if share < 1.0 else 0):
            if fabs(self.row.value[k]) > largest:
                change = -step * self.row.value[k]
                if self.dual_room(self.row.variable[k], change) <= share * fabs(change):
                    blocker, largest = k, fabs(self.row.value[k])
        return blocker

    def dual_room(self, variable: int, change: float) -> float:
        """How far the reduced cost may move in the direction of `change`."""
        bound = self.state.lower[variable] if change > 0.0 else self.state.upper[variable]
        return INFINITY if self.x[variable] == bound else fabs(self.z[variable])

    def push_primal(self, variable: int) -> int:
        """Returns 0 if it must be tried again, on fresh factors."""
        x = self.x
        target = self.resting_place(variable)
        step = target - x[variable]
        if step == 0.0 or self.state.status[variable] == BASIC:
            return 1
        self.state.solve_column(variable)
        self.state.watch.spend(self.state.solve_work(self.column.count))
        position, leaving, bound = self.primal_blocker(step), -1, 0.0
        if position >= 0:
            self.state.solve_inverse_row(position)
            if not self.is_sound(position, variable):
                return not self.refresh()
            leaving = self.state.basic[position]
            falls = step * self.column.value[position] > 0.0
            bound = self.state.lower[leaving] if falls else self.state.upper[leaving]
            bound = bound if self.z[leaving] == 0.0 else x[leaving]
            step = (x[leaving] - bound) / self.column.value[position]
            target = x[variable] + step
        for k in range(self.column.count):
            basic = self.state.basic[self.column.index[k]]
            moved = x[basic] - step * self.column.value[self.column.index[k]]
            if self.z[basic] == 0.0:
                x[basic] = min(max(moved, self.state.lower[basic]), self.state.upper[basic])
        x[variable] = target
        if leaving >= 0:
            x[leaving] = bound
            self.state.watch.spend(self.state.solve_work(self.state.inverse_row.count))
            self.state.pivot(position, variable, LOWER, 0.0)
        self.primal_pushes += 1
        self.refresh()
        return 1

    def primal_blocker(self, step: float) -> int:
        """The position of the column's largest entry among those that block first, or -1."""
        basic = self.state.basic
        share = 1.0
        for k in range(self.column.count):
            position = self.column.index[k]
            if fabs(self.column.value[position]) > LEAST_PUSH_PIVOT:
                change = -step * self.column.value[position]
                room = self.primal_room(basic[position], change) + LEEWAY
                if room < share * fabs(change):
                    share = room / fabs(change)
        blocker, largest = -1, LEAST_PUSH_PIVOT
        for k in range(self.column.count if share < 1.0 else 0):
            position = self.column.index[k]
            if fabs(self.column.value[position]) > largest:
                change = -step * self.column.value[position]
                if self.primal_room(basic[position], change) <= share * fabs(change):
                    blocker, largest = position, fabs(self.column.value[position])
        return blocker

    def primal_room(self, variable: int, change: float) -> float:
        """How far the value may move in the direction of `change`."""
        if self.z[variable] != 0.0:
            return 0.0
        if change > 0.0:
            return self.state.upper[variable] - self.x[variable]
        return self.x[variable] - self.state.lower[variable]

    def resting_place(self, variable: int) -> float:
        """The nearer bound, or zero for a free variable."""
        lower, upper = self.state.lower[variable], self.state.upper[variable]
        if lower == -INFINITY and upper == INFINITY:
            return 0.0
        return lower if self.x[variable] - lower <= upper - self.x[variable] else upper

    def is_sound(self, position: int, entering: int) -> int:
        by_row = self.state.matrix.dot_column(entering, self.state.inverse_row.value)
        return self.state.pivot_is_sound(self.state.column.value[position], by_row)

    def refresh(self) -> int:
        """Factorises if that is due, and returns whether it was."""
        if self.state.factored:
            return 0
        self.state.factorize()
        return 1
