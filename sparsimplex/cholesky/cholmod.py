"""CHOLMOD's column-by-column L D Lᵀ, through scikit-sparse 0.4: the faster on very sparse factors.

It cannot mend a pivot, so at the first that it loses our own factorisation takes over for good.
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

    def __init__(self, triangle: Pattern, reserve: Supernodal) -> None:
        start, index = triangle.arrays()
        self.matrix = csc_matrix(
            (np.arange(len(index), dtype=float), index, start), (triangle.size,) * 2
        )
        self.matrix.sort_indices()
        self.sorting, self.diagonal = self.matrix.data.astype(np.intp), start[:-1].astype(np.intp)
        self.factor = analyze(self.matrix, mode="simplicial", ordering_method="natural")
        self.reserve = reserve

    @property
    def name(self) -> str:
        return "cholmod" if self.factor else f"cholmod, then {self.reserve.name}"

    def factorize(self, entries: FloatArray, shift: float, watch: Watch) -> int:
        if self.factor and not self.is_sound(entries, shift):
            self.factor = None
        return 0 if self.factor else self.reserve.factorize(entries, shift, watch)

    def is_sound(self, entries: FloatArray, shift: float) -> bool:
        """Whether every pivot is beyond the shift, and so does without it."""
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
            self.reserve.solve(vector)
