cimport cython

from sparsimplex.lu.work_vector cimport WorkVector
from sparsimplex.native.arrays cimport Arena, Reals
from sparsimplex.simplex.state cimport State

cdef int SMALLEST_SEGMENT, SEGMENTS


@cython.final
cdef class PartialPricing:
    cdef Arena arena
    cdef State state
    cdef Reals dual                 # by row
    cdef Reals weight               # by variable: 1 + its column's squared norm
    cdef int cursor
    cdef long long priced           # reduced costs computed so far

    cdef void compute_duals(self) noexcept nogil
    cdef int choose_entering(self) noexcept nogil
    cdef void move_duals(self, WorkVector change, double step) noexcept nogil
