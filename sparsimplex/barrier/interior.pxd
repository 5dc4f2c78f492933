cimport cython

from sparsimplex.barrier.directions cimport Directions
from sparsimplex.barrier.equations cimport Equations
from sparsimplex.barrier.iterate cimport Iterate, Vectors
from sparsimplex.barrier.regularization cimport RESIDUAL_FLOOR, Regularization
from sparsimplex.cholesky.crew cimport Crew
from sparsimplex.native.arrays cimport Reals, fabs

cdef double MOST_CENTRING, TRUSTED_STEP, BLOCKING_SHARE, LEAST_STEP_SHARE, MOST_STEP_SHARE
cdef double RESIDUAL_SHARE, GAP_SHARE, STEP_INCREASE, LEAST_GAIN


@cython.final
cdef class InteriorPoint:
    cdef Directions directions
    cdef Iterate current
    cdef Equations equations
    cdef Regularization regularization
    cdef Vectors point, direction, trial
    cdef int correctors
    cdef Reals inverse_w, inverse_z     # the directions' own

    cdef int factorize(self) except -1 nogil
    cdef int predict_and_correct(self) except -1 nogil
    cdef double products_after(self, double primal, double dual) noexcept nogil
    cdef int correct_centrality(self) except -1 nogil
    cdef void take_step(self) noexcept nogil


cdef double total_step(Vectors direction) noexcept nogil
cdef int blocker(Reals direction, Reals inverse, int count) noexcept nogil
cdef double step_share(double product, double goal) noexcept nogil
