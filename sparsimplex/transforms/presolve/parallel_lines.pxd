cimport cython

from sparsimplex.native.arrays cimport Arena, Integers, Reals, fabs, next_random
from sparsimplex.transforms.presolve.side cimport Side

cdef double PARALLEL, KEY_STEPS
cdef int MOST_PROBES


@cython.final
cdef class ParallelFinder:
    cdef Arena arena
    cdef int mask
    cdef Integers table             # a line in each used cell, else -1
    cdef Integers key               # by line
    cdef Reals weight               # by crossing line: fixed random numbers
    cdef int cell                   # where the last match stands
    cdef double ratio               # the line over its match

    cdef void begin(self, Side side) noexcept nogil
    cdef int match(self, Side side, Side other, int line) noexcept nogil
    cdef int key_of(self, Side side, int line) noexcept nogil
    @cython.locals(parallel=bint)
    cdef bint are_parallel(self, Side side, Side other, int line, int known) noexcept nogil
