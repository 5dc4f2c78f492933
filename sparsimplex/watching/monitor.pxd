cimport cython

from sparsimplex.watching.watch cimport Watch


@cython.final
cdef class Monitor:
    cdef public double started, lap_started
    cdef double last_line
    cdef readonly double sign
    cdef readonly bint logging
    cdef readonly dict seconds, stats
    cdef list decisions
    cdef readonly Watch watch
    cdef readonly object cancel
    cdef object callback, engine, point

    cpdef close(self)
    @cython.locals(now=double)
    cpdef lap(self, str phase)
    cpdef double elapsed(self) except? -1
    cpdef explain(self, str decision)
    cpdef count(self, dict counts)
    cpdef follow(self, engine, point)
    cpdef log_line(self)
