cimport cython

from sparsimplex.native.arrays cimport INFINITY, fabs

cdef double LEAST_GAIN
cdef int REBUILD_WEIGHT


@cython.final
cdef class StallGuard:
    cdef double best
    cdef long long patience, idle, last_iteration

    cdef void reset(self, long long iteration) noexcept nogil
    cdef bint is_stalled(self, double objective, long long iteration) noexcept nogil
