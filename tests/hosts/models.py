"""A model that takes a solve through all that could disturb its host."""

import numpy as np
import scipy.sparse as sp

from sparsimplex import Model


def cube(side):
    """A covering LP on a grid. The barrier wins, and from a side of 18 on it dissects its graph."""
    random, line = np.random.default_rng(0), sp.eye(side, k=1) + sp.eye(side, k=-1)
    A = sp.csc_matrix(sp.kronsum(sp.kronsum(line, line), line) + sp.eye(side**3))
    A.eliminate_zeros()
    A.data = random.uniform(0.5, 1.5, A.nnz)
    return Model(random.uniform(1, 2, side**3), A, row_lower=random.uniform(1, 2, side**3))
