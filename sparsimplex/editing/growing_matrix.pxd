cimport cython

from sparsimplex.form.problem cimport Problem
from sparsimplex.native.arrays cimport Arena, Integers, Reals, export_integers, export_reals


@cython.final
cdef class GrowingMatrix:
    cdef Arena arena, list_arena
    cdef readonly int rows, cols, entries, waiting
    cdef readonly long long version
    cdef int col_room, entry_room, list_room    # -1 while the arrays are the model's
    cdef Integers start, row
    cdef Reals value
    cdef bint has_zeros
    cdef Integers waiting_row, waiting_col
    cdef Reals waiting_value

    cpdef int reserve(self, int cols, int entries) except -1
    cpdef int grow(self, int rows, int cols) except -1
    cpdef int set_entries(self, rows, cols, values, int first_row, int first_col) except -1
    cdef inline void set_entry(self, int row, int col, double value) noexcept nogil
    cdef int settle(self) except -1
    cdef void sort(
        self, Integers given, Integers key, int keys, Integers following, Integers result
    ) noexcept nogil
    cdef void merge(self, Integers order) noexcept nogil
    cdef void compact(self, Integers new_row) noexcept nogil
    cpdef int delete(self, new_rows, new_cols, int rows, int cols) except -1
    cpdef Problem problem(self)
