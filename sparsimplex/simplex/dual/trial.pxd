cimport cython

from sparsimplex.simplex.state cimport State

cdef double HEADWAY


@cython.final
cdef class Trial:
    cdef long long end              # the iteration at which it is judged, or -1
    cdef int violated               # at its start

    cdef void schedule(self, State state, long long pivots) noexcept
    cdef void begin(self, State state) noexcept nogil
    cdef int judge(self, State state) except -1 nogil


cdef int count_violated(State state) noexcept nogil
