cimport cython

from sparsimplex.form.problem cimport Problem
from sparsimplex.native.arrays cimport (
    INFINITY, Arena, Bytes, Integers, Reals, export_reals, fabs, subtract_multiple,
)

cdef int FIXED


@cython.final
cdef class Vectors:
    cdef Arena arena
    cdef Reals x, y, w, z
    cdef double longest_primal_step, longest_dual_step


@cython.final
cdef class Iterate:
    cdef Arena arena
    cdef Problem problem
    cdef int rows, size, bounds
    cdef Vectors point
    cdef Bytes bound_count          # by variable
    cdef Integers first_bound       # by variable
    cdef Integers bounded           # by bound: its variable
    cdef Reals sign, h
    cdef double primal_size, dual_size     # of the data, against which errors are measured

    # What `compute_residuals` computes.
    cdef Reals primal_residual, bound_residual, dual_residual, reduced_cost
    cdef double objective, complementarity, mu, primal_norm, dual_norm, bound_error

    cdef void list_bounds(self, int variable, double lower, double upper) noexcept nogil
    cdef void move(self, Vectors direction, double primal, double dual) noexcept nogil
    @cython.locals(fixed=bint)
    cdef void compute_residuals(self) noexcept nogil
    cdef void price(self) noexcept nogil
