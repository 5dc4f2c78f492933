"""CHOLMOD's column-by-column L D Lᵀ, through scikit-sparse 0.4: the faster on very sparse factors.

It cannot regularise a pivot. After the first lost pivot, our own factorisation does all the rest.
"""

import numpy as np
from scipy.sparse import csc_matrix
from sksparse.cholmod import CholmodError, analyze

from sparsimplex.arguments import FloatArray
from sparsimplex.cholesky.pattern import Pattern
from sparsimplex.cholesky.supernodal import Supernodal
from sparsimplex.watching.watch import Watch


class Cholmod:
    """For matrices with that triangle, in pivot order."""

    def __init__(self, triangle: Pattern, fallback: Supernodal) -> None:
        start, index = triangle.arrays()
        self.matrix = csc_matrix(
            (np.arange(len(index), dtype=float), index, start), (triangle.size,) * 2
        )
        self.matrix.sort_indices()
        self.sorting, self.diagonal = self.matrix.data.astype(np.intp), start[:-1].astype(np.intp)
        self.factor = analyze(self.matrix, mode="simplicial", ordering_method="natural")
        self.fallback = fallback

    @property
    def name(self) -> str:
        return "cholmod" if self.factor else f"cholmod, then {self.fallback.name}"

    def factorize(self, entries: FloatArray, shift: float, watch: Watch) -> int:
        if self.factor and not self.try_factorize(entries, shift):
            self.factor = None
        return 0 if self.factor else self.fallback.factorize(entries, shift, watch)

    def try_factorize(self, entries: FloatArray, shift: float) -> bool:
        """Factorises without the shift. Returns whether every pivot is too large to need it."""
        entries.take(self.sorting, out=self.matrix.data, mode="clip")
        try:
            self.factor.cholesky_inplace(self.matrix)
        except CholmodError:
            return False
        with np.errstate(all="ignore"):
            return bool((self.factor.D() / entries.take(self.diagonal)).min() > shift)

    def solve(self, vector: FloatArray) -> None:
        if self.factor:
            vector[:] = self.factor.solve_LDLt(vector)
        else:
            self.fallback.solve(vector)
