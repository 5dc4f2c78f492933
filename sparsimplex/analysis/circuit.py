"""Proves with one factorisation that the members of a conflict are needed.

A Farkas vector of any part of a conflict weighs the columns that have no bound in it by zero: one
equation for each. If those equations fix the vector but for its length, every part that conflicts
has all the members whose weight is not zero (Gleeson & Ryan 1990). The set is then a *circuit*.

The unknowns are the factors by which the entries of the given vector might change, and each
equation is divided by the total size of its terms. So nothing depends on the model's units.
"""

from contextlib import suppress
from typing import NamedTuple

import numpy as np
from numpy.linalg import LinAlgError
from scipy import sparse

from sparsimplex.analysis.form import Mask
from sparsimplex.analysis.residuals import DEPENDENCE
from sparsimplex.arguments import FloatArray, matrix_columns
from sparsimplex.basis import Basis, BasisStatus
from sparsimplex.editing.indices import Indices
from sparsimplex.lu.array_factor import ArrayFactor
from sparsimplex.lu.sparse_lu import SparseLU
from sparsimplex.model import Model
from sparsimplex.watching.watch import Watch

ROUNDING = np.finfo(np.float64).eps
# The effect of rounding on each weight is sampled so often (Kenney & Laub 1994), and a weight is
# not zero if it is so many times the largest sample. All samples fall short of the typical effect
# by that factor less than once in 1e12 times.
SAMPLES, MARGIN = 4, 1e3
# In a guess that is checked afterwards, a weight is zero under the first share of its terms, which
# is what `verify` tolerates, and an entry under the second share of the vector's largest.
PROBABLY_ZERO, PROBABLY_NOISE = DEPENDENCE, 1e-13


class _Terms(NamedTuple):
    rows: Indices  # those in the vector; the first is the largest, and its factor stays 1
    cols: Indices  # those in these rows
    shares: sparse.csr_array  # of each column's weight: a line for each of `cols`, over `rows`


def needed_members(model: Model, members: Mask, y: FloatArray) -> Mask:
    """Those without which the others are proved feasible. `y` must use just the members."""
    rows, cols, shares = _terms(model, y)
    needed = np.zeros_like(members)
    equations = shares[~members[:, cols].any(axis=0)]
    independent, determined = _pivots(equations[:, 1:])
    if not determined.all():
        return needed
    equations = equations[independent]
    errors = (abs(equations.sum(axis=1)) + ROUNDING)[:, np.newaxis]
    errors = errors * np.random.default_rng(0).standard_normal((len(errors), SAMPLES))
    try:
        changes = SparseLU(equations[:, 1:]).solve(errors)
    except LinAlgError:
        return needed
    # If rounding can move a factor that far, the equations may be dependent after all.
    if not MARGIN * abs(changes).max(initial=0.0) < 1.0:
        return needed
    needed[:, model.shape[1] + rows] = True
    uncertainty = abs(shares[:, 1:] @ changes).max(axis=1, initial=ROUNDING)
    needed[:, cols] = abs(shares.sum(axis=1)) > MARGIN * uncertainty
    return needed & members


def refined(model: Model, y: FloatArray) -> FloatArray:
    """`y` without its noise, and corrected so that the weights which nearly vanish do so."""
    y = np.where(abs(y) > PROBABLY_NOISE * abs(y).max(), y, 0.0)
    rows, _, shares = _terms(model, y)
    equations = shares[abs(shares.sum(axis=1)) <= PROBABLY_ZERO]
    independent, determined = _pivots(equations[:, 1:])
    equations = equations[independent]
    with suppress(LinAlgError):
        excess = SparseLU(equations[:, 1:][:, determined]).solve(equations.sum(axis=1))
        y[rows[1:][determined]] *= 1.0 - excess
    return y


def basis_for(model: Model, y: FloatArray) -> Basis:
    """If `y` is a circuit's, it is a row of this basis's inverse. Else a few pivots lead to one."""
    rows, cols, shares = _terms(model, y)
    weights = -shares.sum(axis=1)
    vanishes = abs(weights) <= PROBABLY_ZERO
    independent, determined = _pivots(shares[vanishes][:, 1:])
    col_status = np.full(model.shape[1], BasisStatus.LOWER)
    col_status[cols[weights < 0.0]] = BasisStatus.UPPER
    col_status[cols[vanishes][independent]] = BasisStatus.BASIC
    row_status, resting = np.full(len(y), BasisStatus.BASIC), rows[1:][determined]
    row_status[resting] = np.where(y[resting] > 0.0, BasisStatus.LOWER, BasisStatus.UPPER)
    return Basis(col_status, row_status)


def _terms(model: Model, y: FloatArray) -> _Terms:
    rows = np.flatnonzero(y)
    rows = np.roll(rows, -(abs(y) * abs(model.A).sum(axis=1))[rows].argmax())
    terms = sparse.csr_array(model.A[rows].T)
    terms.data = terms.data * y[rows][terms.indices]
    sizes = abs(terms).sum(axis=1)
    cols = np.flatnonzero(sizes)
    shares = terms[cols]
    shares.data /= sizes[cols].repeat(np.diff(shares.indptr))
    return _Terms(rows, cols, shares)


def _pivots(matrix: sparse.csr_array) -> tuple[Mask, Mask]:
    """The rows and the columns of a largest regular part, as an elimination finds it."""
    size, square = max(matrix.shape), matrix.tocsc()
    square.resize((size, size))
    positions, rows = ArrayFactor(size).factorize(
        matrix_columns("matrix", square), np.arange(size, dtype=np.int32), Watch()
    )
    pivoted = np.ones((2, size), np.bool_)
    pivoted[0, rows] = pivoted[1, positions] = False
    return pivoted[0, : matrix.shape[0]], pivoted[1, : matrix.shape[1]]
