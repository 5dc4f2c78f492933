cimport cython

from sparsimplex.lu.vector_pool cimport VectorPool
from sparsimplex.native.arrays cimport Arena, Reals, highest_bit

cdef int COLUMN, ENTERING_COLUMN, PAIR, PAIRED_COLUMN, ROW, LEAVING_ROW
cdef double MISSED_BRANCHES, STREAMED_ENTRY, RECENCY


@cython.final
cdef class Forecast:
    cdef Arena arena
    cdef int size
    cdef Reals density              # by kind, and by the binary length of the input's count
    cdef int current                # the place of the solve under way

    cdef void begin(self, int kind, int input_count) noexcept nogil
    cdef bint favours_stream(self, VectorPool pool, int first, double extra) noexcept nogil
    cdef double expected(self) noexcept nogil
    cdef double cost(self, VectorPool pool, int first, double extra) noexcept nogil
    cdef void observe(self, int result_count) noexcept nogil
