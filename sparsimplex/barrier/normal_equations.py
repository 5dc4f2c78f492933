"""Solves `A Θ Aᵀ dy = r` for a positive diagonal Θ, whatever the rank of A.

What is factorised is only near that matrix: it is scaled to a unit diagonal and shifted, and its
dense columns are left out and brought back by the Sherman-Morrison-Woodbury formula. Conjugate
gradients on the true matrix make up the difference.
"""

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csc_array

from sparsimplex.arguments import FloatArray
from sparsimplex.barrier.cholmod import Cholesky

# On a unit diagonal, the least shift that outweighs the rounding of a zero pivot.
FIRST_SHIFT = 1e-15
# Without its dense columns the matrix may be singular, and Woodbury's formula divides by the shift.
FIRST_SHIFT_WITH_DENSE = 1e-11
# A negative pivot raises the shift for good, but gently, since every digit of it costs accuracy.
SHIFT_GROWTH = 3.0
LARGEST_SHIFT = 1e-4
# A column is dense if it has this many entries, and this many times those of the mean column.
DENSE_LENGTH = 300
DENSE_RATIO = 10.0
# Each dense column costs a solve for each factorisation; only the longest are worth it.
MOST_DENSE = 200
# Conjugate gradients end after so many steps, or so many in a row that do not halve the residual.
MOST_GRADIENT_STEPS = 20
MOST_IDLE_STEPS = 3


class NormalEquations:
    def __init__(self, matrix: csc_array) -> None:
        matrix = matrix.sorted_indices()
        self.matrix, self.transposed, self.squares = matrix, matrix.T, matrix.power(2)
        self.is_dense = dense_columns(matrix)
        self.sparse = matrix[:, ~self.is_dense]
        self.dense = matrix[:, self.is_dense].toarray()
        self.shift = FIRST_SHIFT_WITH_DENSE if self.dense.size else FIRST_SHIFT
        self.cholesky = Cholesky(self.sparse)

    def factorize(self, theta: FloatArray) -> None:
        """Raises `LinAlgError` if no shift helps."""
        self.theta = theta
        diagonal, root = self.squares @ theta, np.sqrt(theta)
        self.row_scale = 1.0 / np.sqrt(np.where(diagonal > 0.0, diagonal, 1.0))
        entries = self.sparse.data * self.row_scale[self.sparse.indices]
        entries *= np.repeat(root[~self.is_dense], np.diff(self.sparse.indptr))
        while not self.cholesky.factorize(entries, self.shift):
            self.shift *= SHIFT_GROWTH
            if self.shift > LARGEST_SHIFT:
                raise np.linalg.LinAlgError("the normal equations are not positive definite")
        if self.dense.size:
            dense = self.row_scale[:, None] * self.dense * root[self.is_dense]
            self.solved_dense = self.cholesky.solve(dense)
            self.capacitance = np.eye(dense.shape[1]) + dense.T @ self.solved_dense

    def precondition(self, residual: FloatArray) -> FloatArray:
        scaled = self.row_scale * residual
        solution = self.cholesky.solve(scaled)
        if self.dense.size:
            weights = np.linalg.solve(self.capacitance, self.solved_dense.T @ scaled)
            solution -= self.solved_dense @ weights
        return self.row_scale * solution

    def solve(
        self, primal_side: FloatArray, dual_side: FloatArray, tolerance: float
    ) -> tuple[FloatArray, FloatArray]:
        """`dx = Θ (Aᵀ dy - dual_side)` and `dy`, with `A dx` near `primal_side`.

        `dx` is built up along with `dy`, since computing it afterwards would cancel its digits.
        """
        dx, dy = -self.theta * dual_side, np.zeros_like(primal_side)
        residual = primal_side - self.matrix @ dx
        best, least, idle = (dx, dy), np.inf, 0
        direction, product = dy, 1.0
        for _ in range(MOST_GRADIENT_STEPS):
            guess = self.precondition(residual)
            before, product = product, float(residual @ guess)
            direction = guess + (product / before) * direction
            priced = self.transposed @ direction
            move = self.theta * priced
            curvature = priced @ move
            if not (product > 0.0 and curvature > 0.0):
                break
            dx, dy = dx + (product / curvature) * move, dy + (product / curvature) * direction
            residual = primal_side - self.matrix @ dx
            error = np.abs(residual).max()
            idle = 0 if error < 0.5 * least else idle + 1
            if error < least:
                best, least = (dx, dy), error
            if error <= tolerance or idle == MOST_IDLE_STEPS:
                break
        return best


def dense_columns(matrix: csc_array) -> NDArray[np.bool_]:
    lengths = np.diff(matrix.indptr)
    limit = max(DENSE_LENGTH, DENSE_RATIO * lengths.mean())
    if len(lengths) > MOST_DENSE:
        limit = max(limit, np.partition(lengths, -MOST_DENSE - 1)[-MOST_DENSE - 1])
    return np.asarray(lengths > limit)
