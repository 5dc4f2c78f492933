cimport cython

from sparsimplex.lu.work_vector cimport WorkVector
from sparsimplex.native.arrays cimport Arena, Reals, fabs
from sparsimplex.form.problem cimport UPPER
from sparsimplex.simplex.state cimport State

cdef double PERTURBATION


@cython.final
cdef class PrimalFeasibility:
    cdef Arena arena
    cdef State state
    cdef Reals penalty              # by position: -1 below the lower bound, +1 above the upper
    cdef int violated               # the number of penalties
    cdef double strength            # of the perturbation; zero while there is none

    cdef double penalize_all(self) noexcept nogil
    cdef inline double penalty_at(self, int position) noexcept nogil
    cdef double release(self, int position) noexcept nogil
    cdef bint update_penalties(self, WorkVector change) noexcept nogil
    cdef void perturb_all(self, double strength) noexcept nogil
    cdef void perturb(self, int position) noexcept nogil
    cdef void shift_violated(self) noexcept nogil
    cdef void shift_to_value(self, int position, int side) noexcept nogil
    cdef inline void set_bounds(self, int position, double lower, double upper) noexcept nogil
    cdef bint is_contradiction(self) noexcept nogil
