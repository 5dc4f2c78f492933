cimport cython

from sparsimplex.form.allowances cimport (
    CANCELLATION, EPSILON, ROUNDING, UNDERFLOW, allowance, residue,
)
from sparsimplex.form.dust cimport Dust, has_dust
from sparsimplex.form.problem cimport Problem, Solution
from sparsimplex.form.sums cimport Sums, sum_error
from sparsimplex.native.arrays cimport INFINITY, Integers, Reals, fabs, if_beyond
from sparsimplex.proof.certificates cimport Certificates
from sparsimplex.proof.grading cimport (
    BLUR, BLURRED, DUSTY, LOOSE, REFUSED, SENSITIVE, SURE, Grading, clear_noise,
)

cdef double SENSITIVITY, SWAMPING


@cython.final
cdef class Proof:
    cdef Problem problem
    cdef readonly double doubt      # what residuals and rounding may do to the objective
    cdef public double idle_doubt   # so much calls for no more digits
    cdef Sums sums
    cdef readonly Grading grading
    cdef readonly double objective
    cdef double largest_bound, largest_cost
    cdef int crossings
    cdef Integers listed
    cdef int priced_rows, listed_count

    cdef void measure(self) noexcept
    cpdef int crossed_variable(self) noexcept
    cpdef void complete(self, Solution solution) noexcept
    cpdef int optimality(self, Solution solution) except -1
    cpdef int infeasibility(self, Solution solution, bint from_fractions=*) except -1
    cpdef int unboundedness(self, Solution solution) except -1
    cdef int feasibility(self, Solution solution) except -1
    cdef int move_into_bounds(self, Reals value) noexcept
    cdef int row_feasibility(self, Dust dust) noexcept
    @cython.locals(dust=Dust)
    cdef int clean_feasibility(self, Solution solution) except -1
    cdef int dusty_feasibility(self, Solution solution, Dust dust) noexcept
    cdef int dual_feasibility(self, Solution solution) noexcept
    cdef void list_multipliers(self, Solution solution) noexcept
    cdef int agreement(self, Solution solution) noexcept
    cdef bint meets_dual_objective(self, Solution solution, double objective, double allowed) noexcept
    cdef inline double distance(self, Solution solution, int variable) noexcept
