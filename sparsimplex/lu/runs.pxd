cimport cython

from sparsimplex.lu.lines cimport Lines
from sparsimplex.native.arrays cimport Arena, Integers, Reals, highest_bit

cdef int SHORTEST_RUN, RUN_OVERHEAD
cdef double RUN_ENTRY, WORTHWHILE_SHARE


@cython.final
cdef class Runs:
    cdef Arena arena
    cdef Lines copy
    cdef Integers tally             # by the binary length of the distance from a line's last index
    cdef int lowest, highest        # the ends of the run that was found last

    cdef int gather(self, Lines lines, int first, int stop, bint spare) except -1 nogil
    cdef void forget(self, Lines lines, int stop) noexcept nogil
    cdef double find(self, Integers index, int first, int last) noexcept nogil
    cdef int append(
        self, Lines lines, int line, Integers index, Reals value, int first, int last
    ) except -1 nogil
