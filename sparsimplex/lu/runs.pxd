cimport cython

from sparsimplex.lu.vector_pool cimport VectorPool
from sparsimplex.native.arrays cimport Arena, Integers, Reals, highest_bit

cdef int SHORTEST_RUN, RUN_OVERHEAD
cdef double RUN_ENTRY, WORTHWHILE_SHARE


@cython.final
cdef class Runs:
    cdef Arena arena
    cdef VectorPool copy
    cdef Integers histogram         # by the binary length of the distance from a vector's last index
    cdef int lowest, highest        # the ends of the run that was found last

    cdef int gather(self, VectorPool pool, int first, int stop, bint spare) except -1 nogil
    cdef void clear(self, VectorPool pool, int stop) noexcept nogil
    cdef double find(self, Integers index, int first, int last) noexcept nogil
    cdef int append(
        self, VectorPool pool, int vector, Integers index, Reals value, int first, int last
    ) except -1 nogil
