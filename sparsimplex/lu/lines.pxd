cimport cython

from sparsimplex.native.arrays cimport LARGEST_POOL, Arena, Integers, Reals


@cython.final
cdef class Lines:
    cdef Arena arena
    cdef bint has_values
    cdef int used, capacity
    cdef Integers start, end, limit
    cdef Integers run               # by line
    cdef int padding, saving        # the zeros in runs, and what runs save a solve, in entries
    cdef Integers index
    cdef Reals value
    cdef Integers owner             # the line of each entry, for the lines before `labelled`
    cdef int labelled

    cdef int reserve(self, long long extra) except -1 nogil
    cdef int grow(self, long long needed) except -1
    cdef void clear(self, int line_count) noexcept nogil
    cdef void close(self, int line, int end) noexcept nogil
    cdef int widen(self, int line, int extra) except -1 nogil
    cdef int append_across(self, Lines source, int line, int name) except -1 nogil
    cdef int transpose(self, Lines source, int first, int size, bint spare) except -1 nogil
    cdef void label(self, int first, int stop) noexcept nogil
    cdef void erase(self, int line) noexcept nogil
