"""By how much a sum may miss: a share of the sizes of its own terms, so the same in any units.

The user's tolerance is a ceiling on that, wherever a double can meet it (Oettli & Prager 1964).
Each figure here is a little stricter than its namesake in `verify`.
"""

from __future__ import annotations

import cython

from sparsimplex.options import DEFAULT_TOLERANCE

if not cython.compiled:
    from sparsimplex.native.arrays import fabs, power_of_two

# The last bit of a double, as a share of it.
EPSILON = 2.0**-52
# No sum is held to less: the rounding of its data, of the answer, and of whoever computed the data.
ROUNDING = 3.5 * EPSILON
# A multiplier that nothing limits may keep this share of its terms: the rounding of a whole solve.
CANCELLATION = 9e-14
# Smaller numbers are about to underflow, and have lost their digits.
UNDERFLOW = 1e-295
# What 0.3 - 0.1 - 0.2 leaves is tiny, and a whole multiple of such a fraction of its leading bit.
LARGEST_NEAR_ZERO = 1e-12
NEAR_ZERO_STEPS = 32.0
USUAL_TOLERANCE = DEFAULT_TOLERANCE


def allowance(size: float, share: float, ceiling: float) -> float:
    """For a sum whose terms have that total size."""
    return min(share * size, ceiling) + ROUNDING * size + UNDERFLOW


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
