cimport cython

from sparsimplex.native.arrays cimport Arena, Integers, Reals, fabs

cdef double CLEAR_BY_INDEX_SHARE


@cython.final
cdef class WorkVector:
    cdef Arena arena
    cdef int size, count
    cdef Reals value
    cdef Integers index

    cdef void clear(self) noexcept nogil
    cdef void push(self, int place, double value) noexcept nogil
    cdef void list_nonzeros(self) noexcept nogil
    cdef void scale(self, double factor) noexcept nogil
    cdef int place_of_largest(self) noexcept nogil
    cdef double largest(self) noexcept nogil
    cdef double squared_norm(self) noexcept nogil
