"""How large a file may be. Below these limits, reading takes time and memory linear in its size."""

# Some writers put a whole objective on one line; this holds two million terms.
LONGEST_LINE = 64 * 2**20
# Line numbers are 32-bit integers, and a file has no more lines than bytes.
LARGEST_FILE = 2**31 - 2
# Models pack to about a tenth or a twentieth. An archive that does far better repeats itself, and
# is refused as soon as it has given `EXPANSION_GRACE` bytes. gzip does little better than this
# even on one line said over and over, hence its lower limit.
LARGEST_EXPANSION = {"gzip": 150, "bz2": 1000, "lzma": 1000}
EXPANSION_GRACE = 32 * 2**20
# Of rows, and of columns.
LARGEST_DIMENSION = 50_000_000
# Of coefficients, costs included.
MOST_ENTRIES = 200_000_000
# In a solution file; converting a fraction takes time quadratic in its digits.
LONGEST_FRACTION = 200_000
