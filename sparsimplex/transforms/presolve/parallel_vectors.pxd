cimport cython

from sparsimplex.native.arrays cimport Arena, Integers, Reals, fabs, next_random
from sparsimplex.transforms.presolve.axis cimport Axis

cdef double PARALLEL, KEY_STEPS
cdef int MOST_PROBES


@cython.final
cdef class ParallelFinder:
    cdef Arena arena
    cdef int mask
    cdef Integers table             # a vector in each used cell, else -1
    cdef Integers key               # by vector
    cdef Reals weight               # by crossing vector: fixed random numbers
    cdef int cell                   # where the last match stands
    cdef double ratio               # the vector over its match

    cdef void begin(self, Axis axis) noexcept nogil
    cdef int match(self, Axis axis, Axis other, int vector) noexcept nogil
    cdef int key_of(self, Axis axis, int vector) noexcept nogil
    @cython.locals(parallel=bint)
    cdef bint are_parallel(self, Axis axis, Axis other, int vector, int known) noexcept nogil
