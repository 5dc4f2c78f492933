cimport cython

from sparsimplex.native.arrays cimport LARGEST_POOL, Arena, Integers, Reals

cdef int MOST_FIRST_CAPACITY


@cython.final
cdef class VectorPool:
    cdef Arena arena
    cdef bint has_values
    cdef int used, capacity
    cdef Integers start, end, limit
    cdef Integers run               # by vector
    cdef int padding, saving        # the zeros in runs, and what runs save a solve, in entries
    cdef Integers index
    cdef Reals value
    cdef Integers owner             # the vector of each entry, for the vectors before `labelled`
    cdef int labelled

    cdef int reserve(self, long long extra) except -1 nogil
    cdef int grow(self, long long needed) except -1
    cdef void clear(self, int vector_count) noexcept nogil
    cdef void close(self, int vector, int end) noexcept nogil
    cdef int widen(self, int vector, int extra) except -1 nogil
    cdef int append_across(self, VectorPool source, int vector, int new_index) except -1 nogil
    cdef int transpose(self, VectorPool source, int first, int size, bint spare) except -1 nogil
    cdef void label(self, int first, int stop) noexcept nogil
    cdef void erase(self, int vector) noexcept nogil
