"""By how much a sum may miss: a share of the sizes of its own terms, so the same in any units.

The user's tolerance is a ceiling on that, wherever a double can meet it (Oettli & Prager 1964).
Each figure here is a little stricter than its namesake in `verify`.
"""

from __future__ import annotations

import cython

from sparsimplex.options import DEFAULT_TOLERANCE

if not cython.compiled:
    from sparsimplex.form.problem import Problem
    from sparsimplex.native.arrays import fabs, power_of_two

# The last bit of a double, as a share of it.
EPSILON = 2.0**-52
# No sum is held to less: the rounding of its data, of the answer, and of whoever computed the data.
ROUNDING = 3.5 * EPSILON
# The rounding of a whole solve.
CANCELLATION = 9e-14
# A sum that must vanish may keep this share of its terms: the rounding of data that were computed,
# or written with twelve digits. Rows or columns that are so nearly dependent are dependent.
DEPENDENCE = 9e-12
# That of data with nine digits, which only an answer that is in doubt may keep.
NEAR_DEPENDENCE = 9e-10
# A coefficient is tiny below this, if also below this share of the largest of its row and column.
TINY_ENTRY = 9e-13
# From this size on, entries may be times or dates, whose information is in their last digits.
LARGE_ENTRY = 1e7
# A whole number of this size, unless it is round, holds more digits than a solve in doubles keeps.
LONG_NUMBER, ROUND_NUMBER, LARGEST_WHOLE = 1e13, 1_000_000, 2.0**53
# Smaller numbers are about to underflow, and have lost their digits.
UNDERFLOW = 1e-295
# What 0.3 - 0.1 - 0.2 leaves is tiny, and a whole multiple of such a fraction of its leading bit.
LARGEST_NEAR_ZERO = 1e-12
NEAR_ZERO_STEPS = 32.0
USUAL_TOLERANCE = DEFAULT_TOLERANCE


def allowance(size: float, share: float, ceiling: float) -> float:
    """For a sum whose terms have that total size."""
    return min(share * size, ceiling) + ROUNDING * size + UNDERFLOW


class Precision:
    """What the sizes of a matrix's entries say about their last digits."""

    def __init__(self, problem: Problem) -> None:
        given, least, largest = cython.cast(Problem, problem), 1.0, 1.0
        for k in range(given.entries):
            least, largest = min(least, fabs(given.value[k])), max(largest, fabs(given.value[k]))
        has_large, self.has_tiny_entries = largest >= LARGE_ENTRY, least <= TINY_ENTRY
        self.dependence = CANCELLATION if has_large else DEPENDENCE
        self.has_long_numbers = has_large and has_long_numbers(given)


def has_fractions(problem: Problem, col: int) -> bool:
    """Only such entries can have been rounded, so only they can blur a dependence."""
    for k in range(problem.start[col], problem.start[col + 1]):
        entry = min(fabs(problem.value[k]), LARGEST_WHOLE)
        if entry != cython.cast(cython.longlong, entry):
            return True
    return False


def widest_dependence(in_doubt: bool) -> float:
    return NEAR_DEPENDENCE if in_doubt else DEPENDENCE


def has_long_numbers(problem: Problem) -> bool:
    """As microseconds since 1970 are: a sum that vanishes to rounding may then not be zero."""
    for k in range(problem.entries):
        if LONG_NUMBER <= fabs(problem.value[k]) <= LARGEST_WHOLE:
            whole = cython.cast(cython.longlong, problem.value[k])
            if whole == problem.value[k] and whole % ROUND_NUMBER != 0:
                return True
    return False


def least_size(primal_tolerance: float) -> float:
    """A tolerance wider than the default is meant in the model's own units, however small a row."""
    return 1.0 if primal_tolerance > USUAL_TOLERANCE else 0.0


def near_zero(bound: float) -> float:
    """The size of a bound that looks like a rounded zero; for any other, 0."""
    size = fabs(bound)
    if not UNDERFLOW < size < LARGEST_NEAR_ZERO:
        return 0.0
    steps = NEAR_ZERO_STEPS * size / power_of_two(size)
    return size if steps == cython.cast(cython.int, steps) else 0.0
