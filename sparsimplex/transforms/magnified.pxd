cimport cython

from sparsimplex.form.allowances cimport ROUNDING, UNDERFLOW, allowance, least_size, residue
from sparsimplex.form.dust cimport Dust
from sparsimplex.form.problem cimport BASIC, FREE, LOWER, UPPER, Problem, Solution
from sparsimplex.form.sums cimport Sums
from sparsimplex.native.arrays cimport INFINITY, fabs, power_of_two

cdef double FORGIVEN_SHARE, EASED_SHARE, CANCELLED, LARGEST, PRIMAL_ERROR, DUAL_ERROR, IDLE_ZOOM, DROWNING, UNSEEN_ENTRY


@cython.final
cdef class Magnified:
    cdef readonly Problem problem
    cdef Problem given
    cdef Solution origin
    cdef Sums sums
    cdef double primal_share, dual_share, easing, primal_tolerance, dual_tolerance
    cdef readonly double primal_error, dual_error
    cdef double primal_zoom, dual_zoom

    cdef void shift_columns(self) noexcept
    cdef int shift_rows(self) except -1
    cdef void shift_costs(self) noexcept
    cdef double ceiling(self, int variable) noexcept
    cdef double forgiven(self, int variable) noexcept
    cdef double eased(self, int variable, double bound) noexcept
    cdef void zoom(self) noexcept
    cpdef Solution undo(self, Solution solution)


cdef double zoom_for(double error, double wanted, bint leading) noexcept nogil
cdef double zoomed(double number, double zoom, double forgiven) noexcept nogil
cdef double corrected(double number, double change) noexcept nogil
cdef bint gains(int status, double multiplier) noexcept nogil
