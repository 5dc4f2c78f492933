from sparsimplex.form.problem cimport Problem
from sparsimplex.native.arrays cimport Arena, fabs

cdef double CLEAR_MISS

cpdef bint looks_infeasible(Problem problem) except -1
cdef bint exceeds(double value, double limit) noexcept nogil
