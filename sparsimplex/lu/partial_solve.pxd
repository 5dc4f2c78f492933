cimport cython

from sparsimplex.lu.elimination cimport Elimination
from sparsimplex.lu.lines cimport Lines
from sparsimplex.lu.work_vector cimport WorkVector
from sparsimplex.native.arrays cimport Arena, Integers, Reals, Words, bit, lowest_bit

cdef int LINE_OVERHEAD, LONGEST_REST


@cython.final
cdef class PartialSolve:
    cdef Arena arena
    cdef Elimination record
    cdef Words marks                # zero between solves
    cdef Integers needed            # slots, ascending
    cdef int count
    cdef int rest, next_rest        # solves to sit out, now and after the next failure
    cdef Reals solved               # by slot; current for the needed ones

    cdef bint is_resting(self) noexcept nogil
    cdef bint plan(self, WorkVector wanted, Lines rows, int stop, double budget) noexcept nogil
    cdef void solve(self, Reals x, Lines rows, Reals result) noexcept nogil
