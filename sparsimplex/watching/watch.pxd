cimport cython

from sparsimplex.native.arrays cimport INFINITY, handle_signals, monotonic

cdef double HEARTBEAT_SECONDS
cdef long long WORK_BETWEEN_LOOKS


@cython.final
cdef class Watch:
    cdef public long long iterations
    cdef public long long iteration_limit
    cdef readonly long long work            # all that was reported
    cdef public double pause_work, pause_iteration
    cdef long long unwatched_work
    cdef double deadline, next_look
    cdef public bint observed
    cdef object heartbeat, observer

    cpdef release(self)
    cpdef bint is_due(self) noexcept nogil
    cdef int spend(self, long long work) except -1 nogil
    cdef int glance(self, long long work) except -1 nogil
    cdef int look(self, double now) except -1
    cdef int before_pivot(self) except -1 nogil
    cdef int after_pivot(self, long long work) except -1 nogil
