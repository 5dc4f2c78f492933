cimport cython

from sparsimplex.form.activity cimport activity_range
from sparsimplex.native.arrays cimport INFINITY, Arena, Reals, fabs
from sparsimplex.simplex.state cimport State

cdef double LOOSENING, LARGEST_BOUND
cdef int MOST_PASSES


@cython.final
cdef class ImpliedBounds:
    cdef Arena arena
    cdef Reals lower, upper         # by variable

    cdef void derive(self, State state) noexcept nogil
    cdef int derive_from_row(self, State state, int row) noexcept nogil
    cdef int impose(self, State state) noexcept nogil
