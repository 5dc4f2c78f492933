cimport cython

from sparsimplex.lu.elimination cimport Elimination
from sparsimplex.lu.vector_pool cimport VectorPool
from sparsimplex.lu.work_vector cimport WorkVector
from sparsimplex.native.arrays cimport Arena, Integers, Reals, Words, bit, lowest_bit

cdef int VECTOR_OVERHEAD, MOST_SKIPS


@cython.final
cdef class PartialSolve:
    cdef Arena arena
    cdef Elimination record
    cdef Words marks                # zero between solves
    cdef Integers needed            # slots, ascending
    cdef int count
    cdef int skips, next_skips      # solves to skip, now and after the next failure
    cdef Reals solved               # by slot; current for the needed ones

    cdef bint should_skip(self) noexcept nogil
    cdef bint plan(self, WorkVector wanted, VectorPool rows, int stop, double budget) noexcept nogil
    cdef void solve(self, Reals x, VectorPool rows, Reals result) noexcept nogil
