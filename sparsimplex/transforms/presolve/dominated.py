"""Columns and rows that bounds on the duals decide.

A singleton column without an upper (or lower) bound limits its row's dual. A column whose reduced
cost keeps one sign within those limits is *dominated*, and a row whose dual does is tight. The
singletons stay in the problem, so its duals respect the limits.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.form.problem import LOWER, UPPER
    from sparsimplex.native.arrays import INFINITY, Arena, fabs
    from sparsimplex.transforms.presolve.fixed_column import fix_column
    from sparsimplex.transforms.presolve.store import Store
    from sparsimplex.transforms.presolve.tight_row import make_tight

# The dual bound that a singleton implies makes its own reduced cost zero. So a singleton counts as
# dominated only by more than this share of its cost, which rounding cannot explain.
DOMINANCE_MARGIN = 1e-9
# A dual limited to beyond this keeps its sign even within the solver's tolerance.
CLEAR_DUAL = 1e-5


class DualBounds:
    def __init__(self, rows: int) -> None:
        self.arena = Arena()
        self.lower = self.arena.reals(rows)
        self.upper = self.arena.reals(rows)

    def reduce(self, store: Store) -> int:
        if not self.derive(store):
            return 0
        fixed = 0
        for col in range(store.col_count):
            if store.cols.alive[col] and not store.unbounded:
                fixed += self.fix_if_dominated(store, col)
        for row in range(store.row_count):
            if store.rows.alive[row] and not store.is_equation(row):
                self.tighten_row(store, row)
        return fixed

    def derive(self, store: Store) -> bool:
        """Returns whether any singleton gave a limit."""
        for row in range(store.row_count):
            self.lower[row] = -INFINITY if store.upper[store.col_count + row] < INFINITY else 0.0
            self.upper[row] = INFINITY if store.lower[store.col_count + row] > -INFINITY else 0.0
        found = False
        for col in range(store.col_count):
            first = store.cols.start[col]
            if store.cols.end[col] != first + 1 or store.upper[col] - store.lower[col] < INFINITY:
                continue
            row, entry = store.cols.index[first], store.cols.value[first]
            if (store.upper[col] == INFINITY) == (entry > 0.0):
                self.upper[row] = min(self.upper[row], store.cost[col] / entry)
            else:
                self.lower[row] = max(self.lower[row], store.cost[col] / entry)
            found = True
        return found

    def fix_if_dominated(self, store: Store, col: int) -> int:
        least = most = store.cost[col]
        for k in range(store.cols.start[col], store.cols.end[col]):
            row, entry = store.cols.index[k], store.cols.value[k]
            one, other = entry * self.lower[row], entry * self.upper[row]
            least -= max(one, other)
            most -= min(one, other)
        margin = 0.0
        if store.cols.length(col) == 1:
            margin = DOMINANCE_MARGIN * (1.0 + fabs(store.cost[col]))
        if least >= margin and store.lower[col] > -INFINITY:
            return fix_column(store, col, LOWER)
        if most <= -margin and store.upper[col] < INFINITY:
            return fix_column(store, col, UPPER)
        return 0

    def tighten_row(self, store: Store, row: int) -> int:
        variable = store.col_count + row
        if self.lower[row] > CLEAR_DUAL and store.lower[variable] > -INFINITY:
            return make_tight(store, row, LOWER)
        if self.upper[row] < -CLEAR_DUAL and store.upper[variable] < INFINITY:
            return make_tight(store, row, UPPER)
        return 0
