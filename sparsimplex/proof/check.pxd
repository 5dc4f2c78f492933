cimport cython

from sparsimplex.native.arrays cimport INFINITY, Arena, Reals, fabs
from sparsimplex.form.problem cimport Problem, Solution

cdef double ROUNDING, CANCELLATION, LEAST_MARGIN, LEAST_GAIN, SAFETY, REMOTE


@cython.final
cdef class Proof:
    cdef Arena arena
    cdef Problem problem
    cdef double primal_tolerance, dual_tolerance
    cdef readonly double objective
    cdef Reals activity, uncertainty        # by row

    cpdef bint is_feasible(self, Solution solution) noexcept
    cpdef bint is_optimal(self, Solution solution) noexcept
    cpdef bint is_infeasible(self, Solution solution) except -1
    cpdef bint is_unbounded(self, Solution solution) except -1
    cdef bint is_contradiction(self, Reals y) noexcept
    cdef bint is_ray(self, Reals ray) noexcept
    cdef void multiply(self, Reals x, double share) noexcept
    cdef void clean(self, Reals vector, int first, int stop, double way, double noise) noexcept
