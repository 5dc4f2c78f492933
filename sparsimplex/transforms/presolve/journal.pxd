cimport cython

from sparsimplex.native.arrays cimport Arena, Integers, Reals, fabs
from sparsimplex.transforms.presolve.side cimport Side

cdef int FIXED_COLUMN, FORCING_ROW, LENT_BOUNDS, SUBSTITUTION, SLACK_COLUMN, MERGED_COLUMNS, TIGHT_ROW
cdef double ROUNDED_ZERO


@cython.final
cdef class Journal:
    cdef Arena arena
    cdef Py_ssize_t top, capacity
    cdef Integers index
    cdef Reals value
    cdef Py_ssize_t first, last             # of the line popped last

    cdef int reserve(self, int extra) except -1 nogil
    cdef int push(self, int index, double value) except -1 nogil
    cdef int push_line(self, Side side, int line) except -1 nogil
    cdef (int, double) pop(self) noexcept nogil
    cdef int pop_line(self) noexcept nogil
    cdef double remainder(self, double constant, Reals vector, int shift) noexcept nogil
