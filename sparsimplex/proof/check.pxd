cimport cython

from sparsimplex.form.allowances cimport (
    CANCELLATION, EPSILON, ROUNDING, UNDERFLOW, allowance,
    has_fractions, least_size, near_zero,
)
from sparsimplex.form.components cimport SMALL_MODEL, Components
from sparsimplex.form.noise cimport Noise
from sparsimplex.form.problem cimport Problem, Solution
from sparsimplex.form.sums cimport Sums, sum_error
from sparsimplex.native.arrays cimport INFINITY, Integers, Reals, fabs, if_beyond, sqrt

cdef int REFUSED, SENSITIVE, LOOSE, SURE
cdef double SAFETY, BLUR, SENSITIVITY, LEANING, USERS_TOLERANCE

cpdef (double, double) residual_shares(int rows) noexcept


@cython.final
cdef class Check:
    cdef Problem problem
    cdef Sums sums
    cdef double primal_tolerance, dual_tolerance, least_size, primal_share, dual_share, dependence
    cdef bint is_spread
    cdef bint lacks_point           # whether a certificate is presolve's, with no point near it
    cdef double largest_bound
    cdef double plain_size          # up to which a row's terms need no further look
    cdef int crossings
    cdef Integers listed
    cdef int priced_rows, listed_count

    # What it has found of the latest solution.
    cdef double objective
    cdef double error               # what residuals and rounding may do to that
    cdef double largest_size        # of a row's terms, if beyond the plain size
    cdef bint is_inside             # whether the columns are within their bounds
    cdef bint leans                 # whether the proof rests on the last digits of the data

    cdef void begin(self, double dependence, bint is_spread) noexcept
    cdef double reach(self, double size, double bound) noexcept
    cdef int vanishing(self, int variable, double ceiling) noexcept
    cdef inline double dual_ceiling(self, int col) noexcept
    cdef void measure(self) noexcept
    cdef int crossed_variable(self) noexcept
    cdef int column_feasibility(self, Reals value) noexcept
    @cython.locals(is_rough=bint)
    cdef int row_feasibility(self, Noise noise) noexcept
    cdef double nearest_bound(self, int variable) noexcept
    @cython.locals(worst=int)
    cdef (int, double) missed_row(self, Reals value) except *
    cdef int has_leaning_rows(self, Reals value) except -1
    cdef int dual_feasibility(self, Solution solution) noexcept
    cdef bint list_multipliers(self, Solution solution) noexcept
    @cython.locals(grade=int, is_rough=bint)
    cdef int duality_gap(self, Solution solution) noexcept
    cdef double cost(self, Reals value) noexcept
    cdef bint meets_dual_objective(self, Solution solution, double objective, double allowed) noexcept
    cdef inline double gain(self, int variable, double price, double value, double size, double ceiling) noexcept
    cdef inline double distance(self, int variable, double multiplier, double value) noexcept
