cimport cython

from sparsimplex.native.arrays cimport INFINITY, Arena, Integers, Reals

cdef double GOOD_PIVOT_SHARE, GOOD_PIVOT
cdef double FAR, ROUND_UP
cdef int FEW_BREAKPOINTS


@cython.final
cdef class Breakpoints:
    cdef Arena arena
    cdef int count, crowd           # so many are too many to keep without pruning
    cdef int passed                 # so many, at the front, lie before the end of the step
    cdef int last_group             # where, among those, the ones that tie for the end begin
    cdef double slope, tolerance
    cdef double horizon             # no step beyond it can be taken
    cdef Integers item
    cdef Reals distance, rate, drop

    cdef void begin(self, double slope, double tolerance) noexcept nogil
    cdef double add(self, int item, double distance, double rate, double drop) noexcept nogil
    cdef void prune(self) noexcept nogil
    cdef int choose(self) noexcept nogil
    cdef int gather(self, double step, int stop) noexcept nogil
    cdef double total_drop(self, int stop) noexcept nogil
    cdef double harris_step(self) noexcept nogil
    cdef void pass_in_bulk(self) noexcept nogil
    cdef int soundest(self) noexcept nogil
    cdef double step(self, int chosen) noexcept nogil
