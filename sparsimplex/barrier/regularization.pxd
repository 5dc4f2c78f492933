cimport cython

from sparsimplex.barrier.iterate cimport FIXED, Iterate
from sparsimplex.native.arrays cimport INFINITY, Arena, Reals, fabs

cdef double FREE_DISTANCE, BOUNDED_DISTANCE, LEAST_REGULARIZATION, RESIDUAL_FLOOR
cdef double STALLED_SHARE, TELLING_STEP, DAMPING_STEP, MOST_DAMPING


@cython.final
cdef class Regularization:
    cdef Arena arena
    cdef Iterate current
    cdef bint of_rows
    cdef double weight, least_mu
    cdef double damping             # a further factor on the primal regularisation
    cdef Reals theta                # by variable
    cdef Reals dual                 # D, by row

    @cython.locals(is_fixed=bint)
    cdef void compute(self, Reals inverse_w) noexcept nogil
    @cython.locals(has_stalled=bint)
    cdef void adapt(self, double primal_norm, double step) noexcept nogil
