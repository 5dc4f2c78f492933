cimport cython

from sparsimplex.native.arrays cimport LARGEST_POOL, Arena, Bytes, Integers, Reals
from sparsimplex.form.problem cimport Problem


@cython.final
cdef class Side:
    cdef Arena arena
    cdef int size, alive_count, used, capacity
    cdef Bytes alive
    cdef Integers start, end, limit
    cdef Integers index, twin
    cdef Reals value
    cdef Integers queue                     # a ring of the lines to look at again
    cdef Bytes queued
    cdef int queue_head, queue_length
    cdef int last_changed                   # the place of the entry that a substitution last changed
    cdef double last_peak                   # and its greatest size since another was
    cdef Reals scattered                    # by line, for whoever needs it; zero between uses
    cdef Integers seen                      # by line, likewise, but of any content

    cdef void load_both(self, Problem problem, Side rows) noexcept nogil
    cdef int length(self, int line) noexcept nogil
    cdef void enqueue(self, int line) noexcept nogil
    cdef int dequeue(self) noexcept nogil
    cdef void remove_entry(self, int line, int entry, Side other) noexcept nogil
    cdef void remove_line(self, int line, Side other) noexcept nogil
    cdef int add_entry(self, int line, int crossing, double value, Side other) except -1 nogil
    cdef int widen(self, int line, Side other) except -1 nogil
    cdef void scatter(self, int line, Side other, double factor) noexcept nogil
