"""The conditions of a proof, as residuals that do not depend on the model's units.

A sum is measured against the total size of its own terms (Oettli & Prager 1964), and against the
tolerance as a ceiling; but a primal tolerance wider than the default is meant in the model's own
units, so each size then counts as 1 or more. Variable `j < n` is column `j`, and
variable `n + i` is row `i`.
"""

from math import fsum

import numpy as np
from scipy import sparse

from sparsimplex.arguments import FloatArray
from sparsimplex.model import Model
from sparsimplex.options import DEFAULT_TOLERANCE

# A floating-point sum is uncertain by this share of its terms' sizes: a few roundings.
ROUNDING = 1e-15
# A multiplier that nothing limits, and a sum that must vanish in a certificate, may keep this share
# of its terms' sizes: the rounding of a whole solve.
CANCELLATION = 1e-13
# Smaller numbers are about to underflow, and have lost their digits.
UNDERFLOW = 1e-294
# What 0.3 - 0.1 - 0.2 leaves is under this size, and has at most so many significant bits.
LARGEST_NEAR_ZERO = 1e-12
NEAR_ZERO_BITS = 6


class Residuals:
    """Each method returns fields of a `Verification`."""

    def __init__(self, model: Model, primal_tolerance: float, dual_tolerance: float) -> None:
        self.model, self.cols = model, model.shape[1]
        self.primal_tolerance, self.dual_tolerance = primal_tolerance, dual_tolerance
        self.rows_of, self.cols_of = _RowSums(model.A.tocsr()), _RowSums(model.A.T)
        self.least_size = 1.0 if primal_tolerance > DEFAULT_TOLERANCE else 0.0
        self.sense = -1.0 if model.maximize else 1.0
        self.lower = np.concatenate((model.col_lower, model.row_lower))
        self.upper = np.concatenate((model.col_upper, model.row_upper))

    def crossing(self) -> float:
        """By how much a pair of bounds crosses beyond rounding, relative to their size."""
        crossed = self.lower > self.upper
        lower, upper = self.lower[crossed], self.upper[crossed]
        size = np.minimum(abs(lower), abs(upper))
        return _largest(
            _scaled_residual(
                lower - upper - ROUNDING * size - _near_zero(lower, upper), size + self.least_size
            )
        )

    def feasibility(self, x: FloatArray) -> dict[str, float]:
        """The rows must hold for `x` itself, and against their terms once it is in its bounds."""
        cols, lower, upper = self.cols, self.lower, self.upper
        outside = _violation(x, lower[:cols], upper[:cols]) - ROUNDING * abs(x)
        inside = self.within_bounds(x)
        violation, size = self.row_violations(inside)
        plain = violation if np.array_equal(x, inside) else self.row_violations(x)[0]
        if (violation > self.primal_tolerance * size).any():
            violation = violation - self.tiny_coefficients() @ abs(inside)
        return {
            "bound_violation": max(_largest(outside), self.crossing()),
            "row_violation": _largest(plain, violation / (size + self.least_size + UNDERFLOW)),
        }

    def tiny_coefficients(self) -> sparse.coo_array:
        """The sizes of the entries that are rounding beside both their row's and their column's."""
        sizes = abs(self.model.A).tocoo()
        of_row, of_col = np.zeros(sizes.shape[0]), np.zeros(sizes.shape[1])
        np.maximum.at(of_row, sizes.row, sizes.data)
        np.maximum.at(of_col, sizes.col, sizes.data)
        sizes.data *= sizes.data <= ROUNDING * np.minimum(of_row[sizes.row], of_col[sizes.col])
        return sizes

    def within_bounds(self, x: FloatArray) -> FloatArray:
        lower, upper = self.lower[: self.cols], self.upper[: self.cols]
        lower, upper = np.minimum(lower, upper), np.maximum(lower, upper)
        return np.clip(x, lower - _near_zero(lower), upper + _near_zero(upper))

    def row_violations(self, x: FloatArray) -> tuple[FloatArray, FloatArray]:
        lower, upper = self.lower[self.cols :], self.upper[self.cols :]
        activity, size = self.rows_of.times(x)
        violation = _violation(activity, lower - _near_zero(lower), upper + _near_zero(upper))
        return violation - ROUNDING * size - UNDERFLOW, size

    def optimality(self, x: FloatArray, duals: FloatArray) -> dict[str, float]:
        """Complementarity: each multiplier counts times its variable's distance to the bound."""
        cols, x, y = self.cols, self.within_bounds(x), self.sense * duals
        activity, activity_size = self.rows_of.times(x)
        impossible = np.isinf(np.where(y > 0, self.lower[cols:], self.upper[cols:]))
        cleared, y = abs(y[impossible]), np.where(impossible, 0.0, y)
        reduced_costs, cost_size = self.cols_of.times(-y, self.sense * self.model.c)

        value, multiplier = np.concatenate((x, activity)), np.concatenate((reduced_costs, y))
        size = np.concatenate((cost_size, np.zeros(len(y))))
        distance = abs(value - np.where(multiplier > 0, self.lower, self.upper))
        distance -= ROUNDING * np.concatenate((abs(x), activity_size))
        counts = (abs(multiplier) > CANCELLATION * size + UNDERFLOW) & ~(distance <= 0.0)
        gap = abs(multiplier[counts]) @ distance[counts] - UNDERFLOW
        away = ~(distance <= self.primal_tolerance)
        excess = abs(multiplier) - ROUNDING * size
        unbounded = np.where(np.isinf(distance[counts]), np.inf, 0.0)

        terms = float(abs(self.model.c) @ abs(x) + abs(y) @ abs(activity)) + self.least_size
        cost = fsum(self.sense * self.model.c * x) if terms < np.inf else np.nan
        scale = 1.0 + abs(self.sense * cost + self.model.offset)
        share = (gap - CANCELLATION * (abs(y) @ activity_size)) / (terms + UNDERFLOW)

        # Residuals within rounding, times large duals, can still add up to a wrong objective.
        at_bound = np.where((self.lower[:cols] < x) & (x < self.upper[:cols]), 0.0, x)
        sides = np.where(y > 0, self.lower[cols:], np.where(y < 0, self.upper[cols:], 0.0))
        difference = abs(cost - y @ sides - reduced_costs @ at_bound) - UNDERFLOW
        difference -= CANCELLATION * (terms + cost_size @ abs(at_bound))
        return {
            "dual_violation": _largest(excess[away], cleared, unbounded),
            "gap": _largest(
                np.array([share, gap / scale, difference / min(terms + UNDERFLOW, scale)])
            ),
        }

    def report_error(
        self,
        x: FloatArray,
        duals: FloatArray,
        objective: float,
        activity: FloatArray,
        reduced_costs: FloatArray,
    ) -> float:
        """The objective must be that of a point within the bounds."""
        c, offset, errors = self.model.c, self.model.offset, []
        for reported, (computed, size) in (
            (activity, self.rows_of.times(x)),
            (reduced_costs, self.cols_of.times(-duals, c)),
        ):
            errors.append(_scaled_residual(abs(reported - computed) - 2 * ROUNDING * size, size))
        terms = c * self.within_bounds(x)
        size = abs(terms).sum() + abs(offset)
        error = abs(objective - terms.sum() - offset) - 2 * ROUNDING * size - UNDERFLOW
        scale = min(size + abs(c) @ abs(x) + self.least_size + UNDERFLOW, 1.0 + abs(objective))
        return _largest(*errors, np.array([error / scale]))

    def farkas(self, y: FloatArray) -> dict[str, float]:
        """The least `y @ r` within the row bounds must exceed the greatest `y @ A @ x`."""
        combined, size = self.cols_of.times(-y)
        weight = np.concatenate((combined, y))
        excess = abs(weight) - np.concatenate((CANCELLATION * size + UNDERFLOW, np.zeros(len(y))))
        bound = np.where(weight > 0, self.lower, self.upper)
        bounded = np.isfinite(bound)
        # A sum that all but vanishes may go without its bound, which can only weaken it.
        terms = weight * np.where(bounded, bound, 0.0)
        terms = terms[bounded & ~((excess <= 0.0) & (terms < 0.0))]
        return {
            "certificate_violation": _largest(excess[~bounded]),
            "certificate_margin": float(terms.sum() - ROUNDING * abs(terms).sum()),
        }

    def ray(self, ray: FloatArray) -> dict[str, float]:
        """It must improve the objective and head for no finite bound."""
        of_rows, size = self.rows_of.times(ray)
        change = np.concatenate((ray, of_rows))
        allowed = np.concatenate((np.zeros(len(ray)), CANCELLATION * size + UNDERFLOW))
        blocked = np.isfinite(np.where(change > 0, self.upper, self.lower))
        gains = -self.sense * self.model.c * ray
        return {
            "certificate_violation": _largest((abs(change) - allowed)[blocked]),
            "certificate_margin": float(gains.sum() - ROUNDING * abs(gains).sum()),
        }


