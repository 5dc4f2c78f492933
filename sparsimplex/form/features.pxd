cimport cython

from sparsimplex.form.problem cimport Problem
from sparsimplex.native.arrays cimport INFINITY, Arena, Reals, fabs


@cython.final
cdef class Features:
    cdef readonly int rows, cols, entries
    cdef readonly int equations
    cdef readonly int primal_infeasible  # rows, while each column rests on its bound nearest to zero
    cdef readonly int boxed         # columns with two bounds
    cdef readonly int costed        # with a cost
    cdef readonly int dual_infeasible    # whose cost draws them away from where they rest
    cdef readonly int slacks        # with one entry and at most one bound
    cdef readonly int longest       # the entries of the longest column

    cdef void count_columns(self, Problem problem, Reals activity) noexcept nogil
    cdef void count_rows(self, Problem problem, Reals activity) noexcept nogil
