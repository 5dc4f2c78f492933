cimport cython

from sparsimplex.form.allowances cimport (
    CANCELLATION, EPSILON, ROUNDING, UNDERFLOW, allowance, least_size, near_zero,
)
from sparsimplex.form.tiny_coefficients cimport TinyCoefficients
from sparsimplex.form.problem cimport Problem, Solution
from sparsimplex.form.sums cimport Sums, sum_error
from sparsimplex.native.arrays cimport INFINITY, Integers, Reals, fabs, if_beyond, sqrt

cdef int REFUSED, LOOSE, SENSITIVE, BLURRED, TINY_TERMS, SURE
cdef double SAFETY, BLUR, SENSITIVITY, SWAMPING

cpdef (double, double) residual_shares(int rows) noexcept


@cython.final
cdef class Check:
    cdef Problem problem
    cdef Sums sums
    cdef double primal_tolerance, dual_tolerance, least_size, primal_share, dual_share
    cdef double objective
    cdef double error               # what residuals and rounding may do to the objective
    cdef double objective_tolerance # so much calls for no more digits
    cdef double largest_bound, largest_cost
    cdef int crossings
    cdef Integers listed
    cdef int priced_rows, listed_count

    cdef double reach(self, double size, double bound) noexcept
    cdef int vanishing(self, int variable, double ceiling) noexcept
    cdef void measure(self) noexcept
    cdef int crossed_variable(self) noexcept
    cdef int column_feasibility(self, Reals value) noexcept
    cdef int row_feasibility(self, TinyCoefficients tiny) noexcept
    cdef int dual_feasibility(self, Solution solution) noexcept
    cdef bint list_multipliers(self, Solution solution) noexcept
    @cython.locals(is_zero=bint)
    cdef int duality_gap(self, Solution solution) noexcept
    cdef bint meets_dual_objective(self, Solution solution, double objective, double allowed) noexcept
    cdef inline double gain(self, int variable, double price, double value, double size, double ceiling) noexcept
    cdef inline double distance(self, int variable, double multiplier, double value) noexcept
