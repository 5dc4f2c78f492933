cimport cython

from sparsimplex.barrier.equations cimport Equations
from sparsimplex.barrier.iterate cimport FIXED, Iterate, Vectors
from sparsimplex.native.arrays cimport Arena, Reals, fabs, sqrt

cdef double REGULARIZATION, RESIDUAL_SHARE, PRIMAL_MARGIN, DUAL_MARGIN, VIOLATION_SHARE
cdef double LEAST_SIZE, PRODUCT_RANGE

cpdef int set_start(Iterate current, Equations equations, bint regularize_rows) except -1
cdef void aim_at(Equations equations, double norm) noexcept nogil
cdef void move_inside(Iterate current, Reals movable, Reals gains) noexcept nogil
cdef double typical_size(Reals values, Reals weights, int size) noexcept nogil
@cython.locals(primal=double, dual=double)
cpdef void start_again(Iterate current) except *
