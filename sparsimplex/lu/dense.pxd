cimport cython

from sparsimplex.lu.elimination cimport SMALLEST_PIVOT, Elimination
from sparsimplex.lu.markowitz cimport CANCELLED
from sparsimplex.native.arrays cimport Arena, Integers, Reals, fabs, subtract_multiple
from sparsimplex.watching.watch cimport Watch


@cython.final
cdef class DenseFinish:
    cdef Arena arena
    cdef Elimination record
    cdef Py_ssize_t size, capacity
    cdef Reals block                # by columns, size by size
    cdef Integers local_row         # of each active row of B
    cdef Integers row_length        # by local row, before the elimination

    cdef int eliminate(self, double threshold, Watch watch) except -1 nogil
    cdef int load(self) except -1 nogil
    cdef Py_ssize_t choose_row(self, Py_ssize_t step, double threshold) noexcept nogil
    cdef void swap_rows(self, Py_ssize_t step, Py_ssize_t other) noexcept nogil
    cdef void swap_columns(self, Py_ssize_t step, Py_ssize_t other) noexcept nogil
    cdef int pivot(self, Py_ssize_t step) except -1 nogil
