cimport cython

from sparsimplex.form.problem cimport Problem
from sparsimplex.native.arrays cimport INFINITY, Arena, Integers, Reals, fabs

cdef double MISMATCH, WIDEST_SCALE


@cython.final
cdef class Incidence:
    cdef Arena arena
    cdef Reals factor               # by node; 0 until it has had an entry
    cdef Reals unit                 # the size of its first entry
    cdef Integers group, members    # its connected component so far; by group, the size
    cdef Integers neighbour         # the next in a ring through its group
    cdef readonly int misfit        # the first arc that does not fit, or -1

    cdef int read_columns(self, Problem problem) noexcept nogil
    cdef int read_rows(self, Problem problem, bint drops_slacks) except -2
    cdef inline void meet(self, int node, double entry) noexcept nogil
    cdef inline bint link(self, int one, double entry, int other, double other_entry) noexcept nogil
    cdef bint merge(self, int kept, int moved, double ratio) noexcept nogil


cpdef Incidence incidence_of(Problem problem)
cpdef bint has_network_dual(Problem problem, bint drops_slacks) except -1
