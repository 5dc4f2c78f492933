cimport cython

from sparsimplex.native.arrays cimport LARGEST_POOL, Arena, Bytes, Integers, Reals
from sparsimplex.form.problem cimport Problem


@cython.final
cdef class Axis:
    cdef Arena arena
    cdef int size, alive_count, used, capacity
    cdef Bytes alive
    cdef Integers start, end, limit
    cdef Integers index, mirror
    cdef Reals value
    cdef Integers queue                     # a ring of the vectors to look at again
    cdef Bytes queued
    cdef int queue_head, queue_length
    cdef int last_changed                   # the place of the entry that a substitution last changed
    cdef double last_peak                   # its greatest size since a different entry changed
    cdef Reals scattered                    # by vector, scratch space; zero between uses
    cdef Integers seen                      # by vector, scratch space of any content

    cdef void load_both(self, Problem problem, Axis rows) noexcept nogil
    cdef int length(self, int vector) noexcept nogil
    cdef void enqueue(self, int vector) noexcept nogil
    cdef int dequeue(self) noexcept nogil
    cdef void remove_entry(self, int vector, int entry, Axis other) noexcept nogil
    cdef void remove_vector(self, int vector, Axis other) noexcept nogil
    cdef int add_entry(self, int vector, int crossing, double value, Axis other) except -1 nogil
    cdef int widen(self, int vector, Axis other) except -1 nogil
    cdef void scatter(self, int vector, Axis other, double factor) noexcept nogil
