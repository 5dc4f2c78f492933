"""The conditions of a proof, as residuals that do not depend on the model's units.

A sum is measured against the total size of its own terms (Oettli & Prager 1964), and against the
tolerance as a ceiling; but a primal tolerance wider than the default is meant in the model's own
units, so each size then counts as 1 or more. Variable `j < n` is column `j`, and
variable `n + i` is row `i`.
"""

from functools import cached_property
from math import fsum

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from sparsimplex.arguments import FloatArray, IndexArray
from sparsimplex.installation.memory import require_room_for_blas
from sparsimplex.model import Model
from sparsimplex.options import DEFAULT_TOLERANCE

# A floating-point sum is uncertain by this share of its terms' sizes: a few roundings.
ROUNDING = 1e-15
# The rounding of a whole solve.
CANCELLATION = 1e-13
# A multiplier that nothing limits, and a sum that must vanish in a certificate, may keep this share
# of its terms' sizes: the rounding of data that were computed, or written with twelve digits.
DEPENDENCE = 1e-11
# That of data with nine digits, for a result that admits to a doubt.
NEAR_DEPENDENCE = 1e-9
# Entries of this size may be times or dates, which leaves such a sum only the rounding of a solve;
# and whole ones of the second size, unless they are round, leave it only its own.
LARGE_ENTRY = 1e7
LONG_NUMBER, ROUND_NUMBER = 1e13, 1e6
# A term of a smaller share of its sum only takes up the rounding of the others.
NEGLIGIBLE = 1e-10
# Terms of so many times the model's own numbers no longer excuse a residual.
LEANING = 2e9
# A row may miss by the terms of entries that are below this, and below this share of the largest of
# their row and their column; and by values below the next two, the second a share of the largest.
TINY_ENTRY = 1e-12
TINY_VALUE, TINY_VALUE_SHARE = 1e-13, 1e-14
# Smaller numbers are about to underflow, and have lost their digits.
UNDERFLOW = 1e-294
# What 0.3 - 0.1 - 0.2 leaves is under this size, and has at most so many significant bits.
LARGEST_NEAR_ZERO = 1e-12
NEAR_ZERO_BITS = 6


