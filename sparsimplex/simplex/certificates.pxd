from sparsimplex.native.arrays cimport fabs
from sparsimplex.simplex.state cimport State

cdef double CANCELLED
cdef int STEPS

cdef void refine_farkas(State state) noexcept nogil
cdef void refine_ray(State state) noexcept nogil
cdef void correct(State state, int variable, double change) noexcept nogil
