cimport cython

from sparsimplex.native.arrays cimport INFINITY, Arena, Reals, fabs
from sparsimplex.problem cimport Problem, Solution

cdef double ROUNDING, CANCELLATION, NOISE, LEAST_MARGIN, LEAST_GAIN, SAFETY


@cython.final
cdef class Proof:
    cdef Arena arena
    cdef Problem problem
    cdef double primal_tolerance, dual_tolerance
    cdef readonly double objective
    cdef Reals activity, uncertainty        # by row

    cpdef bint is_feasible(self, Solution solution) noexcept
    cpdef bint is_optimal(self, Solution solution) noexcept
    cpdef bint is_infeasible(self, Solution solution) noexcept
    cpdef bint is_unbounded(self, Solution solution) noexcept
    cdef void multiply(self, Reals x, double share, double floor) noexcept
    cdef double normalize(self, Reals vector, int first, int stop) noexcept
