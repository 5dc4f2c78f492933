cimport cython

from sparsimplex.form.allowances cimport ROUNDING, UNDERFLOW, allowance, has_fractions, least_size, near_zero
from sparsimplex.form.noise cimport Noise
from sparsimplex.form.problem cimport BASIC, FREE, LOWER, UPPER, Problem, Solution
from sparsimplex.form.sums cimport Sums
from sparsimplex.native.arrays cimport INFINITY, export_reals, fabs, power_of_two

cdef double ACCEPTED_SHARE, RELAXED_SHARE, CANCELLED, LARGEST, PRIMAL_ERROR, DUAL_ERROR, LARGEST_IDLE_SCALE, LARGEST_ACCEPTED, SPREAD_SHARE


@cython.final
cdef class RefinementLP:
    cdef readonly Problem problem
    cdef Problem given, original
    cdef bint is_spread
    cdef Solution origin
    cdef Sums sums
    cdef Noise noise
    cdef double primal_share, dual_share, relaxation, primal_tolerance, dual_tolerance
    cdef readonly double primal_error, dual_error
    cdef double primal_scale, dual_scale

    cdef void shift_columns(self) noexcept
    cdef int shift_rows(self) except -1
    cdef void shift_costs(self) noexcept
    cdef double ceiling(self, int variable, bint is_spread) noexcept
    cdef double accepted(self, int variable) noexcept
    cdef double widening(self, int variable, double bound) noexcept
    cdef void scale_up(self) noexcept
    cpdef Solution undo(self, Solution solution)


cdef double scale_for(double error, double wanted, bint leading) noexcept nogil
cdef double scaled(double number, double scale, double accepted) noexcept nogil
cdef double corrected(double number, double change) noexcept nogil
cdef bint is_dual_infeasible(int status, double multiplier) noexcept nogil
