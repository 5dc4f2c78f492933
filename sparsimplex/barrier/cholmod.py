"""All that we ask of scikit-sparse 0.4: Cholesky factors of `G Gᵀ + shift I`, for one pattern."""

from scipy.sparse import csc_array, csc_matrix

from sparsimplex.arguments import FloatArray
from sparsimplex.installation.extras import importing_extra

with importing_extra(
    "barrier",
    'method "barrier" needs SuiteSparse (on Debian, the packages libsuitesparse-dev and '
    "libopenblas-dev), and then scikit-sparse 0.4.16",
):
    from sksparse.cholmod import (
        CholmodNotPositiveDefiniteError,
        CholmodOutOfMemoryError,
        CholmodTooLargeError,
        analyze_AAt,
    )

TOO_LARGE = (CholmodOutOfMemoryError, CholmodTooLargeError)


class Cholesky:
    """Orders and analyses the pattern of `G`, whose indices must be sorted, once."""

    def __init__(self, pattern: csc_array) -> None:
        self.matrix = csc_matrix(pattern, copy=True)
        self.factor = analyze_AAt(self.matrix, mode="supernodal")

    def factorize(self, entries: FloatArray, shift: float) -> bool:
        """Takes new entries of `G`. Returns False if rounding made a pivot negative."""
        self.matrix.data = entries
        try:
            self.factor.cholesky_AAt_inplace(self.matrix, shift)
        except CholmodNotPositiveDefiniteError:
            return False
        return True

    def solve(self, right_side: FloatArray) -> FloatArray:
        """For a vector, or for each column of a matrix."""
        solution: FloatArray = self.factor.solve_A(right_side)
        return solution
