"""Kernel arrays and primitives as plain Python: what the compiled twin, `arrays.pyx`, means.

An array lives exactly as long as the `Arena` that made or borrowed it, so whoever keeps an array
also keeps its arena. Kernels import these names under `if not cython.compiled` and `cimport` the
same names in their `.pxd`.
"""

from fractions import Fraction
from math import fabs, frexp, isfinite, ldexp, sqrt
from math import inf as INFINITY
from time import monotonic
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

__all__ = [
    "CHECKED", "COMPILED", "INFINITY", "LARGEST_POOL", "SPARE_PLACES", "Arena", "Bytes", "Integers",
    "Reals", "Words", "bit", "bits_of", "copy_plain", "copy_reals", "exponent_of", "export_bytes",
    "export_integers", "export_reals", "fabs", "handle_signals", "highest_bit", "if_beyond",
    "ldexp", "list_beyond", "lowest_bit", "monotonic", "next_random", "power_of_two",
    "product_error", "sqrt", "subtract_multiple", "subtract_multiples",
]  # fmt: skip

COMPILED = False
CHECKED = False

# Places in a growing array are 32-bit integers.
LARGEST_POOL = 2**31 - 1
# `list_beyond` may write so many places past those that it lists.
SPARE_PLACES = 4

# A kernel treats an element as a plain float or int, which NumPy's own annotations do not allow.
Reals: TypeAlias = Any  # double
Integers: TypeAlias = Any  # int
Bytes: TypeAlias = Any  # signed char
Words: TypeAlias = Any  # unsigned long long, as sets of 64 bits


class Arena:
    """Owns arrays. Its methods need the GIL; new arrays hold zeros."""

    def reals(self, count: int) -> Reals:
        return np.zeros(count)

    def integers(self, count: int) -> Integers:
        return np.zeros(count, np.int64)

    def blank_reals(self, count: int) -> Reals:
        """Holds anything, for an array that is written before it is read."""
        return np.full(count, np.nan)

    def blank_integers(self, count: int) -> Integers:
        return np.full(count, LARGEST_POOL, np.int64)

    def bytes(self, count: int) -> Bytes:
        return np.zeros(count, np.int64)

    def words(self, count: int) -> Words:
        return [0] * count

    def resize_reals(self, array: Reals, count: int) -> Reals:
        """The array at a new length. The old one is gone, and added elements hold anything."""
        return np.resize(array, count)

    resize_integers = resize_bytes = resize_reals

    def borrow_reals(self, array: Any) -> Reals:
        """A contiguous NumPy array of that element type (or `bytes`), shared and kept alive."""
        return array

    borrow_integers = borrow_reals

    def borrow_bytes(self, array: Any) -> Bytes:
        return np.frombuffer(array, np.int8)


def export_reals(array: Reals, start: int, stop: int) -> NDArray[np.float64]:
    """A NumPy copy of a part of a kernel array."""
    return np.array(array[start:stop], np.float64)


def export_integers(array: Integers, start: int, stop: int) -> NDArray[np.int32]:
    return np.array(array[start:stop], np.int32)


def export_bytes(array: Bytes, start: int, stop: int) -> NDArray[np.int8]:
    return np.array(array[start:stop]).astype(np.int8)


def copy_reals(target: Reals, start: int, source: Reals, count: int) -> None:
    """The first `count` elements of `source`, to `target` from `start` on."""
    target[start : start + count] = source[:count]


def copy_plain(target: Reals, start: int, values: Any, rows: int, cols: int) -> bool:
    """Copies a matrix of that shape by rows, or a vector if `rows` is -1, and says if it has.

    It may decline anything. The twin takes NumPy's real arrays, and lists of floats and integers.
    """
    shape = (cols,) if rows < 0 else (rows, cols)
    if type(values) is not np.ndarray or values.dtype.kind not in "fiub" or values.shape != shape:
        return False
    target[start : start + values.size] = values.ravel()
    return True


def handle_signals() -> int:
    """Raises a pending Ctrl-C, as interpreted code does by itself."""
    return 0


def bit(place: int) -> int:
    """The word with only bit `place` mod 64 set."""
    return 1 << (int(place) & 63)


def lowest_bit(word: int) -> int:
    return (word & -word).bit_length() - 1


def highest_bit(word: int) -> int:
    return int(word).bit_length() - 1


def next_random(state: int) -> int:
    """A step of a 64-bit linear congruential generator, with Knuth's constants."""
    return (int(state) * 6364136223846793005 + 1442695040888963407) % 2**64


def power_of_two(size: float) -> float:
    """The power of two nearest to a positive number, by ratio."""
    return ldexp(0.5, frexp(size * sqrt(2.0))[1])


def bits_of(number: float) -> int:
    """Those of a double, with both zeros alike."""
    return int(np.float64(number + 0.0).view(np.uint64))


def exponent_of(size: float) -> int:
    """The exponent field of a finite double: 1023 for 1, and 0 for zero."""
    return max(frexp(size)[1] + 1022, 0) if size else 0


def product_error(one: float, other: float, product: float) -> float:
    """What rounding took from `one * other`."""
    return float(Fraction(one) * Fraction(other) - Fraction(product)) if isfinite(product) else 0.0


def if_beyond(value: float, size: float, tolerance: float) -> float:
    """`value` if `size` exceeds the tolerance, and else zero: compiled, without a branch."""
    return value if size > tolerance else 0.0


def list_beyond(pairs: Reals, count: int, tolerance: float, places: Integers) -> int:
    """Lists the pairs whose first member exceeds the tolerance in size, and returns how many."""
    found = np.flatnonzero(abs(pairs[: 2 * count : 2]) > tolerance)
    places[: len(found)] = found
    return len(found)


def subtract_multiple(
    target: Reals, target_start: int, source: Reals, source_start: int, factor: float, count: int
) -> None:
    """Subtracts `factor` times a run of `source` from a run of `target`; they must not overlap."""
    run = source[source_start : source_start + count]
    target[target_start : target_start + count] -= factor * run


def subtract_multiples(
    target: Reals,
    target_start: int,
    source: Reals,
    source_start: int,
    one: float,
    other: float,
    count: int,
) -> None:
    """The same for two interleaved vectors in `target`, with a factor for each."""
    run = source[source_start : source_start + count]
    target[target_start : target_start + 2 * count] -= np.outer(run, (one, other)).ravel()
