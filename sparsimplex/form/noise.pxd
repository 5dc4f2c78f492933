cimport cython

from sparsimplex.form.allowances cimport TINY_ENTRY
from sparsimplex.form.components cimport Components
from sparsimplex.form.problem cimport Problem
from sparsimplex.native.arrays cimport Arena, Reals, fabs

cdef double TINY_VALUE, TINY_VALUE_SHARE, TOLERANCE_SHARE, UNSEEN_ENTRY


@cython.final
cdef class Noise:
    cdef Arena arena
    cdef Problem problem
    cdef Components components
    cdef Reals largest              # by variable: of its row's or column's entries
    cdef Reals size                 # by variable, for the rows: what each may miss by
    cdef Reals unseen               # and its terms on which the simplex method cannot pivot

    cdef void measure(self, Reals value, double tolerance) noexcept
    cdef bint is_final(self, int variable) noexcept
