cimport cython

from sparsimplex.barrier.iterate cimport FIXED, Iterate, Vectors
from sparsimplex.barrier.newton cimport Newton
from sparsimplex.native.arrays cimport INFINITY, Arena, Reals, fabs

cdef double MOST_CENTRING, FAR_BOUND, TRUSTED_STEP, STEP_SHARE, FREE_DISTANCE, BOUNDED_DISTANCE
cdef double START_REGULARIZATION, LEAST_REGULARIZATION
cdef double RESIDUAL_SHARE, RESIDUAL_FLOOR, GAP_SHARE
cdef double STEP_INCREASE, CENTRAL_BAND, LEAST_GAIN


@cython.final
cdef class InteriorPoint:
    cdef Arena arena
    cdef Iterate current
    cdef Newton newton
    cdef Vectors point, direction, trial
    cdef int correctors
    cdef double regularization_weight, least_mu
    cdef Reals theta, right_side    # by variable
    cdef Reals dual_regularization  # by row
    cdef Reals change               # by bound: what a direction is to add to its product
    cdef Reals inverse_w, inverse_z

    cdef int solve_least_squares(self) except -1 nogil
    cdef void move_inside(self) noexcept nogil
    @cython.locals(is_equation=bint)
    cdef int factorize(self) except -1 nogil
    cdef double predict(self) except? -1.0 nogil
    cdef int correct_centrality(self, double target) except -1 nogil
    cdef int solve_direction(self, Vectors direction) except -1 nogil


cdef double total_step(Vectors direction) noexcept nogil
