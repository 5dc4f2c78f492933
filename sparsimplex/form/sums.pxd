cimport cython

from sparsimplex.form.problem cimport Problem
from sparsimplex.native.arrays cimport Arena, Reals, fabs, product_error


@cython.final
cdef class Sums:
    cdef Arena arena
    cdef Problem problem
    cdef bint exact_products
    # By variable: a column's reduced cost, a row's activity.
    cdef Reals total, error, size

    cdef void add_rows(self, Reals value) noexcept nogil
    cdef void add_columns(self, Reals multiplier, double cost_weight) noexcept nogil
    cdef double excess(self, int variable, double bound) noexcept nogil


@cython.locals(total=double, error=double, term=double)
cdef double sum_error(double one, double other, double total) noexcept nogil
cdef double lagrangian(Problem problem, Reals value, Reals multiplier) except? -1
