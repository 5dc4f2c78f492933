"""Solvers that keep a model between edits, behind one interface. Each uses its own bulk calls.

Indices are arrays of 32-bit integers. `solve` gives the optimum, or None if there is none.
"""

from math import inf
from typing import Any

import numpy as np

from sparsimplex import Model, Solver


class Sparsimplex:
    def __init__(self, model: Model) -> None:
        self.solver = solver = Solver(model, threads=1)
        self.set_costs, self.set_col_bounds = solver.set_costs, solver.set_col_bounds
        self.set_row_bounds = solver.set_row_bounds

    def set_column(self, col: int, rows: Any, values: Any) -> None:
        self.solver.set_coefficients(rows, col, values)

    def add_row(self, row: Any, lower: float, upper: float) -> None:
        self.solver.add_rows(row, lower, upper)

    def add_col(self, cost: float, column: Any) -> None:
        self.solver.add_cols(cost, column)

    def solve(self) -> float | None:
        self.result = self.solver.solve()
        return self.result.objective

    def x(self) -> Any:
        return self.result.x

    def duals(self) -> Any:
        return self.result.duals

    def iterations(self) -> int:
        return self.result.iterations


class Highs:
    def __init__(self, model: Model) -> None:
        import highspy

        self.highs, self.optimal = highspy.Highs(), highspy.HighsModelStatus.kOptimal
        for name, value in {"output_flag": False, "parallel": "off", "solver": "simplex"}.items():
            self.highs.setOptionValue(name, value)
        (rows, cols), A, none = model.shape, model.A, np.empty(0, np.int32)
        self.highs.addRows(rows, model.row_lower, model.row_upper, 0, none, none, np.empty(0))
        bounds = model.col_lower, model.col_upper
        self.highs.addCols(cols, model.c, *bounds, A.nnz, A.indptr[:-1], A.indices, A.data)

    def set_costs(self, cols: Any, values: Any) -> None:
        self.highs.changeColsCost(len(cols), cols, values)

    def set_col_bounds(self, cols: Any, lower: Any, upper: Any) -> None:
        self.highs.changeColsBounds(len(cols), cols, lower, upper)

    def set_row_bounds(self, rows: Any, lower: Any, upper: Any) -> None:
        self.highs.changeRowsBounds(len(rows), rows, lower, upper)

    def set_column(self, col: int, rows: Any, values: Any) -> None:
        for row, value in zip(rows.tolist(), values.tolist(), strict=True):
            self.highs.changeCoeff(row, col, value)

    def add_row(self, row: Any, lower: float, upper: float) -> None:
        cols = row.nonzero()[0]
        self.highs.addRow(lower, upper, len(cols), cols, row[cols])

    def add_col(self, cost: float, column: Any) -> None:
        rows = column.nonzero()[0]
        self.highs.addCol(cost, 0.0, inf, len(rows), rows, column[rows])

    def solve(self) -> float | None:
        self.highs.run()
        solved = self.highs.getModelStatus() == self.optimal
        return self.highs.getObjectiveValue() if solved else None

    def x(self) -> Any:
        return np.array(self.highs.getSolution().col_value)

    def duals(self) -> Any:
        return np.array(self.highs.getSolution().row_dual)

    def iterations(self) -> int:
        return self.highs.getInfo().simplex_iteration_count


class Glpk:
    """GLPK does not choose its method, so each loop is run with both."""

    def __init__(self, model: Model, dual: bool) -> None:
        import swiglpk

        self.glpk = glpk = swiglpk
        self.lp, self.settings, self.counted = glpk.glp_create_prob(), glpk.glp_smcp(), 0
        glpk.glp_term_out(glpk.GLP_OFF)
        glpk.glp_init_smcp(self.settings)
        self.settings.meth = glpk.GLP_DUALP if dual else glpk.GLP_PRIMAL
        (rows, cols), A = model.shape, model.A
        if rows:
            glpk.glp_add_rows(self.lp, rows)
        glpk.glp_add_cols(self.lp, cols)
        self.set_row_bounds(np.arange(rows), model.row_lower, model.row_upper)
        self.set_col_bounds(np.arange(cols), model.col_lower, model.col_upper)
        self.set_costs(np.arange(cols), model.c)
        for col in range(cols):
            part = slice(*A.indptr[col : col + 2])
            self.set_column(col, A.indices[part], A.data[part])

    def __del__(self) -> None:
        self.glpk.glp_delete_prob(self.lp)

    def _bounds(self, lower: float, upper: float) -> tuple[int, float, float]:
        glpk = self.glpk
        if lower == -inf:
            return glpk.GLP_FR if upper == inf else glpk.GLP_UP, lower, upper
        if upper == inf:
            return glpk.GLP_LO, lower, upper
        return glpk.GLP_FX if lower == upper else glpk.GLP_DB, lower, upper

    def _line(self, places: Any, values: Any) -> tuple[int, Any, Any]:
        indices, entries = (
            self.glpk.intArray(len(places) + 1),
            self.glpk.doubleArray(len(places) + 1),
        )
        for k, (place, value) in enumerate(zip(places.tolist(), values.tolist(), strict=True), 1):
            indices[k], entries[k] = place + 1, value
        return len(places), indices, entries

    def set_costs(self, cols: Any, values: Any) -> None:
        for col, value in zip(cols.tolist(), values.tolist(), strict=True):
            self.glpk.glp_set_obj_coef(self.lp, col + 1, value)

    def set_col_bounds(self, cols: Any, lower: Any, upper: Any) -> None:
        for col, *bounds in zip(cols.tolist(), lower.tolist(), upper.tolist(), strict=True):
            self.glpk.glp_set_col_bnds(self.lp, col + 1, *self._bounds(*bounds))

    def set_row_bounds(self, rows: Any, lower: Any, upper: Any) -> None:
        for row, *bounds in zip(rows.tolist(), lower.tolist(), upper.tolist(), strict=True):
            self.glpk.glp_set_row_bnds(self.lp, row + 1, *self._bounds(*bounds))

    def set_column(self, col: int, rows: Any, values: Any) -> None:
        self.glpk.glp_set_mat_col(self.lp, col + 1, *self._line(rows, values))

    def add_row(self, row: Any, lower: float, upper: float) -> None:
        new, cols = self.glpk.glp_add_rows(self.lp, 1), row.nonzero()[0]
        self.glpk.glp_set_mat_row(self.lp, new, *self._line(cols, row[cols]))
        self.glpk.glp_set_row_bnds(self.lp, new, *self._bounds(lower, upper))

    def add_col(self, cost: float, column: Any) -> None:
        new, rows = self.glpk.glp_add_cols(self.lp, 1), column.nonzero()[0]
        self.set_column(new - 1, rows, column[rows])
        self.glpk.glp_set_col_bnds(self.lp, new, *self._bounds(0.0, inf))
        self.glpk.glp_set_obj_coef(self.lp, new, cost)

    def solve(self) -> float | None:
        glpk = self.glpk
        if glpk.glp_simplex(self.lp, self.settings):  # an edit has made the basis singular
            glpk.glp_adv_basis(self.lp, 0)
            glpk.glp_simplex(self.lp, self.settings)
        solved = glpk.glp_get_status(self.lp) == glpk.GLP_OPT
        return glpk.glp_get_obj_val(self.lp) if solved else None

    def x(self) -> Any:
        return np.array(self.glpk.get_col_primals(self.lp))

    def duals(self) -> Any:
        return np.array(self.glpk.get_row_duals(self.lp))

    def iterations(self) -> int:
        before, self.counted = self.counted, self.glpk.glp_get_it_cnt(self.lp)
        return self.counted - before
