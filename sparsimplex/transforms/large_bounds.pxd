cimport cython

from sparsimplex.form.problem cimport LOWER, UPPER, Problem, Solution
from sparsimplex.native.arrays cimport INFINITY, Arena, if_beyond

cdef double LARGE


@cython.final
cdef class WithoutLargeBounds:
    cdef readonly Problem problem

    cdef int drop(self, statuses) except -1


cpdef bint has_large_bounds(Problem problem) noexcept
