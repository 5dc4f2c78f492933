cimport cython

from sparsimplex.native.arrays cimport INFINITY, Arena, Reals, exponent_of, fabs, ldexp, power_of_two, sqrt
from sparsimplex.form.problem cimport Problem, Solution

cdef double WELL_SCALED, LARGEST_FACTOR, LARGEST_TYPICAL_COST, LEAST_GAIN
cdef double LARGEST_TYPICAL_EXPONENT, LEAST_TYPICAL_EXPONENT, NEGLIGIBLE_BOUND, MISLEADING_SPREAD
cdef double MOST_GROWTH, MOST_DRIFT
cdef int MOST_PASSES, BALANCING_PASSES


@cython.final
cdef class Scaling:
    cdef Arena arena
    cdef readonly Problem problem
    cdef object matrix_owner
    cdef Reals value                # the scaled entries
    cdef Reals unit                 # by variable: what its column of the matrix is multiplied by
    cdef Reals row_factor           # by row: the reciprocal of its variable's unit
    cdef double cost_factor, bound_factor   # on all costs, and on all values
    cdef int chosen_entries         # how many there were when the factors were chosen

    cpdef int choose(self) except -1
    cpdef Scaling extended_to(self, Problem problem)
    cdef int reapply(self, Problem problem) except -1
    cpdef Solution undo(self, Solution solution)
    cdef double spread(self, Problem problem) noexcept nogil
    cdef double geometric_pass(self, Problem problem, Reals least, Reals largest) noexcept nogil
    cdef void balance(self, Problem problem, Reals largest) noexcept nogil
    cdef void choose_bound_factor(self, Problem problem) noexcept nogil
    cdef void scale_new_rows(self, Problem problem, int first_row, int cols) noexcept nogil
    cdef void equilibrate(self, Problem problem, int first_col) noexcept nogil
    cdef double scale_entries(self, Problem problem) noexcept nogil
    cdef void choose_cost_factor(self, Problem problem) noexcept nogil


cdef double bounded(double factor) noexcept nogil
