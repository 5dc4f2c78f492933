cimport cython

from sparsimplex.form.allowances cimport EPSILON, ROUNDING
from sparsimplex.form.problem cimport BASIC, FREE, LOWER, UPPER, Problem, Solution
from sparsimplex.form.sums cimport Sums
from sparsimplex.native.arrays cimport INFINITY, Arena, Integers, Reals, fabs


@cython.final
cdef class Dualized:
    cdef Arena arena
    cdef readonly Problem problem
    cdef Problem given
    cdef Reals anchor               # by column: the bound from which its value is measured
    cdef Integers second            # by variable: the dual's column for its second bound, or -1

    cdef int lay_out(self) except -1
    cdef void transpose(self) noexcept nogil
    cdef void price_bounds(self, Sums sums) noexcept nogil
    cpdef Solution undo(self, Solution dual)
    cdef void settle(
        self, Solution dual, Solution solution, int variable, int partner, double multiplier
    ) noexcept
    cdef int resting_side(self, int variable, double multiplier) noexcept


cdef double shifted(Sums sums, int variable, double bound) noexcept nogil
