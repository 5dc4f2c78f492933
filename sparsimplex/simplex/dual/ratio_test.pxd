cimport cython

from sparsimplex.native.arrays cimport fabs
from sparsimplex.form.problem cimport FREE, LOWER, UPPER
from sparsimplex.simplex.search.breakpoints cimport FAR, Breakpoints
from sparsimplex.simplex.state cimport State

cdef double CANCELLATION, NOISE


@cython.final
cdef class DualRatioTest:
    cdef State state
    cdef Breakpoints breakpoints
    cdef int entry                          # the pivot's place in the pivot row
    cdef double pivot               # the chosen entry of the pivot row
    cdef double step                # the size of the dual step

    cdef int choose_entering(self, double excess, double least_pivot) noexcept nogil
    cdef void collect(self, double sign, double least_pivot) noexcept nogil
    cdef void drop_pivot(self) noexcept nogil
    cdef void drop_noise(self) noexcept nogil
    @cython.locals(needed=bint)
    cdef bint flip_passed(self, int entering) noexcept nogil
