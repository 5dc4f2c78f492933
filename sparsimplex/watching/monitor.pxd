cimport cython

from sparsimplex.native.arrays cimport monotonic
from sparsimplex.watching.watch cimport Watch


@cython.final
cdef class Monitor:
    cdef public double started, lap_started
    cdef double last_line, last_beat
    cdef readonly double sign
    cdef readonly bint logging
    cdef readonly dict seconds, stats
    cdef list decisions
    cdef readonly Watch watch
    cdef readonly object cancel
    cdef readonly object options
    cdef public bint is_dropped         # set from another thread, to stop a branch
    cdef bint is_resting
    cdef Monitor trunk                  # of a branch
    cdef object callback, recorder, engine, stack
    cdef public object activity         # describes a phase that has no engine
    cdef dict shown                     # the activities that have a phrase of this monitor
    cdef list open_table                # of the log's last line; branches share it
    cdef long long last_row             # its iteration

    cpdef close(self)
    @cython.locals(now=double)
    cpdef lap(self, str phase)
    cpdef double elapsed(self) except? -1
    cpdef explain(self, str decision)
    cpdef count(self, dict counts)
    cpdef report_check(self, status, int grade)
    @cython.locals(other=Monitor)
    cpdef Monitor branch(self)
    cpdef adopt(self, Monitor other, str phase)
    cpdef follow(self, engine, stack)
    cpdef stop_following(self)
    cpdef log_progress(self)
