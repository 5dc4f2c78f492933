from sparsimplex.form.problem cimport Problem
from sparsimplex.native.arrays cimport INFINITY, Arena, Reals, fabs

cdef double CLEAR_MISS, PLAIN, BALANCED

cdef bint has_plain_numbers(Problem problem) noexcept
cdef bint are_plain(Reals numbers, int count) noexcept
cdef bint has_fixed_column(Problem problem) noexcept
cdef bint is_balanced(Problem problem) except -1
cpdef bint looks_infeasible(Problem problem) except -1
cdef bint exceeds(double value, double limit) noexcept nogil
