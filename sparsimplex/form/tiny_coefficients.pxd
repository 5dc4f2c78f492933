cimport cython

from sparsimplex.form.problem cimport Problem
from sparsimplex.native.arrays cimport INFINITY, Arena, Reals, fabs

cdef double TINY_SHARE, TOLERANCE_SHARE

cdef bint has_tiny_coefficients(Problem problem) noexcept


@cython.final
cdef class TinyCoefficients:
    cdef Arena arena
    cdef Problem problem
    cdef Reals largest              # by variable: of its row's or column's entries
    cdef Reals total, size          # by variable, for the rows

    cdef void add_rows(self, Reals value, double tolerance, double largest_entry) noexcept
