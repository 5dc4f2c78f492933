cimport cython

from sparsimplex.form.problem cimport Problem
from sparsimplex.native.arrays cimport (
    Arena, Integers, Words, bits_of, export_integers, next_random, sqrt,
)
from sparsimplex.watching.watch cimport Watch

cdef double LARGEST_SHARE
cdef int MOST_ROUNDS
cdef long long ENTRY_WORK, VARIABLE_WORK


@cython.final
cdef class Folding:
    cdef Arena arena
    cdef Watch watch
    cdef Problem given
    cdef readonly Problem problem
    cdef int size, count            # of the variables, and of the colours
    cdef Integers colour            # by variable
    cdef Integers representative    # by colour

    cdef int refine(self, Words hashes, Words sums, Integers table) except -1 nogil
    @cython.locals(cell=cython.longlong, cells=cython.longlong)
    cdef void number(self, Words hashes, Integers table) noexcept nogil
    cdef int fold(self) except -1


cdef unsigned long long mixed(unsigned long long word) noexcept nogil
