cimport cython

from sparsimplex.lu.elimination cimport SMALLEST_PIVOT, Elimination
from sparsimplex.lu.vector_pool cimport VectorPool
from sparsimplex.native.arrays cimport Arena, Integers, Reals, fabs


@cython.final
cdef class Singletons:
    cdef Arena arena
    cdef Elimination record
    cdef Integers live              # active entries of each column, and later of each row
    cdef Integers queue

    cdef int eliminate(self, Integers start, Integers row, Reals value, Integers basic) except -1 nogil
    cdef long long take_unit_columns(self, Integers start, Integers row, Reals value, Integers basic) noexcept nogil
    cdef void copy_columns(self, Integers start, Integers row, Reals value, Integers basic) noexcept nogil
    cdef void index_rows(self) noexcept nogil
    cdef void take_column_singletons(self) noexcept nogil
    cdef void take_row_singletons(self) noexcept nogil
    cdef void isolate_bump(self) noexcept nogil
