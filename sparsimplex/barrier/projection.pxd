cimport cython

from sparsimplex.barrier.iterate cimport FIXED, Iterate, Vectors
from sparsimplex.barrier.newton cimport Newton
from sparsimplex.form.problem cimport Problem
from sparsimplex.native.arrays cimport Arena, Reals, copy_reals, export_reals, fabs

cdef double REGULARIZATION, RESTING_WEIGHT, STEP_ACCURACY, NOISE
cdef int STEPS


@cython.final
cdef class Projection:
    cdef Arena arena
    cdef Iterate current
    cdef Newton newton
    cdef Vectors step
    cdef Reals theta, side, zeros   # by variable
    cdef Reals regularization       # by row

    @cython.locals(inside=bint)
    cdef int refine(self) except -1 nogil
    cdef bint aims_at(self, Reals residual, int count) noexcept nogil
