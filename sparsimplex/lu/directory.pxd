cimport cython

from sparsimplex.lu.vector_pool cimport VectorPool
from sparsimplex.native.arrays cimport Arena, Integers

cdef int LONG_VECTOR, TIMES_THE_MEAN, SPARSEST


@cython.final
cdef class Directory:
    cdef Arena arena
    cdef VectorPool pool
    cdef Py_ssize_t size
    cdef int count, capacity        # of pages
    cdef Integers page              # by vector
    cdef Integers offset            # by page and index: from the vector's start, or -1

    cdef int open(self, Integers active, int count, long long entries) except -1 nogil
    cdef void note(self, int vector, int place) noexcept nogil
    cdef int find(self, int vector, int index) noexcept nogil
    cdef int release(self, int vector, int index) noexcept nogil
