cimport cython

from sparsimplex.native.arrays cimport (
    INFINITY, Arena, Integers, Reals, copy_plain, export_integers, export_reals, fabs,
)

cdef int MOST_CELLS
cdef double LARGEST_NUMBER


@cython.final
cdef class Packed:
    cdef Arena arena
    cdef readonly int rows, cols, entries
    cdef bint maximizes
    cdef double constant
    cdef str title
    cdef Integers start, row
    cdef Reals value, cost
    cdef Reals lower, upper     # of the columns, then of the rows

    cdef bint take_matrix(self, Reals cells) noexcept


@cython.locals(is_plain=bint)
cpdef Packed pack(c, A, row_lower, row_upper, col_lower, col_upper, maximize, offset, name)
cdef bint is_plain_number(value) except -1
cdef int plain_length(values) except -2
cdef bint is_small(int rows, int cols) noexcept
cdef bint take(Reals target, int first, values, int count, double absent) except -1
