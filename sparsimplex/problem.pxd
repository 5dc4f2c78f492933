cimport cython

from sparsimplex.native.arrays cimport (
    INFINITY, Arena, Bytes, Integers, Reals, export_bytes, export_reals,
)

cdef int LOWER, BASIC, UPPER, FREE
cdef double REMOTE


@cython.final
cdef class Problem:
    cdef Arena arena
    cdef readonly int rows, cols, entries
    cdef double offset
    cdef Integers start, row
    cdef Reals value
    cdef Reals cost                 # of the columns
    cdef Reals lower, upper         # of the columns, then of the rows

    cdef int allocate_matrix(self) except -1
    cpdef int load(self, model) except -1
    cpdef bint has_remote_bounds(self) noexcept
    cpdef int drop_remote_bounds(self, statuses) except -1
    cpdef int crossed_variable(self) noexcept


@cython.final
cdef class Solution:
    cdef Arena arena
    cdef int rows, cols
    cdef Reals value                # of the columns, then the row activities
    cdef Reals multiplier           # reduced costs, then duals
    cdef Bytes status
    cdef Reals certificate          # a ray in the columns' part, a Farkas vector in the rows'
