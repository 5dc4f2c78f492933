cimport cython

from sparsimplex.form.problem cimport Problem
from sparsimplex.native.arrays cimport fabs, power_of_two

cdef double EPSILON, ROUNDING, CANCELLATION, UNDERFLOW, LARGEST_NEAR_ZERO, NEAR_ZERO_STEPS, USUAL_TOLERANCE
cdef double DEPENDENCE, NEAR_DEPENDENCE, TINY_ENTRY, LARGE_ENTRY, LONG_NUMBER, LARGEST_WHOLE
cdef int ROUND_NUMBER

cdef double allowance(double size, double share, double ceiling) noexcept nogil
cdef bint has_fractions(Problem problem, int col) noexcept nogil
cdef bint has_long_numbers(Problem problem) noexcept nogil
cdef double least_size(double primal_tolerance) noexcept nogil
cdef double near_zero(double bound) noexcept nogil


@cython.final
cdef class Precision:
    cdef readonly double dependence     # the share of its terms that a sum which must vanish may keep
    cdef bint has_long_numbers, has_tiny_entries
