cimport cython

from sparsimplex.native.arrays cimport Arena, Bytes, Integers, Reals, sqrt

cdef double LISTING_SHARE, RECENCY
cdef int SMALLEST_LISTED_SIZE, LISTED_WORK


@cython.final
cdef class Candidates:
    cdef Arena arena
    cdef long long work
    cdef int size
    cdef Reals score, weight
    cdef bint listing               # whether the list holds all whose merit exceeds the cutoff
    cdef double cutoff
    cdef double mean_touched
    cdef int count, keep
    cdef Integers items
    cdef Bytes listed
    cdef Reals merits

    cdef long long take_work(self) noexcept nogil
    cdef void forget(self) noexcept nogil
    cdef void touch(self, Integers index, int count) noexcept nogil
    cdef void touch_one(self, int item) noexcept nogil
    cdef inline void consider(self, int item) noexcept nogil
    cdef int best(self) noexcept nogil
    cdef int best_of_all(self) noexcept nogil
    cdef int best_listed(self) noexcept nogil
    cdef void relist(self) noexcept nogil
    cdef void thin(self) noexcept nogil
    cdef double kept_merit(self) noexcept nogil
