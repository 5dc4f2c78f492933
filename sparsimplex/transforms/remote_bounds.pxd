cimport cython

from sparsimplex.form.problem cimport LOWER, UPPER, Problem, Solution
from sparsimplex.native.arrays cimport INFINITY, Arena, if_beyond

cdef double REMOTE


@cython.final
cdef class WithoutRemoteBounds:
    cdef readonly Problem problem

    cdef int drop(self, statuses) except -1


cpdef bint has_remote_bounds(Problem problem) noexcept
