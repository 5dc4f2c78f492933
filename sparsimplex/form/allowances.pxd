from sparsimplex.native.arrays cimport fabs, power_of_two

cdef double EPSILON, ROUNDING, CANCELLATION, UNDERFLOW, LARGEST_RESIDUE, RESIDUE_STEPS, USUAL_TOLERANCE

cdef double allowance(double size, double share, double ceiling) noexcept nogil
cdef double least_size(double primal_tolerance) noexcept nogil
cdef double residue(double bound) noexcept nogil
