cimport cython

from sparsimplex.form.problem cimport Problem
from sparsimplex.native.arrays cimport Arena, Integers, Reals, export_integers, export_reals

cdef int MOST


@cython.final
cdef class GrowingMatrix:
    cdef Arena arena, pending_arena
    cdef int rows, cols, entries, pending
    cdef long long version
    cdef int col_capacity, entry_capacity, pending_capacity  # -1 while the arrays are the model's
    cdef Integers start, row
    cdef Reals value
    cdef bint has_zeros
    cdef Integers pending_row, pending_col
    cdef Reals pending_value

    cdef int reserve(self, int rows, int cols, int entries) except -1
    cdef int grow(self, int rows, int cols) except -1
    cdef void set_entry(self, int row, int col, double value) noexcept nogil
    cdef int merge_pending(self) except -1
    cdef void sort(
        self, Integers given, Integers key, int keys, Integers following, Integers result
    ) noexcept nogil
    cdef void merge(self, Integers order) noexcept nogil
    cdef void compact(self, Integers new_row) noexcept nogil
    cdef int delete(self, new_rows, new_cols, int rows, int cols) except -1
    cdef Problem problem(self)
