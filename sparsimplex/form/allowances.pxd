from sparsimplex.native.arrays cimport fabs, power_of_two

cdef double EPSILON, ROUNDING, CANCELLATION, UNDERFLOW, LARGEST_NEAR_ZERO, NEAR_ZERO_STEPS, USUAL_TOLERANCE

cdef double allowance(double size, double share, double ceiling) noexcept nogil
cdef double least_size(double primal_tolerance) noexcept nogil
cdef double near_zero(double bound) noexcept nogil
