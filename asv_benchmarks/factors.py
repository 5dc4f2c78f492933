"""The LU of a model's optimal basis: factorise, solve and update."""

import numpy as np
from scipy import sparse

from sparsimplex import BasisStatus, SparseLU, solve

from .models import load

MODELS = ["dispatch", "multicommodity", "planning", "25fv47", "maros-r7", "pilot"]
UPDATES = 50


def optimal_basis(name):
    """The columns of `[A, -I]`, and which of them are basic at the optimum."""
    model = load(name)
    basis = solve(model).basis
    columns = sparse.csc_array(sparse.hstack([model.A, -sparse.identity(model.shape[0])]))
    return columns, np.concatenate([basis.col_status, basis.row_status]) == BasisStatus.BASIC


class Factors:
    param_names = ("model",)
    params = (MODELS,)

    def setup(self, model):
        columns, is_basic = optimal_basis(model)
        self.matrix = columns[:, np.flatnonzero(is_basic)]
        self.lu = SparseLU(self.matrix)
        self.dense = np.ones(self.matrix.shape[0])
        self.unit = np.zeros_like(self.dense)
        self.unit[len(self.unit) // 2] = 1.0

    def time_factorise(self, model):
        SparseLU(self.matrix)

    def time_solve_dense(self, model):
        self.lu.solve(self.dense)

    def time_solve_sparse(self, model):
        self.lu.solve(self.unit)

    def time_solve_transposed_dense(self, model):
        self.lu.solve(self.dense, trans=True)

    def time_solve_transposed_sparse(self, model):
        self.lu.solve(self.unit, trans=True)


class Updates:
    param_names = ("model",)
    params = (MODELS,)
    # Updates change the factors, so every timing needs its own `setup`.
    number = 1
    warmup_time = 0

    def setup(self, model):
        columns, is_basic = optimal_basis(model)
        matrix = columns[:, np.flatnonzero(is_basic)]
        candidates = np.flatnonzero(~is_basic & (np.diff(columns.indptr) > 0))
        rehearsal, self.pivots = SparseLU(matrix), []
        for entering in candidates[:: len(candidates) // UPDATES][:UPDATES]:
            column = columns[:, [entering]].toarray().ravel()
            position = int(np.abs(rehearsal.solve(column)).argmax())
            rehearsal.replace_column(position, column)
            self.pivots.append((position, column))
        self.lu = SparseLU(matrix)

    def time_fifty_updates(self, model):
        for position, column in self.pivots:
            self.lu.replace_column(position, column)
