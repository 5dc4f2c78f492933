cimport cython

from sparsimplex.editing.given cimport is_plain_vector, numbers
from sparsimplex.editing.lines cimport Lines
from sparsimplex.native.arrays cimport Arena, Integers, Reals


@cython.final
cdef class Entries:
    cdef Arena arena
    cdef int lines, count
    cdef Integers line, crossed             # by entry: its new line, and the old line that it crosses
    cdef Reals value

    cdef int take_vector(self, vector, int length) except -1
    cdef int take_matrix(self, matrix, Lines crossed, bint are_rows) except -1
    cdef int take(self, line, crossed, value) except -1
