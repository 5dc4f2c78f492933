cimport cython

from sparsimplex.lu.lines cimport Lines
from sparsimplex.native.arrays cimport Arena, Integers

cdef int LONG_LINE, TIMES_THE_MEAN, SPARSEST


@cython.final
cdef class Directory:
    cdef Arena arena
    cdef Lines lines
    cdef Py_ssize_t size
    cdef int count, capacity        # of pages
    cdef Integers page              # by line
    cdef Integers offset            # by page and index: from the line's start, or -1

    cdef int open(self, Integers active, int count, long long entries) except -1 nogil
    cdef void note(self, int line, int place) noexcept nogil
    cdef int find(self, int line, int index) noexcept nogil
    cdef int release(self, int line, int index) noexcept nogil
