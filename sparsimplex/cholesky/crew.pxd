cimport cython

from sparsimplex.native.arrays cimport Arena, Integers
from sparsimplex.native.atomics cimport claim_count, raise_count, read_count, set_count, yield_core
from sparsimplex.watching.watch cimport Watch

cdef int PART, POSTED, CLAIMED, DONE, DISMISSED


cdef class Job:
    cdef void do_part(self, int loop, int first, int last, int worker) noexcept nogil


@cython.final
cdef class Crew:
    cdef Arena arena
    cdef readonly object threads
    cdef Watch watch
    cdef int size, helpers
    cdef Integers counts

    # The loop that is posted.
    cdef Job job
    cdef int loop, count, part
    cdef int before                 # the parts of all earlier loops

    cdef int share(self, Job job, int loop, int count, int part) except -1 nogil
    cdef bint take_part(self, int worker) noexcept nogil
