cimport cython

from sparsimplex.barrier.iterate cimport FIXED, Iterate, Vectors
from sparsimplex.barrier.newton cimport Newton
from sparsimplex.native.arrays cimport INFINITY, Arena, Reals, fabs

cdef double MOST_CENTRING, FAR_BOUND, TRUSTED_STEP, STEP_SHARE, FREE_REACH, BOUNDED_REACH, FIRST_SOFTNESS
cdef double LEAST_RESTRAINT, RESIDUAL_SHARE, RESIDUAL_FLOOR, GAP_SHARE
cdef double STEP_AMBITION, CENTRAL_BAND, LEAST_GAIN


@cython.final
cdef class InteriorPoint:
    cdef Arena arena
    cdef Iterate at
    cdef Newton newton
    cdef Vectors point, direction, trial
    cdef int correctors
    cdef double softening, least_mu
    cdef Reals freedom, side        # by variable
    cdef Reals softness             # by row
    cdef Reals change               # by bound: what a direction is to add to its product
    cdef Reals inverse_w, inverse_z

    cdef int solve_least_squares(self) except -1 nogil
    cdef void move_inside(self) noexcept nogil
    @cython.locals(is_equation=bint)
    cdef int factorize(self) except -1 nogil
    cdef double predict(self) except? -1.0 nogil
    cdef int centre(self, double target) except -1 nogil
    cdef int find(self, Vectors direction) except -1 nogil


cdef double progress(Vectors direction) noexcept nogil
