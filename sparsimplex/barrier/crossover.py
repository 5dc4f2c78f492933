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

# A smaller entry never blocks a push: the simplex repairs that more cheaply than a bad basis. For a
# primal push the number is relative to the column, and smaller, since B⁻¹ amplifies what it leaves.
LEAST_PRIMAL_PIVOT, LEAST_DUAL_PIVOT = 1e-7, 1e-5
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
        self.side = self.arena.reals(self.state.size)
        self.candidates = self.arena.integers(self.state.size)
        choose_basis(self.state, self.ranking, inside)

    def replace_elastic_slacks(self) -> int:
        """An equation with singleton columns of both signs gets one of those for its basic slack.

        The two rows of an absolute value have no basis with the slack of their joined row. Other
        models are better off with it, as a penalty's column would give the row a huge dual.
        """
        state, arena, cols = self.state, Arena(), self.state.cols
        start, row, value = self.state.matrix.start, self.state.matrix.row, self.state.matrix.value
        rising, falling = arena.integers(state.rows), arena.integers(state.rows)
        for col in range(cols):
            if start[col + 1] == start[col] + 1 and state.upper[col] == INFINITY:
                if value[start[col]] > LEAST_DUAL_PIVOT:
                    rising[row[start[col]]] = col + 1
                elif value[start[col]] < -LEAST_DUAL_PIVOT:
                    falling[row[start[col]]] = col + 1
        for position in range(state.rows):
            slack = state.basic[position]
            if slack >= cols and state.lower[slack] == state.upper[slack]:
                one, other = rising[slack - cols] - 1, falling[slack - cols] - 1
                if min(one, other) >= 0:
                    nearer = one if fabs(self.z[one]) <= fabs(self.z[other]) else other
                    state.exchange(position, nearer, LOWER)
                    state.factored = False
        return 0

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
            if self.position == 0:
                self.find_sides()
            while self.position < self.state.rows and not self.state.watch.is_due():
                self.position += self.push_dual(self.position)
        return self.position == self.state.rows

    def find_sides(self) -> None:
        for variable in range(self.state.size):
            at_lower = 1.0 if self.x[variable] == self.state.lower[variable] else 0.0
            at_upper = 1.0 if self.x[variable] == self.state.upper[variable] else 0.0
            self.side[variable] = at_lower - at_upper

    def describe(self) -> str:
        return f"crossover, {self.primal_pushes + self.dual_pushes:,} pushes"

    def statuses(self) -> StatusArray:
        state = self.state
        for variable in range(state.size):
            if state.status[variable] != BASIC:
                at_upper = self.resting_place(variable) == state.upper[variable]
                state.rest(variable, UPPER if at_upper else LOWER)
        return export_bytes(state.status, 0, state.size)

    def push_dual(self, position: int) -> int:
        """Returns 0 if it must be tried again, on fresh factors."""
        z, side = self.z, self.side
        leaving = self.state.basic[position]
        step = z[leaving]
        if step == 0.0:
            return 1
        self.state.solve_inverse_row(position)
        work = 2 * self.state.matrix.price(self.state.inverse_row, self.row)
        self.state.watch.spend(work + self.state.solve_work(self.state.inverse_row.count))
        blocker, entering = self.dual_blocker(step), -1
        if blocker >= 0:
            entering = self.row.variable[blocker]
            self.state.matrix.load_column(entering, self.column)
            pivot = self.state.factor.solve_for_pivot(self.column)
            if not self.state.pivot_is_sound(pivot, self.row.value[blocker]):
                return not self.refresh()
            step = z[entering] / self.row.value[blocker]
        listed, value = self.row.variable, self.row.value
        for k in range(self.row.count):
            own = side[listed[k]]
            z[listed[k]] = own * max(own * (z[listed[k]] - step * value[k]), 0.0)
        z[leaving] -= step
        if entering >= 0:
            z[entering] = 0.0
            self.column.clear()
            self.column.push(position, self.row.value[blocker])
            self.state.watch.spend(self.state.pivot_work())
            self.state.pivot(position, entering, LOWER, 0.0)
        self.dual_pushes += 1
        self.refresh()
        return 1

    def dual_blocker(self, step: float) -> int:
        """The place in the pivot row of the largest entry among those that block first, or -1."""
        listed, value, z, side = self.row.variable, self.row.value, self.z, self.side
        reach, sign, count = fabs(step), 1.0 if step > 0.0 else -1.0, 0
        for k in range(self.row.count):
            if fabs(z[listed[k]]) <= reach * fabs(value[k]):
                size = fabs(value[k])
                if size > LEAST_DUAL_PIVOT and sign * side[listed[k]] * value[k] >= 0.0:
                    reach = min(reach, (fabs(z[listed[k]]) + LEEWAY) / size)
                    self.candidates[count] = k
                    count += 1
        blocker, largest = -1, 0.0
        for found in range(count if reach < fabs(step) else 0):
            k = self.candidates[found]
            if fabs(value[k]) > largest and fabs(z[listed[k]]) <= reach * fabs(value[k]):
                blocker, largest = k, fabs(value[k])
        return blocker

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
            by_row = self.state.matrix.dot_column(variable, self.state.inverse_row.value)
            if not self.state.pivot_is_sound(self.column.value[position], by_row):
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
        basic, index, value = self.state.basic, self.column.index, self.column.value
        largest, count = 1.0, 0
        for k in range(self.column.count):
            change = -step * value[index[k]]
            largest = max(largest, fabs(value[index[k]]))
            self.candidates[count] = index[k]
            count += 1 if self.primal_room(basic[index[k]], change) < fabs(change) else 0
        share, largest = 1.0, LEAST_PRIMAL_PIVOT * largest
        for k in range(count):
            position = self.candidates[k]
            if fabs(value[position]) > largest:
                change = -step * value[position]
                room = self.primal_room(basic[position], change) + LEEWAY
                share = min(share, room / fabs(change))
        blocker = -1
        for k in range(count if share < 1.0 else 0):
            position = self.candidates[k]
            if fabs(value[position]) > largest:
                change = -step * value[position]
                if self.primal_room(basic[position], change) <= share * fabs(change):
                    blocker, largest = position, fabs(value[position])
        return blocker

    def primal_room(self, variable: int, change: float) -> float:
        """How far the value may move in the direction of `change`."""
        above = self.state.upper[variable] - self.x[variable]
        below = self.x[variable] - self.state.lower[variable]
        room = above if change > 0.0 else below
        return room if self.z[variable] == 0.0 else 0.0

    def resting_place(self, variable: int) -> float:
        """The nearer bound, or zero for a free variable."""
        lower, upper = self.state.lower[variable], self.state.upper[variable]
        if lower == -INFINITY and upper == INFINITY:
            return 0.0
        return lower if self.x[variable] - lower <= upper - self.x[variable] else upper

    def refresh(self) -> int:
        """Factorises if that is due, and returns whether it was."""
        if self.state.factored:
            return 0
        self.state.factorize()
        return 1
