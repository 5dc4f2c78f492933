cimport cython

from sparsimplex.simplex.state cimport State

cdef double PROGRESS


@cython.final
cdef class Trial:
    cdef long long end              # the iteration at which it is concluded, or -1
    cdef int infeasible             # rows, at its start
    cdef bint has_failed

    cdef void schedule(self, State state, long long pivots) noexcept
    cdef void begin(self, State state) noexcept nogil
    cdef void conclude(self, State state) noexcept nogil
