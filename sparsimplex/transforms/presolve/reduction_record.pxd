cimport cython

from sparsimplex.native.arrays cimport INFINITY, Arena, Integers, Reals, fabs
from sparsimplex.transforms.presolve.axis cimport Axis

cdef int FIXED_COLUMN, FORCING_ROW, TRANSFERRED_BOUNDS, SUBSTITUTION, SLACK_COLUMN, MERGED_COLUMNS, TIGHT_ROW
cdef double ROUNDED_ZERO


@cython.final
cdef class ReductionRecord:
    cdef Arena arena
    cdef Py_ssize_t top, capacity
    cdef bint is_homogeneous
    cdef Integers index
    cdef Reals value
    cdef Py_ssize_t first, last             # of the vector popped last

    cdef int reserve(self, int extra) except -1 nogil
    cdef int push(self, int index, double value) except -1 nogil
    cdef int push_vector(self, Axis axis, int vector) except -1 nogil
    cdef (int, double) pop(self) noexcept nogil
    cdef (int, double) pop_datum(self) noexcept nogil
    cdef int pop_vector(self) noexcept nogil
    cdef double remainder(self, double constant, Reals vector, int shift) noexcept nogil