class Residuals:
    """Each method returns fields of a `Verification`. A result that admits to a doubt may lean on
    the last digits of the data."""

    def __init__(self, model: Model, tolerances: tuple[float, float], may_lean: bool) -> None:
        self.model, self.cols, self.may_lean = model, model.shape[1], may_lean
        self.primal_tolerance, self.dual_tolerance = tolerances
        self.rows_of, self.cols_of = _RowSums(model.A.tocsr()), _RowSums(model.A.T)
        self.least_size = 1.0 if self.primal_tolerance > DEFAULT_TOLERANCE else 0.0
        self.sense = -1.0 if model.maximize else 1.0
        self.lower = np.concatenate((model.col_lower, model.row_lower))
        self.upper = np.concatenate((model.col_upper, model.row_upper))
        self.sizes = sizes = abs(model.A).tocoo()
        # By variable: the share of its terms that its sum may keep.
        self.dependence = np.full(len(self.lower), NEAR_DEPENDENCE if may_lean else DEPENDENCE)
        if (large := sizes.data >= LARGE_ENTRY).any():
            whole = (sizes.data % 1.0 == 0.0) & (sizes.data <= 2.0**53)
            long = whole & (sizes.data >= LONG_NUMBER) & (sizes.data % ROUND_NUMBER != 0.0)
            self.dependence[np.isin(self.blocks, self.blocks[sizes.col[large]])] = CANCELLATION
            if not may_lean:
                self.dependence[np.isin(self.blocks, self.blocks[sizes.col[long]])] = ROUNDING

    @cached_property
    def blocks(self) -> NDArray[np.int32]:
        """By variable: its connected component."""
        require_room_for_blas()
        from scipy.sparse.csgraph import connected_components

        edges = self.sizes.data, (self.sizes.col, self.cols + self.sizes.row)
        graph = sparse.coo_array(edges, shape=(len(self.lower),) * 2)
        return np.asarray(connected_components(graph, directed=False)[1])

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
            violation = violation - self.noise(inside)
        relative = violation / (size + self.least_size + UNDERFLOW)
        return {
            "bound_violation": max(_largest(outside), self.crossing()),
            "row_violation": _largest(plain, relative, self.leaning_misses(inside)),
        }

    def noise(self, x: FloatArray) -> FloatArray:
        """By row: the terms of tiny coefficients, and a tiny value times its largest entry."""
        sizes, (rows, cols) = self.sizes, self.model.shape
        of_row, of_col = np.zeros(rows), np.zeros(cols)
        np.maximum.at(of_row, sizes.row, sizes.data)
        np.maximum.at(of_col, sizes.col, sizes.data)
        largest = np.minimum(np.minimum(of_row[sizes.row], of_col[sizes.col]), 1.0)
        terms = sizes.data * abs(x)[sizes.col] * (sizes.data <= TINY_ENTRY * largest)
        tiny_value = min(TINY_VALUE_SHARE * _largest(abs(x)), TINY_VALUE)
        return np.bincount(sizes.row, terms, rows) + tiny_value * of_row

    def leaning_misses(self, x: FloatArray) -> FloatArray:
        """The violations that a user's own check would find, in rows whose terms dwarf the numbers
        of their block: the rows' bounds, and the terms of the columns that are on theirs."""
        cols, sizes, (activity, size) = self.cols, self.sizes, self.rows_of.times(x)
        lower, upper = self.lower[cols:], self.upper[cols:]
        bound = abs(np.where(activity - lower < upper - activity, lower, upper))
        miss = _violation(activity, lower, upper)
        missed = miss > 20.0 * max(self.primal_tolerance, DEFAULT_TOLERANCE) * (1.0 + bound)
        if self.may_lean or not missed.any():
            return miss[:0]
        scale, resting = (
            np.zeros(len(self.lower)),
            (x == self.lower[:cols]) | (x == self.upper[:cols]),
        )
        np.maximum.at(scale, self.blocks[cols:], np.where(bound < np.inf, bound, 0.0))
        np.maximum.at(scale, self.blocks[sizes.col], sizes.data * (abs(x) * resting)[sizes.col])
        return np.asarray(miss[missed & (size > LEANING * scale[self.blocks[cols:]])])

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
        counts = (abs(multiplier) > self.dependence * size + UNDERFLOW) & ~(distance <= 0.0)
        gap = abs(multiplier[counts]) @ distance[counts] - UNDERFLOW
        away = ~(distance <= self.primal_tolerance)
        fractions = np.bincount(self.sizes.col, self.sizes.data % 1.0, len(size)) > 0.0
        excess = abs(multiplier) - np.maximum(self.dependence * fractions, ROUNDING) * size
        unbounded = np.where(np.isinf(distance[counts]), np.inf, 0.0)

        terms = float(abs(self.model.c) @ abs(x) + abs(y) @ abs(activity)) + self.least_size
        cost = fsum(self.sense * self.model.c * x) if terms < np.inf else np.nan
        scale = 1.0 + abs(self.sense * cost + self.model.offset)
        sensitivity = abs(y) * activity_size
        share = (gap - np.maximum(self.dependence[cols:], CANCELLATION) @ sensitivity) / (
            terms + UNDERFLOW
        )
        # Duals that dwarf the costs make the objective a matter of the data's last digits.
        ordinary = sensitivity[self.dependence[cols:] == DEPENDENCE].sum()
        if not self.may_lean and ordinary > LEANING * (abs(self.model.c) @ abs(x)):
            gap += 0.1 * ROUNDING * sensitivity.sum()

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
        excess = abs(weight) - self.dependence * np.concatenate((size, np.zeros(len(y))))
        excess[: self.cols] -= UNDERFLOW
        bound = np.where(weight > 0, self.lower, self.upper)
        bounded = np.isfinite(bound)
        # A sum that all but vanishes may go without its bound, which can only weaken it.
        terms = weight * np.where(bounded, bound, 0.0)
        counted = self.counted(y, self.sizes.row, self.sizes.col, combined, size)
        terms[self.cols :] = np.where(
            counted, terms[self.cols :], np.minimum(terms[self.cols :], 0.0)
        )
        terms = terms[bounded & ~((excess <= 0.0) & (terms < 0.0))]
        return {
            "certificate_violation": _largest(excess[~bounded]),
            "certificate_margin": float(terms.sum() - ROUNDING * abs(terms).sum()),
        }

    def ray(self, ray: FloatArray) -> dict[str, float]:
        """It must improve the objective and head for no finite bound."""
        of_rows, size = self.rows_of.times(ray)
        change = np.concatenate((ray, of_rows))
        allowed = np.concatenate(
            (np.zeros(len(ray)), self.dependence[self.cols :] * size + UNDERFLOW)
        )
        blocked = np.isfinite(np.where(change > 0, self.upper, self.lower))
        gains = -self.sense * self.model.c * ray
        counted = self.counted(ray, self.sizes.col, self.sizes.row, of_rows, size)
        gains = np.where(counted, gains, np.minimum(gains, 0.0))
        return {
            "certificate_violation": _largest((abs(change) - allowed)[blocked]),
            "certificate_margin": float(gains.sum() - ROUNDING * abs(gains).sum()),
        }

    def counted(
        self,
        vector: FloatArray,
        term: IndexArray,
        total: IndexArray,
        sums: FloatArray,
        size: FloatArray,
    ) -> NDArray[np.bool_]:
        """The entries of a certificate that do more than take up the rounding of a dependence among
        the others. For each nonzero of A, `term` is its entry and `total` its sum."""
        limit = NEGLIGIBLE * size[total]
        counts = np.bincount(term, self.sizes.data * abs(vector[term]) > limit, len(vector))
        cancels = np.bincount(term, abs(sums[total]) < limit, len(vector))
        return np.asarray((counts > 0) | (cancels == 0) | self.may_lean)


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
