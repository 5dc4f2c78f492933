"""Long integers: gmpy2's if it is installed, else Python's. They differ in nothing but speed."""

from typing import Any, TypeAlias

try:
    from gmpy2 import gcd
    from gmpy2 import mpz as integer
except ImportError:
    from math import gcd

    integer = int

__all__ = ["ONE", "ZERO", "Integer", "gcd", "integer", "product_work"]

Integer: TypeAlias = Any  # an `mpz` or an `int`

ZERO, ONE = integer(0), integer(1)

# Python multiplies about this many pairs of bits in a unit of work.
BIT_PAIRS_PER_UNIT = 600_000
# A factor counts as this much longer, for the passes that copy and add the other one.
OVERHEAD_BITS = 100
# The interpreter's work around a product.
LEAST_WORK = 0.1


def product_work(bits: int, other_bits: int) -> float:
    """The work to multiply numbers of these lengths, or to divide their product by one of them."""
    return LEAST_WORK + (bits + OVERHEAD_BITS) * (other_bits + OVERHEAD_BITS) / BIT_PAIRS_PER_UNIT
