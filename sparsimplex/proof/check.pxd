cimport cython

from sparsimplex.form.allowances cimport (
    CANCELLATION, EPSILON, ROUNDING, UNDERFLOW, allowance, residue,
)
from sparsimplex.form.dust cimport Dust
from sparsimplex.form.problem cimport Problem, Solution
from sparsimplex.form.sums cimport Sums, sum_error
from sparsimplex.native.arrays cimport INFINITY, Reals, fabs, sqrt

cdef int REFUSED, LOOSE, SENSITIVE, BLURRED, DUSTY, SURE
cdef double SAFETY, BLUR, SENSITIVITY


@cython.final
cdef class Proof:
    cdef Problem problem
    cdef Sums sums
    cdef double primal_tolerance, dual_tolerance
    cdef readonly double primal_share, dual_share   # by which a sum of a sure answer may miss
    cdef readonly double objective
    cdef double largest_bound, largest_cost

    cpdef int crossed_variable(self) noexcept
    cpdef void complete(self, Solution solution) noexcept
    cpdef int feasibility(self, Solution solution) except -1
    cdef int row_feasibility(self, Dust dust) noexcept
    cpdef int optimality(self, Solution solution) except -1
    cpdef int infeasibility(self, Solution solution) except -1
    cpdef int unboundedness(self, Solution solution) except -1
    cdef int clean_feasibility(self, Solution solution) except -1
    cdef int contradiction(self, Solution solution) noexcept
    cdef int endless_gain(self, Reals ray) noexcept
    cdef int dual_feasibility(self, Solution solution) noexcept
    cdef int agreement(self, Solution solution) noexcept
    cdef double distance(self, Solution solution, int variable) noexcept
    cdef inline double reach(self, double size, double bound) noexcept
    cdef inline int vanishing(self, int variable, double ceiling) noexcept
    cdef void normalize(self, Reals vector, int first, int stop, double way) noexcept


cdef bint clear_noise(Reals vector, int first, int stop, double noise) noexcept