class _RowSums:
    """The rows of a matrix, for sums whose only error is the rounding of each product."""

    def __init__(self, matrix: sparse.csr_array) -> None:
        self.matrix, self.sizes = matrix, abs(matrix)

    def times(
        self, vector: FloatArray, constant: FloatArray | None = None
    ) -> tuple[FloatArray, FloatArray]:
        """`constant + matrix @ vector`, and the total size of each sum's terms.

        Each term is split at the last bit of its row's size, so the large parts add up exactly
        (Rump, Ogita & Oishi 2008).
        """
        matrix = self.matrix
        count = matrix.shape[0]
        constant = np.zeros(count) if constant is None else constant
        size = self.sizes @ abs(vector) + abs(constant)
        row = np.concatenate((np.arange(count).repeat(np.diff(matrix.indptr)), np.arange(count)))
        terms = np.concatenate((matrix.data * vector[matrix.indices], constant))
        anchor = np.ldexp(1.0, np.minimum(np.frexp(size)[1] + 1, 1023))[row]
        large = (terms + anchor) - anchor
        total = np.zeros(count)
        for part in (large, terms - large):
            total += np.bincount(row, part, count)
        return total, np.where(size < np.inf, size, np.nan)


def _largest(*vectors: FloatArray) -> float:
    return float(np.concatenate(vectors).max(initial=0.0))


def _violation(value: FloatArray, lower: FloatArray, upper: FloatArray) -> FloatArray:
    return np.maximum(lower - value, value - upper)


def _scaled_residual(residual: FloatArray, size: FloatArray) -> FloatArray:
    """In the model's units or as a share of the size, whichever is larger."""
    return (residual - UNDERFLOW) / np.minimum(size + UNDERFLOW, 1.0)


def _near_zero(*bounds: FloatArray) -> FloatArray:
    """The size of the near-zero bounds: those that look like the rounding error of a zero."""
    total = np.zeros(len(bounds[0]))
    for size in map(np.abs, bounds):
        short = np.ldexp(np.frexp(size)[0], NEAR_ZERO_BITS) % 1.0 == 0.0
        total += np.where(short & (size < LARGEST_NEAR_ZERO), size, 0.0)
    return total
