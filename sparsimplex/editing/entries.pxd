cimport cython

from sparsimplex.editing.fast_input cimport is_plain_vector, numbers
from sparsimplex.editing.axis cimport Axis
from sparsimplex.native.arrays cimport Arena, Integers, Reals


@cython.final
cdef class Entries:
    cdef Arena arena
    cdef int vector_count, count
    cdef Integers major, minor              # by entry: the new vector, and the index within it
    cdef Reals value

    cdef int take_vector(self, vector, int length) except -1
    cdef int take_matrix(self, matrix, Axis other_axis, bint are_rows) except -1
    cdef int take(self, major, minor, value) except -1
